#pragma once

#include "core/image.hpp"
#include "io/source.hpp"

namespace ringlet::io {

// Reads a PNG, JPEG, TGA or BMP, judged by its content. Throws Error; one that is beyond the limits on textures is
// refused by its header alone.
Image readPicture(Source& source);

}  // namespace ringlet::io

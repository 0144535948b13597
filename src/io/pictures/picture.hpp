#pragma once

#include "io/bytes/source.hpp"
#include "ringlet/image.hpp"

namespace ringlet::io {

// Reads a PNG, JPEG, TGA or BMP, judged by its content. Throws Error; one that is beyond the limits on textures is
// refused by its header alone.
Image readPicture(Source& source);

}  // namespace ringlet::io

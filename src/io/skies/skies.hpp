#pragma once

#include "io/bytes/source.hpp"
#include "ringlet/sky.hpp"

// Environment maps. Each of these throws Error.
namespace ringlet::io {

SkyMap readSkyMap(Source& source);  // judged by its content
SkyMap readOpenExr(Source& source);
SkyMap readRadiance(Source& source);

}  // namespace ringlet::io

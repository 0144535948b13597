#pragma once

#include "io/formats/strand_file.hpp"

// AMD's TressFX: versions 3 and 4 are binary, and version 2 is text. Only the positions are read.
namespace ringlet::io {

bool looksLikeTfx(std::string_view start);
StrandFile parseTfx(Source& source);

}  // namespace ringlet::io

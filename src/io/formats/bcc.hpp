#pragma once

#include "io/formats/strand_file.hpp"

// Cem Yuksel's Binary Curve Collection, used for yarn. It names its basis and its up axis, and curves may be closed.
namespace ringlet::io {

bool looksLikeBcc(std::string_view start);
StrandFile parseBcc(Source& source);

}  // namespace ringlet::io

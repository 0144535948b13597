#pragma once

#include "io/formats/formats.hpp"
#include "io/formats/strand_file.hpp"

// Cem Yuksel's .hair: a header, then one array for each of its flags. Transparency is read past.
// The header has no field for the up axis or the basis, so Ringlet keeps them in its free text.
namespace ringlet::io {

bool looksLikeHair(std::string_view start);
StrandFile parseHair(Source& source);
Encoded writeHair(const Strands& strands, const WriteOptions& options);

}  // namespace ringlet::io

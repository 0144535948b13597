#pragma once

#include "io/formats/formats.hpp"
#include "io/formats/strand_file.hpp"

// NumPy's arrays of floats, shaped (strands, points, 3). One shaped (points, 3) is loose points.
namespace ringlet::io {

bool looksLikeNpy(std::string_view start);
StrandFile parseNpy(Source& source);
Encoded writeNpy(const Strands& strands, const WriteOptions& options);

// A zip archive of arrays. Reads the one named positions, or else the first that is shaped as strands.
bool looksLikeNpz(std::string_view start);
StrandFile parseNpz(Source& source);

// What comes before an array's bytes in a .npy file. `type` is such as "<f4", and `shape` such as "2, 3".
std::string npyHeaderOf(std::string_view type, std::string_view shape);

}  // namespace ringlet::io

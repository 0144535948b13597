#pragma once

#include "io/formats.hpp"

// PLY. With faces it is a head. Otherwise a strand element divides the vertices, or edges join them, or they are loose
// points.
namespace ringlet::io {

bool looksLikePly(std::string_view start);
Model readPly(Source& source);
Mesh readPlyMesh(Source& source);

// Binary, with edges for modellers and a strand element, which alone can hold a strand of one point.
Encoded writePly(const Strands& strands, const WriteOptions& options);

}  // namespace ringlet::io

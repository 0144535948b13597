#pragma once

#include "io/formats/formats.hpp"

// PLY. Faces are a head. A strand element divides the vertices into strands, or edges and lines join them; with none of
// these, they are loose points.
namespace ringlet::io {

bool looksLikePly(std::string_view start);
Reading readPly(Source& source, const ReadOptions& options);
Mesh readPlyMesh(Source& source);

// Binary, with edges for modellers and a strand element, which alone can hold a strand of one point.
Encoded writePly(const Strands& strands, const WriteOptions& options);

}  // namespace ringlet::io

#pragma once

#include "io/formats/formats.hpp"

// Strands as text, each number in the fewest digits that give its float back.
namespace ringlet::io {

// One `l` a segment, since Blender 3.4 reads only the first two vertices of a longer one. A lone point is a `p`.
Encoded writeObjPolylines(const Strands& strands, const WriteOptions& options);

// USD's BasisCurves. One prim has one wrap, so open and closed strands go in two.
Encoded writeUsda(const Strands& strands, const WriteOptions& options);

}  // namespace ringlet::io

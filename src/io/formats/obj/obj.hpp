#pragma once

#include "io/formats/formats.hpp"

// Wavefront OBJ. Polylines are strands, and faces are hair or solids, part by part.
namespace ringlet::io {

bool looksLikeObj(std::string_view start);
Reading readObj(Source& source, const ReadOptions& options);
Mesh readObjMesh(Source& source);

}  // namespace ringlet::io

#pragma once

#include <ostream>

#include "io/formats/formats.hpp"

// Alembic: curves, meshes and transforms in, and grooms out.
namespace ringlet::io {

bool looksLikeAlembic(std::string_view start);
Reading readAlembic(Source& source, const ReadOptions& options);
Mesh readAlembicMesh(Source& source);

Encoded writeAlembic(const Strands& strands, const WriteOptions& options);

// Writes each frame as it comes, and then goes back to finish the header. It stops if the stream fails.
void streamAlembic(std::ostream& stream, const StrandFrames& frames, const WriteOptions& options);

}  // namespace ringlet::io

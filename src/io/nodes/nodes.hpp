#pragma once

#include "import/import_surface.hpp"
#include "io/bytes/source.hpp"
#include "io/nodes/claims.hpp"
#include "ringlet/files.hpp"

namespace ringlet::io {

// Turns what a reader has found into the nodes of its scene. Each function adds nothing for empty geometry, and throws
// Error with the file's name for geometry that cannot be drawn.
struct NodeMaker {
  const Source& source;
  const ReadOptions& options;
  Claims claims;
  Reading& reading;

  void addHairMesh(const ImportedSurface& imported) const;

  // Drops the strands that cannot be drawn, and turns the rest root first, going by the user's heads and the file's own
  // solid. The reading must have the strands' parts already: see addStrandParts().
  void addStrands(Strands strands, const Mesh& solid) const;

  void addSolid(Mesh solid) const;
};

ImportOptions importOptionsOf(const Source& source, const ReadOptions& options);

// The meshes of ReadOptions::heads.
std::vector<const Mesh*> headsOf(const ReadOptions& options);

}  // namespace ringlet::io

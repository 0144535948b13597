#pragma once

#include "geometry/textured_surface.hpp"
#include "import/chain_polylines.hpp"
#include "io/bytes/source.hpp"

namespace ringlet::io {

// The names in force over a run of faces or lines.
struct ObjNames {
  std::string object;
  std::string groups;  // separated by spaces
  std::string material;
  uint32_t materialIndex = 0;  // into TexturedSurface::materials
};

struct ObjFace {
  uint32_t line;
  uint32_t names;  // index into ObjFile::names
};

// What an OBJ file says, before any of it is taken for hair. Every index is in range, and every vertex of a face is
// within limits::kCoordinate.
struct ObjFile {
  TexturedSurface textured;  // holds the polylines' positions too
  std::vector<ObjFace> faces;
  std::vector<ObjNames> names{1};
  Polylines polylines;             // their groups are indices into `names`; free-form curves are among them
  std::vector<glm::vec3> colours;  // one a position, from 0 to 1; none unless every vertex of a polyline has one
  std::vector<std::string> warnings;
};

// Reads the materials too, if the source is on disk.
// Throws Error with the line at fault: "bob.obj:212: face uses vertex 9001, but the file has 840".
ObjFile parseObj(Source& source);

}  // namespace ringlet::io

#pragma once

#include "geometry/textured_surface.hpp"
#include "groom/hair_mesh.hpp"
#include "import/parts/face_set.hpp"
#include "ringlet/groom.hpp"
#include "ringlet/part.hpp"

namespace ringlet {

struct ImportOptions {
  std::string fileName;  // without its folder or extension
  PartChoices choices;
  std::optional<glm::vec3> up;                     // if the user says
  std::vector<std::shared_ptr<const Mesh>> heads;  // help to find roots, and are not added to the result
  bool hasStrands = false;  // the file's hair is strands, so its faces are solid unless they are chosen as hair
};

struct ImportedSurface {
  HairMesh hairMesh;  // empty if no part is hair
  Mesh solid;         // the parts that are not
  std::vector<Part> parts;

  std::vector<uint32_t> hairFaces, solidFaces;  // that those came from, in order
  std::vector<uint32_t> solidVertices;          // the surface's number for each; any after these are a bare scalp's

  std::string rootRule;              // which rules told the hair mesh's roots from its tips
  bool hasExplicitLayers = false;    // the file spells out its hair mesh, or some of it
  std::optional<TracedHair> traced;  // if any of the hair mesh was
};

// From an artist's polygons to a hair mesh, solids and the list of parts. Every face must be in one set, and within
// limits::kCoordinate.
ImportedSurface importSurface(const TexturedSurface& textured, std::vector<FaceSet> sets, const ImportOptions& options);

}  // namespace ringlet

#pragma once

#include <set>

#include "geometry/mesh_distance.hpp"
#include "geometry/textured_surface.hpp"
#include "groom/hair_mesh.hpp"
#include "import/root_rule.hpp"
#include "ringlet/groom.hpp"

namespace ringlet {

// The faces of a surface that are hair, and what is known of them.
struct HairFaces {
  std::vector<uint32_t> faces;
  std::vector<uint32_t> roots;       // the faces that the file marks as such
  std::span<const uint32_t> labels;  // for each face of the surface, its part
  const Mesh& solids;
  std::optional<glm::vec3> up;
};

struct GrownHair {
  HairMesh mesh;
  std::vector<uint32_t> bundleFaces;  // for each bundle, a face that it came from
  Mesh bareScalp;                     // of extruded solids
  std::set<RootRule> rules;
  std::optional<TracedHair> traced;
};

// Extruded solids give back their exact layers. On every other surface, locks follow a flow.
GrownHair growHair(const TexturedSurface& textured, const HairFaces& hair);

}  // namespace ringlet

#include "import/grow_hair.hpp"

#include <algorithm>

#include "import/figure.hpp"
#include "import/flow/lock_bundles.hpp"
#include "import/hair_colour.hpp"
#include "import/solids/recover_solids.hpp"
#include "import/up_axis.hpp"

namespace ringlet {
namespace {

glm::vec3 meanColourOf(const TexturedSurface& textured, std::span<const uint32_t> faces) {
  glm::vec4 sum(0);
  for (const uint32_t face : faces) {
    const uint32_t corner = textured.surface.starts[face];
    const glm::vec2 uv = textured.uvs.empty() ? glm::vec2(0) : 0.5f * (textured.uvs[corner] + textured.uvs[corner + 2]);
    sum += glm::vec4(hairColourAt(textured, face, uv), 1);
  }
  return meanColour(sum);
}

// Returns the faces that are left. Only a flow can follow an alpha texture, so faces that have one are left too.
std::vector<uint32_t> addSolids(GrownHair& grown, const TexturedSurface& textured, const HairFaces& hair,
                                const MeshDistance& solids) {
  std::vector<uint32_t> opaque, left;
  for (const uint32_t face : hair.faces) {
    (textured.materials[textured.faceMaterials[face]].opacityMap ? left : opaque).push_back(face);
  }
  RecoveredSolids recovered =
      recoverSolids(facesOf(textured.surface, opaque), facesOf(textured.surface, hair.roots), solids);
  for (ExtrudedSolid& solid : recovered.solids) {
    for (uint32_t& face : solid.faces) face = opaque[face];
    Strands& guides = solid.hair.guides;
    guides.attributes.set(attr::kColour, std::vector(guides.points.size(), meanColourOf(textured, solid.faces)));
    append(grown.mesh, solid.hair);
    grown.bundleFaces.resize(grown.mesh.bundles.size(), solid.faces.front());
    append(grown.bareScalp, solid.scalp);
    grown.rules.insert(solid.rule);
  }
  for (const uint32_t face : recovered.otherFaces) left.push_back(opaque[face]);
  return left;
}

void addFlow(GrownHair& grown, HairSurface surface, const HairFaces& hair, const MeshDistance& solids) {
  Mesh roots;
  append(roots, facesOf(surface.textured.surface, hair.roots));
  const MeshDistance namedRoots(roots);
  const glm::vec3 up = hair.up ? *hair.up : guessUpAxis(surface, hair.solids);
  // The hollow that the hair suggests may be inside a thick tail, or under a mere fringe.
  const std::optional<Scalp> head = headOfFigure(surface, hair.solids, up);
  const auto fitsHead = [&](const Scalp& scalp) {
    return glm::distance(scalp.centre, head->centre) < 1.5f * head->radius && scalp.radius > 0.6f * head->radius;
  };
  if (head && !(surface.scalp && fitsHead(*surface.scalp))) surface.scalp = head;

  const Flow flow = solveFlow(surface, {up, solids, namedRoots});
  const std::vector<Lock> locks = placeLocks(surface, flow);
  if (locks.empty()) return;

  append(grown.mesh, bundlesOf(surface, locks));
  for (const Lock& lock : locks) {
    grown.bundleFaces.push_back(surface.mesh.triangles[lock.path[lock.path.size() / 2].at.triangle].face);
  }
  grown.rules.insert(flow.rule);
  const UnitSpace& space = surface.space;
  grown.traced = {.up = up, .sheetThickness = space.scale * sheetThickness(locks.front())};
  if (const std::optional<Scalp>& scalp = surface.scalp) {
    grown.traced->head = {space.leave(scalp->centre - scalp->radius), space.leave(scalp->centre + scalp->radius)};
  }
}

}  // namespace

GrownHair growHair(const TexturedSurface& textured, const HairFaces& hair) {
  GrownHair grown;
  if (hair.faces.empty()) return grown;
  const MeshDistance solids(hair.solids);
  if (const std::vector<uint32_t> left = addSolids(grown, textured, hair, solids); !left.empty()) {
    addFlow(grown, HairSurface(textured, left, hair.labels), hair, solids);
  }
  if (std::ranges::none_of(hair.faces, [&](uint32_t face) { return hasHairColour(textured, face); })) {
    grown.mesh.guides.attributes.erase(attr::kColour.name);
  }
  return grown;
}

}  // namespace ringlet

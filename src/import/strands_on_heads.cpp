#include "import/strands_on_heads.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "geometry/mesh_distance.hpp"
#include "geometry/surface.hpp"
#include "groom/strays.hpp"

namespace ringlet {
namespace {

Mesh unionOf(std::span<const Mesh* const> solids) {
  Mesh all;
  for (const Mesh* solid : solids) append(all, *solid);
  return all;
}

float meanEdgeOf(const Mesh& mesh) {
  double sum = 0;
  for (const glm::uvec3& t : mesh.triangles) sum += glm::distance(mesh.positions[t.x], mesh.positions[t.y]);
  return static_cast<float>(sum / static_cast<double>(mesh.triangles.size()));
}

// How far off a solid a root may be. Hair is planted on the smooth shape, which a coarse mesh misses by about an eighth
// of an edge. A wider gap would turn ponytails that brush the neck.
float rootGapOn(const Mesh& solid, float hairSize) {
  return std::min(0.005f * hairSize + 0.15f * meanEdgeOf(solid), 0.03f * hairSize);
}

std::string placeAndSizeOf(const Box& box) {
  // Rounding noise would print as 1e-09.
  const glm::vec3 centre =
      glm::mix(box.centre(), glm::vec3(0), glm::lessThan(glm::abs(box.centre()), glm::vec3(1e-4f * box.diagonal())));
  return fmt::format("at ({:.4g}, {:.4g}, {:.4g}) and {:.4g} across", centre.x, centre.y, centre.z, box.diagonal());
}

}  // namespace

size_t turnTipFirstStrands(Strands& strands, std::span<const Mesh* const> solids) {
  if (strands.empty()) return 0;
  const Mesh solid = unionOf(solids);
  if (solid.empty()) return 0;
  const MeshDistance distance(solid);
  const float gap = rootGapOn(solid, boundsOfHair(strands).diagonal());

  size_t turned = 0;
  for (size_t i = 0; i < strands.size(); ++i) {
    if (strands.isClosed(i) || strands.segments(i) == 0) continue;
    const float near = std::min(gap, 0.25f * polylineLength(strands[i]));  // or all of a short strand would be near
    const float tip = distance.to(strands[i].back(), near);
    const float clear = 2 * near;  // roots float a little, and a tip that lies closer does not make them tips
    if (tip >= near || distance.to(strands[i].front(), clear) < clear) continue;
    flip(strands, i);
    ++turned;
  }
  return turned;
}

std::optional<std::string> describeFarHeads(const Strands& hair, std::span<const Mesh* const> heads) {
  constexpr size_t kSamples = 1000;
  if (hair.empty() || heads.empty()) return std::nullopt;
  const Mesh head = unionOf(heads);
  const Box hairBox = boundsOfHair(hair);
  const Box headBox = boundsOf(head.positions);
  if (head.empty() || hairBox.diagonal() == 0) return std::nullopt;

  // Distance to the surface, not to the box: a head in centimetres may have hair in metres deep inside it.
  const MeshDistance distance(head);
  const float far = 0.5f * hairBox.diagonal();
  bool isNear = false;
  for (size_t i = 0; !isNear && i < hair.points.size(); i += 1 + hair.points.size() / kSamples) {
    isNear = distance.to(hair.points[i], far) < far;
  }
  const bool isTiny = headBox.diagonal() < hairBox.diagonal() / 30;
  if (isNear && !isTiny) return std::nullopt;
  return fmt::format("the head is far {} the hair: it is {}, and the hair is {}; check their units and origins",
                     isNear ? "too small for" : "from", placeAndSizeOf(headBox), placeAndSizeOf(hairBox));
}

}  // namespace ringlet

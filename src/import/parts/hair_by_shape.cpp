#include "import/parts/hair_by_shape.hpp"

#include <algorithm>

#include "geometry/fields/surface_samples.hpp"
#include "import/figure.hpp"
#include "import/parts/figure_hair.hpp"
#include "import/parts/hair_likeness.hpp"
#include "import/solids/recover_solids.hpp"

namespace ringlet {
namespace {

std::vector<uint32_t> joined(std::span<const uint32_t> a, std::span<const uint32_t> b) {
  std::vector<uint32_t> both;
  std::ranges::merge(a, b, std::back_inserter(both));
  return both;
}

// The faces of the extruded solids, if the others are no more than a head for them.
std::vector<uint32_t> extrudedFaces(const TexturedSurface& textured, const Unnamed& unnamed) {
  Mesh head;
  append(head, facesOf(textured.surface, unnamed.solids));
  const RecoveredSolids recovered = recoverSolids(facesOf(textured.surface, unnamed.faces),
                                                  facesOf(textured.surface, unnamed.roots), MeshDistance(head));
  if (recovered.otherFaces.empty()) return unnamed.faces;
  std::vector<uint32_t> faces;
  for (const ExtrudedSolid& solid : recovered.solids) {
    for (const uint32_t face : solid.faces) faces.push_back(unnamed.faces[face]);
  }
  std::ranges::sort(faces);
  const auto partOf = [&](uint32_t face) { return unnamed.labels[face]; };
  const uint32_t headPart = partOf(unnamed.faces[recovered.otherFaces.front()]);
  const bool isOneHead =
      std::ranges::count(faces, headPart, partOf) == 0 &&
      std::ranges::all_of(recovered.otherFaces, [&](uint32_t i) { return partOf(unnamed.faces[i]) == headPart; });
  return isOneHead ? faces : std::vector<uint32_t>{};
}

// A gown is hollow and hangs in folds, as long hair does.
bool isWornBelowHead(const Surface& surface, std::span<const uint32_t> faces, std::span<const uint32_t> solids) {
  const Box body = boundsOf(surface, solids);
  const float drop = glm::dot(body.high - boundsOf(surface, faces).high, upOfFigure(body.size()));
  return isTallAsFigure(body.size()) && drop > 0.08f * glm::dot(body.size(), upOfFigure(body.size()));
}

// What lies beside named hair is a hat, a horn or a ribbon, unless it is a great many locks.
bool isMoreHair(const TexturedSurface& textured, std::span<const uint32_t> faces, std::span<const uint32_t> namedHair) {
  if (areaOf(textured.surface, faces) <= 0.5f * areaOf(textured.surface, namedHair)) return false;
  const HairSurface surface(textured, faces, {});
  return surface.lockShare() > 0.3f && hairLikeness(surface) > 0 && surface.mesh.pieces.size() > 8;
}

}  // namespace

std::vector<uint32_t> hairByShape(const TexturedSurface& textured, const Unnamed& unnamed) {
  constexpr float kBeyondDoubt = 3;
  const HairSurface whole(textured, joined(unnamed.faces, unnamed.hair), unnamed.labels);
  const bool isGown = isWornBelowHead(textured.surface, whole.faces, unnamed.solids);
  const float likeness = isGown ? -kBeyondDoubt : hairLikeness(whole) + unnamed.prior;
  // Hair and clothes without the body in them can pass for one hairstyle, so beside a named body the figure is asked.
  // A file that is named for its hair may hold the figure too.
  if (likeness - std::max(0.f, unnamed.prior / 2) > kBeyondDoubt && unnamed.solids.empty()) return unnamed.faces;

  if (unnamed.hair.empty() && !unnamed.areNamedSolid) {
    std::vector<uint32_t> extruded = extrudedFaces(textured, unnamed);
    if (extruded.size() == unnamed.faces.size() || (!extruded.empty() && likeness <= 0)) return extruded;
  }
  std::vector<uint32_t> faces = hairOfFigure(textured, joined(whole.faces, unnamed.solids), unnamed.labels);
  const bool isFigure = !faces.empty();
  std::erase_if(faces, [&](uint32_t face) { return !std::ranges::binary_search(unnamed.faces, face); });
  if (!isFigure && likeness > (unnamed.hair.empty() || unnamed.solids.empty() ? 0 : kBeyondDoubt))
    faces = unnamed.faces;
  const bool isBesideNamedHair = !unnamed.hair.empty() && (isFigure || !unnamed.solids.empty());
  return !isBesideNamedHair || isMoreHair(textured, faces, unnamed.hair) ? faces : std::vector<uint32_t>{};
}

bool isCapUnderCards(const TexturedSurface& textured, const std::vector<uint32_t>& faces,
                     const std::vector<uint32_t>& hair) {
  const Surface& surface = textured.surface;
  if (areaOf(surface, faces) >= 0.3f * areaOf(surface, hair)) return false;
  const HairSurface cap(textured, faces, {});
  const auto isRound = [&](const SurfacePoint& point) {
    return std::abs(glm::dot(unitOrZero(point.position - cap.scalp->centre), cap.mesh.normals[point.triangle])) > 0.8f;
  };
  return cap.scalp && 5 * std::ranges::count_if(cap.samples, isRound) > 4 * std::ssize(cap.samples) &&
         Surroundings(positionsOf(cap.samples), cap.scalp->centre).widestOpening(2) > 0.7f &&
         recoverSolids(facesOf(surface, hair), {}, {}).solids.empty();
}

}  // namespace ringlet

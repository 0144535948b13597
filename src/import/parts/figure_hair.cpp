#include "import/parts/figure_hair.hpp"

#include <algorithm>
#include <glm/gtc/constants.hpp>
#include <map>

#include "geometry/disjoint_sets.hpp"
#include "geometry/fields/surface_samples.hpp"
#include "import/figure.hpp"

namespace ringlet {
namespace {

// Connected faces of one part. Lengths are in the head's radii, from its centre, and areas in the head's areas.
struct Island {
  uint32_t part = 0;
  float area = 0, lockArea = 0;
  float top = -1e9f, bottom = 1e9f, nearest = 1e9f;
  std::vector<glm::vec3> samples;
  bool isSkull = false, isHair = false;

  float locks() const { return lockArea / area; }
};

using Islands = std::map<uint32_t, Island>;

// For each face of the surface, its island. Faces join where they have a corner in one place.
std::vector<uint32_t> islandOfEachFace(const Surface& surface, std::span<const uint32_t> figure,
                                       std::span<const uint32_t> labels) {
  DisjointSets islands(surface.size());
  std::map<std::tuple<uint32_t, float, float, float>, uint32_t> firstFaceAt;
  for (const uint32_t face : figure) {
    for (const uint32_t vertex : surface[face]) {
      const glm::vec3 p = surface.positions[vertex];
      islands.join(face, firstFaceAt.try_emplace({labels[face], p.x, p.y, p.z}, face).first->second);
    }
  }
  return islands.numbered();
}

Islands measureIslands(const TriangleMesh& mesh, std::span<const SurfacePoint> samples, const Scalp& head, glm::vec3 up,
                       std::span<const uint32_t> islandOf, std::span<const uint32_t> labels) {
  const std::vector<Line> locks = elongation(mesh, 0.5f * head.radius);
  const auto offsetOf = [&](glm::vec3 place) { return (place - head.centre) / head.radius; };
  Islands islands;
  for (uint32_t i = 0; i < mesh.size(); ++i) {
    Island& island = islands[islandOf[mesh.triangles[i].face]];
    const glm::vec3 offset = offsetOf(mesh.centre(i));
    const float area = mesh.areas[i] / (4 * glm::pi<float>() * head.radius * head.radius);
    island.part = labels[mesh.triangles[i].face];
    island.area += area;
    island.lockArea += area * lockClarity(locks[i].strength);
    island.top = std::max(island.top, glm::dot(offset, up));
    island.bottom = std::min(island.bottom, glm::dot(offset, up));
    island.nearest = std::min(island.nearest, glm::length(offset));
  }
  for (const SurfacePoint& sample : samples) {
    islands[islandOf[mesh.triangles[sample.triangle].face]].samples.push_back(offsetOf(sample.position));
  }
  return islands;
}

constexpr float kOnHead = 2;            // radii
constexpr float kLeastOpening = 0.35f;  // that hair leaves for the face and neck

bool coversCrown(std::span<const glm::vec3> samples, glm::vec3 up) {
  return Surroundings(samples, glm::vec3(0)).shareWithin(up, 1.5f * kOnHead) > 0.5f;
}

// Skin goes all round the skull, and on to the body. So may a mop of hair, but that has locks and ends at the neck.
bool isSkull(const Island& island) {
  const bool isMop = island.locks() > 0.15f && island.bottom > -2.5f;
  return !isMop && Surroundings(island.samples, glm::vec3(0)).widestOpening(kOnHead) < kLeastOpening;
}

bool isShapedAsHair(const Island& island, glm::vec3 up) {
  if (island.isSkull || island.nearest > kOnHead || island.top < -1) return false;
  if (coversCrown(island.samples, up)) return island.locks() > 0.07f;
  // Brows, lashes and ears are as small as cards, but lower than any card starts. A face is large and smooth.
  if (island.area < 0.15f) return island.top > 0.45f;
  return island.locks() > 0.12f;
}

// It may be hair or a hat, but a hat stops above the ears.
bool isSmoothCap(const Island& island, glm::vec3 up) {
  return !island.isSkull && island.bottom < -0.5f && island.bottom > -2 && coversCrown(island.samples, up);
}

bool hairCoversCrown(const Islands& islands, glm::vec3 up) {
  std::vector<glm::vec3> samples;
  for (const auto& [number, island] : islands) {
    if (island.isHair) samples.insert(samples.end(), island.samples.begin(), island.samples.end());
  }
  return coversCrown(samples, up);
}

// A part that is mostly hair is all hair, and any other keeps its hair only if that is a fair share of a hairstyle.
void agreeWithinParts(Islands& islands) {
  struct Areas {
    float all = 0, hair = 0, onHead = 0;
  };
  std::map<uint32_t, Areas> parts;
  for (const auto& [number, island] : islands) {
    Areas& part = parts[island.part];
    part.all += island.area;
    part.hair += island.isHair ? island.area : 0;
    part.onHead += island.top > -1 && island.nearest < kOnHead && !island.isSkull ? island.area : 0;
  }
  for (auto& [number, island] : islands) {
    const Areas& part = parts[island.part];
    const bool isWhole = part.hair > 0.6f * part.all || (part.hair > 0.8f && part.onHead > 0.8f * part.all);
    island.isHair = isWhole || (island.isHair && part.hair > 0.4f);
  }
}

}  // namespace

std::vector<uint32_t> hairOfFigure(const TexturedSurface& textured, std::span<const uint32_t> figure,
                                   std::span<const uint32_t> labels) {
  const Box bounds = boundsOf(textured.surface, figure);
  const TriangleMesh mesh = remesh(textured, figure, UnitSpace(bounds), labels);
  const std::vector<SurfacePoint> samples = sampleSurface(mesh, 20'000);
  const std::vector<glm::vec3> points = positionsOf(samples);
  const glm::vec3 up = upOfFigure(bounds.size());
  const std::optional<Scalp> head = findHead(points, up);
  // A hairstyle by itself has a hole where the face and neck would be.
  if (!head || Surroundings(points, head->centre).widestOpening(kOnHead * head->radius) >= kLeastOpening) return {};

  const std::vector<uint32_t> islandOf = islandOfEachFace(textured.surface, figure, labels);
  Islands islands = measureIslands(mesh, samples, *head, up, islandOf, labels);
  for (auto& [number, island] : islands) {
    island.isSkull = isSkull(island);
    island.isHair = isShapedAsHair(island, up);
  }
  if (!hairCoversCrown(islands, up)) {
    for (auto& [number, island] : islands) island.isHair = island.isHair || isSmoothCap(island, up);
  }
  agreeWithinParts(islands);
  // A hat may hide the crown, but a few scraps round a bare one are no hair unless they are clearly locks.
  float area = 0, lockArea = 0;
  for (const auto& [number, island] : islands) {
    area += island.isHair ? island.area : 0;
    lockArea += island.isHair ? island.lockArea : 0;
  }
  if (area < 1.5f && lockArea <= 0.7f * area && !hairCoversCrown(islands, up)) return {};

  std::vector<uint32_t> faces;
  std::ranges::copy_if(figure, std::back_inserter(faces),
                       [&](uint32_t face) { return islands[islandOf[face]].isHair; });
  return faces;
}

}  // namespace ringlet

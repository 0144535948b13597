#include "viewer/editing/overlay.hpp"

#include <algorithm>
#include <numeric>

#include "groom/growth/grower.hpp"
#include "groom/resample.hpp"

namespace ringlet::viewer {
namespace {

// More than these would be slow to draw, and hide the hair that they are meant to explain.
constexpr size_t kMostInstances = 6;
constexpr size_t kMostEdges = 40'000;
constexpr size_t kMostDottedVertices = 4000;
constexpr uint32_t kMostGuides = 160;
constexpr uint32_t kMostDottedStrands = 32;
constexpr uint32_t kMostRoots = 3000;
constexpr uint32_t kMostPointsOfStrand = 2000;
constexpr uint32_t kSamplesOfGuideSegment = 6;

// Of the scene's grooms or solids, those that stand nearest to the eye.
template <class Content>
std::vector<Placed<Content>> nearestFew(const Scene& scene, const Projection& projection) {
  std::vector<Placed<Content>> items = placed<Content>(scene);
  const auto sharesFirstPlace = [&](const auto& item) { return item.worldFromNode == items.front().worldFromNode; };
  if (items.size() <= kMostInstances || std::ranges::all_of(items, sharesFirstPlace)) return items;
  std::ranges::stable_sort(items, {}, [&](const Placed<Content>& item) {
    const glm::vec3 spot = projection.spotOf(item.worldFromNode[3]);
    return std::pair(!projection.shows(spot), std::abs(spot.z));
  });
  items.resize(kMostInstances);
  return items;
}

std::vector<glm::vec3> spotsOf(std::span<const glm::vec3> points, const glm::mat4& worldFromPoints,
                               const Projection& projection) {
  std::vector<glm::vec3> spots;
  spots.reserve(points.size());
  for (const glm::vec3& point : points) spots.push_back(projection.spotOf(worldFromPoints * glm::vec4(point, 1)));
  return spots;
}

// Where the scene has them, which may have moved since they were read.
std::vector<Sight::Cage> cagesOf(const Document& document, const Projection& projection) {
  const std::vector<Placed<Groom>> distinct = distinctGrooms(document.loaded);
  std::vector<Sight::Cage> cages;
  for (const Placed<Groom>& groom : nearestFew<Groom>(document.shown.scene, projection)) {
    const std::shared_ptr<const Shape>& asRead = document.loaded.scene.get<Groom>(groom.node).shape;
    if (std::optional<HairMesh> mesh = hairMeshOf(*asRead)) {
      std::vector<glm::vec3> spots = spotsOf(mesh->guides.points, groom.worldFromNode, projection);
      cages.push_back({std::ranges::find(distinct, asRead, &Groom::shape)->node, *std::move(mesh), groom.worldFromNode,
                       std::move(spots)});
    }
  }
  return cages;
}

// Each pair of guides that a bundle has as neighbours, once.
std::vector<std::pair<uint32_t, uint32_t>> wallsOf(const HairMesh& mesh) {
  std::vector<std::pair<uint32_t, uint32_t>> walls;
  for (const Bundle& bundle : mesh.bundles) {
    for (size_t i = 0; i < bundle.size(); ++i) {
      const uint32_t a = bundle[i], b = bundle[(i + 1) % bundle.size()];
      if (a != b) walls.emplace_back(std::min(a, b), std::max(a, b));
    }
  }
  std::ranges::sort(walls);
  walls.erase(std::unique(walls.begin(), walls.end()), walls.end());
  return walls;
}

std::span<const glm::vec3> spotsOfGuide(const Sight::Cage& cage, uint32_t guide) {
  return std::span(cage.spots).subspan(cage.mesh.guides.starts[guide], cage.mesh.guides[guide].size());
}

void addWalls(DepthMap& depths, const Sight::Cage& cage) {
  for (const auto& [first, second] : wallsOf(cage.mesh)) {
    const auto a = spotsOfGuide(cage, first), b = spotsOfGuide(cage, second);
    for (size_t layer = 1; layer < a.size(); ++layer) {
      depths.addTriangle(a[layer - 1], b[layer - 1], b[layer]);
      depths.addTriangle(a[layer - 1], b[layer], a[layer]);
    }
  }
}

bool isInSight(const Sight& sight, glm::vec3 spot) { return sight.projection.shows(spot) && !sight.solids.hides(spot); }

bool isDrawable(const Sight& sight, glm::vec3 from, glm::vec3 to) {
  if (sight.heads.hides(from) || sight.heads.hides(to)) return false;
  return from.z > 0 && to.z > 0 && (sight.projection.shows(from) || sight.projection.shows(to));
}

// The near side only: the far side's edges would show through, and could not be told from it.
Marks hairMeshMarks(const Sight& sight) {
  Marks marks;
  const auto addEdge = [&](glm::vec3 from, glm::vec3 to) {
    if (marks.lines.size() == kMostEdges || !isDrawable(sight, from, to)) return;
    const int hidden = sight.solids.hides(from) + sight.solids.hides(to);
    if (hidden < 2) marks.lines.push_back({from, to, hidden > 0});
  };
  for (const Sight::Cage& cage : sight.cages) {
    for (uint32_t guide = 0; guide < cage.mesh.guides.size(); ++guide) {
      const auto spots = spotsOfGuide(cage, guide);
      for (size_t layer = 1; layer < spots.size(); ++layer) addEdge(spots[layer - 1], spots[layer]);
    }
    for (const auto& [first, second] : wallsOf(cage.mesh)) {
      const auto a = spotsOfGuide(cage, first), b = spotsOfGuide(cage, second);
      for (size_t layer = 0; layer < a.size(); ++layer) addEdge(a[layer], b[layer]);
    }
    for (const glm::vec3& spot : cage.spots) {
      if (isInSight(sight, spot)) marks.dots.push_back({spot});
    }
  }
  if (marks.dots.size() > kMostDottedVertices) marks.dots.clear();
  return marks;
}

void addDot(Marks& marks, const Sight& sight, glm::vec3 spot, bool dim) {
  if (sight.projection.shows(spot) && !sight.heads.hides(spot)) marks.dots.push_back({spot, dim});
}

void addStrands(Marks& marks, const Sight& sight, const Placed<Groom>& groom, const Strands& strands, bool dotted) {
  for (size_t i = 0; i < strands.size(); ++i) {
    const auto points = strands[i].first(std::min<size_t>(strands[i].size(), kMostPointsOfStrand));
    const std::vector<glm::vec3> spots = spotsOf(points, groom.worldFromNode, sight.projection);
    for (size_t k = 0; k < spots.size(); ++k) {
      const bool dim = sight.solids.hides(spots[k]);
      if (dotted) addDot(marks, sight, spots[k], dim);
      if (k == 0 || !isDrawable(sight, spots[k - 1], spots[k])) continue;
      marks.lines.push_back({spots[k - 1], spots[k], dim});
    }
  }
}

// The curves themselves, where the pose has them now.
Strands someGuides(const Groom& groom, uint32_t most) {
  const Strands& rest = groom.shape->guides;
  const FittedGuides pose = fitGuides(groom);
  Strands result;
  for (const uint32_t guide : evenChoice(rest.size(), most)) {
    std::vector<glm::vec3> points;
    for (uint32_t knot = rest.starts[guide]; knot + 1 < rest.starts[guide + 1]; ++knot) {
      for (uint32_t k = points.empty() ? 0 : 1; k <= kSamplesOfGuideSegment; ++k) {
        const float t = static_cast<float>(k) / kSamplesOfGuideSegment;
        points.push_back(curve::evaluate<float>(groom.curve, pose.knots[knot], pose.knots[knot + 1], t).position);
      }
    }
    result.add(points);
  }
  return result;
}

// From each patch in proportion to its strands, and there from the front of its well-spread order.
Strands someStrands(const Groom& groom, uint32_t most) {
  const Shape& shape = *groom.shape;
  const uint64_t wanted = std::min(most, shape.strands);
  std::vector<StrandId> chosen;
  uint64_t passed = 0;
  for (uint32_t patch = 0; patch < shape.patches.size(); ++patch) {
    passed += shape.patches[patch].strands;
    for (uint32_t i = 0; chosen.size() * shape.strands < passed * wanted; ++i) chosen.push_back({patch, i});
  }
  return growStrands(groom, chosen);
}

// Roots lie under the hair, so only the head hides them.
void addRoots(Marks& marks, const Sight& sight, const Placed<Groom>& groom, uint32_t most) {
  const Strands strands = someStrands(groom, most);
  for (size_t i = 0; i < strands.size(); ++i) {
    if (strands[i].empty()) continue;
    addDot(marks, sight, sight.projection.spotOf(groom.worldFromNode * glm::vec4(strands[i].front(), 1)), false);
  }
}

}  // namespace

HairMesh editedMesh(const Document& document, NodeId hair) {
  return hairMeshOf(*document.loaded.scene.get<Groom>(hair).shape).value_or(HairMesh{});
}

Sight sightOf(const Document& document) {
  const Projection projection(document.shown.lookAt, document.shown.view.size);
  DepthMap heads(projection);
  for (const Placed<Solid>& head : nearestFew<Solid>(document.shown.scene, projection)) {
    const std::vector<glm::vec3> spots = spotsOf(head.mesh->positions, head.worldFromNode, projection);
    for (const glm::uvec3& t : head.mesh->triangles) heads.addTriangle(spots[t.x], spots[t.y], spots[t.z]);
  }
  Sight sight{projection, heads, heads, cagesOf(document, projection)};
  for (const Sight::Cage& cage : sight.cages) addWalls(sight.solids, cage);
  return sight;
}

std::optional<Vertex> pick(const Sight& sight, glm::vec2 pixel, float reach) {
  std::optional<Vertex> nearest;
  for (const Sight::Cage& cage : sight.cages) {
    for (uint32_t point = 0; point < cage.spots.size(); ++point) {
      const float distance = glm::distance(glm::vec2(cage.spots[point]), pixel);
      if (distance >= reach || !isInSight(sight, cage.spots[point])) continue;
      reach = distance;
      nearest = Vertex{cage.hair, point, cage.worldFromMesh};
    }
  }
  return nearest;
}

Marks marksOf(Overlay overlay, const Scene& scene, const Sight& sight) {
  if (overlay == Overlay::HairMesh) return hairMeshMarks(sight);
  Marks marks;
  const std::vector<Placed<Groom>> grooms = nearestFew<Groom>(scene, sight.projection);
  const auto share = [&](uint32_t most) { return std::max(1u, most / static_cast<uint32_t>(grooms.size())); };
  for (const Placed<Groom>& groom : grooms) {
    if (overlay == Overlay::Roots) {
      addRoots(marks, sight, groom, share(kMostRoots));
    } else if (overlay == Overlay::Guides) {
      addStrands(marks, sight, groom, someGuides(groom, share(kMostGuides)), /*dotted=*/false);
    } else {
      addStrands(marks, sight, groom, someStrands(groom, share(kMostDottedStrands)), /*dotted=*/true);
    }
  }
  return marks;
}

}  // namespace ringlet::viewer

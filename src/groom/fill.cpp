#include "groom/fill.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <random>

#include "geometry/point_index.hpp"
#include "groom/spine.hpp"

namespace ringlet {
namespace {

constexpr size_t kNeighbours = 12;

// For each of the chosen points, the nearest others of them, nearest first.
std::vector<std::vector<NearPoint>> nearestOf(std::span<const glm::vec3> points, std::span<const uint32_t> chosen) {
  std::vector<glm::vec3> places(chosen.size());
  for (size_t i = 0; i < chosen.size(); ++i) places[i] = points[chosen[i]];
  const PointIndex index(std::move(places));
  std::vector<std::vector<NearPoint>> nearest(points.size());
  for (uint32_t i = 0; i < chosen.size(); ++i) {
    nearest[chosen[i]] = index.nearestTo(i, kNeighbours);
    for (NearPoint& other : nearest[chosen[i]]) other.index = chosen[other.index];
  }
  return nearest;
}

// The value that a share of the others lie below; 0 of none.
float quantile(std::vector<float> values, float share) {
  if (values.empty()) return 0;
  const auto place = values.begin() + static_cast<ptrdiff_t>(share * static_cast<float>(values.size() - 1));
  std::ranges::nth_element(values, place);
  return *place;
}

// How far two guides stray from running parallel. Infinite if they set off different ways, or cannot be blended.
float driftBetween(const Strands& guides, uint32_t first, uint32_t second) {
  constexpr float kApart = std::numeric_limits<float>::infinity();
  constexpr float kWidestAngle = 0.6f;  // in radians, roughly
  const auto a = guides[first], b = guides[second];
  if (a.size() != b.size() || guides.isClosed(first) || guides.isClosed(second)) return kApart;

  // Near the root, a wobble makes a wide angle but leads nowhere.
  const float slack = 0.25f * glm::distance(a[0], b[0]);
  float drift = 0, reach = 0;
  for (size_t i = 1; i < a.size(); ++i) {
    const glm::vec3 fromA = a[i] - a[0], fromB = b[i] - b[0];
    reach = std::max({reach, glm::length(fromA), glm::length(fromB)});
    drift = std::max(drift, glm::distance(fromA, fromB));
    if (drift > kWidestAngle * reach + std::min(slack, 0.1f * reach)) return kApart;
  }
  return drift;
}

// Which guides lie near which, and what is usual round each: a parting is where neighbours do far worse than that.
struct Neighbourhoods {
  const Strands& guides;
  std::vector<uint32_t> hairs;  // the guides that are more than a point
  std::vector<glm::vec3> anchors;
  std::vector<std::vector<NearPoint>> nearest;
  std::vector<float> usualDrift;
  std::vector<float> usualSpacing;

  // Of the distances to the `rank`th nearest, the median round this guide.
  float spacingRound(uint32_t guide, size_t rank) const {
    std::vector<float> distances;
    for (const NearPoint& other : nearest[guide]) {
      const auto& list = nearest[other.index];
      distances.push_back(list[std::min(rank, (list.size() - 1) / 3)].distance);
    }
    return quantile(distances, 0.5f);
  }

  bool together(uint32_t a, uint32_t b) const {
    const float distance = glm::distance(anchors[a], anchors[b]);
    return distance <= 1.9f * std::max(usualSpacing[a], usualSpacing[b]) &&
           driftBetween(guides, a, b) <= 3 * std::min(usualDrift[a], usualDrift[b]) + 0.75f * distance;
  }
};

Neighbourhoods neighbourhoodsOf(const Strands& guides) {
  Neighbourhoods all{.guides = guides};
  all.anchors.resize(guides.size());
  for (uint32_t i = 0; i < guides.size(); ++i) {
    const auto guide = guides[i];
    if (guide.size() < 2) continue;
    all.hairs.push_back(i);
    // Just off the root, which tells apart guides that spring from one point.
    all.anchors[i] = guide[0] + 0.01f * (guide[guide.size() / 2] - guide[0]);
  }
  all.nearest = nearestOf(all.anchors, all.hairs);

  std::minstd_rand random;
  const auto noise = [&] { return static_cast<float>(random() % 1024) / 1024 - 0.5f; };
  for (uint32_t i = 0; i < guides.size(); ++i) {
    std::vector<float> drifts;
    for (const NearPoint& other : all.nearest[i]) {
      if (const float drift = driftBetween(guides, i, other.index); std::isfinite(drift)) drifts.push_back(drift);
    }
    all.usualDrift.push_back(quantile(drifts, 0.25f));
    all.usualSpacing.push_back(all.spacingRound(i, 2));
    // The four roots of a grid's square lie on one circle. Nudged, they choose one diagonal.
    all.anchors[i] += 0.01f * all.usualSpacing[i] * glm::vec3{noise(), noise(), noise()};
  }
  return all;
}

// Whether none of the other anchors lies in the smallest ball through these three: Delaunay's rule, on a curved scalp.
bool isEmptyTriangle(const Neighbourhoods& all, const Bundle& corners, std::span<const uint32_t> others) {
  const glm::dvec3 origin = all.anchors[corners[0]];
  const glm::dvec3 u = glm::dvec3(all.anchors[corners[1]]) - origin, v = glm::dvec3(all.anchors[corners[2]]) - origin;
  const glm::dvec3 normal = glm::cross(u, v);
  const double longest = std::max({glm::dot(u, u), glm::dot(v, v), glm::dot(u - v, u - v)});
  if (glm::length(normal) <= 0.08 * longest) return false;  // a sliver

  const glm::dvec3 centre =
      glm::cross(glm::dot(u, u) * v - glm::dot(v, v) * u, normal) / (2 * glm::dot(normal, normal));
  return std::ranges::none_of(others, [&](uint32_t other) {
    return std::ranges::find(corners, other) == corners.end() &&
           glm::distance(glm::dvec3(all.anchors[other]) - origin, centre) < glm::length(centre);
  });
}

std::vector<uint32_t> companionsOf(const Neighbourhoods& all, uint32_t guide) {
  std::vector<uint32_t> companions;
  for (const NearPoint& other : all.nearest[guide]) {
    if (all.together(guide, other.index)) companions.push_back(other.index);
  }
  return companions;
}

std::vector<Bundle> trianglesOf(const Neighbourhoods& all) {
  std::vector<Bundle> triangles;
  for (const uint32_t a : all.hairs) {
    const std::vector<uint32_t> companions = companionsOf(all, a);
    for (const uint32_t b : companions) {
      for (const uint32_t c : companions) {
        if (b >= c || !isEmptyTriangle(all, {a, b, c, c}, companions) || !all.together(b, c)) continue;
        const uint32_t low = std::min(a, b), high = std::max(a, c);
        triangles.push_back({low, a + b + c - low - high, high, high});
      }
    }
  }
  std::ranges::sort(triangles);
  triangles.erase(std::unique(triangles.begin(), triangles.end()), triangles.end());
  return triangles;
}

// The companions next to a guide in its row: near, and with no other in between.
std::vector<uint32_t> nextInRow(const Neighbourhoods& all, uint32_t guide) {
  const std::vector<uint32_t> companions = companionsOf(all, guide);
  const float farthest = 1.9f * all.spacingRound(guide, 0);
  std::vector<uint32_t> next;
  for (const uint32_t end : companions) {
    const glm::vec3 a = all.anchors[guide], b = all.anchors[end];
    const auto between = [&](uint32_t other) { return glm::dot(a - all.anchors[other], b - all.anchors[other]) < 0; };
    if (glm::distance(a, b) <= farthest && std::ranges::none_of(companions, between)) next.push_back(end);
  }
  return next;
}

// Small beside the guide and beside the way to its nearest neighbour, so that a lock stays on its side of a parting.
float lockRadius(const Neighbourhoods& all, uint32_t guide) {
  const auto points = all.guides[guide];
  const float size = boundsOf(points).diagonal();
  float radius = 0.015f * size;
  if (!all.nearest[guide].empty()) radius = std::clamp(0.25f * all.nearest[guide][0].distance, 1e-3f * size, radius);
  // Yarn passes close by itself, about as close as its points lie.
  const float step = polylineLength(points) / static_cast<float>(points.size());
  return all.guides.isClosed(guide) ? std::min(radius, 0.25f * step) : radius;
}

// A hair mesh in the making. Its guides get their attributes last, each from the given guide that it is a copy of.
struct DraftMesh {
  Strands guides;
  std::vector<uint32_t> originals;
  std::vector<Bundle> bundles;
};

// Adds a copy of a guide, moved aside by `offset` in a frame that follows it without twisting. At the root, the frame's
// first axis leans towards `across`.
uint32_t addBeside(DraftMesh& mesh, const Strands& guides, uint32_t guide, glm::vec3 across, glm::vec2 offset) {
  std::vector<glm::vec3> points(guides[guide].begin(), guides[guide].end());
  const bool closed = guides.isClosed(guide);
  const std::vector<glm::vec3> tangents = tangentsOf(points);
  std::vector<glm::vec3> normals{transport(across, tangents[0], tangents[0])};
  for (size_t i = 1; i < tangents.size(); ++i)
    normals.push_back(transport(normals.back(), tangents[i - 1], tangents[i]));

  // Round a loop the frame comes back turned. Undoing that little by little leaves no seam.
  const glm::vec3 back = transport(normals.back(), tangents.back(), tangents[0]);
  const float twist = std::atan2(glm::dot(glm::cross(back, normals[0]), tangents[0]), glm::dot(back, normals[0]));
  for (size_t i = 0; i < normals.size(); ++i) {
    const float angle = closed ? twist * static_cast<float>(i) / static_cast<float>(normals.size()) : 0;
    const glm::vec3 normal = std::cos(angle) * normals[i] + std::sin(angle) * glm::cross(tangents[i], normals[i]);
    points[i] += offset.x * normal + offset.y * glm::cross(tangents[i], normal);
  }
  mesh.guides.add(points, closed);
  mesh.originals.push_back(guide);
  return static_cast<uint32_t>(mesh.guides.size() - 1);
}

void addRibbon(DraftMesh& mesh, const Neighbourhoods& all, uint32_t a, uint32_t b) {
  const float radius = std::min(lockRadius(all, a), lockRadius(all, b));
  const auto corner = [&](uint32_t guide, float side) {
    return addBeside(mesh, all.guides, guide, all.guides[b][0] - all.guides[a][0], {0, side});
  };
  mesh.bundles.push_back({corner(a, radius), corner(b, radius), corner(b, -radius), corner(a, -radius)});
}

void addLock(DraftMesh& mesh, const Neighbourhoods& all, uint32_t guide) {
  const float radius = lockRadius(all, guide);
  const auto corner = [&](float x, float y) { return addBeside(mesh, all.guides, guide, {1, 0, 0}, {x, y}); };
  mesh.bundles.push_back({corner(radius, 0), corner(0, radius), corner(-radius, 0), corner(0, -radius)});
}

// Keeps only the guides that some bundle uses, and gives them their attributes.
HairMesh finished(DraftMesh draft, const Strands& given, std::vector<uint32_t>* keptOriginals) {
  std::vector<uint32_t> used, originals, renumbered(draft.guides.size(), UINT32_MAX);
  for (Bundle& bundle : draft.bundles) {
    for (uint32_t& guide : bundle) {
      if (renumbered[guide] == UINT32_MAX) {
        renumbered[guide] = static_cast<uint32_t>(used.size());
        used.push_back(guide);
        originals.push_back(draft.originals[guide]);
      }
      guide = renumbered[guide];
    }
  }
  HairMesh mesh{select(draft.guides, used), std::move(draft.bundles)};
  if (!given.attributes.empty()) mesh.guides.attributes = select(given, originals).attributes;
  if (keptOriginals) *keptOriginals = std::move(originals);
  return mesh;
}

// The strand at the nth place of Roberts's R2 sequence, spread evenly over a bundle.
Blend<4> blendAt(uint32_t n, const Bundle& bundle) {
  const glm::vec2 place = glm::fract(0.5 + glm::dvec2(0.7548776662466927, 0.5698402909980532) * (n + 1.0));
  const float u = place.x, v = bundle[2] == bundle[3] ? 1 - std::sqrt(place.y) : place.y;
  const std::array weights = bilinearWeights({u, v});
  return {bundle, weights, bundle[std::ranges::max_element(weights) - weights.begin()]};
}

// Appends a blend of four strands, point by point.
void addBlend(const Strands& sources, const Blend<4>& strand, Strands& result, AttributeBuilder& attributes) {
  std::vector<Blend<4>> blends(sources[strand.nearest].size(), strand);
  std::vector<glm::vec3> points(blends.size());
  for (uint32_t i = 0; i < blends.size(); ++i) {
    for (uint32_t& source : blends[i].sources) source = sources.starts[source] + i;
    blends[i].nearest = sources.starts[strand.nearest] + i;
    points[i] = blended<glm::vec3>(sources.points, blends[i]);
  }
  result.add(points, sources.isClosed(strand.sources[0]));
  attributes.blend<4>(Per::Strand, {&strand, 1});
  attributes.blend<4>(Per::Point, blends);
}

}  // namespace

HairMesh bundlesBetween(const Strands& guides, std::vector<uint32_t>* originals) {
  const Neighbourhoods all = neighbourhoodsOf(guides);
  DraftMesh mesh{.guides = {guides.points, guides.starts, guides.closed},
                 .originals = std::vector<uint32_t>(guides.size()),
                 .bundles = trianglesOf(all)};
  std::iota(mesh.originals.begin(), mesh.originals.end(), 0);
  std::vector<bool> joined(guides.size());
  for (const Bundle& bundle : mesh.bundles) {
    for (const uint32_t guide : bundle) joined[guide] = true;
  }

  std::vector<std::pair<uint32_t, uint32_t>> ribbons;
  for (const uint32_t guide : all.hairs) {
    if (joined[guide]) continue;
    for (const uint32_t next : nextInRow(all, guide)) ribbons.emplace_back(std::minmax(guide, next));
  }
  std::ranges::sort(ribbons);
  ribbons.erase(std::unique(ribbons.begin(), ribbons.end()), ribbons.end());
  for (const auto& [a, b] : ribbons) {
    addRibbon(mesh, all, a, b);
    joined[a] = joined[b] = true;
  }
  for (const uint32_t guide : all.hairs) {
    if (!joined[guide]) addLock(mesh, all, guide);
  }
  return finished(std::move(mesh), guides, originals);
}

Strands withBlends(const Strands& guides, const HairMesh& mesh, uint32_t count, std::vector<Follower>& blends) {
  const std::shared_ptr<const Shape> shares = grownShape(mesh, count, 1);
  uint64_t total = guides.points.size();
  for (const Patch& patch : shares->patches) total += uint64_t{patch.strands} * mesh.guides[patch.guides[0]].size();
  checkPointCount(total);

  // The given guides and the mesh's own are one source, so that the result is built in place.
  Strands sources = guides;
  append(sources, mesh.guides);
  Strands result{guides.points, guides.starts, guides.closed};
  result.points.reserve(total);
  AttributeBuilder attributes(sources.attributes);
  attributes.reserve(Per::Point, total);
  attributes.copy(Per::Strand, 0, guides.size());
  attributes.copy(Per::Point, 0, guides.points.size());
  for (const Patch& patch : shares->patches) {
    Bundle bundle = patch.guides;
    for (uint32_t& guide : bundle) guide += static_cast<uint32_t>(guides.size());
    for (uint32_t n = 0; n < patch.strands; ++n) {
      const Blend<4> blend = blendAt(patch.firstStrand + n, bundle);
      addBlend(sources, blend, result, attributes);
      blends.push_back({patch.guides, blend.weights});
    }
  }
  attributes.finish(result.attributes);
  return result;
}

}  // namespace ringlet

#include "import/solids/capped_solid.hpp"

#include <algorithm>
#include <glm/geometric.hpp>

#include "import/solids/recover_layers.hpp"

namespace ringlet {
namespace {

using Faces = std::vector<uint32_t>;
using Rim = std::vector<uint32_t>;  // of edges

// One way in which the solid may have been extruded. A plain lock is a box, so it has six: from each of its sides.
struct Reading {
  Faces root;  // in order
  Faces tips;
  Surface open;  // the solid without its root
  ExtrusionTree tree;
  bool filled = false;   // its root is one face, put there after the extruding
  bool pointed = false;  // some tip is a spike
};

// Both sides of every closed quad loop, as the loop's own edges.
std::vector<Rim> findRims(const Topology& solid, std::vector<bool> rungs) {
  std::vector<Rim> rims;
  for (uint32_t start = 0; start < solid.edgeCount(); ++start) {
    if (!rungs[start]) continue;
    std::vector<uint32_t> near, far;
    uint32_t vertex = solid.from(start);
    for (uint32_t rung = start; rungs[rung]; rung = solid.alongLoop(rung)) {
      rungs[rung] = rungs[solid.next(solid.next(rung))] = false;
      const bool leaves = solid.from(rung) == vertex;
      near.push_back(leaves ? solid.previous(rung) : solid.next(rung));
      far.push_back(leaves ? solid.next(rung) : solid.previous(rung));
      vertex = leaves ? solid.from(near.back()) : solid.to(near.back());
    }
    rims.push_back(std::move(near));
    rims.push_back(std::move(far));
  }
  return rims;
}

// For each face, whether it lies beyond a rim.
std::vector<bool> facesBeyond(const Topology& solid, std::span<const uint32_t> rim) {
  std::vector<bool> barred(solid.edgeCount());
  std::vector<bool> beyond(solid.surface().size());
  for (const uint32_t edge : rim) barred[solid.across(edge)] = true;
  for (Faces pending{solid.face(solid.across(rim.front()))}; !pending.empty();) {
    const uint32_t face = pending.back();
    pending.pop_back();
    if (beyond[face]) continue;
    beyond[face] = true;
    for (uint32_t edge = solid.surface().starts[face]; edge < solid.surface().starts[face + 1]; ++edge) {
      if (!barred[edge]) pending.push_back(solid.face(solid.across(edge)));
    }
  }
  return beyond;
}

// Counted in triangles, since the two ends of a triangulated solid need not have been paired alike.
size_t triangleCount(const Surface& surface, const Faces& faces) {
  size_t count = 0;
  for (const uint32_t face : faces) count += surface[face].size() - 2;
  return count;
}

// Against its area, a ball's greatest length is 0.56, and that of a lock five times as long as it is wide 1.1.
bool isSlender(const Surface& surface) {
  const auto farthestFrom = [&](glm::vec3 place) {
    return std::ranges::max(surface.positions, {}, [&](glm::vec3 other) { return glm::distance(place, other); });
  };
  const glm::vec3 end = farthestFrom(surface.positions.front());
  return glm::distance(end, farthestFrom(end)) > 0.75f * std::sqrt(areaOf(surface));
}

End verticesOf(const Surface& surface, const Faces& faces) {
  End vertices;
  for (const uint32_t face : faces) vertices.insert(vertices.end(), surface[face].begin(), surface[face].end());
  return vertices;
}

// Nothing if the solid cannot have been extruded from the faces beyond the rim.
std::optional<Reading> readFrom(const Topology& solid, std::span<const uint32_t> rim) {
  const std::vector<bool> beyond = facesBeyond(solid, rim);
  Reading reading;
  Faces rest;
  for (uint32_t face = 0; face < beyond.size(); ++face) (beyond[face] ? reading.root : rest).push_back(face);
  if (reading.root.size() >= rest.size()) return std::nullopt;

  reading.open = facesOf(solid.surface(), rest);
  const Topology open(reading.open);
  uint32_t rootEdge = 0;
  while (rootEdge < open.edgeCount() && !open.isOpen(rootEdge)) ++rootEdge;
  if (rootEdge == open.edgeCount()) return std::nullopt;  // the rim was pinched shut
  try {
    reading.tree = findExtrusions(open, findRungs(open), rootEdge);
  } catch (const NotHair&) {
    return std::nullopt;
  }
  for (const Extrusion& extrusion : reading.tree.extrusions) {
    for (const uint32_t cap : extrusion.caps) reading.tips.push_back(rest[cap]);
    reading.pointed |= spikeOf(reading.open, reading.tree, extrusion).has_value();
  }
  // The tips are the root's faces, raised, unless they were merged, or smoothing has hidden where either ends.
  const bool blurred = reading.pointed || meanBend(solid, rim) < kCrease;
  reading.filled =
      !blurred && triangleCount(solid.surface(), reading.root) != triangleCount(solid.surface(), reading.tips);
  if (!reading.tree.extrusions.front().caps.empty() || (reading.filled && reading.root.size() > 1)) return std::nullopt;
  return reading;
}

// The rims at which a root may meet the sides: the creases, or on a lock that was smoothed, the tightest rims.
std::vector<Rim> findCreases(const Topology& solid, const std::vector<bool>& rungs) {
  std::vector<Rim> rims = findRims(solid, rungs);
  const auto isSmooth = [&](const Rim& rim) { return meanBend(solid, rim) < kCrease; };
  if (!std::ranges::all_of(rims, isSmooth) || !isSlender(solid.surface())) {
    std::erase_if(rims, isSmooth);
    return rims;
  }
  const auto tightness = [&](const Rim& rim) {
    const std::vector<glm::vec3>& positions = solid.surface().positions;
    float length = 0;
    for (const uint32_t edge : rim) length += glm::distance(positions[solid.from(edge)], positions[solid.to(edge)]);
    return length > 0 ? meanBend(solid, rim) / length : 0;
  };
  constexpr size_t kMostTried = 16;
  std::ranges::stable_sort(rims, std::greater(), tightness);
  rims.resize(std::min(rims.size(), kMostTried));
  return rims;
}

std::vector<Reading> findReadings(const Topology& solid, const std::vector<bool>& rungs) {
  std::vector<Reading> readings;
  for (const Rim& rim : findCreases(solid, rungs)) {
    if (std::optional<Reading> reading = readFrom(solid, rim)) readings.push_back(std::move(*reading));
  }
  const auto isFilled = [](const Reading& reading) { return reading.filled; };
  if (!std::ranges::all_of(readings, isFilled)) std::erase_if(readings, isFilled);
  return readings;
}

// The reading whose root lies on the head, if there is one.
const Reading* standingOnHead(const Surface& solid, std::span<const Reading> readings, const MeshDistance& head) {
  if (head.empty()) return nullptr;
  const Reading* best = nullptr;
  float least = 0.25f;  // of a root edge
  for (const Reading& reading : readings) {
    const End vertices = verticesOf(solid, reading.root);
    const float edge = std::sqrt(areaOf(solid, reading.root) / static_cast<float>(reading.root.size()));
    const float unit = edge * static_cast<float>(vertices.size());
    float slack = least * unit;  // the search need look no farther than would rule the reading out
    for (const uint32_t vertex : vertices) slack -= head.to(solid.positions[vertex], slack);
    if (slack > 0) {
      least -= slack / unit;
      best = &reading;
    }
  }
  return best;
}

// A reading along the solid's length: the one with the smallest ends. Null unless that looks like a lock.
const Reading* lengthwise(const Surface& solid, std::span<const Reading> readings) {
  constexpr float kMostEnds = 0.32f;  // of the whole area; just under a cube's share
  const auto endArea = [&](const Reading& reading) {
    return areaOf(solid, reading.root) + areaOf(solid, reading.pointed ? reading.root : reading.tips);
  };
  const auto best = std::ranges::min_element(readings, {}, endArea);
  if (best == readings.end() || best->tree.extrusions.size() <= 2) return nullptr;
  return endArea(*best) < kMostEnds * areaOf(solid) ? &*best : nullptr;
}

// Short hair over a whole scalp is wider than it is long. Unlike a box it has just two ends, and it fans out from the
// smaller.
const Reading* fanningOut(const Surface& solid, std::span<const Reading> readings) {
  if (readings.size() != 2) return nullptr;
  const auto rootArea = [&](const Reading& reading) { return areaOf(solid, reading.root); };
  const Reading& best = *std::ranges::min_element(readings, {}, rootArea);
  return best.root.size() >= 4 && areaOf(solid, best.tips) > 1.1f * rootArea(best) ? &best : nullptr;
}

}  // namespace

CappedSolid recoverCappedSolid(const Topology& solid, const std::vector<bool>& rungs, const RootClues& clues) {
  const Surface& surface = solid.surface();
  const std::vector<Reading> readings = findReadings(solid, rungs);
  const Reading* reading = standingOnHead(surface, readings, clues.head);
  RootRule rule = reading ? RootRule::NearestHead : RootRule::OnlyFit;
  if (!reading) reading = lengthwise(surface, readings);
  const bool eitherWay = reading && rule == RootRule::OnlyFit;
  if (!reading) reading = fanningOut(surface, readings);
  if (!reading) throw NotHair("it is closed, is not shaped like a lock, and stands on no head");

  const auto reversed = std::ranges::find_if(
      readings, [&](const Reading& other) { return std::ranges::binary_search(other.root, reading->tips.front()); });
  if (eitherWay && reversed != readings.end()) {
    const std::array ends{verticesOf(surface, reading->root), verticesOf(surface, reversed->root)};
    const RootEnd root = chooseRoot(surface, ends, clues);
    if (root.end == 1) reading = &*reversed;
    rule = root.rule;
  }
  const RootFaces rootFaces(facesOf(surface, reading->root));
  return {recoverLayers(reading->open, reading->tree, rootFaces), rule,
          endsBluntly(Topology(reading->open), reading->tree)};
}

}  // namespace ringlet

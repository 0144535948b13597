#include "import/flow/lock_bundles.hpp"

#include <algorithm>
#include <utility>

#include "import/flow/lock_depth.hpp"
#include "import/hair_colour.hpp"

namespace ringlet {
namespace {

// A cross-section of a lock, on the surface.
struct Rung {
  glm::vec3 left, right, leftNormal, rightNormal;
  glm::vec4 colour;  // linear, multiplied by its weight

  glm::vec3 middle() const { return 0.5f * (left + right); }
  friend Rung mean(const Rung& a, const Rung& b) {
    return {0.5f * (a.left + b.left), 0.5f * (a.right + b.right), 0.5f * (a.leftNormal + b.leftNormal),
            0.5f * (a.rightNormal + b.rightNormal), 0.5f * (a.colour + b.colour)};
  }
};

using Corners = std::array<glm::vec3, 4>;  // outer left, outer right, inner right, inner left

// One rung a step, smoothed so that neither facets nor notches show in the strands.
std::vector<Rung> rungsOf(const HairSurface& hair, const Lock& lock) {
  const auto colourAt = [&](const SurfacePoint& point) {
    const glm::vec3 colour =
        hairColourAt(hair.textured, hair.mesh.triangles[point.triangle].face, hair.mesh.uvAt(point));
    return (hair.opacityAt(point) + 1e-3f) * glm::vec4(colour, 1);
  };
  std::vector<Rung> rungs;
  for (const Walker& step : lock.path) {
    const SurfacePoint left = stepAside(hair.mesh, step, -lock.halfWidth),
                       right = stepAside(hair.mesh, step, lock.halfWidth);
    rungs.push_back({left.position, right.position, hair.mesh.normals[left.triangle], hair.mesh.normals[right.triangle],
                     colourAt(step.at)});
  }
  constexpr int kPasses = 10;  // blurs over a little more than two steps each way
  for (int pass = 0; pass < kPasses; ++pass) {
    Rung before = rungs.front();
    for (size_t i = 1; i + 1 < rungs.size(); ++i) {
      before = std::exchange(rungs[i], mean(mean(before, rungs[i + 1]), rungs[i]));
    }
  }
  return rungs;
}

// The rungs that become layers: close together where the lock bends or twists.
std::vector<size_t> chooseLayers(std::span<const Rung> rungs) {
  constexpr float kLongest = 0.06f, kSharpest = 0.45f;  // of one segment; the second is in radians
  std::vector<float> effort{0};
  for (size_t i = 1; i < rungs.size(); ++i) {
    const glm::vec3 step = rungs[i].middle() - rungs[i - 1].middle();
    const glm::vec3 before = i > 1 ? rungs[i - 1].middle() - rungs[i - 2].middle() : step;
    const float turn = std::max(glm::distance(unitOrZero(step), unitOrZero(before)),
                                glm::distance(rungs[i].leftNormal, rungs[i - 1].leftNormal));
    // Layers stay two steps apart or more.
    effort.push_back(effort.back() + std::min(0.5f, glm::length(step) / kLongest + turn / kSharpest));
  }
  const int segments = std::clamp(static_cast<int>(std::ceil(effort.back())), 2, 40);
  std::vector<size_t> layers{0};
  for (int i = 1; i < segments; ++i) {
    const float due = effort.back() * static_cast<float>(i) / static_cast<float>(segments);
    const auto rung = static_cast<size_t>(std::ranges::lower_bound(effort, due) - effort.begin());
    if (rung > layers.back() && rung + 1 < rungs.size()) layers.push_back(rung);
  }
  layers.push_back(rungs.size() - 1);
  return layers;
}

// A lock must not dive where one ray finds a gap, so its depth changes no faster than at 45 degrees.
std::vector<float> depthsOf(const Lock& lock, std::span<const size_t> layers, const LockDepth& depth) {
  std::vector<float> depths(layers.size());
  for (size_t i = 1; i + 1 < layers.size(); ++i) {
    const Walker& step = lock.path[layers[i]];
    depths[i] = depth.at(step.at, step.heading, lock.halfWidth);
  }
  const auto gap = [&](size_t i) { return kStreamlineStep * static_cast<float>(layers[i] - layers[i - 1]); };
  for (size_t i = 1; i < layers.size(); ++i) depths[i] = std::min(depths[i], depths[i - 1] + gap(i));
  for (size_t i = layers.size() - 1; i > 0; --i) depths[i - 1] = std::min(depths[i - 1], depths[i] + gap(i));
  return depths;
}

Corners middleLayer(const Rung& rung, float thickness, float depth) {
  const float outer = 0.5f * std::min(thickness, glm::distance(rung.left, rung.right)), inner = std::max(outer, depth);
  return {rung.left + outer * rung.leftNormal, rung.right + outer * rung.rightNormal,
          rung.right - inner * rung.rightNormal, rung.left - inner * rung.leftNormal};
}

// A rectangle of just this area, and as wide as the rung where it can be.
Corners endLayer(const Rung& rung, glm::vec3 course, float area) {
  const glm::vec3 span = rung.right - rung.left;
  const float width = std::max(glm::length(span), std::sqrt(area));
  // A rung of no width has no direction of its own.
  const glm::vec3 normal = unitOrZero(rung.leftNormal + rung.rightNormal);
  const glm::vec3 side = unitOrZero(tangentPart(span + 0.1f * width * glm::cross(course, normal), normal));
  const glm::vec3 x = 0.5f * width * side, y = 0.5f * area / width * normal, middle = rung.middle();
  return {middle - x + y, middle + x + y, middle + x - y, middle - x - y};
}

// Bundles get strands in proportion to the area of their roots, so that is made proportional to the lock's girth. So is
// the area of the tip, which is the root once the hair is flipped.
std::vector<Corners> cornersOf(const Lock& lock, std::span<const Rung> rungs, std::span<const size_t> layers,
                               const LockDepth& depth) {
  constexpr float kTipShare = 0.1f;
  const float thickness = sheetThickness(lock), rootArea = thickness * lock.girth;
  const std::vector<float> depths = depthsOf(lock, layers, depth);
  std::vector<Corners> corners{endLayer(rungs.front(), lock.path.front().heading, rootArea)};
  for (size_t i = 1; i + 1 < layers.size(); ++i) corners.push_back(middleLayer(rungs[layers[i]], thickness, depths[i]));
  corners.push_back(endLayer(rungs.back(), lock.path.back().heading, kTipShare * rootArea));
  return corners;
}

// In sRGB: for each layer, the mean from the one before to the one after.
std::vector<glm::vec3> coloursOf(std::span<const Rung> rungs, std::span<const size_t> layers) {
  std::vector<glm::vec3> colours;
  for (size_t i = 0; i < layers.size(); ++i) {
    glm::vec4 sum(0);
    const size_t first = layers[i > 0 ? i - 1 : 0], last = layers[std::min(i + 1, layers.size() - 1)];
    for (size_t rung = first; rung <= last; ++rung) sum += rungs[rung].colour;
    colours.push_back(meanColour(sum));
  }
  return colours;
}

}  // namespace

HairMesh bundlesOf(const HairSurface& hair, std::span<const Lock> locks) {
  const LockDepth depth(hair);
  HairMesh mesh;
  std::vector<glm::vec3> points, guideColours;
  for (const Lock& lock : locks) {
    const std::vector<Rung> rungs = rungsOf(hair, lock);
    const std::vector<size_t> layers = chooseLayers(rungs);
    const std::vector<Corners> corners = cornersOf(lock, rungs, layers, depth);
    const std::vector<glm::vec3> colours = coloursOf(rungs, layers);
    Bundle& bundle = mesh.bundles.emplace_back();
    for (size_t corner = 0; corner < 4; ++corner) {
      points.clear();
      for (const Corners& layer : corners) points.push_back(hair.space.leave(layer[corner]));
      bundle[corner] = static_cast<uint32_t>(mesh.guides.size());
      mesh.guides.add(points);
      guideColours.insert(guideColours.end(), colours.begin(), colours.end());
    }
  }
  mesh.guides.attributes.set(attr::kColour, std::move(guideColours));
  return mesh;
}

}  // namespace ringlet

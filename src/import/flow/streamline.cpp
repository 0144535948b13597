#include "import/flow/streamline.hpp"

#include <algorithm>

namespace ringlet {
namespace {

// Part of a streamline, by its first and last step.
struct Run {
  size_t first, last;
};

// Without the start.
Streamline traceFrom(const TriangleMesh& mesh, const Flow& flow, const Walker& start) {
  constexpr size_t kMostSteps = 500;  // two and a half diagonals
  constexpr size_t kHairpin = 5;      // steps within which a right angle is the blunt end of a lock
  // A border that is met at under 37 degrees is the side of a tapering lock, and leads to its point.
  constexpr WalkLimits kLimits{.crease = kCreaseCosine, .glancing = 0.8f};
  Streamline steps;
  for (Walker walker = start; steps.size() < kMostSteps;) {
    const float distance = walk(mesh, walker, kStreamlineStep, kLimits);
    if (distance < 0.1f * kStreamlineStep) break;
    if (steps.size() >= kHairpin && glm::dot(walker.heading, steps[steps.size() - kHairpin].heading) < 0) break;
    steps.push_back(walker);
    const glm::vec3 line = alongFlow(mesh, flow, walker.at).heading;
    const float cosine = glm::dot(line, walker.heading);
    const bool loops =
        steps.size() > kHairpin && glm::distance(walker.at.position, start.at.position) < kStreamlineStep;
    if (distance < 0.99f * kStreamlineStep || std::abs(cosine) < 0.5f || loops) break;
    walker.heading = cosine > 0 ? line : -line;
  }
  return steps;
}

void turnRound(Streamline& steps) {
  std::ranges::reverse(steps);
  for (Walker& step : steps) step.heading = -step.heading;
}

// The steps round the seed that have hair. A card's wisps come and go, so short gaps are bridged.
Run opaqueRun(const HairSurface& hair, const Streamline& steps, size_t seed) {
  constexpr size_t kLongestGap = 20;
  constexpr float kLeastOpacity = 0.35f, kWisp = 0.003f;
  const auto hasHair = [&](const Walker& step) {
    return hair.opacityAt(step.at) >= kLeastOpacity ||
           hair.opacityAt(stepAside(hair.mesh, step, kWisp)) >= kLeastOpacity ||
           hair.opacityAt(stepAside(hair.mesh, step, -kWisp)) >= kLeastOpacity;
  };
  Run run{seed, seed};
  for (size_t i = seed + 1; i < steps.size() && i <= run.last + kLongestGap; ++i) {
    if (hasHair(steps[i])) run.last = i;
  }
  for (size_t i = seed; i-- > 0 && i + kLongestGap >= run.first;) {
    if (hasHair(steps[i])) run.first = i;
  }
  return run;
}

// How far towards a tip each step is, counting from the first.
std::vector<float> progressAlong(const Flow& flow, const Streamline& steps) {
  std::vector<float> progress{0};
  for (size_t i = 1; i < steps.size(); ++i) {
    const glm::vec3 way = 0.5f * (flow.tipward[steps[i - 1].at.triangle] + flow.tipward[steps[i].at.triangle]);
    progress.push_back(progress.back() + glm::dot(way, steps[i].at.position - steps[i - 1].at.position));
  }
  return progress;
}

// The steps round the seed over which the values rise, or fall, but for setbacks within the tolerance.
Run monotonicRun(std::span<const float> values, size_t seed, float tolerance) {
  Run run{0, values.size() - 1};
  size_t lowest = 0, highest = 0;
  int trend = 0;
  for (size_t i = 1; i < values.size(); ++i) {
    if (values[i] < values[lowest]) lowest = i;
    if (values[i] > values[highest]) highest = i;
    const bool falls = trend >= 0 && values[highest] - values[i] > tolerance;
    const bool rises = trend <= 0 && values[i] - values[lowest] > tolerance;
    if (!falls && !rises) continue;
    if (trend != 0) {
      const size_t turn = falls ? highest : lowest;
      if (turn > seed) return {run.first, turn};
      run.first = turn;
    }
    trend = falls ? -1 : 1;
    lowest = highest = i;
  }
  return run;
}

// A streamline that crosses a parting, or goes round a rim, is two runs of hair. One lock is rarely that, and may well
// rise from its root before it falls, so the clearer the lock, the larger a setback must be to count.
float setbackAllowed(const HairSurface& hair, const Streamline& steps, std::span<const float> progress) {
  float clarity = 0;
  for (const Walker& step : steps) clarity += hair.locks[step.at.triangle].strength / static_cast<float>(steps.size());
  const auto [least, most] = std::ranges::minmax(progress);
  return glm::mix(0.02f, std::max(0.15f, 0.4f * (most - least)), glm::smoothstep(0.3f, 0.8f, clarity));
}

void keep(Streamline& steps, Run run) {
  steps.resize(run.last + 1);
  steps.erase(steps.begin(), steps.begin() + static_cast<std::ptrdiff_t>(run.first));
}

}  // namespace

Walker alongFlow(const TriangleMesh& mesh, const Flow& flow, const SurfacePoint& point) {
  const glm::vec3 line = mainLine(mesh.interpolate(flow.lines, point), mesh.normals[point.triangle]).direction;
  return {point, line != glm::vec3(0) ? line : glm::normalize(mesh.along(3 * point.triangle))};
}

SurfacePoint stepAside(const TriangleMesh& mesh, const Walker& from, float distance) {
  const glm::vec3 right = glm::cross(from.heading, mesh.normals[from.at.triangle]);
  Walker walker{from.at, distance > 0 ? right : -right};
  walk(mesh, walker, std::abs(distance), {.crease = kCreaseCosine, .tilt = 0.45f});
  return walker.at;
}

Streamline traceStreamline(const HairSurface& hair, const Flow& flow, const SurfacePoint& seed) {
  const Walker start = alongFlow(hair.mesh, flow, seed);
  Streamline steps = traceFrom(hair.mesh, flow, {seed, -start.heading});
  turnRound(steps);
  const size_t before = steps.size();
  steps.push_back(start);
  std::ranges::copy(traceFrom(hair.mesh, flow, start), std::back_inserter(steps));

  const Run opaque = opaqueRun(hair, steps, before);
  keep(steps, opaque);
  const std::vector<float> progress = progressAlong(flow, steps);
  const Run run = monotonicRun(progress, before - opaque.first, setbackAllowed(hair, steps, progress));
  keep(steps, run);
  if (progress[run.last] < progress[run.first]) turnRound(steps);
  return steps;
}

}  // namespace ringlet

#include "app/benchmark.hpp"

#include <algorithm>
#include <chrono>
#include <glm/gtc/matrix_transform.hpp>

#include "app/build/lights.hpp"
#include "app/settings/settings.hpp"
#include "gl/context.hpp"
#include "groom/pose.hpp"

namespace ringlet {
namespace {

Spread spreadOf(std::vector<double> values) {
  if (values.empty()) return {};
  std::ranges::sort(values);
  return {.median = (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2,
          .min = values.front(),
          .max = values.back()};
}

std::vector<PassTime> medianPasses(std::span<const std::vector<PassTime>> frames) {
  std::vector<PassTime> medians;
  std::map<std::string, std::vector<double>> times;
  for (const auto& frame : frames) {
    for (const PassTime& pass : frame) {
      if (!times.contains(pass.name)) medians.push_back({pass.name});
      times[pass.name].push_back(pass.milliseconds);
    }
  }
  for (PassTime& pass : medians) pass.milliseconds = spreadOf(times[pass.name]).median;
  return medians;
}

template <class Work>
double millisecondsOf(Work work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

// Sways the camera and the lights about the target, so that a long run still times the view that was asked for.
void orbit(Moment& moment, size_t round) {
  constexpr float kStep = glm::radians(0.5f);
  constexpr int kStepsAside = 4;
  const int steps = std::abs(static_cast<int>((round + 3 * kStepsAside) % (4 * kStepsAside)) - 2 * kStepsAside);
  LookAt& camera = moment.lookAt;
  const glm::mat3 turn = glm::rotate(glm::mat4(1), kStep * static_cast<float>(steps - kStepsAside), camera.up);
  camera.eye = camera.target + turn * (camera.eye - camera.target);
  moment.view.camera = cameraOf(camera, moment.view.size, boundsOf(moment.scene));
  turnLights(moment.scene, turn, camera.target);
}

// With a new pose, a groom's guides are fitted and uploaded again, and its strands get motion vectors of their own.
void renewPoses(Scene& scene) {
  std::map<std::pair<const Shape*, const Pose*>, std::shared_ptr<const Pose>>
      renewed;  // so that what is shared stays so
  for (const Placed<Groom>& groom : placed<Groom>(scene)) {
    auto& pose = renewed[{groom.shape.get(), groom.pose.get()}];
    if (!pose) pose = std::make_shared<Pose>(groom.pose ? *groom.pose : Pose{.shape = groom.shape});
    scene.get<Groom>(groom.node).pose = pose;
  }
}

}  // namespace

curve::Type firstCurveOf(const Scene& scene) {
  const std::vector<Placed<Groom>> grooms = placed<Groom>(scene);
  return grooms.empty() ? curve::Type() : grooms.front().curve;
}

bool fitsLines(const Scene& scene) { return segmentCount(scene) <= kMostLineSegments; }

Scene baselineOf(Scene scene) {
  if (fitsLines(scene)) return scene;
  const std::vector<Placed<Groom>> grooms = placed<Groom>(scene);
  for (const Placed<Groom>& groom : std::span(grooms).subspan(1)) scene.nodes[groom.node].content = std::monostate();
  for (const Placed<Solid>& solid : placed<Solid>(scene)) {
    if (solid.shadowGroup != grooms.front().shadowGroup) scene.nodes[solid.node].content = std::monostate();
  }
  return scene;
}

std::vector<BenchCase> defaultCases(const Scene& scene) {
  const curve::Type own = firstCurveOf(scene);
  const std::string rivalName = own.name() == curveNamed("catmull-rom").name() ? "hybrid" : "catmull-rom";
  const curve::Type rival = curveNamed(rivalName);
  if (!fitsLines(scene)) {
    std::vector<BenchCase> cases{{own.name(), own, Pipeline::Compute, Lod::Auto},
                                 {rivalName, rival, Pipeline::Compute, Lod::Auto},
                                 {own.name(), own, Pipeline::Tessellation, Lod::Auto}};
    if (fitsLines(baselineOf(scene))) cases.push_back({own.name(), own, Pipeline::Lines, Lod::Off});
    return cases;
  }
  return {{own.name(), own, Pipeline::Compute, Lod::Auto},
          {own.name(), own, Pipeline::Compute, Lod::Off},
          {rivalName, rival, Pipeline::Compute, Lod::Off},
          {own.name(), own, Pipeline::Tessellation, Lod::Auto},
          {own.name(), own, Pipeline::Lines, Lod::Off}};
}

std::optional<double> speedOverLines(const BenchResult& result, std::span<const BenchResult> all) {
  const auto lines =
      std::ranges::find(all, Pipeline::Lines, [](const BenchResult& each) { return each.benchCase.pipeline; });
  if (lines == all.end() || lines->frameMs.median == 0 || result.frameMs.median == 0) return std::nullopt;
  return lines->frameMs.median / result.frameMs.median;
}

Benchmark::Benchmark(Project project, double seconds, std::span<const BenchCase> cases, size_t repeat)
    : project_(std::move(project)),
      start_(seconds),
      baseline_(baselineOf(animation_.at(project_, seconds).scene)),
      repeat_(repeat) {
  for (const BenchCase& benchCase : cases) runs_.push_back({benchCase});
}

void Benchmark::startRound(size_t round) {
  const double seconds = start_ + static_cast<double>(round) / fieldsOf<Motion>(project_.settings).fps;
  const uint64_t steps = animation_.steps();
  const double elapsed = millisecondsOf([&] { moment_ = animation_.at(project_, seconds); });
  simulationMs_ = animation_.steps() > steps ? elapsed : 0;
  orbit(moment_, round);
}

void Benchmark::step() {
  if (done()) return;
  if (frame_ % runs_.size() == 0) startRound(frame_ / runs_.size());
  Run& run = runs_[frame_ % runs_.size()];

  // The baseline has no curve, no level of detail and no motion, lest it rebuild its buffer inside a timed frame.
  const bool baseline = run.benchCase.pipeline == Pipeline::Lines;
  Scene scene = baseline ? baseline_ : withCurve(moment_.scene, run.benchCase.curve);
  if (!baseline) renewPoses(scene);
  View view = moment_.view;
  view.pipeline = run.benchCase.pipeline;
  view.lod = baseline ? Lod::Off : run.benchCase.lod;
  Renderer& renderer = renderers_[{view.pipeline, view.lod}];
  renderer.setTiming(true);

  gl::finish();
  const double drawingMs = millisecondsOf([&] {
    renderer.draw(scene, view);
    gl::finish();
  });

  auto passes = renderer.takePassTimes();
  if (frame_++ / runs_.size() < kWarmUp) return;
  const bool simulated = !baseline && simulationMs_ > 0;
  run.frameMs.push_back(drawingMs + (simulated ? simulationMs_ : 0));
  if (passes && simulated) passes->insert(passes->begin(), {"simulate", simulationMs_});
  if (passes) run.passes.push_back(std::move(*passes));
  run.counts = renderer.counts();
  run.gpuBytes = renderer.gpuBytes();
}

std::vector<BenchResult> Benchmark::results() const {
  std::vector<BenchResult> results;
  results.reserve(runs_.size());
  for (const Run& run : runs_) {
    const Scene& scene = run.benchCase.pipeline == Pipeline::Lines ? baseline_ : project_.still.scene;
    results.push_back({run.benchCase, spreadOf(run.frameMs), medianPasses(run.passes), run.counts, run.gpuBytes,
                       strandCount(scene), segmentCount(scene)});
  }
  return results;
}

}  // namespace ringlet

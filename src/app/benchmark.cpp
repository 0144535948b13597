#include "app/benchmark.hpp"

#include <algorithm>
#include <chrono>

#include "app/settings/settings.hpp"
#include "gl/context.hpp"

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

}  // namespace

curve::Type firstCurveOf(const Scene& scene) {
  const std::vector<Placed<Groom>> grooms = placed<Groom>(scene);
  return grooms.empty() ? curve::Type() : grooms.front().curve;
}

bool fitsLines(const Scene& scene) { return segmentCount(scene) <= kMostLineSegments; }

std::vector<BenchCase> defaultCases(const Scene& scene) {
  const curve::Type own = firstCurveOf(scene);
  const std::string rivalName = own.name() == curveNamed("catmull-rom").name() ? "hybrid" : "catmull-rom";
  const curve::Type rival = curveNamed(rivalName);
  if (!fitsLines(scene)) {
    return {{own.name(), own, Pipeline::Compute, Lod::Auto},
            {rivalName, rival, Pipeline::Compute, Lod::Auto},
            {own.name(), own, Pipeline::Tessellation, Lod::Auto}};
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

Benchmark::Benchmark(const Scene& scene, const View& view, std::span<const BenchCase> cases, size_t repeat)
    : repeat_(repeat) {
  for (const BenchCase& benchCase : cases) {
    // The baseline evaluates no curve and has no level of detail. Were its cases to differ, it would rebuild its static
    // buffer inside a timed frame.
    const bool baseline = benchCase.pipeline == Pipeline::Lines;
    Run& run = runs_.emplace_back(Run{benchCase, baseline ? scene : withCurve(scene, benchCase.curve), view});
    run.view.pipeline = benchCase.pipeline;
    run.view.lod = baseline ? Lod::Off : benchCase.lod;
  }
}

void Benchmark::step() {
  if (done()) return;
  Run& run = runs_[frame_ % runs_.size()];
  Renderer& renderer = renderers_[{run.view.pipeline, run.view.lod}];
  renderer.setTiming(true);

  gl::finish();
  const auto start = std::chrono::steady_clock::now();
  renderer.draw(run.scene, run.view);
  gl::finish();
  const std::chrono::duration<double, std::milli> elapsed = std::chrono::steady_clock::now() - start;

  auto passes = renderer.takePassTimes();
  if (frame_++ / runs_.size() < kWarmUp) return;
  run.frameMs.push_back(elapsed.count());
  if (passes) run.passes.push_back(std::move(*passes));
  run.counts = renderer.counts();
  run.gpuBytes = renderer.gpuBytes();
}

std::vector<BenchResult> Benchmark::results() const {
  std::vector<BenchResult> results;
  results.reserve(runs_.size());
  for (const Run& run : runs_) {
    results.push_back({run.benchCase, spreadOf(run.frameMs), medianPasses(run.passes), run.counts, run.gpuBytes});
  }
  return results;
}

}  // namespace ringlet

#include <fmt/core.h>

#include <algorithm>

#include "cli/bench_report.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/prepare.hpp"
#include "gl/context.hpp"
#include "groom/error.hpp"
#include "io/file.hpp"
#include "scene/text.hpp"

namespace ringlet::cli {
namespace {

constexpr std::string_view kStandardOutput = "-";

// Each of `variants` once for every name in the lists, with the setting set to that name.
std::vector<Settings> crossed(std::vector<Settings> variants, std::string_view key,
                              std::span<const std::string> lists) {
  if (lists.empty()) return variants;
  const Setting& setting = findSetting(key);
  std::vector<std::string_view> names;
  for (const std::string& list : lists) {
    for (const std::string_view name : split(list, ',')) {
      for (const std::string_view each : name == "all" ? setting.choices : std::vector{name}) {
        if (std::ranges::count(names, each) == 0) names.push_back(each);
      }
    }
  }
  std::vector<Settings> result;
  for (const Settings& variant : variants) {
    for (const std::string_view name : names) setting.set(result.emplace_back(variant), name);
  }
  return result;
}

// What each pipeline costs, what level of detail saves, and what the curve adds to the commonest one.
std::vector<Settings> shortSet(const Settings& settings) {
  const auto variant = [&](Pipeline pipeline, Lod lod, std::optional<std::string> curve = {}) {
    Settings result = settings;
    result.pipeline = pipeline;
    result.lod = lod;
    result.curve = std::move(curve);
    return result;
  };
  return {variant(Pipeline::Compute, Lod::Auto), variant(Pipeline::Compute, Lod::Off),
          variant(Pipeline::Compute, Lod::Off, "catmull-rom"), variant(Pipeline::Tessellation, Lod::Auto),
          variant(Pipeline::Lines, Lod::Off)};
}

std::vector<Settings> variantsOf(const Settings& settings, const BenchOptions& options) {
  const bool listed = !options.curves.empty() || !options.pipelines.empty() || !options.lods.empty();
  const bool chosen = settings.curve || settings.pipeline != Settings{}.pipeline || settings.lod != Settings{}.lod;
  if (!listed && !chosen) return shortSet(settings);
  std::vector<Settings> variants = crossed({settings}, "hair.curve", options.curves);
  variants = crossed(std::move(variants), "picture.pipeline", options.pipelines);
  return crossed(std::move(variants), "picture.lod", options.lods);
}

std::vector<BenchResult> measure(const Scene& scene, const View& view, std::span<const Settings> variants, int repeat) {
  std::vector<BenchCase> cases;
  for (const Settings& variant : variants) {
    const std::string curve = variant.curve.value_or(scene.grooms.front().pose->curve.name());
    cases.push_back({curve, curveNamed(curve), variant.pipeline, variant.lod});
  }
  Benchmark benchmark(scene, view, cases, repeat);
  const Progress progress("Timing frames", benchmark.frameCount());
  while (!benchmark.done()) {
    benchmark.step();
    progress.show(benchmark.framesDone());
  }
  return benchmark.results();
}

std::string sceneName(const Sources& sources, const Settings& settings) {
  std::string name = sources.preset;
  for (const std::string& file : settings.files) name += (name.empty() ? "" : " + ") + file;
  return name;
}

void write(const std::string& path, const std::string& text) {
  if (path == kStandardOutput) {
    fmt::print("{}", text);
  } else {
    io::writeFile(path, text);
  }
}

}  // namespace

void bench(const Settings& settings, const BenchOptions& options) {
  const std::vector<Settings> variants = variantsOf(settings, options);
  for (const Settings& variant : variants) checkGpuCurve(variant.curve);
  if (!options.json.empty() && options.json == options.csv) throw UsageError("--json and --csv name the same file");
  for (const std::string& path : {options.json, options.csv}) {
    if (!path.empty() && path != kStandardOutput) checkOutput(path);
  }

  const Sources sources = load(settings);
  const Scene scene = build(sources, settings);
  const View view = buildView(sources, scene, settings);
  const gl::HeadlessContext context;
  const BenchReport report{.device = gl::deviceName(),
                           .software = gl::isSoftwareDriver(),
                           .scene = sceneName(sources, settings),
                           .strands = strandCount(scene),
                           .segments = segmentCount(scene),
                           .size = view.size,
                           .repeat = options.repeat,
                           .results = measure(scene, view, variants, options.repeat)};

  if (options.json != kStandardOutput && options.csv != kStandardOutput) fmt::print("{}", asTable(report));
  if (!options.json.empty()) write(options.json, asJson(report));
  if (!options.csv.empty()) write(options.csv, asCsv(report));
}

}  // namespace ringlet::cli

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "app/text.hpp"
#include "cli/bench_report.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/prepare.hpp"
#include "gl/context.hpp"
#include "io/bytes/file.hpp"
#include "ringlet/error.hpp"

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
      for (const std::string_view each :
           name == "all" && !setting.choices.empty() ? setting.choices : std::vector{name}) {
        if (std::ranges::count(names, each) == 0) names.push_back(each);
      }
    }
  }
  std::vector<Settings> result;
  for (const Settings& variant : variants) {
    for (const std::string_view name : names) setting.set(result.emplace_back(variant), name);
  }
  for (Settings& settings : result) {
    for (PlacedGroom& groom : settings.grooms) setting.reset(groom.settings);  // or its own value would win
  }
  return result;
}

// The ways of drawing that the user asked for. None, if the choice is left to defaultCases.
std::vector<Settings> variantsOf(const Settings& settings, const BenchOptions& options) {
  const bool listed = !options.curves.empty() || !options.pipelines.empty() || !options.lods.empty();
  const View view = fieldsOf<View>(settings);
  const bool chosen = settings.curve || view.pipeline != View{}.pipeline || view.lod != View{}.lod;
  if (!listed && !chosen) return {};
  std::vector<Settings> variants = crossed({settings}, "hair.curve", options.curves);
  variants = crossed(std::move(variants), "picture.pipeline", options.pipelines);
  return crossed(std::move(variants), "picture.lod", options.lods);
}

// One point of the sweep, or one view of the tour, ready to be timed.
struct Trial {
  Project project;
  std::vector<BenchCase> cases;
  std::string view;  // empty outside the tour
};

Trial trialOf(const Loaded& loaded, const Settings& settings, std::span<const Settings> variants) {
  Trial trial{build(settings, loaded)};
  const Scene& scene = trial.project.still.scene;
  if (variants.empty()) trial.cases = defaultCases(scene);
  for (const Settings& variant : variants) {
    const View view = fieldsOf<View>(variant);
    if (view.pipeline == Pipeline::Lines && !fitsLines(baselineOf(scene))) {
      throw Error(fmt::format("{} segments are more than the lines pipeline can store; leave it out of --pipeline",
                              segmentCount(scene)));
    }
    const std::string curve = variant.curve.value_or(firstCurveOf(scene).name());
    trial.cases.push_back({curve, curveNamed(curve), view.pipeline, view.lod});
  }
  return trial;
}

// The same hair, as a user's file would hold it.
Project withStoredStrands(Project project) {
  for (const Placed<Groom>& grown : placed<Groom>(project.still.scene)) {
    Groom& groom = project.still.scene.get<Groom>(grown.node);
    groom.shape = storedShape(controlPoints(groom));
    groom.style = {};
  }
  return project;
}

// With no scene named, the hero is timed beside `lines` in the other ways in which people look at hair, too.
void addTour(std::vector<Trial>& trials) {
  trials.front().view = "far";
  const Project hero = trials.front().project;
  const std::vector<BenchCase> cases{trials.front().cases.front(), trials.front().cases.back()};
  for (const auto& [view, zoom] : {std::pair{"near", "2.5"}, {"close-up", "4"}}) {
    Settings settings = hero.settings;
    findSetting("camera.zoom").set(settings, zoom);
    trials.push_back({withSettings(hero, settings), cases, view});
  }
  trials.push_back({withStoredStrands(hero), cases, "stored"});
  Settings crowd = hero.settings;
  crowd.preset = "crowd";
  trials.push_back({build(crowd, loadAloud(crowd)), cases, "crowd"});
}

// One trial after another, since together their renderers could fill the GPU's memory.
std::vector<BenchGroup> measure(std::span<const Trial> trials, const BenchOptions& options) {
  std::vector<BenchGroup> groups;
  for (const Trial& trial : trials) {
    const auto& [scene, view, lookAt] = trial.project.still;
    Benchmark benchmark(trial.project, options.time, trial.cases, options.repeat);
    const std::string part = trials.size() > 1 ? fmt::format(" (part {} of {})", groups.size() + 1, trials.size()) : "";
    const Progress progress("Timing frames" + part, benchmark.frameCount());
    while (!benchmark.done()) {
      benchmark.step();
      progress.show(benchmark.framesDone());
    }
    groups.push_back({view.size, strandCount(scene), segmentCount(scene), benchmark.results(), trial.view});
  }
  return groups;
}

// What was left out, if anything.
std::string omissions(std::span<const Trial> trials, bool casesGiven) {
  std::string note;
  for (const Trial& trial : trials) {
    if (fitsLines(trial.project.still.scene)) continue;
    if (std::ranges::count(trial.cases, Pipeline::Lines, &BenchCase::pipeline) > 0) {
      return "where there are more segments than lines can store, it draws only the first groom";
    }
    if (!casesGiven) note = "lines and --lod off are left out where there are more segments than lines can store";
  }
  return note;
}

void checkOutputs(const BenchOptions& options) {
  std::map<std::string, std::string_view> flags;  // by path
  for (const auto& [flag, path] :
       {std::pair{"--json", options.json}, {"--csv", options.csv}, {"--plot", options.plot}}) {
    if (path.empty()) continue;
    const auto [first, fresh] = flags.emplace(std::filesystem::path(path).lexically_normal().string(), flag);
    if (!fresh) throw UsageError(fmt::format("{} and {} name the same file", first->second, flag));
    if (path != kStandardOutput) checkOutput(path);
  }
}

std::string sceneName(const Loaded& loaded, const Settings& settings) {
  std::string name = loaded.preset;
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
  const std::vector<Settings> sweep =
      crossed(crossed({settings}, "picture.size", options.sizes), "hair.strands", options.strands);
  checkOutputs(options);

  const Loaded loaded = loadAloud(sweep.front());
  std::vector<Trial> trials;
  trials.reserve(sweep.size());
  for (const Settings& point : sweep) trials.push_back(trialOf(loaded, point, variants));
  const bool sceneGiven = settings.preset || loaded.preset.empty() || !options.sceneFile.empty();
  if (!sceneGiven && variants.empty() && trials.size() == 1 && fitsLines(trials.front().project.still.scene))
    addTour(trials);
  const gl::HeadlessContext context(options.device);
  const BenchReport report{.command = options.command,
                           .device = gl::deviceName(),
                           .openGl = gl::driverVersion(),
                           .software = gl::isSoftwareDriver(),
                           .scene = options.sceneFile.empty() ? sceneName(loaded, settings) : options.sceneFile,
                           .repeat = options.repeat,
                           .note = omissions(trials, !variants.empty()),
                           .groups = measure(trials, options)};

  if (options.json != kStandardOutput && options.csv != kStandardOutput && options.plot != kStandardOutput) {
    fmt::print("{}", asTable(report));
  }
  if (!options.json.empty()) write(options.json, asJson(report));
  if (!options.csv.empty()) write(options.csv, asCsv(report));
  if (!options.plot.empty()) write(options.plot, asChart(report));
}

}  // namespace ringlet::cli

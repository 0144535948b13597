#include <fmt/core.h>

#include <algorithm>

#include "app/benchmark.hpp"
#include "app/check/driver_check.hpp"
#include "app/text.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/json.hpp"
#include "cli/prepare.hpp"
#include "gl/context.hpp"
#include "io/bytes/file.hpp"

namespace ringlet::cli {
namespace {

const std::vector<std::string_view> kCheckGroups{"curves", "coverage", "pictures", "maps", "speed"};

// Runs one part of the check, and notes what went wrong in it. A lost context fails this part and all after it.
template <class Work>
Json attempt(Json result, Work work) {
  try {
    result["passed"] = work(result);
    if (const unsigned error = gl::checkErrors(); error != 0) throw Error(fmt::format("OpenGL error {:#06x}", error));
  } catch (const Error& error) {
    result["passed"] = false;
    result["message"] = error.what();
  }
  return result;
}

Json resultOf(const DriverTest& test) {
  return attempt({{"group", test.group}, {"name", test.name}, {"limit", test.limit}, {"unit", test.unit}},
                 [&](Json& result) {
                   const double error = test.error();
                   result["error"] = error;
                   return error <= test.limit;
                 });
}

// Small, so that a software driver is done in seconds. `ringlet bench` has the real thing.
Json shortBenchmark() {
  constexpr size_t kFrames = 3;
  const Settings settings{.preset = "hero", .strands = 10'000, .size = glm::ivec2(960, 540)};
  return attempt({{"scene", "hero, 10000 strands, 960x540"}, {"frame_ms", Json::object()}}, [&](Json& result) {
    std::vector<BenchCase> cases;
    for (const Pipeline pipeline : {Pipeline::Compute, Pipeline::Tessellation, Pipeline::Lines})
      cases.push_back({"hybrid", {}, pipeline, Lod::Auto});
    Benchmark benchmark(makeProject(settings, load(settings)), 0, cases, kFrames);
    while (!benchmark.done()) benchmark.step();
    for (const BenchResult& each : benchmark.results())
      result["frame_ms"][std::string(nameOf(each.benchCase.pipeline))] = each.frameMs.median;
    return true;
  });
}

bool hasPassed(const Json& result) { return result["passed"].get<bool>(); }

// One line for each group, with its worst test, and one for each test that failed.
void printTests(const Json& tests) {
  const auto describe = [](const Json& test) {
    const std::string name = test["name"];
    if (test.contains("message")) return fmt::format("{}: {}", name, test["message"].get<std::string>());
    return fmt::format("{}: off by {:.2g} {}, limit {:g}", name, test["error"].get<double>(),
                       test["unit"].get<std::string>(), test["limit"].get<double>());
  };
  for (const std::string_view group : kCheckGroups) {
    std::vector<Json> own;
    std::copy_if(tests.begin(), tests.end(), std::back_inserter(own),
                 [&](const Json& test) { return test["group"].get<std::string>() == group; });
    if (own.empty()) continue;
    const auto passed = std::ranges::count_if(own, hasPassed);
    const Json worst = std::ranges::max(
        own, {}, [](const Json& test) { return test.value("error", 0.) / test["limit"].get<double>(); });
    fmt::print("{:<10}{} of {} passed{}\n", group, passed, own.size(),
               passed == std::ssize(own) ? "; the worst is " + describe(worst) : "");
    for (const Json& test : own) {
      if (!hasPassed(test)) fmt::print("  FAILED  {}\n", describe(test));
    }
  }
}

void printReport(const Json& report) {
  for (const char* key : {"ringlet", "system", "device", "opengl"})
    fmt::print("{:<10}{}\n", key, report[key].get<std::string>());
  if (report["software"].get<bool>()) fmt::print("{:<10}this is a software driver: {}\n", "", gl::adviceOnSoftware());
  fmt::print("\n");
  for (const auto& limit : report["limits"].items()) fmt::print("{:<40}{}\n", limit.key(), limit.value().dump());
  fmt::print("\n");
  printTests(report["tests"]);
  if (report.contains("benchmark")) {
    const Json& benchmark = report["benchmark"];
    fmt::print("{:<10}{}", "speed", benchmark["scene"].get<std::string>());
    for (const auto& time : benchmark["frame_ms"].items())
      fmt::print("; {} {:.3g} ms", time.key(), time.value().get<double>());
    fmt::print("{}\n", hasPassed(benchmark) ? "" : "\n  FAILED  " + benchmark["message"].get<std::string>());
  }
  fmt::print("\n{}\n", hasPassed(report) ? "All passed." : "Some tests FAILED.");
}

}  // namespace

void check(const CheckOptions& options) {
  for (const std::string& name : options.only) {
    if (std::ranges::count(kCheckGroups, name) == 0)
      throw UsageError(fmt::format("--only takes {}, not '{}'", listOf(kCheckGroups), name));
  }
  const bool toFile = options.json && !options.json->empty() && options.json != "-";
  if (toFile) checkOutput(*options.json);
  const auto isWanted = [&](std::string_view group) {
    return options.only.empty() || std::ranges::count(options.only, group) > 0;
  };

  const gl::HeadlessContext context(options.device);
  Json report{{"ringlet", RINGLET_VERSION},    {"system", RINGLET_SYSTEM},           {"device", gl::deviceName()},
              {"opengl", gl::driverVersion()}, {"software", gl::isSoftwareDriver()}, {"limits", Json::object()},
              {"tests", Json::array()}};
  for (const auto& [name, value] : driverLimits()) report["limits"][std::string(name)] = value;
  std::vector<DriverTest> tests = driverTests();
  std::erase_if(tests, [&](const DriverTest& test) { return !isWanted(test.group); });
  {
    const Progress progress("Checking", tests.size());
    for (const DriverTest& test : tests) {
      report["tests"].push_back(resultOf(test));
      progress.show(report["tests"].size());
    }
    if (isWanted("speed")) report["benchmark"] = shortBenchmark();
  }
  const bool passed = std::all_of(report["tests"].begin(), report["tests"].end(), hasPassed) &&
                      (!isWanted("speed") || hasPassed(report["benchmark"]));
  report["passed"] = passed;

  if (toFile) io::writeFile(*options.json, textOf(report));
  options.json && !toFile ? fmt::print("{}", textOf(report)) : printReport(report);
  if (!passed) throw Error("this driver does not draw correctly; the report says where");
}

}  // namespace ringlet::cli

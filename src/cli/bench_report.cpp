#include "cli/bench_report.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cli/json.hpp"
#include "scene/settings.hpp"

namespace ringlet::cli {
namespace {

using Row = std::vector<std::string>;

// The passes of all results, in the order in which they first appear.
std::vector<std::string> passNames(const BenchReport& report) {
  std::vector<std::string> names;
  for (const BenchResult& result : report.results) {
    for (const gl::PassTime& pass : result.passes) {
      if (std::ranges::count(names, pass.name) == 0) names.push_back(pass.name);
    }
  }
  return names;
}

// Empty if the result has no such pass.
std::string passTime(const BenchResult& result, const std::string& name, int decimals) {
  const auto pass = std::ranges::find(result.passes, name, &gl::PassTime::name);
  return pass == result.passes.end() ? "" : fmt::format("{:.{}f}", pass->milliseconds, decimals);
}

Row namesOf(const BenchCase& benchCase) {
  return {benchCase.curveName, std::string(nameOf(benchCase.pipeline)), std::string(nameOf(benchCase.lod))};
}

// The case's names flush left, and the numbers after them flush right.
std::string aligned(const std::vector<Row>& rows) {
  constexpr size_t kNameColumns = 3;
  std::vector<size_t> widths(rows.front().size());
  for (const Row& row : rows) {
    for (size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], row[i].size());
  }
  std::string text;
  for (const Row& row : rows) {
    for (size_t i = 0; i < row.size(); ++i) {
      text +=
          i < kNameColumns ? fmt::format("{:<{}}  ", row[i], widths[i]) : fmt::format("{:>{}}  ", row[i], widths[i]);
    }
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
  }
  return text;
}

std::string frameTable(const BenchReport& report) {
  const auto baseline = std::ranges::find(report.results, Pipeline::Lines,
                                          [](const BenchResult& result) { return result.benchCase.pipeline; });
  const bool compared = baseline != report.results.end();
  std::vector<Row> rows{{"curve", "pipeline", "lod", "median ms", "min", "max", "evaluated", "drawn", "GPU MB"}};
  if (compared) rows.front().emplace_back("speed over lines");
  for (const BenchResult& result : report.results) {
    Row& row = rows.emplace_back(namesOf(result.benchCase));
    const Spread& frame = result.frameMs;
    for (const double time : {frame.median, frame.min, frame.max}) row.push_back(fmt::format("{:.2f}", time));
    row.push_back(std::to_string(result.counts.segmentsEvaluated));
    row.push_back(std::to_string(result.counts.segmentsDrawn));
    row.push_back(fmt::format("{:.1f}", static_cast<double>(result.gpuBytes) / 1e6));
    if (compared) row.push_back(fmt::format("{:.2f}x", baseline->frameMs.median / frame.median));
  }
  return aligned(rows);
}

std::string passTable(const BenchReport& report) {
  const std::vector<std::string> passes = passNames(report);
  std::vector<Row> rows{{"curve", "pipeline", "lod"}};
  rows.front().insert(rows.front().end(), passes.begin(), passes.end());
  for (const BenchResult& result : report.results) {
    Row& row = rows.emplace_back(namesOf(result.benchCase));
    for (const std::string& pass : passes) row.push_back(passTime(result, pass, 2));
  }
  return aligned(rows);
}

// RFC 4180, in valid UTF-8. A spreadsheet would run a field that starts like a formula, so that gets an apostrophe.
std::string csvField(const std::string& text) {
  std::string field = Json::parse(textOf(text)).get<std::string>();
  if (field.find_first_of("=+-@\t\r") == 0) field.insert(0, "'");
  if (field.find_first_of(",\"\r\n") == std::string::npos) return field;
  std::string quoted = "\"";
  for (const char letter : field) quoted.append(letter == '"' ? 2 : 1, letter);
  return quoted + '"';
}

}  // namespace

std::string asTable(const BenchReport& report) {
  return fmt::format(
      "Device: {}{}\nScene:  {}, {} strands, {} segments\nFrames: {} of each at {}x{}\n\n{}\nMedian ms of each "
      "pass:\n{}",
      report.device, report.software ? ", a software driver: these are not a GPU's times" : "", report.scene,
      report.strands, report.segments, report.repeat, report.size.x, report.size.y, frameTable(report),
      passTable(report));
}

std::string asJson(const BenchReport& report) {
  Json results = Json::array();
  for (const BenchResult& result : report.results) {
    Json passes = Json::object();
    for (const gl::PassTime& pass : result.passes) passes[pass.name] = pass.milliseconds;
    const Spread& frame = result.frameMs;
    results.push_back({{"curve", result.benchCase.curveName},
                       {"pipeline", nameOf(result.benchCase.pipeline)},
                       {"lod", nameOf(result.benchCase.lod)},
                       {"frame_ms", {{"median", frame.median}, {"min", frame.min}, {"max", frame.max}}},
                       {"passes_ms", passes},
                       {"segments_evaluated", result.counts.segmentsEvaluated},
                       {"segments_drawn", result.counts.segmentsDrawn},
                       {"gpu_bytes", result.gpuBytes}});
  }
  return textOf({{"version", RINGLET_VERSION},
                 {"device", report.device},
                 {"software_driver", report.software},
                 {"size", {report.size.x, report.size.y}},
                 {"repeat", report.repeat},
                 {"scene", {{"name", report.scene}, {"strands", report.strands}, {"segments", report.segments}}},
                 {"results", results}});
}

std::string asCsv(const BenchReport& report) {
  const std::vector<std::string> passes = passNames(report);
  std::string text =
      "curve,pipeline,lod,median_ms,min_ms,max_ms,segments_evaluated,segments_drawn,gpu_bytes,"
      "device,scene,strands,segments,width,height";
  for (const std::string& pass : passes) text += ',' + csvField(pass + "_ms");
  text += '\n';
  for (const BenchResult& result : report.results) {
    for (const std::string& name : namesOf(result.benchCase)) text += csvField(name) + ',';
    text += fmt::format("{:.4f},{:.4f},{:.4f},{},{},{},{},{},{},{},{},{}", result.frameMs.median, result.frameMs.min,
                        result.frameMs.max, result.counts.segmentsEvaluated, result.counts.segmentsDrawn,
                        result.gpuBytes, csvField(report.device), csvField(report.scene), report.strands,
                        report.segments, report.size.x, report.size.y);
    for (const std::string& pass : passes) text += ',' + passTime(result, pass, 4);
    text += '\n';
  }
  return text;
}

}  // namespace ringlet::cli

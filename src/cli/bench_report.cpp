#include "cli/bench_report.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "app/settings/settings.hpp"
#include "app/text.hpp"
#include "cli/console.hpp"
#include "cli/json.hpp"

namespace ringlet::cli {
namespace {

using Row = std::vector<std::string>;

// Empty if the result has no such pass.
std::string passTime(const BenchResult& result, const std::string& name, int decimals) {
  const auto pass = std::ranges::find(result.passes, name, &PassTime::name);
  return pass == result.passes.end() ? "" : fmt::format("{:.{}f}", pass->milliseconds, decimals);
}

Row namesOf(const BenchCase& benchCase) {
  return {benchCase.curveName, std::string(nameOf(benchCase.pipeline)), std::string(nameOf(benchCase.lod))};
}

// The cells that tell a row of the table from the others.
Row keyOf(const BenchGroup& group, const BenchResult& result) {
  Row row = namesOf(result.benchCase);
  row.push_back(fmt::format("{}x{}", group.size.x, group.size.y));
  row.push_back(std::to_string(result.strands));
  return row;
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

std::string viewHeading(const BenchReport& report) { return report.groups.front().view.empty() ? "" : "view"; }

std::string frameTable(const BenchReport& report) {
  std::vector<Row> rows{{"curve", "pipeline", "lod", "size", "strands", "segments", "median ms", "min", "max",
                         "speed over lines", "evaluated", "drawn", "GPU MB", viewHeading(report)}};
  for (const BenchGroup& group : report.groups) {
    for (const BenchResult& result : group.results) {
      Row& row = rows.emplace_back(keyOf(group, result));
      row.push_back(std::to_string(result.segments));
      const Spread& frame = result.frameMs;
      for (const double time : {frame.median, frame.min, frame.max}) row.push_back(fmt::format("{:.2f}", time));
      const auto speed = speedOverLines(result, group.results);
      row.push_back(speed ? fmt::format("{:.2f}x", *speed) : "-");
      row.push_back(std::to_string(result.counts.segmentsEvaluated));
      row.push_back(std::to_string(result.counts.segmentsDrawn));
      row.push_back(fmt::format("{:.1f}", static_cast<double>(result.gpuBytes) / 1e6));
      row.push_back(group.view);
    }
  }
  return aligned(rows);
}

std::string passTable(const BenchReport& report) {
  const std::vector<std::string> passes = passNames(report);
  std::vector<Row> rows{{"curve", "pipeline", "lod", "size", "strands"}};
  rows.front().insert(rows.front().end(), passes.begin(), passes.end());
  rows.front().push_back(viewHeading(report));
  for (const BenchGroup& group : report.groups) {
    for (const BenchResult& result : group.results) {
      Row& row = rows.emplace_back(keyOf(group, result));
      for (const std::string& pass : passes) row.push_back(passTime(result, pass, 2));
      row.push_back(group.view);
    }
  }
  return aligned(rows);
}

Json jsonRow(const BenchGroup& group, const BenchResult& result) {
  Json passes = Json::object();
  for (const PassTime& pass : result.passes) passes[pass.name] = pass.milliseconds;
  const Spread& frame = result.frameMs;
  const auto speed = speedOverLines(result, group.results);
  return {{"curve", result.benchCase.curveName},
          {"pipeline", nameOf(result.benchCase.pipeline)},
          {"lod", nameOf(result.benchCase.lod)},
          {"view", group.view},
          {"size", {group.size.x, group.size.y}},
          {"strands", result.strands},
          {"segments", result.segments},
          {"frame_ms", {{"median", frame.median}, {"min", frame.min}, {"max", frame.max}}},
          {"speed_over_lines", speed ? Json(*speed) : Json()},
          {"segments_evaluated", result.counts.segmentsEvaluated},
          {"segments_drawn", result.counts.segmentsDrawn},
          {"gpu_bytes", result.gpuBytes},
          {"passes_ms", passes}};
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

std::vector<std::string> passNames(const BenchReport& report) {
  std::vector<std::string> names;
  for (const BenchGroup& group : report.groups) {
    for (const BenchResult& result : group.results) {
      for (const PassTime& pass : result.passes) {
        if (std::ranges::count(names, pass.name) == 0) names.push_back(pass.name);
      }
    }
  }
  return names;
}

std::vector<std::string> captionOf(const BenchReport& report) {
  std::vector<std::string> lines{
      fmt::format("Ringlet {}: {}, median of {}", RINGLET_VERSION, report.scene, counted(report.repeat, "frame")),
      fmt::format("Device: {}{}", report.device,
                  report.software ? ", a software driver: these are not a GPU's times" : ""),
      "OpenGL: " + report.openGl, "Command: " + report.command};
  if (!report.note.empty()) lines.push_back("Note: " + report.note);
  return lines;
}

std::string asTable(const BenchReport& report) {
  std::string text;
  for (const std::string& line : captionOf(report)) text += line + '\n';
  return fmt::format("{}\n{}\nMedian ms of each pass:\n{}", text, frameTable(report), passTable(report));
}

std::string asJson(const BenchReport& report) {
  Json results = Json::array();
  for (const BenchGroup& group : report.groups) {
    for (const BenchResult& result : group.results) results.push_back(jsonRow(group, result));
  }
  const BenchGroup& first = report.groups.front();
  return textOf({{"version", RINGLET_VERSION},
                 {"command", report.command},
                 {"device", report.device},
                 {"opengl", report.openGl},
                 {"software_driver", report.software},
                 {"size", {first.size.x, first.size.y}},
                 {"repeat", report.repeat},
                 {"scene", {{"name", report.scene}, {"strands", first.strands}, {"segments", first.segments}}},
                 {"note", report.note},
                 {"results", results}});
}

std::string asCsv(const BenchReport& report) {
  const std::vector<std::string> passes = passNames(report);
  std::string text =
      "curve,pipeline,lod,width,height,strands,segments,median_ms,min_ms,max_ms,speed_over_lines,"
      "segments_evaluated,segments_drawn,gpu_bytes";
  for (const std::string& pass : passes) text += ',' + csvField(pass + "_ms");
  text += ",scene,device,opengl,version,repeat,command,note,view\n";
  const std::string ending =
      fmt::format(",{},{},{},{},{},{},{},", csvField(report.scene), csvField(report.device), csvField(report.openGl),
                  RINGLET_VERSION, report.repeat, csvField(report.command), csvField(report.note));
  for (const BenchGroup& group : report.groups) {
    for (const BenchResult& result : group.results) {
      for (const std::string& name : namesOf(result.benchCase)) text += csvField(name) + ',';
      const Spread& frame = result.frameMs;
      const auto speed = speedOverLines(result, group.results);
      text +=
          fmt::format("{},{},{},{},{:.4f},{:.4f},{:.4f},{},{},{},{}", group.size.x, group.size.y, result.strands,
                      result.segments, frame.median, frame.min, frame.max, speed ? fmt::format("{:.4f}", *speed) : "",
                      result.counts.segmentsEvaluated, result.counts.segmentsDrawn, result.gpuBytes);
      for (const std::string& pass : passes) text += ',' + passTime(result, pass, 4);
      text += ending + group.view + '\n';
    }
  }
  return text;
}

}  // namespace ringlet::cli

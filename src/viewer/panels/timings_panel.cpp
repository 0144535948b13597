// A bar for each combination that has been tried, divided into its passes, and the same for a comparison.
#include <fmt/core.h>

#include <algorithm>

#include "viewer/panels/panels.hpp"
#include "viewer/window/theme.hpp"

namespace ringlet::viewer {
namespace {

std::string formatTime(double milliseconds) {
  return fmt::format("{:.{}f} ms", milliseconds, milliseconds < 10 ? 2 : milliseconds < 100 ? 1 : 0);
}

void bar(std::span<const PassTime> passes, double fullScale, ImVec4 colour) {
  const ImVec2 size{ImGui::GetContentRegionAvail().x, em(0.35f)};
  ImVec2 at = ImGui::GetCursorScreenPos();
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddRectFilled(at, {at.x + size.x, at.y + size.y}, ImGui::GetColorU32(ImGuiCol_FrameBg));
  for (size_t i = 0; i < passes.size(); ++i) {
    const float end = at.x + size.x * static_cast<float>(passes[i].milliseconds / fullScale);
    canvas.AddRectFilled(at, {end, at.y + size.y}, ImGui::GetColorU32(faded(colour, i % 2 ? 0.7f : 1)));
    at.x = end;
  }
  ImGui::Dummy(size);
}

struct TimedRow {
  std::string title, subtitle, heading;  // the heading is the tooltip's
  double milliseconds = 0;
  std::span<const PassTime> passes;
  bool highlighted = false, comparable = true;
};

std::string details(const TimedRow& row) {
  std::string words = row.heading;
  for (const PassTime& pass : row.passes) {
    words += fmt::format("\n   {}: {}", pass.name, formatTime(pass.milliseconds));
  }
  if (!row.comparable) words += "\n\nTimed before the camera, the size or another setting changed.";
  return words;
}

// All to one scale.
void timedRows(std::span<const TimedRow> rows) {
  double slowest = 1e-6;  // never 0, which would have no bar to scale by
  for (const TimedRow& row : rows) slowest = std::max(slowest, totalMilliseconds(row.passes));
  for (const TimedRow& row : rows) {
    ImGui::BeginGroup();
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {em(0.5f), em(0.15f)});
    ImGui::PushStyleVar(ImGuiStyleVar_Alpha, row.comparable ? 1 : 0.5f);
    text(row.title);
    textAtRight(formatTime(row.milliseconds));
    dimText(row.subtitle);
    bar(row.passes, slowest, row.highlighted ? theme::kAccent : ImGui::GetStyleColorVec4(ImGuiCol_TextDisabled));
    ImGui::PopStyleVar(2);
    ImGui::EndGroup();
    tooltip(details(row));
    ImGui::Spacing();
  }
}

void showTried(std::vector<Timing>& timings, const Document& document) {
  const Combination current = combinationOf(document);
  std::vector<TimedRow> rows;
  for (const Timing& timing : timings) {
    const Combination& tried = timing.combination;
    const auto frame = medianFrame(timing);
    rows.push_back(
        {.title = fmt::format("{}, {}", tried.curve, nameOf(tried.pipeline)),
         .subtitle = fmt::format("{} strands, level of detail {}", withCommas(tried.strands), nameOf(tried.lod)),
         .heading = fmt::format("Median frame, of {}:", timing.frames.size()),
         .milliseconds = totalMilliseconds(frame),
         .passes = frame,
         .highlighted = tried == current,
         .comparable = timing.conditions == document.conditions});
  }
  timedRows(rows);
  if (timings.size() > 1 && ImGui::Button("Clear the others")) {
    std::erase_if(timings, [&](const Timing& timing) { return timing.combination != current; });
  }
}

void showCompared(const Comparison& comparison, const Document& document) {
  std::vector<TimedRow> rows;
  for (const BenchResult& result : comparison.results) {
    const BenchCase& timed = result.benchCase;
    const bool baseline = timed.pipeline == Pipeline::Lines;
    std::string subtitle = fmt::format("lod {}", nameOf(timed.lod));
    if (const auto speed = speedOverLines(result, comparison.results))
      subtitle += fmt::format(", {:.2f}x lines' speed", *speed);
    rows.push_back({.title = baseline ? "lines" : fmt::format("{}, {}", timed.curveName, nameOf(timed.pipeline)),
                    .subtitle = baseline ? "the baseline" : subtitle,
                    .heading = "Median of each pass:",
                    .milliseconds = result.frameMs.median,
                    .passes = result.passes,
                    .highlighted = !baseline,
                    .comparable = comparison.revision == document.revision});
  }
  timedRows(rows);
  if (!comparison.withLines) dimText("The scene is too big for level of detail off. Lines draws one groom at most.");
}

// Compare, Cancel and Close share one place, so that the pointer need not move.
void comparisonButton(Comparison& comparison, const Document& document) {
  if (comparison.running) {
    const size_t done = comparison.running->framesDone(), count = comparison.running->frameCount();
    if (ImGui::Button("Cancel")) comparison = {};
    ImGui::SameLine();
    ImGui::PushStyleColor(ImGuiCol_PlotHistogram, faded(theme::kAccent, 0.5f));
    ImGui::ProgressBar(static_cast<float>(done) / static_cast<float>(count), {-1, 0},
                       fmt::format("{} of {} frames", done, count).c_str());
    ImGui::PopStyleColor();
  } else if (!comparison.results.empty()) {
    if (ImGui::Button("Close the comparison")) comparison = {};
  } else {
    if (ImGui::Button("Compare")) comparison = startComparison(document);
    tooltip("Times the pipelines, level of detail and two curves on this view, as 'ringlet bench' does.");
  }
}

}  // namespace

void timingsPanel(std::vector<Timing>& timings, Comparison& comparison, const Document& document,
                  std::string_view device) {
  if (!ImGui::CollapsingHeader("Frame time", ImGuiTreeNodeFlags_DefaultOpen)) return;
  comparisonButton(comparison, document);
  dimText(fmt::format("{}x{} on {}", document.shown.view.size.x, document.shown.view.size.y, device));
  if (comparison.results.empty()) {
    showTried(timings, document);
  } else {
    showCompared(comparison, document);
  }
  ImGui::Spacing();
}

}  // namespace ringlet::viewer

// A bar for each combination that has been tried, divided into its passes.
#include <fmt/core.h>

#include <algorithm>

#include "viewer/panels/panels.hpp"
#include "viewer/theme.hpp"

namespace ringlet::viewer {
namespace {

std::string formatTime(double milliseconds) {
  return fmt::format("{:.{}f} ms", milliseconds, milliseconds < 10 ? 2 : milliseconds < 100 ? 1 : 0);
}

void bar(std::span<const gl::PassTime> passes, double fullScale, ImVec4 colour) {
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

std::string details(const Timing& timing, bool comparable) {
  std::string words = fmt::format("Median frame, of {}:", timing.frames.size());
  for (const gl::PassTime& pass : medianFrame(timing)) {
    words += fmt::format("\n   {}: {}", pass.name, formatTime(pass.milliseconds));
  }
  if (!comparable) words += "\n\nTimed before the camera, the size or another setting changed.";
  return words;
}

void row(const Timing& timing, double fullScale, bool current, bool comparable) {
  const Combination& tried = timing.combination;
  const auto frame = medianFrame(timing);
  ImGui::BeginGroup();
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {em(0.5f), em(0.15f)});
  ImGui::PushStyleVar(ImGuiStyleVar_Alpha, comparable ? 1 : 0.5f);
  text(fmt::format("{}, {}", tried.curve, nameOf(tried.pipeline)));
  textAtRight(formatTime(totalMilliseconds(frame)));
  dimText(fmt::format("{} strands, level of detail {}", withCommas(tried.strands), nameOf(tried.lod)));
  bar(frame, fullScale, current ? theme::kAccent : ImGui::GetStyleColorVec4(ImGuiCol_TextDisabled));
  ImGui::PopStyleVar(2);
  ImGui::EndGroup();
  tooltip(details(timing, comparable));
  ImGui::Spacing();
}

}  // namespace

void timingsPanel(std::vector<Timing>& timings, const Document& document, std::string_view device) {
  if (!ImGui::CollapsingHeader("Frame time", ImGuiTreeNodeFlags_DefaultOpen)) return;
  dimText(fmt::format("{}x{} on {}", document.view.size.x, document.view.size.y, device));

  double slowest = 1e-6;  // never 0, which would have no bar to scale by
  for (const Timing& timing : timings) slowest = std::max(slowest, totalMilliseconds(medianFrame(timing)));
  const Combination current = combinationOf(document);
  for (const Timing& timing : timings) {
    row(timing, slowest, timing.combination == current, timing.conditions == document.conditions);
  }

  if (timings.size() < 2) {
    dimText("Change a choice above to compare.");
  } else if (ImGui::Button("Clear the others")) {
    std::erase_if(timings, [&](const Timing& timing) { return timing.combination != current; });
  }
  ImGui::Spacing();
}

}  // namespace ringlet::viewer

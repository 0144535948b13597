// The timeline, over the foot of the picture.
#include <algorithm>

#include "app/recordings.hpp"
#include "viewer/document/playback.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/window/theme.hpp"

namespace ringlet::viewer {
namespace {

void clipList(Document& document) {
  const Timeline& first = *document.loaded.recordings.front().timeline;
  const std::optional<size_t> playing = clipOf(first, document.settings);
  const std::string current = playing ? first.clips()[*playing].name : std::string(kNoClip);
  ImGui::SetNextItemWidth(em(8));
  if (!ImGui::BeginCombo("##clip", current.c_str(), ImGuiComboFlags_HeightLarge))
    return tooltip("The clip that plays.");
  std::vector<std::string> names = clipNamesOf(document.loaded);
  names.emplace_back(kNoClip);
  Settings settings = document.settings;
  for (const std::string& name : names) {
    ImGui::PushID(static_cast<int>(&name - names.data()));
    if (ImGui::Selectable(name.c_str(), name == current)) settings.clip = name;
    ImGui::PopID();
  }
  ImGui::EndCombo();
  edit(document, settings);
}

void transport(Playback& playback, float width) {
  if (ImGui::Button(playback.playing() ? "Pause###play" : "Play###play", {em(4.5f), 0})) playback.toggle();
  tooltip("Space. The picture is refined while it is paused.");
  ImGui::SameLine();
  if (ImGui::Button("Restart")) playback.restart();
  tooltip("Home");
  ImGui::SameLine();
  double time = playback.time();
  const double start = 0, end = playback.end();
  ImGui::SetNextItemWidth(width);
  if (ImGui::SliderScalar("##time", ImGuiDataType_Double, &time, &start, &end, "%.2f s")) playback.seek(time);
  if (!ImGui::IsItemActive()) tooltip("Drag to go to a moment. The comma and full stop keys step by a frame.");
}

}  // namespace

void playbackPanel(Playback& playback, Document& document, Area area) {
  const bool hasClips = !document.loaded.recordings.empty();
  if (!playback.animated() && !hasClips) return;
  // Above the label in the corner, which a narrow window would bring under it.
  beginFloatingBar("Playback", {area.corner.x + area.size.x / 2, area.corner.y + area.size.y - em(3)});
  if (playback.animated()) transport(playback, std::clamp(area.size.x - em(22), em(4), em(24)));
  if (playback.animated() && hasClips) ImGui::SameLine();
  if (hasClips) clipList(document);
  ImGui::End();
}

}  // namespace ringlet::viewer

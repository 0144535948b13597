// Play, pause and restart, over the foot of the picture.
#include "viewer/document/playback.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/window/theme.hpp"

namespace ringlet::viewer {

void playbackPanel(Playback& playback, Area area) {
  if (!playback.animated()) return;
  // Above the label in the corner, which a narrow window would bring under it.
  beginFloatingBar("Playback", {area.corner.x + area.size.x / 2, area.corner.y + area.size.y - em(3)});
  if (ImGui::Button(playback.playing() ? "Pause###play" : "Play###play", {em(4.5f), 0})) playback.toggle();
  tooltip("Space. The picture is refined while it is paused.");
  ImGui::SameLine();
  if (ImGui::Button("Restart")) playback.restart();
  tooltip("Home");
  ImGui::SameLine();
  ImGui::Text("%5.1f s", playback.time());
  ImGui::End();
}

}  // namespace ringlet::viewer

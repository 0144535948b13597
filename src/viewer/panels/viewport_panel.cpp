// The picture, and the mouse over it.
#include <fmt/core.h>

#include "viewer/camera/orbit.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/window/theme.hpp"

namespace ringlet::viewer {
namespace {

// Where the mouse, over or dragging the last item, takes the camera.
LookAt steered(const Document& document) {
  const ImGuiIO& io = ImGui::GetIO();
  LookAt camera = document.shown.lookAt;
  const glm::vec2 drag = glm::vec2(io.MouseDelta.x, io.MouseDelta.y) / ImGui::GetItemRectSize().y;
  if (ImGui::IsItemActive() && drag != glm::vec2(0)) {
    const bool orbiting = ImGui::IsMouseDown(ImGuiMouseButton_Left) && !io.KeyShift;
    camera = orbiting ? orbited(camera, drag) : panned(camera, drag);
  }
  if (ImGui::IsItemHovered() && io.MouseWheel != 0) {
    camera = zoomed(camera, io.MouseWheel, boundsOf(document.shown.scene).diagonal());
  }
  return camera;
}

// Empty once the picture is complete.
std::string progressOf(const Canvas& canvas) {
  if (!canvas.picture()) return "Compiling shaders...";
  const Frame frame = canvas.lastFrame();
  if (frame.draft < 1) return fmt::format("Draft: {:.0f}% of the strands", 100 * frame.draft);
  const uint32_t frames = frame.refinement + 1;
  return frames < Renderer::kConverged ? fmt::format("Refining: {} of {}", frames, Renderer::kConverged) : "";
}

// Words on a ground of their own, legible over any picture.
void badge(const std::string& words, ImVec2 corner) {
  const ImVec2 size = ImGui::CalcTextSize(words.c_str());
  const ImVec2 margin = ImGui::GetStyle().FramePadding;
  ImDrawList& layer = *ImGui::GetWindowDrawList();
  layer.AddRectFilled({corner.x - margin.x, corner.y - margin.y},
                      {corner.x + size.x + margin.x, corner.y + size.y + margin.y},
                      ImGui::GetColorU32(ImGuiCol_WindowBg, 0.85f), ImGui::GetStyle().FrameRounding);
  layer.AddText(corner, ImGui::GetColorU32(ImGuiCol_TextDisabled), words.c_str());
}

}  // namespace

void viewportPanel(Document& document, Canvas& canvas, Tools& tools, Area area) {
  Settings resized = document.settings;
  resized.size = glm::ivec2(area.size.x, area.size.y);
  edit(document, resized);

  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
  beginFixedWindow("Viewport", area,
                   ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
  ImGui::PopStyleVar();
  backgroundButton(
      "Picture", area.size,
      ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight | ImGuiButtonFlags_MouseButtonMiddle);
  if (!editWithMouse(tools, document, area)) {
    if (const LookAt camera = steered(document); camera != document.shown.lookAt) moveCamera(document, camera);
  }
  canvas.setRightCurve(tools.split ? std::optional(tools.rightCurve) : std::nullopt);

  const ImVec2 low = ImGui::GetItemRectMin(), high = ImGui::GetItemRectMax();
  ImDrawList& layer = *ImGui::GetWindowDrawList();
  if (const auto picture = canvas.picture()) {
    layer.AddImage(textureId(*picture), low, high, {0, 1}, {1, 0});  // bottom row first
  }
  drawRightHalf(tools, canvas, area);
  drawOverlays(tools, document, area);
  if (tools.split) splitDivider(tools, document, canvas, area);
  if (const std::string progress = progressOf(canvas); !progress.empty()) {
    badge(progress, {low.x + em(1), high.y - em(2)});
  }
  ImGui::End();
  toolsPanel(tools, document, area);
}

}  // namespace ringlet::viewer

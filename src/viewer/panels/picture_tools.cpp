// What the tools draw over the picture, and what the mouse does there.
#include <GLFW/glfw3.h>
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "viewer/panels/tools.hpp"
#include "viewer/window/theme.hpp"

namespace ringlet::viewer {
namespace {

// Cool colours, which no natural hair has. Sizes are in heights of the font.
struct Pen {
  ImVec4 colour;
  float lineAlpha, dotRadius;
};
const std::array<Pen, 4> kPens{{{{0.55f, 0.85f, 1.f, 1}, 0.55f, 0.13f},
                                {{0.45f, 1.f, 0.55f, 1}, 0.95f, 0},
                                {{1.f, 0.55f, 0.95f, 1}, 0.6f, 0.12f},
                                {{1.f, 0.95f, 0.4f, 1}, 0, 0.08f}}};
constexpr float kDimmed = 0.55f;
constexpr float kPickReach = 0.8f;
constexpr float kNarrowestHalf = 0.02f;

ImVec2 inWindow(Area area, glm::vec2 pixel) { return {area.corner.x + pixel.x, area.corner.y + pixel.y}; }

const Sight& currentSight(Tools& tools, const Document& document) {
  if (std::exchange(tools.revision, document.revision) != document.revision) {
    tools.sight = sightOf(document);
    tools.marks = {};
  }
  return *tools.sight;
}

void drawMarks(const Marks& marks, const Pen& pen, Area area) {
  ImDrawList& layer = *ImGui::GetWindowDrawList();
  const auto ink = [&](float alpha, bool dim) { return ImColor(faded(pen.colour, dim ? kDimmed * alpha : alpha)); };
  for (const auto& [from, to, dim] : marks.lines) {
    layer.AddLine(inWindow(area, from), inWindow(area, to), ink(pen.lineAlpha, dim));
  }
  const float radius = em(pen.dotRadius);
  for (const auto& [at, dim] : marks.dots) {
    layer.AddRectFilled(inWindow(area, at - radius), inWindow(area, at + radius), ink(1, dim));
  }
}

void drawHeld(const Tools& tools, const Document& document, const Projection& projection, Area area) {
  ImDrawList& layer = *ImGui::GetWindowDrawList();
  const std::vector<glm::vec3>& points = pathsOf(*document.loaded.scene.get<Groom>(tools.held->hair).shape).points;
  const auto dot = [&](uint32_t point, float radius) {
    const glm::vec3 spot = projection.spotOf(tools.held->worldFromMesh * glm::vec4(points[point], 1));
    if (!projection.shows(spot)) return;
    layer.AddCircleFilled(inWindow(area, spot), radius + em(0.1f), IM_COL32_BLACK, 10);
    layer.AddCircleFilled(inWindow(area, spot), radius, IM_COL32_WHITE, 10);
  };
  for (const uint32_t point : tools.heldPoints) dot(point, em(0.18f));
  dot(tools.held->point, em(0.3f));
}

void hover(Tools& tools, const Document& document, Area area) {
  const ImGuiIO& io = ImGui::GetIO();
  const glm::vec2 pixel(io.MousePos.x - area.corner.x, io.MousePos.y - area.corner.y);
  const auto vertex = pick(currentSight(tools, document), pixel, em(kPickReach));
  const Grip grip = io.KeyCtrl ? Grip::Layer : tools.grip;
  if (vertex && (vertex != tools.held || grip != tools.heldBy)) {
    tools.heldPoints = grippedPoints(editedMesh(document, vertex->hair), vertex->point, grip);
  }
  tools.held = vertex;
  tools.heldBy = grip;
}

// `side` is -1 for a label to the left of x, and 1 for one to its right.
void halfLabel(const curve::Type& curve, std::optional<double> milliseconds, float x, float side, Area area) {
  const std::string words = curve.name() + (milliseconds ? fmt::format("   {:.1f} ms", *milliseconds) : "   timing...");
  const ImVec2 text = ImGui::CalcTextSize(words.c_str());
  const glm::vec2 margin(em(0.5f), em(0.3f)), size = glm::vec2(text.x, text.y) + 2.f * margin;
  const glm::vec2 corner(x + side * (0.5f * size.x + em(0.6f)) - 0.5f * size.x, area.size.y - em(5.5f));
  ImDrawList& layer = *ImGui::GetWindowDrawList();
  layer.AddRectFilled(inWindow(area, corner), inWindow(area, corner + size),
                      ImGui::GetColorU32(ImGuiCol_WindowBg, 0.9f), ImGui::GetStyle().FrameRounding);
  layer.AddText(inWindow(area, glm::floor(corner + margin)), ImGui::GetColorU32(ImGuiCol_Text), words.c_str());
}

}  // namespace

bool editWithMouse(Tools& tools, Document& document, Area area) {
  Editor& editor = tools.editor;
  if (editor.follow(document)) {
    tools.held.reset();
    tools.savedAs.clear();
  }
  if (editor.dragging()) {
    const ImVec2 moved = ImGui::GetMouseDragDelta(ImGuiMouseButton_Left, em(0.15f));  // a click must not nudge it
    editor.drag(document, {moved.x, moved.y});
    if (keyPressed(GLFW_KEY_ESCAPE)) editor.cancelDrag(document);
    if (!ImGui::IsMouseDown(ImGuiMouseButton_Left)) editor.endDrag();
    return true;
  }
  if (tools.held && ImGui::IsItemActive() && !ImGui::IsItemActivated()) return true;  // the rest of a cancelled drag

  const bool pressed = ImGui::IsItemClicked(ImGuiMouseButton_Left) && !ImGui::GetIO().KeyShift;
  if (tools.editing && ImGui::IsItemHovered() && (pressed || !ImGui::IsAnyMouseDown())) {
    hover(tools, document, area);
  } else {
    tools.held.reset();
  }
  if (pressed && tools.held) editor.beginDrag(*tools.held, tools.heldBy);
  return editor.dragging();
}

void drawOverlays(Tools& tools, const Document& document, Area area) {
  for (size_t i = 0; i < tools.overlays.size(); ++i) {
    const auto overlay = static_cast<Overlay>(i);
    if (!tools.overlays[i] && !(tools.editing && overlay == Overlay::HairMesh)) continue;
    const Sight& sight = currentSight(tools, document);
    if (!tools.marks[i]) tools.marks[i] = marksOf(overlay, document.shown.scene, sight);
    drawMarks(*tools.marks[i], kPens[i], area);
  }
  if (tools.held) drawHeld(tools, document, currentSight(tools, document).projection, area);
}

void drawRightHalf(const Tools& tools, const Canvas& canvas, Area area) {
  const auto picture = canvas.picture(Half::Right);
  if (!picture) return;
  const float x = std::floor(tools.divider * area.size.x);
  const ImVec2 low = inWindow(area, {x, 0}), high = inWindow(area, {area.size.x, area.size.y});
  ImDrawList& layer = *ImGui::GetWindowDrawList();
  layer.AddRectFilled(low, high, ImColor(theme::kBackdrop));  // or the left half would show through a clear background
  layer.AddImage(textureId(*picture), low, high, {x / area.size.x, 1}, {1, 0});
}

void splitDivider(Tools& tools, const Document& document, const Canvas& canvas, Area area) {
  const float x = std::floor(tools.divider * area.size.x);
  ImGui::SetCursorScreenPos(inWindow(area, {x - em(0.4f), 0}));
  ImGui::InvisibleButton("Divider", {em(0.8f), area.size.y});
  if (ImGui::IsItemActive()) {
    const float share = (ImGui::GetIO().MousePos.x - area.corner.x) / area.size.x;
    tools.divider = std::clamp(share, kNarrowestHalf, 1 - kNarrowestHalf);
  }
  const ImU32 ink = ImGui::IsItemHovered() ? ImColor(theme::kAccent) : ImColor(0.85f, 0.85f, 0.85f);
  const glm::vec2 middle(x, 0.5f * area.size.y), knob(em(0.25f), em(1.2f));
  ImDrawList& layer = *ImGui::GetWindowDrawList();
  layer.AddLine(inWindow(area, {x, 0}), inWindow(area, {x, area.size.y}), ink);
  layer.AddRectFilled(inWindow(area, middle - knob), inWindow(area, middle + knob), ink, knob.x);

  halfLabel(curve::Type(combinationOf(document).curve), canvas.milliseconds(Half::Left), x, -1, area);
  halfLabel(tools.rightCurve, canvas.milliseconds(Half::Right), x, 1, area);
}

}  // namespace ringlet::viewer

// The curve lab: its choices in the side bar, and the sheet that it draws on.
#include <fmt/core.h>

#include <glm/common.hpp>

#include "viewer/panels/panels.hpp"
#include "viewer/window/theme.hpp"

namespace ringlet::viewer {
namespace {

constexpr auto kHint = "Click to add a point (with Shift, at the end). Drag to move one, right-click to delete it.";

ImU32 ink(uint32_t colour, int alpha = 255) { return IM_COL32(colour >> 16, colour >> 8 & 255, colour & 255, alpha); }

ImVec2 toImGui(glm::dvec2 pixel) { return {static_cast<float>(pixel.x), static_cast<float>(pixel.y)}; }

glm::dvec2 toGlm(ImVec2 pixel) { return {pixel.x, pixel.y}; }

void colouredText(std::string_view words, uint32_t colour) {
  ImGui::PushStyleColor(ImGuiCol_Text, ink(colour));
  text(words);
  ImGui::PopStyleColor();
}

void exampleButtons(Lab& lab) {
  for (const LabExample& example : labExamples()) {
    if (&example != labExamples().data()) ImGui::SameLine(0, em(0.3f));
    if (!ImGui::Button(example.name)) continue;
    lab.points = example.points;
    lab.closed = example.closed;
  }
}

void layerRow(Lab::Layer& layer) {
  const curve::Family& family = layer.type.family();
  const float middle = 0.55f * (ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x);
  ImGui::PushID(&family);
  ImGui::PushStyleColor(ImGuiCol_CheckMark, ink(colourOf(family)));
  ImGui::Checkbox(std::string(family.name).c_str(), &layer.shown);
  ImGui::PopStyleColor();
  tooltip(family.summary);
  if (layer.shown && layer.type == curve::Type()) {
    ImGui::SameLine(middle);
    colouredText("circular", colourOf(family));
    ImGui::SameLine();
    colouredText("elliptical", kEllipticalColour);
  }
  if (const auto& parameter = family.parameter; parameter && layer.shown) {
    ImGui::SameLine(middle);
    ImGui::SetNextItemWidth(-FLT_MIN);
    const std::string format = fmt::format("{} %.{}f", parameter->name, parameter->whole ? 0 : 2);
    double value = layer.type.parameter();
    if (ImGui::SliderScalar("##parameter", ImGuiDataType_Double, &value, &parameter->low, &parameter->high,
                            format.c_str())) {
      // A typed value may be anything, and fmax drops a NaN.
      value = std::fmin(std::fmax(parameter->whole ? std::round(value) : value, parameter->low), parameter->high);
      layer.type = curve::Type(fmt::format("{}:{}", family.name, value));
    }
  }
  ImGui::PopID();
}

// Obeys the mouse over the last item. Returns the point that is held, or that a click would take.
std::optional<size_t> editPoints(Lab& lab, const Placement& placement) {
  const ImGuiIO& io = ImGui::GetIO();
  if (!ImGui::IsItemActive()) lab.held.reset();
  if (!ImGui::IsItemActive() && !ImGui::IsItemHovered()) return {};

  const glm::dvec2 place =
      placement.pointAt(clamp(toGlm(io.MousePos), toGlm(ImGui::GetItemRectMin()), toGlm(ImGui::GetItemRectMax())));
  if (lab.held) {
    if (toGlm(io.MouseDelta) != glm::dvec2(0)) lab.points[*lab.held] = place;
    return lab.held;
  }
  const auto near = pointNear(lab, place, em(0.7f) / placement.pixelsPerUnit);
  if (ImGui::IsItemActivated()) return lab.held = near ? *near : addPoint(lab, place, io.KeyShift);
  if (!near || !ImGui::IsMouseClicked(ImGuiMouseButton_Right)) return near;
  lab.points.erase(lab.points.begin() + static_cast<ptrdiff_t>(*near));
  return {};
}

void drawFigure(const Figure& figure, const Placement& placement, bool combs, std::optional<size_t> picked) {
  ImDrawList& sheet = *ImGui::GetWindowDrawList();
  const auto pixel = [&](glm::dvec2 point) { return toImGui(placement.pixelOf(point)); };
  const auto polyline = [&](std::span<const glm::dvec2> points, ImU32 colour, float width) {
    // Piece by piece: ImGui's mitres spike at cusps and at repeated points.
    for (size_t i = 1; i < points.size(); ++i) sheet.AddLine(pixel(points[i - 1]), pixel(points[i]), colour, width);
  };
  for (const Trace& trace : combs ? std::span(figure.traces) : std::span<const Trace>()) {
    for (size_t i = 0; i < trace.teeth.size(); i += 2) polyline({&trace.teeth[i], 2}, ink(trace.colour, 90), 1);
    polyline(trace.outline, ink(trace.colour, 180), 1);
  }
  for (const Trace& trace : figure.traces) {
    for (const Stroke& stroke : trace.strokes) {
      polyline(stroke.points, ink(stroke.elliptical ? kEllipticalColour : trace.colour), em(0.2f));
    }
  }
  for (size_t i = 0; i < figure.points.size(); ++i) {
    sheet.AddCircleFilled(pixel(figure.points[i]), em(i == picked ? 0.45f : 0.3f), ImGui::GetColorU32(ImGuiCol_Text));
  }
}

}  // namespace

void labPanel(Lab& lab) {
  exampleButtons(lab);
  ImGui::Checkbox("Closed", &lab.closed);
  ImGui::SameLine();
  ImGui::Checkbox("Curvature combs", &lab.combs);
  ImGui::Separator();
  for (Lab::Layer& layer : lab.layers) layerRow(layer);
}

void labSheet(Lab& lab, Area area) {
  beginFixedWindow("Sheet", area,
                   ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
  const ImVec2 top = ImGui::GetCursorPos();
  const glm::dvec2 half = 0.5 * toGlm(area.size), scales = half / kLabReach;
  const Placement placement{{0, 0}, toGlm(area.corner) + half, std::min(scales.x, scales.y)};
  ImGui::InvisibleButton("Points", toImGui(max(toGlm(ImGui::GetContentRegionAvail()), 1.0)));
  const std::optional<size_t> picked = editPoints(lab, placement);
  const Figure figure = figureOf(lab);
  drawFigure(figure, placement, lab.combs, picked);

  ImGui::SetCursorPos(top);
  dimText(kHint);
  for (const std::string& refusal : figure.refusals) dimText(refusal);
  ImGui::End();
}

}  // namespace ringlet::viewer

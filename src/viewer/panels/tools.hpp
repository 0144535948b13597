#pragma once

#include <array>

#include "viewer/drawing/canvas.hpp"
#include "viewer/editing/editor.hpp"
#include "viewer/panels/widgets.hpp"

// The tools that work on the picture itself: overlays, the split screen and edit mode.
namespace ringlet::viewer {

struct Tools {
  std::array<bool, 4> overlays{};  // by Overlay

  bool split = false;
  curve::Type rightCurve{"linear"};
  float divider = 0.5f;  // as a share of the picture's width

  bool editing = false;
  Grip grip = Grip::Vertex;
  Editor editor;
  std::optional<Vertex> held;  // under the pointer, or being dragged
  Grip heldBy = Grip::Vertex;
  std::vector<uint32_t> heldPoints;

  std::array<char, 4096> savePath{};
  std::string saveError;
  std::string savedAs;

  // A frame is laid out several times, so these are kept until the document changes.
  std::optional<uint64_t> revision;
  std::optional<Sight> sight;
  std::array<std::optional<Marks>, 4> marks;
};

// The buttons in the area's top right corner, their keys, and the dialog that saves a hair mesh.
void toolsPanel(Tools& tools, Document& document, Area area);

// These are in picture_tools.cpp. They work in the current ImGui window, whose last item must be the picture.

// Lets the mouse pick and drag. Returns whether it is busy with that, and so must not steer the camera.
bool editWithMouse(Tools& tools, Document& document, Area area);
void drawOverlays(Tools& tools, const Document& document, Area area);
void drawRightHalf(const Tools& tools, const Canvas& canvas, Area area);
void splitDivider(Tools& tools, const Document& document, const Canvas& canvas, Area area);  // with the two labels

}  // namespace ringlet::viewer

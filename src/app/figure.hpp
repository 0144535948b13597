#pragma once

#include <cstdint>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <span>
#include <string>
#include <vector>

#include "ringlet/curve/type.hpp"

// Curves through a few points, as flat lines to draw: what the curve lab and `ringlet plot` both show.
namespace ringlet {

// 0xRRGGBB. All are legible on white and on near-black.
uint32_t colourOf(const curve::Family& family);
constexpr uint32_t kEllipticalColour = 0xe8710a;  // the hybrid's own colour is for its circular parts

struct Stroke {
  std::vector<glm::dvec2> points;
  bool elliptical = false;  // only ever in the hybrid
};

// One type's curve, and its curvature comb: teeth that point away from the centre of curvature, as long as the
// curvature is large. All the combs of a figure have one scale, and long teeth level off, so that a cusp fits.
struct Trace {
  curve::Type type;
  uint32_t colour = 0;  // its family's, unless an earlier trace has that
  std::vector<Stroke> strokes;
  std::vector<glm::dvec2> teeth;    // foot, tip, foot, tip, ...
  std::vector<glm::dvec2> outline;  // through the tips: it jumps where the curvature does
};

// In the points' own units, with y up.
struct Figure {
  std::vector<glm::dvec2> points;
  std::vector<Trace> traces;          // none for fewer than two points
  std::vector<std::string> refusals;  // why each type that has no trace cannot take these points
  std::string plane;                  // in words; empty for the x-y plane
};

// Points in space are fitted there, and then seen square on to the plane that lies nearest to them.
Figure figureOf(std::span<const glm::dvec3> points, std::span<const curve::Type> types, bool closed);

// From a figure to pixels, whose y points down, with one scale for both axes.
struct Placement {
  glm::dvec2 centre, centrePixel;
  double pixelsPerUnit;

  glm::dvec2 pixelOf(glm::dvec2 point) const { return centrePixel + (point - centre) * flip(); }
  glm::dvec2 pointAt(glm::dvec2 pixel) const { return centre + (pixel - centrePixel) / flip(); }

 private:
  glm::dvec2 flip() const { return {pixelsPerUnit, -pixelsPerUnit}; }
};

// Shows the whole figure, as large as will fit in the rectangle.
Placement placementOf(const Figure& figure, glm::dvec2 corner, glm::dvec2 size);

}  // namespace ringlet

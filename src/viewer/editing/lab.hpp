#pragma once

#include <optional>

#include "app/figure.hpp"

namespace ringlet::viewer {

// What the curve lab shows. Its sheet always has room for the points from -kLabReach to kLabReach.
struct Lab {
  struct Layer {
    curve::Type type;
    bool shown = false;
  };

  std::vector<glm::dvec2> points;
  bool closed = false;
  std::vector<Layer> layers;  // one for each family
  bool combs = true;
  std::optional<size_t> held;  // the point that is being dragged
};

constexpr glm::dvec2 kLabReach{6, 4.5};

struct LabExample {
  const char* name;
  std::vector<glm::dvec2> points;
  bool closed = false;
};

std::span<const LabExample> labExamples();

// The first example, with the hybrid through it.
Lab openLab();

Figure figureOf(const Lab& lab);

// The nearest point, if one is within `reach`.
std::optional<size_t> pointNear(const Lab& lab, glm::dvec2 place, double reach);

// Adds a point where it lengthens the control polygon least, or else after the last. Returns its index.
size_t addPoint(Lab& lab, glm::dvec2 place, bool atEnd);

}  // namespace ringlet::viewer

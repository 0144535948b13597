#pragma once

#include <glm/vec3.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace ringlet::io {

struct PointList {
  std::vector<glm::dvec3> points;     // a coordinate that has no column is 0
  std::vector<std::string> warnings;  // each a guess that could have gone the other way
};

// One point a row, from CSV as spreadsheets save it and people type it; docs/command-line.md lists the forms.
// Returns at least one point, or throws Error: "points.csv:7: y is 'n/a', which is not a number".
PointList parsePoints(std::string_view bytes, const std::string& name);

}  // namespace ringlet::io

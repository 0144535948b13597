#pragma once

#include <algorithm>
#include <array>
#include <glm/vec3.hpp>

namespace ringlet {

// Where an edge lies, whichever way it runs and whatever its vertices are numbered: a key to sort and search by.
// Exporters copy the vertices that they split, so places are compared exactly.
using EdgePlace = std::array<std::array<float, 3>, 2>;

inline EdgePlace placeOfEdge(glm::vec3 a, glm::vec3 b) {
  EdgePlace place{{{a.x, a.y, a.z}, {b.x, b.y, b.z}}};
  if (place[1] < place[0]) std::swap(place[0], place[1]);
  return place;
}

}  // namespace ringlet

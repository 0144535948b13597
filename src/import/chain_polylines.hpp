#pragma once

#include <span>

#include "groom/strands.hpp"

namespace ringlet {

// Runs of vertex numbers, as a file lists them.
struct Polylines {
  std::vector<uint32_t> vertices;
  std::vector<uint32_t> starts{0};  // polyline i is vertices[starts[i]] up to vertices[starts[i + 1]], never none
  std::vector<uint32_t> groups;     // optional, one a polyline

  uint32_t size() const { return static_cast<uint32_t>(starts.size() - 1); }
  std::span<const uint32_t> operator[](uint32_t i) const {
    return {vertices.data() + starts[i], starts[i + 1] - starts[i]};
  }
  void add(std::span<const uint32_t> run) {
    vertices.insert(vertices.end(), run.begin(), run.end());
    starts.push_back(static_cast<uint32_t>(vertices.size()));
  }
};

// Makes strands, in the order of the file. Single segments are chained wherever exactly two meet, in any order and
// direction, and a chain runs the way of its first segment; a longer polyline is a strand as it stands.
// A strand that returns to its first vertex is closed.
// Both sets of attributes have a value for each vertex or polyline, whatever their scope. A point takes those of its
// vertex, or else of the polyline that led to it, and a strand those of its first polyline.
Strands chainPolylines(const Polylines& polylines, std::span<const glm::vec3> positions,
                       const Attributes& ofVertices = {}, const Attributes& ofPolylines = {});

}  // namespace ringlet

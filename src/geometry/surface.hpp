#pragma once

#include <array>
#include <cstdint>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <limits>
#include <span>
#include <vector>

#include "geometry/mesh.hpp"

namespace ringlet {

// Stands for a vertex, corner or face where there is none.
constexpr uint32_t kNoIndex = std::numeric_limits<uint32_t>::max();

// Polygons as a modeller exports them: three corners or more, wound either way.
struct Surface {
  std::vector<glm::vec3> positions;
  std::vector<uint32_t> corners;    // the vertex at each corner of each face
  std::vector<uint32_t> starts{0};  // face i is corners[starts[i]] up to corners[starts[i + 1]]
  std::vector<glm::vec2> uvs;       // optional, one a vertex; on a UV seam, that of either side

  uint32_t size() const { return static_cast<uint32_t>(starts.size() - 1); }
  bool empty() const { return size() == 0; }
  std::span<const uint32_t> operator[](uint32_t face) const {
    return {corners.data() + starts[face], starts[face + 1] - starts[face]};
  }

  // Appends a face, without any corner that repeats its neighbour. Returns false if no polygon is left to append.
  bool add(std::span<const uint32_t> vertices);
};

// Vertices in order round a face. A triangle repeats its last.
using Quad = std::array<uint32_t, 4>;

// One surface for each list of faces, holding only the vertices that it uses, in the order of their first use.
std::vector<Surface> split(const Surface& surface, std::span<const std::vector<uint32_t>> faceLists);

// The same for one list.
Surface facesOf(const Surface& surface, const std::vector<uint32_t>& faces);

float areaOf(const Surface& surface);
float areaOf(const Surface& surface, std::span<const uint32_t> faces);

// A fan of triangles for each face.
std::vector<glm::uvec3> fanTriangles(const Surface& surface);

// Adds those triangles to the mesh.
void append(Mesh& mesh, const Surface& surface);

}  // namespace ringlet

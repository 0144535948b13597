#include "geometry/fields/remesh.hpp"

#include <meshoptimizer.h>

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace ringlet {
namespace {

constexpr float kWeldCells = 1 << 17;      // across the unit space; finer than the six digits that exporters write
constexpr size_t kMostTriangles = 60'000;  // more make the sparse solves slow, and the result no better
constexpr float kDecimationError = 1e-3f;  // of the largest extent
constexpr float kLongestEdge = 0.04f;      // a field can turn no faster than the mesh is fine
constexpr size_t kMostAdded = 150'000;     // by splitting edges

// For each value, a number that equal values share, counting from 0 in the order of first appearance.
template <class T>
std::vector<uint32_t> numberDistinct(const std::vector<T>& values) {
  std::vector<uint32_t> numbers(values.size());
  if (values.empty()) return numbers;
  meshopt_generateVertexRemap(numbers.data(), nullptr, values.size(), values.data(), values.size(), sizeof(T));
  return numbers;
}

TriangleSoup triangulate(const TexturedSurface& textured, std::span<const uint32_t> faces, const UnitSpace& space) {
  const Surface& surface = textured.surface;
  std::vector<glm::ivec3> cells;
  for (const uint32_t face : faces) {
    for (const uint32_t vertex : surface[face]) {
      cells.emplace_back(glm::round(space.enter(surface.positions[vertex]) * kWeldCells));
    }
  }
  const std::vector<uint32_t> welded = numberDistinct(cells);

  // Texture coordinates this far out have no precision left.
  const auto uvOf = [&](uint32_t corner) {
    const glm::vec2 uv = textured.uvs.empty() ? glm::vec2(0) : textured.uvs[corner];
    return std::abs(uv.x) + std::abs(uv.y) < 1e4f ? uv : glm::vec2(0);
  };
  TriangleSoup soup;
  const uint32_t* vertices = welded.data();
  for (const uint32_t face : faces) {
    const auto corners = static_cast<uint32_t>(surface[face].size());
    for (uint32_t i = 0; i < corners; ++i) {
      if (vertices[i] == soup.positions.size())
        soup.positions.push_back(space.enter(surface.positions[surface[face][i]]));
    }
    // Fanning from the lowest vertex cuts both sides of a doubled polygon alike.
    const auto apex = static_cast<uint32_t>(std::min_element(vertices, vertices + corners) - vertices);
    for (uint32_t i = 2; i < corners; ++i) {
      const uint32_t b = (apex + i - 1) % corners, c = (apex + i) % corners, first = surface.starts[face];
      soup.triangles.push_back(
          {{vertices[apex], vertices[b], vertices[c]}, {uvOf(first + apex), uvOf(first + b), uvOf(first + c)}, face});
    }
    vertices += corners;
  }
  return soup;
}

void dropDoubledTriangles(TriangleSoup& soup) {
  std::vector<std::array<uint32_t, 3>> keys;
  for (const Triangle& triangle : soup.triangles) std::ranges::sort(keys.emplace_back(triangle.vertices));
  const std::vector<uint32_t> numbers = numberDistinct(keys);
  size_t kept = 0;
  for (size_t i = 0; i < numbers.size(); ++i) {
    if (numbers[i] == kept) soup.triangles[kept++] = soup.triangles[i];
  }
  soup.triangles.resize(kept);
}

// Keeps the seams between texture charts and between labels.
void decimate(TriangleSoup& soup, std::span<const uint32_t> labels) {
  struct Wedge {
    uint32_t vertex, label;
    glm::vec2 uv;
  };
  std::vector<Wedge> corners;
  for (const Triangle& triangle : soup.triangles) {
    const uint32_t label = labels.empty() ? 0 : labels[triangle.face];
    for (size_t i = 0; i < 3; ++i) corners.push_back({triangle.vertices[i], label, triangle.uvs[i]});
  }
  std::vector<uint32_t> indices = numberDistinct(corners), firstCorners;
  std::vector<glm::vec3> positions;
  for (uint32_t corner = 0; corner < indices.size(); ++corner) {
    if (indices[corner] < positions.size()) continue;
    positions.push_back(soup.positions[corners[corner].vertex]);
    firstCorners.push_back(corner);
  }
  indices.resize(meshopt_simplify(indices.data(), indices.data(), indices.size(), &positions[0].x, positions.size(),
                                  sizeof(glm::vec3), 3 * kMostTriangles, kDecimationError, 0, nullptr));
  std::vector<Triangle> triangles(indices.size() / 3);
  for (size_t i = 0; i < indices.size(); ++i) {
    const uint32_t corner = firstCorners[indices[i]];
    triangles[i / 3].vertices[i % 3] = corners[corner].vertex;
    triangles[i / 3].uvs[i % 3] = corners[corner].uv;
    triangles[i / 3].face = soup.triangles[corner / 3].face;
  }
  soup.triangles = std::move(triangles);
}

// Halves each triangle's longest edge until none is too long. Whether an edge is split depends on its length alone, so
// neighbours agree. Gives up, changing nothing, if that makes too many triangles.
bool splitLongEdges(TriangleSoup& soup, float longest) {
  TriangleSoup fine = soup;
  std::unordered_map<uint64_t, uint32_t> midpoints;
  for (size_t index = 0; index < fine.triangles.size();) {
    Triangle triangle = fine.triangles[index];
    const auto length = [&](size_t i) {
      return glm::distance(fine.positions[triangle.vertices[i]], fine.positions[triangle.vertices[(i + 1) % 3]]);
    };
    const size_t first = std::ranges::max(std::array<size_t, 3>{0, 1, 2}, {}, length), second = (first + 1) % 3;
    if (length(first) <= longest) {
      ++index;
      continue;
    }
    if (fine.triangles.size() > soup.triangles.size() + kMostAdded) return false;
    const uint32_t a = triangle.vertices[first], b = triangle.vertices[second];
    const auto [midpoint, isNew] =
        midpoints.try_emplace(uint64_t{std::min(a, b)} << 32u | std::max(a, b), fine.positions.size());
    if (isNew) fine.positions.push_back(0.5f * (fine.positions[a] + fine.positions[b]));
    triangle.vertices[first] = fine.triangles[index].vertices[second] = midpoint->second;
    triangle.uvs[first] = fine.triangles[index].uvs[second] = 0.5f * (triangle.uvs[first] + triangle.uvs[second]);
    fine.triangles.push_back(triangle);
  }
  soup = std::move(fine);
  return true;
}

}  // namespace

Box boundsOf(const Surface& surface, std::span<const uint32_t> faces) {
  Box box;
  for (const uint32_t face : faces) {
    for (const uint32_t vertex : surface[face]) box.add(surface.positions[vertex]);
  }
  return box;
}

TriangleMesh remesh(const TexturedSurface& textured, std::span<const uint32_t> faces, const UnitSpace& space,
                    std::span<const uint32_t> labels) {
  TriangleSoup soup = triangulate(textured, faces, space);
  dropDoubledTriangles(soup);
  if (soup.triangles.size() > kMostTriangles) decimate(soup, labels);
  for (float longest = kLongestEdge; !splitLongEdges(soup, longest);) longest *= 2;
  return TriangleMesh(std::move(soup));
}

}  // namespace ringlet

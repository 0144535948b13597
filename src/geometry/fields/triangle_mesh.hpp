#pragma once

#include <array>
#include <glm/geometric.hpp>

#include "geometry/surface.hpp"
#include "geometry/vectors.hpp"
#include "ringlet/box.hpp"

namespace ringlet {

struct Triangle {
  std::array<uint32_t, 3> vertices;
  std::array<glm::vec2, 3> uvs{};
  uint32_t face = 0;  // the polygon that it was cut from
};

// Triangles that share vertices, with no promise about how they meet.
struct TriangleSoup {
  std::vector<glm::vec3> positions;
  std::vector<Triangle> triangles;

  std::vector<glm::uvec3> indices() const;
};

// A place on a TriangleMesh.
struct SurfacePoint {
  uint32_t triangle;
  glm::vec3 position;
};

// A manifold surface to compute on. Every triangle has an area, no edge has more than two, and the triangles of a
// connected piece are wound alike, with their normals on its convex side. Edge 3 t + i leads from corner i of triangle
// t to the next.
struct TriangleMesh : TriangleSoup {
  struct Piece {
    Box bounds;
    float area = 0;
  };

  // Where more than two triangles meet at an edge, those that continue each other most nearly straight are joined.
  explicit TriangleMesh(TriangleSoup soup);

  std::vector<uint32_t> across;    // for each edge, the neighbour's edge, or kNoIndex
  std::vector<glm::vec3> normals;  // these three for each triangle
  std::vector<float> areas;
  std::vector<uint32_t> pieceOf;
  std::vector<Piece> pieces;
  float area = 0;

  uint32_t size() const { return static_cast<uint32_t>(triangles.size()); }
  bool empty() const { return triangles.empty(); }
  static uint32_t next(uint32_t edge) { return edge % 3 == 2 ? edge - 2 : edge + 1; }
  uint32_t vertexAt(uint32_t edge) const { return triangles[edge / 3].vertices[edge % 3]; }
  glm::vec3 from(uint32_t edge) const { return positions[vertexAt(edge)]; }
  glm::vec3 along(uint32_t edge) const { return from(next(edge)) - from(edge); }
  glm::vec3 centre(uint32_t triangle) const {
    return (from(3 * triangle) + from(3 * triangle + 1) + from(3 * triangle + 2)) / 3.f;
  }

  // The gradient of the barycentric coordinate of the corner where this edge starts.
  glm::vec3 cornerGradient(uint32_t edge) const {
    return glm::cross(normals[edge / 3], along(next(edge))) / (2 * areas[edge / 3]);
  }

  // Clamped to the triangle.
  glm::vec3 barycentric(const SurfacePoint& point) const;
  glm::vec2 uvAt(const SurfacePoint& point) const;

  // A field given at the vertices.
  template <class T>
  T interpolate(const std::vector<T>& values, const SurfacePoint& point) const {
    const glm::vec3 weights = barycentric(point);
    const auto& [a, b, c] = triangles[point.triangle].vertices;
    return weights.x * values[a] + weights.y * values[b] + weights.z * values[c];
  }

  // The derivatives of position by U and by V. Zero where the triangle has no area in the texture.
  std::array<glm::vec3, 2> uvTangents(uint32_t triangle) const;
};

}  // namespace ringlet

#include "geometry/surface.hpp"

#include <glm/geometric.hpp>

namespace ringlet {

bool Surface::add(std::span<const uint32_t> vertices) {
  for (size_t i = 0; i < vertices.size(); ++i) {
    if (vertices[i] != vertices[(i + 1) % vertices.size()]) corners.push_back(vertices[i]);
  }
  if (corners.size() - starts.back() < 3) {
    corners.resize(starts.back());
    return false;
  }
  starts.push_back(static_cast<uint32_t>(corners.size()));
  return true;
}

std::vector<Surface> split(const Surface& surface, std::span<const std::vector<uint32_t>> faceLists) {
  std::vector<Surface> parts;
  std::vector<uint32_t> renumbered(surface.positions.size(), kNoIndex);
  for (const std::vector<uint32_t>& faces : faceLists) {
    Surface& part = parts.emplace_back();
    for (const uint32_t face : faces) {
      for (const uint32_t vertex : surface[face]) {
        if (renumbered[vertex] == kNoIndex) {
          renumbered[vertex] = static_cast<uint32_t>(part.positions.size());
          part.positions.push_back(surface.positions[vertex]);
          if (!surface.uvs.empty()) part.uvs.push_back(surface.uvs[vertex]);
        }
        part.corners.push_back(renumbered[vertex]);
      }
      part.starts.push_back(static_cast<uint32_t>(part.corners.size()));
    }
    // Clearing only what was touched keeps the cost linear, however many parts there are.
    for (const uint32_t face : faces) {
      for (const uint32_t vertex : surface[face]) renumbered[vertex] = kNoIndex;
    }
  }
  return parts;
}

Surface facesOf(const Surface& surface, const std::vector<uint32_t>& faces) {
  return std::move(split(surface, {&faces, 1}).front());
}

float areaOf(const Surface& surface) {
  float area = 0;
  for (uint32_t face = 0; face < surface.size(); ++face) area += areaOf(surface, {&face, 1});
  return area;
}

float areaOf(const Surface& surface, std::span<const uint32_t> faces) {
  double area = 0;  // the length of a cross product passes through a fourth power, which overflows a float
  for (const uint32_t face : faces) {
    const auto corner = [&](size_t i) { return glm::dvec3(surface.positions[surface[face][i]]); };
    for (size_t i = 2; i < surface[face].size(); ++i) {
      area += glm::length(glm::cross(corner(i - 1) - corner(0), corner(i) - corner(0))) / 2;
    }
  }
  return static_cast<float>(area);
}

std::vector<glm::uvec3> fanTriangles(const Surface& surface) {
  std::vector<glm::uvec3> triangles;
  for (uint32_t face = 0; face < surface.size(); ++face) {
    const auto vertices = surface[face];
    for (size_t i = 2; i < vertices.size(); ++i) triangles.emplace_back(vertices[0], vertices[i - 1], vertices[i]);
  }
  return triangles;
}

void append(Mesh& mesh, const Surface& surface) { append(mesh, Mesh{surface.positions, fanTriangles(surface)}); }

}  // namespace ringlet

#pragma once

#include <span>

#include "ringlet/mesh.hpp"

namespace ringlet {

constexpr glm::vec3 kBareColour(0.5838f);  // of a surface that nobody painted: sRGB for an albedo of 0.3

// The sRGB colour at a vertex, maps aside.
glm::vec3 colourAt(const Mesh& mesh, size_t vertex);

// At each vertex, the mean of its triangles' normals, weighted by their areas.
std::vector<glm::vec3> smoothNormals(std::span<const glm::vec3> positions, std::span<const glm::uvec3> triangles);
inline std::vector<glm::vec3> smoothNormals(const Mesh& mesh) { return smoothNormals(mesh.positions, mesh.triangles); }

// For each vertex, the one that stands for all the vertices in its place.
std::vector<uint32_t> firstInSamePlace(std::span<const glm::vec3> positions);

// The bare triangles, with the seams closed: vertices in the same place become one.
Mesh welded(const Mesh& mesh);

// Each keeps its own normals and colours, or its lack of them.
void append(Mesh& mesh, const Mesh& other);

}  // namespace ringlet

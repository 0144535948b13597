#pragma once

#include <cstdint>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <vector>

#include "geometry/material.hpp"

namespace ringlet {

constexpr glm::vec3 kBareColour(0.5838f);  // of a surface that nobody painted: sRGB for an albedo of 0.3

// A solid surface: a head, a body, a prop. An optional array is either empty or has one value a position, so a vertex
// on a seam is there once for each side.
struct Mesh {
  std::vector<glm::vec3> positions;
  std::vector<glm::uvec3> triangles;
  std::vector<glm::vec3> normals;         // optional; unit, or zero where smoothNormals() is to serve
  std::vector<glm::vec2> uvs;             // optional
  std::vector<glm::vec3> colours;         // optional, sRGB; they replace a material's colour, but not its map
  std::vector<uint32_t> vertexMaterials;  // optional; the same at a triangle's three corners
  std::vector<Material> materials;

  bool empty() const { return triangles.empty(); }
  bool isPainted() const { return !colours.empty() || !vertexMaterials.empty(); }
};

// The sRGB colour at a vertex, maps aside.
glm::vec3 colourAt(const Mesh& mesh, size_t vertex);

// At each vertex, the mean of its triangles' normals, weighted by their areas.
std::vector<glm::vec3> smoothNormals(const Mesh& mesh);

// The bare triangles, with the seams closed: vertices in the same place become one.
Mesh welded(const Mesh& mesh);

// Each keeps its own normals and paint, or its lack of them.
void append(Mesh& mesh, const Mesh& other);

}  // namespace ringlet

#include "import/grid_bundles.hpp"

#include <algorithm>
#include <glm/geometric.hpp>

namespace ringlet {
namespace {

using Layers = std::vector<std::vector<glm::vec3>>;

Layers layersOf(const Surface& piece, const Grid& grid) {
  Layers layers;
  for (const Row& row : grid.rows) {
    layers.emplace_back();
    for (const uint32_t vertex : row) layers.back().push_back(piece.positions[vertex]);
  }
  return layers;
}

void addTube(HairMesh& mesh, const Surface& piece, const Grid& grid) {
  const auto sides = static_cast<uint32_t>(grid.rows.front().size() - 1);
  const auto first = static_cast<uint32_t>(mesh.guides.size());
  const uint32_t axis = first + sides;
  for (uint32_t side = 0; side <= sides; ++side) {
    std::vector<glm::vec3> guide;
    for (const Row& ring : grid.rows)
      guide.push_back(side < sides ? piece.positions[ring[side]] : centreOf(piece, ring));
    mesh.guides.add(guide);
    if (side < sides) mesh.bundles.push_back({first + side, first + (side + 1) % sides, axis, axis});
  }
}

// From the diagonals of the neighbourhood, which have a direction even where a row comes to a point.
glm::vec3 normalAt(const Layers& layers, size_t layer, size_t column) {
  const auto& before = layers[std::max(layer, size_t{1}) - 1];
  const auto& after = layers[std::min(layer + 1, layers.size() - 1)];
  const size_t left = std::max(column, size_t{1}) - 1;
  const size_t right = std::min(column + 1, before.size() - 1);
  const glm::vec3 normal = glm::cross(after[right] - before[left], after[left] - before[right]);
  return glm::length(normal) > 0 ? glm::normalize(normal) : normal;
}

// Spreads a root that is narrower than `width` to that width, in the shape of the first layer that has as much.
void widenRoot(Layers& layers, float width) {
  const auto wide = std::ranges::find_if(layers, [&](const auto& layer) { return polylineLength(layer) >= width; });
  if (wide == layers.begin() || wide == layers.end()) return;
  const float scale = width / polylineLength(*wide);
  const glm::vec3 from = 0.5f * (wide->front() + wide->back());
  const glm::vec3 to = 0.5f * (layers[0].front() + layers[0].back());
  for (size_t i = 0; i < wide->size(); ++i) layers[0][i] = to + scale * ((*wide)[i] - from);
}

void addCard(HairMesh& mesh, const Surface& piece, const Grid& grid, float thickness) {
  constexpr float kDeepestRoot = 3;  // in thicknesses
  const float width = widthOf(piece, grid);
  Layers layers = layersOf(piece, grid);
  widenRoot(layers, width / kDeepestRoot);
  const float rootThickness = width > 0 ? thickness * width / polylineLength(layers.front()) : 0;

  for (size_t column = 0; column < layers.front().size(); ++column) {
    const auto back = static_cast<uint32_t>(mesh.guides.size());
    for (const float side : {-0.5f, 0.5f}) {
      std::vector<glm::vec3> guide;
      for (size_t i = 0; i < layers.size(); ++i) {
        guide.push_back(layers[i][column] + side * (i == 0 ? rootThickness : thickness) * normalAt(layers, i, column));
      }
      mesh.guides.add(guide);
    }
    if (column > 0) mesh.bundles.push_back({back - 2, back, back + 1, back - 1});
  }
}

}  // namespace

glm::vec3 centreOf(const Surface& piece, const Row& row) {
  const size_t count = row.size() - (row.front() == row.back() ? 1 : 0);
  glm::vec3 sum(0);
  for (size_t i = 0; i < count; ++i) sum += piece.positions[row[i]];
  return sum / static_cast<float>(count);
}

float widthOf(const Surface& piece, const Grid& grid) {
  float sum = 0;
  for (const auto& layer : layersOf(piece, grid)) sum += polylineLength(layer);
  return sum / static_cast<float>(grid.rows.size());
}

float lengthOf(const Surface& piece, const Grid& grid) { return widthOf(piece, transposed(grid)); }

void addBundles(HairMesh& mesh, const Surface& piece, const Grid& grid, float thickness) {
  if (grid.isTube) {
    addTube(mesh, piece, grid);
  } else {
    addCard(mesh, piece, grid, thickness);
  }
}

}  // namespace ringlet

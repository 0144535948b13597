#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "ringlet/error.hpp"
#include "ringlet/mesh.hpp"

namespace ringlet {
namespace {

void checkMap(const std::shared_ptr<const Image>& map) {
  if (map && (std::min(map->width, map->height) < 1 || map->rgba.size() != size_t{4} * map->width * map->height)) {
    throw Error(fmt::format("a map of {}x{} pixels cannot have {} bytes", map->width, map->height, map->rgba.size()));
  }
}

}  // namespace

void Mesh::check() const {
  const size_t vertices = positions.size();
  for (const size_t size : {normals.size(), uvs.size(), colours.size(), vertexMaterials.size()}) {
    if (size != 0 && size != vertices)
      throw Error(fmt::format("the mesh has {} positions, but an array of {}", vertices, size));
  }
  for (size_t i = 0; i < vertices; ++i) {
    const glm::vec3 p = positions[i];
    if (!std::isfinite(p.x) || !std::isfinite(p.y) || !std::isfinite(p.z))
      throw Error(fmt::format("vertex {} is not finite", i));
    if (!vertexMaterials.empty() && vertexMaterials[i] >= materials.size()) {
      throw Error(fmt::format("vertex {} uses material {}, but there are {}", i, vertexMaterials[i], materials.size()));
    }
  }
  for (size_t i = 0; i < triangles.size(); ++i) {
    const uint32_t last = std::max({triangles[i].x, triangles[i].y, triangles[i].z});
    if (last >= vertices) throw Error(fmt::format("triangle {} uses vertex {}, but there are {}", i, last, vertices));
  }
  for (const Material& material : materials) {
    checkMap(material.colourMap);
    checkMap(material.opacityMap);
  }
}

}  // namespace ringlet

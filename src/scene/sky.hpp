#pragma once

#include <glm/vec2.hpp>

#include "ringlet/sky.hpp"

namespace ringlet {

constexpr size_t kMostSkySuns = 3;

// All in the map's own axes.
struct Sky {
  struct Sun {
    glm::vec3 direction;
    glm::vec3 colour;  // as a Light's
    float radius;      // of a disc that is as spread out, in radians
  };

  // A small part of the sky, without its suns.
  struct Cell {
    glm::vec3 direction;
    float share;  // of the sphere
    glm::vec3 radiance;
  };

  std::vector<Sun> suns;  // the brightest first
  std::vector<Cell> cells;
  glm::ivec2 size;
  std::vector<uint32_t> picture;  // the whole map, as GL_RGB9_E5
  size_t damagedTexels = 0;
};

}  // namespace ringlet

#pragma once

#include <cstdint>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>
#include <vector>

namespace ringlet {

// What each pixel of a picture shows, top row first. Renderer::drawMaps fills all but the colour.
struct Maps {
  glm::ivec2 size{0};
  std::vector<glm::vec4> colour;  // linear light before tone mapping, multiplied by its alpha
  std::vector<float> coverage;    // the share of the pixel that shows hair
  std::vector<float> depth;       // along the camera's axis, of the nearest strand or solid; 0 where there is none

  // Of the nearest strand, unless a solid hides it. They are 0, 0 and -1 where there is none.
  std::vector<glm::vec3> tangent;  // a unit vector in the world, from root to tip
  std::vector<float> orientation;  // on screen, in degrees: 0 is vertical, 45 down and to the right; below 180
  std::vector<int32_t> strand;     // its place in controlPoints(), counting through the scene's grooms in order
};

}  // namespace ringlet

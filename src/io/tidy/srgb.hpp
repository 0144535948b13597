#pragma once

#include <glm/vec3.hpp>

// For files that hold linear colours. Both clamp to 0 to 1, and one undoes the other to within rounding.
namespace ringlet::io {

glm::vec3 linearFromSrgb(glm::vec3 colour);
glm::vec3 srgbFromLinear(glm::vec3 colour);  // quick enough for millions of points

}  // namespace ringlet::io

#pragma once

#include <glm/vec3.hpp>
#include <optional>
#include <string>

namespace ringlet::io {

// What a file says of all its hair.
struct Claims {
  std::string basis;  // the curve type that the points are meant for; empty if any
  std::optional<glm::vec3> up;
  std::optional<float> width;       // a diameter, however absurd
  std::optional<glm::vec3> colour;  // sRGB
  std::optional<float> metresPerUnit;
  bool lostKnots = false;  // as in Origin
};

}  // namespace ringlet::io

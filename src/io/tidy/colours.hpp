#pragma once

#include <algorithm>
#include <glm/vec3.hpp>
#include <span>

namespace ringlet::io {

constexpr glm::vec3 kUnpaintedHair(0.4f, 0.25f, 0.1f);  // for strands with no colour among strands that have one

// Scanners and scripts write colours from 0 to 255 where 0 to 1 is meant. A little over 1 is only a bright colour.
inline void rescaleByteColours(std::span<glm::vec3> colours) {
  if (std::ranges::none_of(colours, [](glm::vec3 c) { return c.r >= 2 || c.g >= 2 || c.b >= 2; })) return;
  for (glm::vec3& colour : colours) colour /= 255.0f;
}

}  // namespace ringlet::io

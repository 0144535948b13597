#pragma once

#include <fmt/core.h>

#include <cmath>
#include <glm/geometric.hpp>
#include <glm/gtc/constants.hpp>

#include "ringlet/sky.hpp"

namespace ringlet::test {

// A map with the radiance that `radianceOf` gives to each texel's direction.
template <class Radiance>
SkyMap paintedSky(int height, Radiance radianceOf) {
  SkyMap map{2 * height, height};
  for (int y = 0; y < map.height; ++y) {
    for (int x = 0; x < map.width; ++x) {
      const glm::vec2 angle = glm::pi<float>() * (glm::vec2(x - height, y) + 0.5f) / static_cast<float>(height);
      const float ring = std::sin(angle.y);
      map.texels.emplace_back(
          radianceOf(glm::vec3(ring * std::cos(angle.x), std::cos(angle.y), ring * std::sin(angle.x))));
    }
  }
  return map;
}

inline SkyMap evenSky(float radiance) {
  return paintedSky(16, [&](glm::vec3) { return radiance; });
}

// A disc of about three degrees' radius, under which white shows 1, in an even sky.
inline SkyMap sunnySky(glm::vec3 toSun, float radiance) {
  constexpr float kCosine = 0.9986f;
  return paintedSky(256, [&](glm::vec3 way) {
    return radiance + (glm::dot(way, glm::normalize(toSun)) > kCosine ? 0.5f / (1 - kCosine) : 0);
  });
}

// Eight by four texels of (1, 0.5, 0.25), but for a top row of twice that. Every channel of a row is one run.
inline std::string smallRadianceFile(std::string_view size = "-Y 4 +X 8") {
  std::string bytes = fmt::format("#?RADIANCE\n# a comment\nFORMAT=32-bit_rle_rgbe\n\n{}\n", size);
  for (int row = 0; row < 4; ++row) {
    for (const int byte : {2, 2, 0, 8, 136, 128, 136, 64, 136, 32, 136, row == 0 ? 130 : 129})
      bytes += static_cast<char>(byte);
  }
  return bytes;
}

}  // namespace ringlet::test

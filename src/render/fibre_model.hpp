#pragma once

#include <algorithm>
#include <cmath>

#include "groom/growth/packed.hpp"

namespace ringlet::shader {

// The shaders' fibre, for the host's tables and for tests.
struct FibreModel {
  static float abs(float x) { return std::abs(x); }
  static float exp(float x) { return std::exp(x); }
  static float floor(float x) { return std::floor(x); }
  static float max(float a, float b) { return std::max(a, b); }
  static float sqrt(float x) { return std::sqrt(x); }
  static vec3 abs(vec3 v) { return glm::abs(v); }
  static vec3 sqrt(vec3 v) { return glm::sqrt(v); }
  static vec3 exp(vec3 v) { return glm::exp(v); }
  static vec3 max(vec3 v, float least) { return glm::max(v, least); }

#include "shaders/shade/fibre.glsl"
};

}  // namespace ringlet::shader

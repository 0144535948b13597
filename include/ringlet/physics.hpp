#pragma once

#include <glm/vec3.hpp>

namespace ringlet {

// What moves simulated hair, in metres and seconds. The two vectors are along the world's axes.
struct Physics {
  glm::vec3 gravity{0, -9.81f, 0};  // under which the hair has its modelled shape
  glm::vec3 wind{0.f};
  float gusts = 0, stiffness = 0.4f, damping = 0.3f;  // each 0 to 1
  float unitsPerMetre = 1;                            // of the groom's own space

  // Less than 180 keeps hair close to an animator's pose, however violent: no segment swings further from it than this
  // many degrees, and solids push hair no further out than that pose has it.
  float swingLimit = 180;

  bool operator==(const Physics&) const = default;
};

}  // namespace ringlet

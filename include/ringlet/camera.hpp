#pragma once

#include <glm/mat4x4.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include "ringlet/api.hpp"

namespace ringlet {

// The values of Z over W that lie between the near and far planes, as glClipControl names them.
enum class ClipDepth { NegativeOneToOne, ZeroToOne };

// The two matrices that the caller draws its own frame with. The projection may be perspective or orthographic, and
// off-centre; its depth may be reversed, and its far plane at infinity. All of that is read from the matrix.
struct Camera {
  glm::mat4 viewFromWorld{1.f};  // rotation and translation
  glm::mat4 clipFromView{1.f};
  ClipDepth clipDepth = ClipDepth::NegativeOneToOne;

  bool operator==(const Camera&) const = default;
};

// A perspective camera, as a person would set one up.
struct LookAt {
  glm::vec3 eye{0, 0, 1};
  glm::vec3 target{0.f};
  glm::vec3 up{0, 1, 0};  // may be parallel to the line of sight
  float fov = 30;         // vertical, in degrees

  bool operator==(const LookAt&) const = default;
};

// For a picture of this size. The near plane is a thousandth of the way to the target, and the far one at infinity.
RINGLET_API Camera cameraOf(const LookAt& lookAt, glm::ivec2 size);

}  // namespace ringlet

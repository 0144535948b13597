#pragma once

#include <glm/mat4x4.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <optional>

#include "ringlet/api.hpp"
#include "ringlet/box.hpp"

namespace ringlet {

// The values of Z over W that lie between the near and far planes, as glClipControl names them.
enum class ClipDepth { NegativeOneToOne, ZeroToOne };

// The two matrices that the caller draws its own frame with. The projection may be perspective or orthographic, right-
// or left-handed, off-centre or jittered, and flipped in X or Y. Its depth may be reversed, and its far plane at
// infinity. All of that is read from the matrix. A projection that is skewed or rolled, or has an oblique near plane,
// is refused. Clip space's Y of -1 is the bottom row; a caller who draws with GL_UPPER_LEFT negates the Y of its
// matrix.
struct RINGLET_API Camera {
  glm::mat4 viewFromWorld{1.f};  // may rotate, move, mirror and scale evenly
  glm::mat4 clipFromView{1.f};
  ClipDepth clipDepth = ClipDepth::NegativeOneToOne;

  // An orthographic matrix for a left-handed view is the same as one with reversed depth. It is taken to look down -Z,
  // unless both its planes lie on the side of +Z. If that is wrong for yours, say here whether its depth is reversed.
  std::optional<bool> reversedDepth = std::nullopt;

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

// For a picture of this size. The far plane is at infinity. The near one is a thousandth of the way to the target or,
// if that is nearer, to the far side of `subject`, so that a distant target does not cut away what is close by.
RINGLET_API Camera cameraOf(const LookAt& lookAt, glm::ivec2 size, const Box& subject = {});

// A calibrated camera, as computer vision describes one: X runs to the right of the picture, Y down it and Z forwards.
// A point (x, y, z) of that space is at  focalLength * (x, y) / z + centre,  where the picture's top left corner is (0,
// 0). COLMAP counts so too; OpenCV's centre is half a pixel less.
struct Pinhole {
  glm::mat4 cameraFromWorld{1.f};
  glm::vec2 focalLength{1.f};  // in pixels
  glm::vec2 centre{0.f};
  glm::ivec2 size{1};  // of the picture that those pixels are in
};

// It shows the same view at any size. The far plane is at infinity, and the near one is 1e-5 of the way to the far side
// of `subject`.
RINGLET_API Camera cameraOf(const Pinhole& pinhole, const Box& subject);

}  // namespace ringlet

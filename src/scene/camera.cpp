#include "ringlet/camera.hpp"

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>

namespace ringlet {

Camera cameraOf(const LookAt& lookAt, glm::ivec2 size, const Box& subject) {
  const glm::vec3 ahead = glm::normalize(lookAt.target - lookAt.eye);
  glm::vec3 right = glm::cross(ahead, glm::normalize(lookAt.up));
  if (glm::dot(right, right) < 1e-12f) {  // looking straight up or down
    right = glm::cross(ahead, std::abs(ahead.z) < 0.7f ? glm::vec3(0, 0, -1) : glm::vec3(0, 1, 0));
  }
  right = glm::normalize(right);
  const glm::mat3 rotation = glm::transpose(glm::mat3(right, glm::cross(right, ahead), -ahead));
  const float aspect = static_cast<float>(size.x) / static_cast<float>(size.y);
  const float toFarSide = glm::distance(lookAt.eye, subject.centre()) + subject.diagonal() / 2;
  const float toTarget = glm::distance(lookAt.eye, lookAt.target);
  const float near = (subject.diagonal() > 0 ? std::min(toTarget, toFarSide) : toTarget) / 1000;
  return {glm::translate(glm::mat4(rotation), -lookAt.eye),
          glm::infinitePerspective(glm::radians(lookAt.fov), aspect, near)};
}

Camera cameraOf(const Pinhole& pinhole, const Box& subject) {
  const Box seen = transformed(subject, pinhole.cameraFromWorld);
  const float toFarSide = seen.empty() ? 0 : glm::length(seen.centre()) + seen.diagonal() / 2;
  const glm::vec2 size = pinhole.size, scale = 2.f * pinhole.focalLength / size,
                  shift = 2.f * pinhole.centre / size - 1.f;
  glm::mat4 clipFromView = glm::infinitePerspective(1.f, 1.f, (toFarSide > 0 ? toFarSide : 1) * 1e-5f);
  clipFromView[0].x = scale.x;
  clipFromView[1].y = scale.y;
  clipFromView[2].x = -shift.x;
  clipFromView[2].y = shift.y;
  return {glm::scale(glm::mat4(1), {1, -1, -1}) * pinhole.cameraFromWorld, clipFromView};
}

}  // namespace ringlet

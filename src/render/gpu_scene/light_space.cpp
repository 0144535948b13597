#include "render/gpu_scene/light_space.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include "render/lights.hpp"

namespace ringlet {

LightSpace::LightSpace(const Frame& frame, uint32_t light, glm::vec3 middleInView)
    : aimedFromView_(frame.lights[light].lightFromView) {
  const glm::vec4 position = frame.lights[light].position;
  const glm::vec3 way = glm::vec3(position) - middleInView;
  if (position.w == 0 || !std::isnormal(glm::length(way))) return;
  distance_ = glm::length(way);
  const glm::vec3 toLight = glm::inverse(glm::mat3(frame.projection.viewFromWorld)) * way;
  aimedFromView_ = glm::translate(lightFromViewOf(glm::normalize(toLight), frame), -middleInView);
}

glm::mat4 LightSpace::lightFromView() const {
  glm::mat4 perspective(1);
  if (distance_ > 0) perspective[2][3] = 1 / distance_;
  return perspective * aimedFromView_;
}

Box LightSpace::boundsOf(std::span<const Box> boxes, const glm::mat4& viewFromBoxes, float margin) const {
  const glm::mat4 aimedFromBoxes = aimedFromView_ * viewFromBoxes;
  Box bounds;
  for (const Box& box : boxes) {
    const Box aimed = transformed(box, aimedFromBoxes).grown(margin);
    if (distance_ == 0 || aimed.empty()) {
      bounds.add(aimed);
      continue;
    }
    for (int i = 0; i < 8; ++i) {
      glm::vec3 corner = aimed.corner(i);
      corner.z = std::max(corner.z, (shader::NEAREST_TO_LAMP - 1) * distance_);
      corner /= 1 + corner.z / distance_;
      bounds.add({glm::clamp(glm::vec2(corner), -2 * distance_, 2 * distance_), corner.z});
    }
  }
  return bounds;
}

}  // namespace ringlet

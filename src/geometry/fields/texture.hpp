#pragma once

#include <glm/vec2.hpp>
#include <glm/vec4.hpp>

#include "ringlet/image.hpp"

namespace ringlet {

// The nearest texel, from 0 to 1 and still in sRGB. The picture repeats, and V runs upwards.
glm::vec4 texelAt(const Image& image, glm::vec2 uv);

// Which way the fine streaks of a picture run, from the structure tensor of its brightness and alpha.
class Streaks {
 public:
  struct Streak {
    glm::vec2 direction;  // in UV, with no sign
    float clarity;        // 1 for parallel streaks; 0 for noise, a flat colour or a smooth ramp
  };

  explicit Streaks(const Image& image);
  Streak at(glm::vec2 uv) const;

 private:
  glm::ivec2 cells_;
  std::vector<Streak> streaks_;
};

}  // namespace ringlet

#include "geometry/fields/texture.hpp"

#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

namespace ringlet {
namespace {

// The column and the row, from the top, in a grid laid over the picture.
glm::ivec2 cellAt(glm::vec2 uv, glm::ivec2 cells) {
  // A card's edge often lies on the picture's, or a hair beyond it, and must not wrap to the other side.
  const glm::vec2 clamped = glm::clamp(uv, 0.f, 1.f);
  const glm::vec2 place = glm::distance(uv, clamped) < 0.01f ? clamped : glm::fract(uv);
  return glm::min(glm::ivec2(glm::vec2(place.x, 1 - place.y) * glm::vec2(cells)), cells - 1);
}

glm::vec4 pixelOf(const Image& image, int x, int y) {
  const uint8_t* bytes = &image.rgba[4 * (static_cast<size_t>(y) * image.width + x)];
  return glm::vec4(bytes[0], bytes[1], bytes[2], bytes[3]) / 255.f;
}

// Of the 2x2 pixels that start here, with Y upwards. Alpha counts as brightness does.
glm::vec2 gradientOf(const Image& image, int x, int y) {
  const auto level = [&](int right, int down) {
    const glm::vec4 pixel = pixelOf(image, std::min(x + right, image.width - 1), std::min(y + down, image.height - 1));
    return pixel.a * (0.5f + (pixel.r + pixel.g + pixel.b) / 3);
  };
  const float falling = level(1, 1) - level(0, 0), rising = level(1, 0) - level(0, 1);
  return 0.5f * glm::vec2(rising + falling, rising - falling);
}

// The gradients' covariance is used, not their mean square: a ramp or a single edge, as of a painted highlight, changes
// one way only, whereas streaks go up and down.
Streaks::Streak streakIn(const Image& image, glm::ivec2 low, glm::ivec2 high) {
  constexpr int kMostTaps = 24;     // along each side
  constexpr float kFaint = 0.006f;  // a gradient of about one and a half levels in 255
  const glm::ivec2 stride = (high - low + kMostTaps - 1) / kMostTaps;
  glm::vec3 squares(0);
  glm::vec2 sum(0), sizes(0);
  float count = 0;
  for (int y = low.y; y < high.y; y += stride.y) {
    for (int x = low.x; x < high.x; x += stride.x, ++count) {
      const glm::vec2 gradient = gradientOf(image, x, y);
      squares += glm::vec3(gradient * gradient, gradient.x * gradient.y);
      sum += gradient;
      sizes += glm::abs(gradient);
    }
  }
  const glm::vec3 covariance = (squares - glm::vec3(sum * sum, sum.x * sum.y) / count) / count;
  const glm::vec2 doubled(covariance.y - covariance.x, -2 * covariance.z);  // at twice the streak's angle
  const float angle = std::atan2(doubled.y, doubled.x) / 2;
  const float alternation = 1 - glm::length(sum) / (glm::length(sizes) + 1e-9f);
  return {glm::vec2(std::cos(angle), std::sin(angle)) / glm::vec2(image.width, image.height),
          alternation * glm::length(doubled) / (covariance.x + covariance.y + kFaint * kFaint)};
}

}  // namespace

glm::vec4 texelAt(const Image& image, glm::vec2 uv) {
  const glm::ivec2 pixel = cellAt(uv, {image.width, image.height});
  return pixelOf(image, pixel.x, pixel.y);
}

Streaks::Streaks(const Image& image) : cells_(glm::clamp(glm::ivec2(image.width, image.height) / 12, 1, 48)) {
  const glm::ivec2 size(image.width, image.height);
  for (int y = 0; y < cells_.y; ++y) {
    for (int x = 0; x < cells_.x; ++x) {
      streaks_.push_back(streakIn(image, glm::ivec2(x, y) * size / cells_, glm::ivec2(x + 1, y + 1) * size / cells_));
    }
  }
}

Streaks::Streak Streaks::at(glm::vec2 uv) const {
  const glm::ivec2 cell = cellAt(uv, cells_);
  return streaks_[cell.y * cells_.x + cell.x];
}

}  // namespace ringlet

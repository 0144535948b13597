#pragma once

#include <glm/mat3x3.hpp>
#include <optional>
#include <vector>

#include "ringlet/view.hpp"

// The camera on the CPU, for overlays and picking. A *spot* is a place in the picture: x and y in pixels from its top
// left corner, and z the depth along the line of sight, which is positive in front of the eye.
namespace ringlet::viewer {

class Projection {
 public:
  Projection(const LookAt& camera, glm::vec2 size);

  glm::vec3 spotOf(glm::vec3 point) const;  // x and y mean nothing unless z is positive
  glm::vec3 pointAt(glm::vec3 spot) const;
  bool shows(glm::vec3 spot) const;  // whether it is in front of the eye and inside the picture

  glm::vec2 size() const { return size_; }
  float pixelAt(float depth) const { return depth / focalLength_; }  // how long a pixel is there

 private:
  glm::vec3 eye_;
  glm::mat3 worldFromCamera_;  // right, down, ahead
  glm::vec2 size_;
  float focalLength_;  // in pixels
};

// A coarse depth buffer, which tells the near side of things from the far side.
class DepthMap {
 public:
  explicit DepthMap(const Projection& projection);

  void addTriangle(glm::vec3 a, glm::vec3 b, glm::vec3 c);  // of spots; left out if it reaches behind the eye

  // Whether the spot is plainly behind a triangle. One that lies on the nearest surface is not.
  bool hides(glm::vec3 spot) const;

 private:
  Projection projection_;
  float cellSize_;  // in pixels
  glm::ivec2 cells_;
  std::vector<float> nearness_;  // 1 / depth, which is linear across a triangle; 0 where there is nothing
};

}  // namespace ringlet::viewer

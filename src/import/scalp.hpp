#pragma once

#include <array>
#include <glm/vec3.hpp>
#include <optional>
#include <span>

namespace ringlet {

// How far a surface is from one place, in each of a few dozen directions.
class Surroundings {
 public:
  static constexpr size_t kDirections = 54;

  Surroundings(std::span<const glm::vec3> points, glm::vec3 centre);

  static glm::vec3 direction(size_t index);

  // Of the ball that fits here, if the few nearest directions are let poke into it.
  float radius() const { return radius_; }

  // 1 where the surface lies on that ball, falling to 0 where it is far beyond.
  float cover(size_t index) const;

  // The mean cover: of all directions, or of those near one.
  float enclosure() const;
  float coverTowards(glm::vec3 way) const;

  // The share of directions in which there is no surface at all.
  float opening() const;

  // The share of the directions near one in which the surface is no farther than this.
  float shareWithin(glm::vec3 way, float distance) const;

  // The most that any such share falls short of 1.
  float widestOpening(float distance) const;

 private:
  std::array<float, kDirections> distances_{};
  float radius_ = 0;
};

// The ball that a hairstyle wraps round, where the head would be.
struct Scalp {
  glm::vec3 centre;
  float radius;
};

// The points must be spread evenly over the hair, in a space where its diagonal is 1. A lone card or lock has no scalp.
std::optional<Scalp> findScalp(std::span<const glm::vec3> points);

// The same ball in a figure, which has it at its top.
std::optional<Scalp> findHead(std::span<const glm::vec3> points, glm::vec3 up);

}  // namespace ringlet

#pragma once

#include "groom/shape.hpp"
#include "motion/collider.hpp"

namespace ringlet {

// In metres and seconds, along the axes that the groom has before its head moves.
struct Physics {
  glm::vec3 gravity{0, -9.81f, 0};  // under which the hair has its modelled shape
  glm::vec3 wind{0.f};
  float gusts = 0, stiffness = 0.4f, damping = 0.3f;  // each 0 to 1
  float unitsPerMetre = 1;
};

// Everywhere that the shape's guides can get to.
Box reachOf(const Shape& shape);

// A shape's guides in motion. Only the spine of each patch is simulated, and carries the patch's guides along, so that
// a lock keeps its thickness. Guides keep their roots and their segments' lengths, and stay out of the head, or no
// deeper in it than they were modelled.
//
// All is in the groom's own space, and held as shifts from the modelled shape: so hair that nothing disturbs keeps
// that shape to the last bit.
class Simulation {
 public:
  static constexpr int kStepsPerSecond = 60;

  // A placement turns and moves the groom and its head from where they were modelled.
  Simulation(std::shared_ptr<const Shape> shape, std::shared_ptr<const Collider> head, const Physics& physics,
             const glm::dmat4& placement = glm::dmat4(1));

  // One step on, at the end of which the head has this placement.
  void step(const glm::dmat4& placement);
  uint64_t steps() const { return steps_; }

  // For poseOf: the guides' points this share of the way through the last step.
  std::vector<glm::vec3> points(float share = 1) const;

 private:
  // A point of a spine or guide, with the segment that leads to it. A root's has no length.
  struct Link {
    glm::vec3 rest, segment;
    float length;
    float clearance;  // the least distance from the head
    uint32_t parent;  // a root is its own
  };

  // What moves a spine's point.
  struct Response {
    float spring;                    // squared angular frequency
    std::array<glm::vec2, 3> gusts;  // the cosine and sine of its phase in each wave
  };

  // A guide's point that a spine's point carries.
  struct Rider {
    uint32_t point, carrier;
    glm::vec3 offset;
    float weight;
  };

  void addSpines();
  void addGuides();
  Link linkAt(std::span<const glm::vec3> path, size_t layer, size_t parent, float clearance) const;
  glm::vec3 constrain(const Link& link, glm::vec3 parentShift, glm::vec3 shift) const;
  glm::vec3 slideOut(const Link& link, glm::vec3 from, glm::vec3 segment, float distance) const;
  std::vector<glm::vec3> carry(std::span<const glm::vec3> shifts) const;

  std::shared_ptr<const Shape> shape_;
  std::shared_ptr<const Collider> head_;
  Physics physics_;
  glm::dmat4 placement_;
  uint64_t steps_ = 0;

  // The spines' points go layer by layer, so that none has to wait for the result of the one before it.
  std::vector<Link> spines_;
  std::vector<Response> responses_;
  std::vector<glm::vec3> shifts_, lastShifts_;
  std::vector<glm::vec3> velocities_;  // through the world, along the groom's axes

  std::vector<Link> guides_;          // one for each point of Shape::guides
  std::vector<uint32_t> guideOrder_;  // layer by layer again, without the roots
  std::vector<Rider> riders_;
};

}  // namespace ringlet

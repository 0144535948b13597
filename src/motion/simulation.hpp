#pragma once

#include <glm/gtc/quaternion.hpp>

#include "groom/shape.hpp"
#include "motion/collider.hpp"
#include "ringlet/physics.hpp"

namespace ringlet {

using Colliders = std::span<const Collider* const>;

// A shape's guides in motion. Only the spine of each patch is simulated, and carries the patch's guides along, so that
// a lock keeps its thickness. Guides keep their roots and their segments' lengths, and stay out of solids, or no
// deeper in them than they were modelled.
//
// All is in the groom's own space, and held as shifts from targets, which are the modelled shape unless they are
// moved: so hair that nothing disturbs keeps that shape to the last bit.
class Simulation {
 public:
  static constexpr int kStepsPerSecond = 60;  // at least

  // `solids` are as the hair was modelled among them. A placement turns and moves the groom from where it was modelled,
  // and the vectors of `physics` are along the axes that it had there.
  Simulation(std::shared_ptr<const Shape> shape, const Collider& solids, const Physics& physics);

  void setPhysics(const Physics& physics);

  // Gives the guides' points new targets, which they reach by the end of the next step. `turns` are those of the
  // patches' roots, if a skin has turned them.
  void moveTargets(std::span<const glm::vec3> guides, std::span<const glm::quat> turns);

  // Starts again, with the hair still and on its targets, and the groom in this placement.
  void startAt(const glm::dmat4& placement);

  // One step on, at the end of which the groom has this placement.
  void step(const glm::dmat4& placement, Colliders colliders, double seconds = 1. / kStepsPerSecond);

  // How far each of the guides' points is from its target.
  std::vector<glm::vec3> shifts(Colliders colliders) const;

 private:
  // A point of a spine or guide, with the segment that leads to it. A root's has no length.
  struct Link {
    glm::vec3 target, segment;
    float length;
    float clearance;  // the least distance from a solid
    uint32_t parent;  // a root is its own
  };

  // What moves a spine's point.
  struct Response {
    uint32_t patch;
    glm::vec3 modelled;
    float along;                     // from the root, in the groom's units
    glm::quat turn{1, 0, 0, 0};      // of the root
    float spring;                    // squared angular frequency
    std::array<glm::vec2, 3> gusts;  // the cosine and sine of its phase in each wave
  };

  // A guide's point that a spine's point carries.
  struct Rider {
    uint32_t point, carrier;
    glm::vec3 offset;
    float weight;
  };

  void addSpines(const Collider& solids);
  void addGuides(const Collider& solids);
  glm::vec3 constrain(const Link& link, glm::vec3 parentShift, glm::vec3 shift, Colliders colliders) const;
  glm::vec3 slideOut(const Link& link, glm::vec3 from, glm::vec3 segment, float distance, const Collider& solid) const;
  static Link linkAt(std::span<const glm::vec3> path, size_t layer, size_t parent, float clearance);
  static void aim(Link& link, glm::vec3 target, glm::vec3 parentTarget);
  std::vector<glm::vec3> carry(std::span<const glm::vec3> shifts) const;

  std::shared_ptr<const Shape> shape_;
  float contact_;  // a point that is less deep than this is left where it is
  Physics physics_;
  glm::vec2 cone_{};  // the cosine and sine of its swing limit
  glm::dmat4 placement_{1.};
  double time_ = 0;

  // The spines' points go layer by layer, so that none has to wait for the result of the one before it.
  std::vector<Link> spines_;
  std::vector<Response> responses_;
  std::vector<glm::vec3> shifts_, lastShifts_;
  std::vector<glm::vec3> lastTargets_;
  std::vector<glm::vec3> velocities_;  // through the world, along the groom's axes

  std::vector<Link> guides_;          // one for each point of Shape::guides
  std::vector<uint32_t> guideOrder_;  // layer by layer again, without the roots
  std::vector<Rider> riders_;
};

}  // namespace ringlet

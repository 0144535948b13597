#pragma once

#include <optional>

#include "groom/groom.hpp"
#include "motion/binding.hpp"
#include "motion/obstacles.hpp"
#include "motion/simulation.hpp"

namespace ringlet {

// What moves a groom, at one time.
struct Surroundings {
  glm::dmat4 placement{1.};  // from where the groom is to where it stood when its simulation began
  std::optional<PosedMesh> skin;
  std::vector<PosedMesh> solids;
};

// One groom through time. Its own points, carried by the skin if it is bound, are the targets that the simulation
// swings about.
class MovingHair {
 public:
  explicit MovingHair(std::shared_ptr<const Shape> shape) : shape_(std::move(shape)) {}

  const std::shared_ptr<const Shape>& shape() const { return shape_; }
  bool isSimulated() const { return swing_.has_value(); }

  void bind(const PosedMesh& skin);
  void simulate(const Physics& physics, std::span<const PosedMesh> solids, ColliderCache& cache);
  void setPhysics(const Physics& physics);
  void restart();

  void advance(const Groom& groom, const Surroundings& now, double seconds, ColliderCache& cache);

  // Sets the groom's pose. It keeps the last one if nothing has moved, so that nothing is uploaded.
  void pose(Groom& groom);

 private:
  struct Tie {
    std::shared_ptr<const Binding> binding;
    Box bounds;                                // of the skin's mesh
    MeshPose skin;                             // that the skinning is for
    std::shared_ptr<const Skinning> skinning;  // null until the skin has moved
  };

  struct Swing {
    Simulation simulation;
    Obstacles obstacles;
    bool started = false;
    double owed = 0;  // seconds that were too few to take a step for
    glm::dmat4 placement{1.};
    std::vector<glm::vec3> guides;  // the targets
    bool stale = true;              // the groom has moved since they were found
    std::vector<glm::vec3> shifts;  // in the pose
    bool stepped = false;           // since those were found
  };

  bool followSkin(Tie& tie, const PosedMesh& skin) const;
  void swingOn(Swing& swing, const Groom& groom, const Surroundings& now, double seconds, ColliderCache& cache) const;

  std::shared_ptr<const Shape> shape_;
  std::optional<Tie> tie_;
  std::optional<Swing> swing_;
  uint64_t revision_ = 0;  // of the groom's points, at the last advance
  bool carried_ = false;   // they or the skin have moved since the pose was made
  std::shared_ptr<const Pose> pose_;
};

}  // namespace ringlet

#include "motion/moving_hair.hpp"

#include <algorithm>
#include <cmath>
#include <glm/gtc/matrix_transform.hpp>
#include <utility>

namespace ringlet {
namespace {

// A push out of a solid, divided by a shorter step than this, would be a wild velocity.
constexpr double kShortestStep = 1e-3;
constexpr double kLongestAdvance = 1;  // seconds; it bounds the work of one call

// This share of the way from one placement to another: `pivot` goes in a straight line, and the rest turns about it.
glm::dmat4 placementBetween(const glm::dmat4& from, const glm::dmat4& to, double share, glm::dvec3 pivot) {
  if (share == 1 || from == to) return to;
  const auto size = [](const glm::dmat4& matrix) { return glm::length(glm::dvec3(matrix[0])); };
  const auto turn = [&](const glm::dmat4& matrix) { return glm::quat_cast(glm::dmat3(matrix) / size(matrix)); };
  glm::dmat4 between(glm::mat3_cast(glm::normalize(glm::slerp(turn(from), turn(to), share))) *
                     glm::mix(size(from), size(to), share));
  between[3] = glm::mix(from * glm::dvec4(pivot, 1), to * glm::dvec4(pivot, 1), share);
  return glm::translate(between, -pivot);
}

std::vector<glm::vec3> pointsBetween(std::span<const glm::vec3> from, std::vector<glm::vec3> to, float share) {
  for (size_t i = 0; share < 1 && i < to.size(); ++i) to[i] = glm::mix(from[i], to[i], share);
  return to;
}

}  // namespace

void MovingHair::bind(const PosedMesh& skin) {
  const Points atRest;
  const Mesh mesh{.positions = PosedMesh{skin.mesh, &atRest, skin.groomFromMesh}.positions(),
                  .triangles = skin.mesh->triangles};
  tie_ = Tie{std::make_shared<Binding>(*shape_, mesh), boundsOf(skin.mesh->positions), {0, skin.groomFromMesh}};
  pose_.reset();
  if (swing_) swing_->stale = true;
  restart();
}

void MovingHair::simulate(const Physics& physics, std::span<const PosedMesh> solids, ColliderCache& cache) {
  Obstacles obstacles(shape_, solids, cache);
  Simulation simulation(shape_, obstacles.atRest(), physics);
  swing_ =
      Swing{.simulation = std::move(simulation), .obstacles = std::move(obstacles), .guides = shape_->guides.points};
}

void MovingHair::setPhysics(const Physics& physics) {
  if (swing_) swing_->simulation.setPhysics(physics);
}

void MovingHair::restart() {
  if (swing_) swing_->started = false;
}

void MovingHair::advance(const Groom& groom, const Surroundings& now, double seconds, ColliderCache& cache) {
  bool carried = std::exchange(revision_, groom.points.revision()) != groom.points.revision();
  if (tie_ && now.skin) carried |= followSkin(*tie_, *now.skin);
  carried_ |= carried;
  if (!swing_) return;
  swing_->stale |= carried;
  swingOn(*swing_, groom, now, seconds, cache);
}

void MovingHair::pose(Groom& groom) {
  bool moved = std::exchange(carried_, false);
  if (swing_ && std::exchange(swing_->stepped, false)) {
    std::vector<glm::vec3> shifts = swing_->simulation.shifts(swing_->obstacles.at(1));
    moved |= shifts != swing_->shifts;
    swing_->shifts = std::move(shifts);
  }
  if (moved) {
    Pose next{.shape = shape_};
    if (tie_ && tie_->skinning) setSkinning(next, tie_->skinning, groom);
    if (swing_) setShifts(next, swing_->shifts);
    pose_ = std::make_shared<Pose>(std::move(next));
  }
  groom.pose = pose_;
}

// Returns whether it has moved.
bool MovingHair::followSkin(Tie& tie, const PosedMesh& skin) const {
  if (tie.skin.matches(skin, tie.bounds, stillnessOf(*shape_))) return false;
  tie.skinning = std::make_shared<Skinning>(tie.binding->at(skin.positions()));
  tie.skin = {skin.moved->revision(), skin.groomFromMesh};
  return true;
}

// The time is cut into equal steps, over which the surroundings move evenly.
void MovingHair::swingOn(Swing& swing, const Groom& groom, const Surroundings& now, double seconds,
                         ColliderCache& cache) const {
  const bool starting = !std::exchange(swing.started, true);
  swing.owed = starting ? 0 : std::min(swing.owed + seconds, kLongestAdvance);
  if (!starting && swing.owed < kShortestStep) return;

  const Skinning* skinning = tie_ ? tie_->skinning.get() : nullptr;
  const bool retargeted = std::exchange(swing.stale, false);
  std::vector<glm::vec3> before;
  std::vector<glm::quat> turns;
  if (retargeted) before = std::exchange(swing.guides, guidesOf(groom, skinning));
  if (retargeted && skinning) turns = patchTurnsOf(*shape_, *skinning);
  swing.obstacles.moveTo(now.solids, skinning || !groom.points.empty(), cache);

  // Rounding must not cost a frame one more step.
  const int steps = std::max(1, static_cast<int>(std::ceil(swing.owed * Simulation::kStepsPerSecond - 1e-3)));
  for (int step = 1; step <= steps; ++step) {
    const float share = static_cast<float>(step) / static_cast<float>(steps);
    if (retargeted) {
      const std::vector<glm::vec3> guides = pointsBetween(before, swing.guides, share);
      swing.simulation.moveTargets(guides, turns);
      swing.obstacles.setReach(reachOf(shape_->guides, guides));
    }
    const glm::dmat4 placement = placementBetween(swing.placement, now.placement, share, shape_->bounds.centre());
    if (starting) {
      swing.simulation.startAt(placement);
    } else {
      swing.simulation.step(placement, swing.obstacles.at(share), swing.owed / steps);
    }
  }
  swing.owed = 0;
  swing.placement = now.placement;
  swing.stepped = true;
}

}  // namespace ringlet

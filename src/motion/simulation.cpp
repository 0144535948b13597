// Each step moves the spines' points by backward Euler under drag and a spring to their target, and then
// restores lengths from root to tip: the follow-the-leader method of Mueller, Kim and Chentanez.

#include "motion/simulation.hpp"

#include <algorithm>
#include <cmath>
#include <glm/mat3x3.hpp>
#include <glm/matrix.hpp>
#include <utility>

#include "geometry/vectors.hpp"
#include "groom/spine.hpp"

namespace ringlet {
namespace {

constexpr float kDrag = 2.5f;       // a second: how fast hair takes on the air's velocity
constexpr float kMostDamping = 10;  // a second
constexpr float kFastestBend = 5;   // metres a second: how fast a bend runs along the stiffest hair
constexpr float kRecoil = 0.9f;    // the share of a point's correction that its parent feels; at 0, tips are weightless
constexpr float kContact = 0.02f;  // in cells of the collider
constexpr float kNoLimit = Physics{}.swingLimit;
constexpr float kShortest = 1e-18f;  // below this, a length's square is lost

// Gusts are three waves that sweep through the hair, with periods that share no beat.
struct Wave {
  glm::vec3 radiansPerMetre;
  double radiansPerSecond;
};
constexpr Wave kWaves[] = {{{9, -11, 5}, 5.3}, {{-13, -17, 16}, 8.9}, {{21, -9, -14}, 12.1}};

// The air's velocity at one time: `steady`, plus each of `swings` times the sine of a point's phase less the wave's.
struct Air {
  glm::vec3 steady{0.f};
  std::array<glm::vec3, 3> swings{};
  std::array<glm::vec2, 3> phases{};  // such that a dot product gives that sine
};

Air airAt(double time, const Physics& physics, const glm::mat3& groomFromWorld) {
  const glm::vec3 wind = physics.wind * physics.unitsPerMetre;
  const float speed = glm::length(wind);
  if (speed < kShortest) return {};
  const glm::vec3 side = glm::normalize(
      glm::cross(wind / speed, std::abs(wind.y) < 0.7f * speed ? glm::vec3(0, 1, 0) : glm::vec3(1, 0, 0)));
  const glm::vec3 swings[] = {0.7f * wind, 0.9f * speed * side, 0.9f * glm::cross(side, wind)};
  const auto swell = static_cast<float>(0.3 * std::sin(2.3 * time) + 0.2 * std::sin(0.83 * time));

  Air air{.steady = groomFromWorld * wind * (1 + physics.gusts * swell)};
  for (size_t i = 0; i < air.swings.size(); ++i) {
    const double phase = kWaves[i].radiansPerSecond * time;
    air.swings[i] = groomFromWorld * swings[i] * physics.gusts;
    air.phases[i] = glm::dvec2(-std::sin(phase), std::cos(phase));
  }
  return air;
}

// Hair is held the more firmly the nearer its root, and swings as a hanging chain does, at 1.2 sqrt(g / length).
float springAt(float metresAlong, float metresLong, const Physics& physics) {
  constexpr float kRootLength = 0.005f;  // keeps both finite
  const float bending = kFastestBend * physics.stiffness / (metresAlong + kRootLength);
  return bending * bending + 1.44f * glm::length(physics.gravity) / (metresLong + kRootLength);
}

// The segment, turned back to within a cone round its target. `cone` is the cosine and sine of its half angle.
glm::vec3 withinCone(glm::vec3 segment, glm::vec3 target, float length, glm::vec2 cone) {
  const float cosine = glm::dot(segment, target) / (length * length);
  if (!(cosine < cone.x)) return segment;
  return cone.x * target + cone.y * length * unitOrZero(segment - cosine * target);
}

}  // namespace

Simulation::Simulation(std::shared_ptr<const Shape> shape, const Collider& solids, const Physics& physics)
    : shape_(std::move(shape)), contact_(kContact * solids.cellSize()) {
  addSpines(solids);
  addGuides(solids);
  setPhysics(physics);
  startAt(glm::dmat4(1));
}

void Simulation::addSpines(const Collider& solids) {
  struct Growing {
    const Patch* patch;
    std::vector<glm::vec3> spine;
    uint32_t last = 0;
    float along = 0;
  };
  const Strands& guides = shape_->guides;
  std::vector<Growing> growing;
  std::vector<float> carriers(guides.size());
  for (const Patch& patch : shape_->patches) {
    growing.push_back({&patch, spineOf(*shape_, patch, guides.points)});
    for (const uint32_t guide : patch.guides) ++carriers[guide];
  }

  for (size_t layer = 0; !growing.empty(); ++layer) {
    for (auto& [patch, spine, last, along] : growing) {
      const auto index = static_cast<uint32_t>(spines_.size());
      float radius = 0;
      for (const uint32_t guide : patch->guides) {
        const auto point = static_cast<uint32_t>(guides.starts[guide] + layer);
        const glm::vec3 offset = guides.points[point] - spine[layer];
        radius = std::max(radius, glm::length(offset));
        if (riders_.empty() || riders_.back().point != point || riders_.back().carrier != index) {
          riders_.push_back({point, index, offset, 0});
        }
        riders_.back().weight += 1 / carriers[guide];
      }
      const float clearance = solids.cellSize() + std::min(radius, solids.cellSize());
      spines_.push_back(
          linkAt(spine, layer, layer > 0 ? last : index, std::min(clearance, solids.distance(spine[layer]))));
      last = index;
      along += spines_.back().length;
      responses_.push_back({static_cast<uint32_t>(patch - shape_->patches.data()), spine[layer], along});
    }
    std::erase_if(growing, [&](const Growing& each) { return each.spine.size() == layer + 1; });
  }
}

void Simulation::addGuides(const Collider& solids) {
  const Strands& guides = shape_->guides;
  std::vector<size_t> layers;
  for (size_t guide = 0; guide < guides.size(); ++guide) {
    for (size_t layer = 0; layer < guides[guide].size(); ++layer) {
      const size_t index = guides_.size();
      if (layer > 0) guideOrder_.push_back(static_cast<uint32_t>(index));
      const float clearance = std::min(solids.cellSize() / 2, solids.distance(guides[guide][layer]));
      guides_.push_back(linkAt(guides[guide], layer, layer > 0 ? index - 1 : index, clearance));
      layers.push_back(layer);
    }
  }
  std::ranges::stable_sort(guideOrder_, {}, [&](uint32_t point) { return layers[point]; });
}

Simulation::Link Simulation::linkAt(std::span<const glm::vec3> path, size_t layer, size_t parent, float clearance) {
  Link link{.clearance = clearance, .parent = static_cast<uint32_t>(parent)};
  aim(link, path[layer], path[layer > 0 ? layer - 1 : 0]);
  return link;
}

void Simulation::aim(Link& link, glm::vec3 target, glm::vec3 parentTarget) {
  link.target = target;
  link.segment = target - parentTarget;
  link.length = glm::length(link.segment);
}

void Simulation::setPhysics(const Physics& physics) {
  physics_ = physics;
  cone_ = {std::cos(glm::radians(physics.swingLimit)), std::sin(glm::radians(physics.swingLimit))};
  const float metre = physics.unitsPerMetre;
  for (Response& response : responses_) {
    const Patch& patch = shape_->patches[response.patch];
    response.spring = springAt(response.along / metre, patch.length / metre, physics);
    for (size_t i = 0; i < response.gusts.size(); ++i) {
      // Each lock is a little out of step with its neighbours, so that they part.
      const float phase = glm::dot(kWaves[i].radiansPerMetre, response.modelled / metre) + patch.phase;
      response.gusts[i] = {std::cos(phase), std::sin(phase)};
    }
  }
}

void Simulation::moveTargets(std::span<const glm::vec3> guides, std::span<const glm::quat> turns) {
  for (size_t i = 0; i < guides_.size(); ++i) aim(guides_[i], guides[i], guides[guides_[i].parent]);
  std::vector<uint32_t> layers(shape_->patches.size());
  for (size_t i = 0; i < spines_.size(); ++i) {
    const uint32_t patch = responses_[i].patch;
    const glm::vec3 target = spinePointOf(*shape_, shape_->patches[patch], guides, layers[patch]++);
    aim(spines_[i], target, spines_[i].parent == i ? target : spines_[spines_[i].parent].target);
    responses_[i].turn = turns.empty() ? glm::quat(1, 0, 0, 0) : turns[patch];
  }
  for (Rider& rider : riders_) rider.offset = guides[rider.point] - spines_[rider.carrier].target;
}

void Simulation::startAt(const glm::dmat4& placement) {
  shifts_ = lastShifts_ = lastTargets_ = velocities_ = std::vector(spines_.size(), glm::vec3(0));
  time_ = 0;
  placement_ = placement;
  std::ranges::transform(spines_, lastTargets_.begin(), &Link::target);
}

// The shift nearest to `shift` that keeps the link's length and clearance.
inline glm::vec3 Simulation::constrain(const Link& link, glm::vec3 parentShift, glm::vec3 shift,
                                       Colliders colliders) const {
  glm::vec3 segment = link.segment + (shift - parentShift);
  const float length = glm::length(segment);
  if (length < kShortest || link.length == 0) return parentShift;
  segment *= link.length / length;
  const bool limited = physics_.swingLimit < kNoLimit;
  if (limited) segment = withinCone(segment, link.segment, link.length, cone_);
  shift = parentShift + (segment - link.segment);

  for (const Collider* solid : colliders) {
    const float distance = solid->distance(link.target + shift);
    if (distance >= link.clearance - contact_) continue;
    Link eased = link;
    if (limited) eased.clearance = std::min(link.clearance, solid->distance(link.target));
    segment = slideOut(eased, link.target + shift - segment, segment, distance, *solid);
    if (limited) segment = withinCone(segment, link.segment, link.length, cone_);
    shift = parentShift + (segment - link.segment);
  }
  return shift;
}

// Turns a segment that starts at `from`, and whose end is `distance` from the solid, until that end is clear.
glm::vec3 Simulation::slideOut(const Link& link, glm::vec3 from, glm::vec3 segment, float distance,
                               const Collider& solid) const {
  constexpr int kTries = 6;  // each takes the surface to be flat; one is nearly always enough
  for (int i = 0; i < kTries && distance < link.clearance - contact_; ++i) {
    const glm::vec3 outward = solid.outward(from + segment);
    const float height = glm::dot(segment, outward);
    const glm::vec3 level = segment - height * outward;
    const float width = glm::length(level);
    if (outward == glm::vec3(0) || width <= 1e-4f * link.length) break;  // there is no side to slide to
    const float raised = std::min(height + link.clearance - distance, link.length);
    segment =
        raised * outward + level * (std::sqrt(std::max(0.f, link.length * link.length - raised * raised)) / width);
    distance = solid.distance(from + segment);
  }
  return segment;
}

void Simulation::step(const glm::dmat4& placement, Colliders colliders, double seconds) {
  const auto duration = static_cast<float>(seconds), rate = static_cast<float>(1 / seconds);
  time_ += seconds;

  // What this step does to the groom's coordinates of a point that is still in the world: all the head's inertia.
  const glm::dmat4 nowFromBefore = placement == placement_ ? glm::dmat4(1) : glm::inverse(placement) * placement_;
  const glm::mat3 turn(nowFromBefore);
  const glm::mat4 stillVelocity((nowFromBefore - glm::dmat4(1)) / seconds);
  const glm::mat3 groomFromWorld = glm::transpose(glm::mat3(placement)) / glm::length(glm::vec3(placement[0]));
  placement_ = placement;

  const glm::vec3 gravity = groomFromWorld * physics_.gravity;
  const Air air = airAt(time_, physics_, groomFromWorld);
  const float friction = 1 + duration * (kDrag + kMostDamping * physics_.damping);

  shifts_.swap(lastShifts_);
  for (size_t i = shape_->patches.size(); i < spines_.size(); ++i) {
    const Link& link = spines_[i];
    const Response& response = responses_[i];
    const glm::vec3 last = lastShifts_[i];
    const glm::vec3 still = glm::vec3(stillVelocity * glm::vec4(link.target + last, 1)) -
                            (link.target - std::exchange(lastTargets_[i], link.target)) * rate;
    glm::vec3 wind = air.steady + still;
    for (size_t k = 0; k < air.swings.size(); ++k) wind += air.swings[k] * glm::dot(air.phases[k], response.gusts[k]);

    // The modelled shape already bears its weight, so only a tilt of its root is felt.
    const glm::vec3 weight = (gravity - response.turn * physics_.gravity) * physics_.unitsPerMetre;
    const glm::vec3 pushed =
        turn * velocities_[i] + still + duration * (weight + kDrag * wind - response.spring * last);
    const glm::vec3 free = last + pushed * (duration / (friction + duration * duration * response.spring));
    const glm::vec3 shift = constrain(link, shifts_[link.parent], free, colliders);
    shifts_[i] = shift;
    velocities_[i] = (shift - last) * rate - still;
    if (link.parent >= shape_->patches.size()) velocities_[link.parent] -= (shift - free) * (kRecoil * rate);
  }
}

// The shifts of the guides' points, given the spines'. A guide that bundles share goes with the mean of them.
std::vector<glm::vec3> Simulation::carry(std::span<const glm::vec3> shifts) const {
  std::vector<glm::vec3> carried(guides_.size(), glm::vec3(0));
  for (const Rider& rider : riders_) {
    const Link& link = spines_[rider.carrier];
    glm::vec3 shift = shifts[rider.carrier];
    if (shape_->grown() && link.length > kShortest) {
      // The layer turns as its segment has (Rodrigues). Near a half turn, whose axis is anyone's guess, it eases off.
      const float perArea = 1 / (link.length * link.length);
      const glm::vec3 change = shift - shifts[link.parent];
      const glm::vec3 axis = glm::cross(link.segment, change) * perArea;
      const glm::vec3 swing = glm::cross(axis, rider.offset);
      shift += swing + glm::cross(axis, swing) / std::max(2 + glm::dot(link.segment, change) * perArea, 0.2f);
    }
    carried[rider.point] += rider.weight * shift;
  }
  return carried;
}

std::vector<glm::vec3> Simulation::shifts(Colliders colliders) const {
  std::vector<glm::vec3> shifts = carry(shifts_);
  for (const uint32_t i : guideOrder_)
    shifts[i] = constrain(guides_[i], shifts[guides_[i].parent], shifts[i], colliders);
  return shifts;
}

}  // namespace ringlet

#include "ringlet/motion.hpp"

#include <fmt/core.h>

#include <cmath>
#include <glm/matrix.hpp>
#include <map>

#include "motion/moving_hair.hpp"
#include "ringlet/error.hpp"
#include "scene/nodes.hpp"

namespace ringlet {
// Named, since Animator::State has members of these types.
namespace scene_motion {

// A solid's node, and the mesh that it had when it was measured.
struct KnownSolid {
  NodeId node;
  std::shared_ptr<const Mesh> mesh;

  bool operator==(const KnownSolid&) const = default;
};

struct KnownGroom {
  MovingHair hair;
  std::optional<KnownSolid> skin;
  std::vector<KnownSolid> colliders;
  glm::dmat4 worldFromRest{1.};  // where the groom stood when its simulation began
};

// Goes by way of their nearest common ancestor, so that whatever moves both does not even change the rounding.
glm::mat4 nodeFromNode(const Scene& scene, NodeId to, NodeId from) {
  glm::dmat4 commonFromTo(1), commonFromFrom(1);
  const auto climb = [&](std::optional<NodeId>& node, glm::dmat4& matrix) {
    matrix = glm::dmat4(scene.nodes[*node].parentFromNode) * matrix;
    node = scene.nodes[*node].parent;
  };
  for (std::optional<NodeId> a = to, b = from; a != b;) a > b ? climb(a, commonFromTo) : climb(b, commonFromFrom);
  return commonFromTo == commonFromFrom ? glm::dmat4(1) : glm::inverse(commonFromTo) * commonFromFrom;
}

// The groom's pose is about to be replaced, so it is not checked.
std::shared_ptr<const Shape> shapeAt(const Scene& scene, NodeId node) {
  const auto& groom = scene.get<Groom>(node);
  checkContent(scene, node, Groom{.shape = groom.shape, .points = groom.points});
  checkPlacement(scene, node, worldFromNode(scene, node));
  return groom.shape;
}

KnownSolid solidAt(const Scene& scene, NodeId node) {
  const auto& solid = scene.get<Solid>(node);
  checkContent(scene, node, solid);
  checkPlacement(scene, node, worldFromNode(scene, node));
  return {node, solid.mesh};
}

PosedMesh posedFor(const Scene& scene, NodeId groom, const KnownSolid& known) {
  if (solidAt(scene, known.node) != known) {
    refuseNode(scene, known.node, "its mesh was replaced after hair was tied to it; move its points instead");
  }
  return {known.mesh, &scene.get<Solid>(known.node).points, nodeFromNode(scene, groom, known.node)};
}

std::vector<PosedMesh> posedFor(const Scene& scene, NodeId groom, std::span<const KnownSolid> solids) {
  std::vector<PosedMesh> posed;
  posed.reserve(solids.size());
  for (const KnownSolid& solid : solids) posed.push_back(posedFor(scene, groom, solid));
  return posed;
}

Surroundings surroundingsOf(const Scene& scene, NodeId groom, const KnownGroom& known) {
  if (shapeAt(scene, groom) != known.hair.shape()) {
    refuseNode(scene, groom, "its shape was replaced, so bind or simulate it again");
  }
  const glm::dmat4 now = worldFromNode(scene, groom);
  Surroundings surroundings{.solids = posedFor(scene, groom, known.colliders)};
  if (now != known.worldFromRest) surroundings.placement = glm::inverse(known.worldFromRest) * now;
  if (known.skin) surroundings.skin = posedFor(scene, groom, *known.skin);
  return surroundings;
}

void checkPhysics(const Physics& physics) {
  const auto isShare = [](float value) { return value >= 0 && value <= 1; };
  if (!isShare(physics.gusts) || !isShare(physics.stiffness) || !isShare(physics.damping)) {
    throw UsageError("gusts, stiffness and damping must each be from 0 to 1");
  }
  if (!isShare(physics.swingLimit / 180)) throw UsageError("swingLimit must be from 0 to 180 degrees");
  if (!std::isfinite(glm::length(physics.gravity) + glm::length(physics.wind))) {
    throw UsageError("gravity and wind must be finite");
  }
  if (!std::isnormal(physics.unitsPerMetre) || physics.unitsPerMetre < 0) {
    throw UsageError("unitsPerMetre must be finite, and more than 0");
  }
}

Physics alongAxesOf(const glm::mat4& worldFromGroom, Physics physics) {
  const glm::mat3 groomFromWorld = glm::transpose(glm::mat3(worldFromGroom)) / scaleOf(worldFromGroom);
  physics.gravity = groomFromWorld * physics.gravity;
  physics.wind = groomFromWorld * physics.wind;
  return physics;
}

}  // namespace scene_motion

using namespace scene_motion;

struct Animator::State {
  std::map<NodeId, KnownGroom> grooms;
  ColliderCache colliders;

  // A groom that has a new shape starts afresh.
  KnownGroom& groomFor(const Scene& scene, NodeId node) {
    const std::shared_ptr<const Shape> shape = shapeAt(scene, node);
    const auto found = grooms.find(node);
    if (found != grooms.end() && found->second.hair.shape() == shape) return found->second;
    return grooms.insert_or_assign(node, KnownGroom{MovingHair(shape)}).first->second;
  }
};

Animator::Animator() : state_(std::make_unique<State>()) {}
Animator::Animator(const Animator& other) : state_(std::make_unique<State>(*other.state_)) {}
Animator::~Animator() = default;

Animator& Animator::operator=(const Animator& other) {
  if (this != &other) *state_ = *other.state_;
  return *this;
}

void Animator::bind(const Scene& scene, NodeId groom, NodeId skin) {
  const KnownSolid solid = solidAt(scene, skin);
  if (solid.mesh->empty()) refuseNode(scene, skin, "its mesh has no triangles for hair to be bound to");
  solid.mesh->check();
  KnownGroom& known = state_->groomFor(scene, groom);
  known.hair.bind(posedFor(scene, groom, solid));
  known.skin = solid;
}

void Animator::simulate(const Scene& scene, NodeId groom, const Physics& physics,
                        const std::vector<NodeId>& colliders) {
  checkPhysics(physics);
  std::vector<KnownSolid> solids;
  solids.reserve(colliders.size());
  for (const NodeId node : colliders) solids.push_back(solidAt(scene, node));
  KnownGroom& known = state_->groomFor(scene, groom);
  if (known.hair.isSimulated() && known.colliders == solids) {
    return known.hair.setPhysics(alongAxesOf(known.worldFromRest, physics));
  }
  for (const KnownSolid& solid : solids) solid.mesh->check();
  const glm::mat4 now = worldFromNode(scene, groom);
  known.hair.simulate(alongAxesOf(now, physics), posedFor(scene, groom, solids), state_->colliders);
  known.colliders = std::move(solids);
  known.worldFromRest = now;
}

void Animator::release(NodeId groom) { state_->grooms.erase(groom); }

void Animator::restart() {
  for (auto& [node, known] : state_->grooms) known.hair.restart();
}

void Animator::advance(Scene& scene, double seconds) {
  skip(scene, seconds);
  for (auto& [node, known] : state_->grooms) known.hair.pose(scene.get<Groom>(node));
}

void Animator::skip(const Scene& scene, double seconds) {
  if (!std::isfinite(seconds) || seconds < 0) {
    throw UsageError(fmt::format("cannot advance by {} seconds: the time must be finite, and no less than 0", seconds));
  }
  // Every node is checked before any hair moves, so that an error leaves all of it at one time.
  std::vector<Surroundings> all;
  all.reserve(state_->grooms.size());
  for (const auto& [node, known] : state_->grooms) all.push_back(surroundingsOf(scene, node, known));
  auto surroundings = all.begin();
  for (auto& [node, known] : state_->grooms) {
    known.hair.advance(scene.get<Groom>(node), *surroundings++, seconds, state_->colliders);
  }
}

}  // namespace ringlet

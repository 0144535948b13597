#include "render/history.hpp"

#include <algorithm>
#include <glm/matrix.hpp>
#include <glm/trigonometric.hpp>

namespace ringlet {
namespace {

constexpr float kFewestFrames = 3, kMostFrames = 15, kStillFrames = 31;
constexpr float kGreatestLag = glm::radians(5.f);     // over all the frames of history
constexpr float kDeformingTurn = glm::radians(0.7f);  // taken for hair that deforms, in a frame

// About the angle between two directions, or between two frames.
float turnBetween(glm::vec3 now, glm::vec3 before) {
  return glm::distance(glm::normalize(now), glm::normalize(before));
}

float turnBetween(const glm::mat4& now, const glm::mat4& before) {
  float turn = 0;
  for (int axis = 0; axis < 3; ++axis)
    turn = std::max(turn, turnBetween(glm::vec3(now[axis]), glm::vec3(before[axis])));
  return turn;
}

// History follows a gradual change of light a few frames late, and would leave a ghost of a sudden one.
constexpr float kGreatestChange = 0.25f;

bool isNear(glm::vec3 now, glm::vec3 before) {
  return glm::distance(now, before) <= kGreatestChange * glm::length(before);
}

bool lightIsNear(const Light& now, const Light& before) {
  return now.type == before.type && isNear(now.colour, before.colour) &&
         isNear(glm::normalize(now.direction), glm::normalize(before.direction));
}

float turnBetween(const Environment& now, const Environment& before) {
  return now.sky ? turnBetween(glm::mat4(now.worldFromSky), glm::mat4(before.worldFromSky)) : 0;
}

bool skyIsNear(const Environment& now, const Environment& before) {
  return now.sky == before.sky && isNear(glm::vec3(now.strength), glm::vec3(before.strength)) &&
         turnBetween(now, before) <= kGreatestChange;
}

// From view space to a pixel times its divisor, and that divisor.
glm::dmat4x3 pixelFromView(const Projection& projection) {
  const glm::dvec3 divisor(projection.centre, 1), none(0);
  return {{projection.focalLength.x, 0, 0},
          {0, projection.focalLength.y, 0},
          projection.orthographic ? none : divisor,
          projection.orthographic ? divisor : none};
}

}  // namespace

History::GroomLook::GroomLook(const Placed<Groom>& groom)
    : shape(groom.shape.get()),
      curve(groom.curve),
      style(groom.style),
      fibre(groom.fibre),
      widths(groom.rootWidth, groom.tipWidth),
      storedWidths(groom.storedWidths),
      seed(groom.seed),
      shadowGroup(groom.shadowGroup) {}

History::SolidLook::SolidLook(const Placed<Solid>& solid)
    : mesh(solid.mesh.get()),
      colour(solid.albedo, solid.colourScale),
      visible(solid.visible),
      castsShadows(solid.castsShadows),
      shadowGroup(solid.shadowGroup) {}

History::Nodes::Nodes(const DrawList& list) {
  for (const Placed<Groom>& groom : list.grooms) {
    grooms.insert({groom.node, {GroomLook(groom), PoseStamp(groom), groom.worldFromNode}});
  }
  for (const Placed<Solid>& solid : list.solids) {
    solids.insert({solid.node, {SolidLook(solid), solid.points.revision(), solid.worldFromNode}});
  }
}

Sample History::continueWith(const DrawList& list, const View& view) {
  if (last_ && view.size != last_->view.size) reset();
  if (!last_ || !view.temporal || !last_->view.temporal || view.shading != last_->view.shading) return {};
  if (!isNear(list.ambient, last_->ambient) || !std::ranges::equal(list.lights, last_->lights, lightIsNear)) return {};
  if (!skyIsNear(list.environment, last_->environment) || lampTurn(list) > kGreatestChange) return {};
  const bool sameLight =
      list.ambient == last_->ambient && list.lights == last_->lights && list.environment == last_->environment;
  const bool sameView = showsSameColour(view, last_->view) && view.hostDepth == 0;  // which may hold something new
  const Nodes nodes(list);
  const bool still = sameLight && sameView && nodes == last_->nodes;
  return {.index = last_->index + 1, .still = still, .mostFrames = still ? kStillFrames : framesFor(list, view, nodes)};
}

// How far any point light or spot has gone round the scene.
float History::lampTurn(const DrawList& list) const {
  float turn = 0;
  for (size_t i = 0; i < list.lights.size(); ++i) {
    const float moved = glm::distance(list.lights[i].position, last_->lights[i].position);
    if (moved > 0) turn = std::max(turn, moved / glm::distance(list.lights[i].position, list.bounds.centre()));
  }
  return turn;
}

// Motion vectors do not follow highlights or shadows, so those lag. The faster things turn, the shorter the history.
float History::framesFor(const DrawList& list, const View& view, const Nodes& nodes) const {
  float turn = turnBetween(view.camera.viewFromWorld, last_->view.camera.viewFromWorld);
  turn = std::max({turn, turnBetween(list.environment, last_->environment), lampTurn(list)});
  for (size_t i = 0; i < list.lights.size(); ++i) {
    turn = std::max(turn, turnBetween(list.lights[i].direction, last_->lights[i].direction));
  }
  for (const auto& [node, groom] : nodes.grooms) {
    const auto found = last_->nodes.grooms.find(node);
    if (found == last_->nodes.grooms.end()) continue;
    turn = std::max(turn, turnBetween(groom.worldFromNode, found->second.worldFromNode));
    if (groom.deformation != found->second.deformation) turn = std::max(turn, kDeformingTurn);
  }
  return std::clamp(kGreatestLag / std::max(turn, 1e-6f), kFewestFrames, kMostFrames);
}

template <class Content, class Look, class Deformation>
glm::mat3x4 History::reprojectionAmong(const std::map<NodeId, Seen<Look, Deformation>>& seen,
                                       const Placed<Content>& placed, const Frame& frame) const {
  const auto found = seen.find(placed.node);
  if (found == seen.end() || found->second.look != Look(placed)) return glm::mat3x4(0);
  const auto viewFromNode = [](const Projection& projection, const glm::mat4& worldFromNode) {
    return glm::dmat4(projection.viewFromWorld) * glm::dmat4(worldFromNode);
  };
  const glm::dmat4 lastViewFromView = viewFromNode(last_->projection, found->second.worldFromNode) *
                                      glm::inverse(viewFromNode(frame.projection, placed.worldFromNode));
  return glm::transpose(pixelFromView(last_->projection) * lastViewFromView);
}

glm::mat3x4 History::reprojectionOf(const Placed<Groom>& groom, const Frame& frame) const {
  return last_ ? reprojectionAmong(last_->nodes.grooms, groom, frame) : glm::mat3x4(0);
}

glm::mat3x4 History::reprojectionOf(const Placed<Solid>& solid, const Frame& frame) const {
  return last_ ? reprojectionAmong(last_->nodes.solids, solid, frame) : glm::mat3x4(0);
}

void History::record(const DrawList& list, const Frame& frame) {
  last_ = {frame.view, frame.projection, frame.sample.index, list.lights, list.ambient, list.environment, Nodes(list)};
}

}  // namespace ringlet

#include "app/animation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>

#include "app/build/apply.hpp"
#include "app/build/layers.hpp"
#include "app/build/presets.hpp"
#include "app/settings/setting_values.hpp"
#include "groom/groom.hpp"
#include "motion/simulation.hpp"
#include "ringlet/curve/curve.hpp"
#include "ringlet/curve/motion.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
// Named, since Animation::State has members of these types.
namespace animation {

using Track = curve::Keyframes<3, double>;

bool headMoves(const Settings& settings) { return fieldsOf<Motion>(settings).shake != 0 || !settings.headKeys.empty(); }

bool cameraMoves(const Settings& settings) {
  return fieldsOf<Motion>(settings).turntable != 0 || !settings.cameraKeys.empty();
}

bool hairSwings(const Settings& settings) {
  const auto wind = settings.wind || !settings.preset ? settings.wind : settingsOf(findPreset(*settings.preset)).wind;
  return fieldsOf<Motion>(settings).simulate && (headMoves(settings) || wind.value_or(glm::vec3(0)) != glm::vec3(0));
}

// In order of time.
std::vector<Keyframe> keyframesOf(std::string_view key, const std::vector<std::string>& rows) {
  std::vector<Keyframe> keys;
  keys.reserve(rows.size());
  for (const std::string& row : rows) keys.push_back(readKeyframe(findSetting(key), row));
  std::ranges::sort(keys, {}, &Keyframe::time);
  if (const auto twin = std::ranges::adjacent_find(keys, {}, &Keyframe::time); twin != keys.end()) {
    throw UsageError(fmt::format("{} has two keys at time {}", key, twin->time));
  }
  return keys;
}

// Through the keys' first and second vectors. `first` and `second` hold where no key gives one.
struct Tracks {
  Track first, second;
};

Tracks tracksOf(std::span<const Keyframe> keys, glm::dvec3 first, glm::dvec3 second) {
  std::vector<Track::Key> firsts, seconds;
  for (const Keyframe& key : keys) {
    firsts.push_back({key.time, key.first});
    seconds.push_back({key.time, key.second.value_or(second)});
  }
  if (keys.empty()) return {Track({{0, first}}), Track({{0, second}})};
  return {Track(std::move(firsts)), Track(std::move(seconds))};
}

class CameraPath {
 public:
  CameraPath(const Settings& settings, const LookAt& still) : tracks_(tracksOf({}, still.eye, still.target)) {
    std::vector<Keyframe> keys = keyframesOf("motion.camera_keys", settings.cameraKeys);
    if (fieldsOf<Motion>(settings).evenSpeed) evenOut(keys);
    tracks_ = tracksOf(keys, still.eye, still.target);
  }

  glm::dvec3 target(double time) const { return tracks_.second.at(time).position; }

  glm::dvec3 eye(double time) const {
    if (!even_) return tracks_.first.at(time).position;
    const double start = tracks_.first.keys().front().time, end = tracks_.first.keys().back().time;
    return even_->at(std::clamp((time - start) / (end - start), 0., 1.) * even_->total()).position;
  }

 private:
  // Measures the eye's path, and moves each key to about the time when the eye passes it.
  void evenOut(std::vector<Keyframe>& keys) {
    std::vector<Keyframe> moves;
    std::vector<glm::dvec3> eyes;
    for (Keyframe key : keys) {
      if (!eyes.empty() && glm::vec3(key.first) == glm::vec3(eyes.back())) continue;
      key.time = eyes.empty() ? 0 : moves.back().time + glm::distance(eyes.back(), key.first);
      moves.push_back(key);
      eyes.push_back(key.first);
    }
    if (eyes.size() < 2) return;
    const double length = moves.back().time;
    for (Keyframe& key : moves) key.time = std::lerp(keys.front().time, keys.back().time, key.time / length);
    const auto sameTime = [](const Keyframe& a, const Keyframe& b) { return a.time == b.time; };
    moves.erase(std::unique(moves.begin(), moves.end(), sameTime), moves.end());
    keys = std::move(moves);
    even_.emplace(curve::Curve<3, double>(curve::Type("centripetal"), std::move(eyes)));
  }

  Tracks tracks_;
  std::optional<curve::ArcLength<3, double>> even_;
};

glm::dmat4 turnAbout(glm::dvec3 axis, double degrees) {
  return glm::rotate(glm::dmat4(1), glm::radians(degrees), axis);
}

void moveCamera(const Settings& settings, double time, Moment& moment) {
  LookAt& camera = moment.lookAt;
  const CameraPath path(settings, camera);
  const float turntable = fieldsOf<Motion>(settings).turntable;
  const glm::dmat3 turn(turnAbout(camera.up, turntable != 0 ? 360 * time / turntable : 0));
  const glm::dvec3 target = path.target(time);
  camera.target = target;
  camera.eye = target + turn * (path.eye(time) - target);
  if (camera.eye == camera.target) {
    throw UsageError(fmt::format("motion.camera_keys: at time {:g}, the eye and target are the same point", time));
  }
  moment.view.camera = cameraOf(camera, moment.view.size);
  for (const Placed<Light>& light : placed<Light>(moment.scene)) {
    moment.scene.get<Light>(light.node).direction = turn * glm::dvec3(light.direction);
  }
}

// Heads that were placed together, and the hair that moves with them.
struct Body {
  std::vector<Placed<Solid>> heads;
  std::vector<Placed<Groom>> grooms;
  Box bounds;  // in the world; it turns about their centre
};

// Hair goes with the heads that were placed as it was, or else with the nearest.
std::vector<Body> bodiesOf(const Scene& scene) {
  std::vector<Body> bodies;
  const auto placedAt = [&](const glm::mat4& matrix) {
    return std::ranges::find_if(
        bodies, [&](const Body& body) { return !body.heads.empty() && body.heads[0].worldFromNode == matrix; });
  };
  for (const Placed<Solid>& head : placed<Solid>(scene)) {
    const auto found = placedAt(head.worldFromNode);
    Body& body = found == bodies.end() ? bodies.emplace_back() : *found;
    body.heads.push_back(head);
    body.bounds.add(transformed(boundsOf(head.mesh->positions), head.worldFromNode));
  }
  const bool headless = bodies.empty();
  if (headless) bodies.emplace_back();
  for (const Placed<Groom>& groom : placed<Groom>(scene)) {
    const Box bounds = transformed(groom.shape->bounds, groom.worldFromNode);
    auto body = placedAt(groom.worldFromNode);
    if (body == bodies.end()) {
      body = std::ranges::min_element(
          bodies, {}, [&](const Body& each) { return glm::distance(each.bounds.centre(), bounds.centre()); });
    }
    body->grooms.push_back(groom);
    if (headless) body->bounds.add(bounds);
  }
  return bodies;
}

// Makes each collider when it is first needed, and once for all the grooms that can share it.
class Colliders {
 public:
  std::shared_ptr<const Collider> of(const Body& body, const Placed<Groom>& groom) {
    Key key{groom.shape};
    for (const Placed<Solid>& head : body.heads) {
      const bool together = head.worldFromNode == groom.worldFromNode;
      key.parts.emplace_back(head.mesh,
                             together ? glm::mat4(1) : glm::inverse(groom.worldFromNode) * head.worldFromNode);
    }
    for (const auto& [known, collider] : made_) {
      if (known == key) return collider;
    }
    Mesh all;
    for (const auto& [mesh, groomFromMesh] : key.parts) {
      const auto first = static_cast<uint32_t>(all.positions.size());
      for (const glm::vec3& point : mesh->positions) all.positions.emplace_back(groomFromMesh * glm::vec4(point, 1));
      for (const glm::uvec3& triangle : mesh->triangles) all.triangles.push_back(triangle + first);
    }
    return made_.emplace_back(key, std::make_shared<Collider>(all, reachOf(*groom.shape))).second;
  }

  // Drops those that no groom of the scene has a use for.
  void keepFor(const Scene& scene) {
    const std::vector<Placed<Groom>> grooms = placed<Groom>(scene);
    std::erase_if(made_,
                  [&](const auto& made) { return std::ranges::count(grooms, made.first.shape, &Groom::shape) == 0; });
  }

 private:
  struct Key {
    std::shared_ptr<const Shape> shape;
    std::vector<std::pair<std::shared_ptr<const Mesh>, glm::mat4>> parts;

    bool operator==(const Key&) const = default;
  };

  std::vector<std::pair<Key, std::shared_ptr<const Collider>>> made_;
};

// The heads' motion and the hair's, for as long as a project keeps its simulation number.
class Bodies {
 public:
  explicit Bodies(const Project& project)
      : settings_(sceneSettings(project.loaded, project.settings)),
        unitsPerMetre_(unitsPerMetreOf(project.loaded, project.settings)),
        up_(project.still.lookAt.up),
        bodies_(bodiesOf(project.still.scene)) {}

  void move(double time, Scene& scene, Colliders& colliders, uint64_t& steps) {
    for (const Body& body : bodies_) {
      if (hairSwings_) {
        for (const Placed<Groom>& groom : body.grooms) {
          scene.get<Groom>(groom.node).pose = poseAt(body, groom, time, colliders, steps);
        }
      }
      if (!headMoves_) continue;
      const glm::mat4 motion(motionOf(body, time));
      const auto moveNode = [&](const auto& member) {
        Node& node = scene.nodes[member.node];
        node.parent.reset();
        node.parentFromNode = motion * member.worldFromNode;
      };
      std::ranges::for_each(body.heads, moveNode);
      std::ranges::for_each(body.grooms, moveNode);
    }
  }

 private:
  // In the world: from where the body was built to where it is.
  glm::dmat4 motionOf(const Body& body, double time) const {
    const glm::dvec3 pivot = body.bounds.centre(), degrees = headTracks_.second.at(time).position;
    const double shake = motion_.shake * std::sin(2 * glm::pi<double>() * time / motion_.shakePeriod);
    const glm::dmat4 turn = turnAbout({0, 0, 1}, degrees.z) * turnAbout({0, 1, 0}, degrees.y) *
                            turnAbout({1, 0, 0}, degrees.x) * turnAbout(up_, shake);
    return glm::translate(glm::translate(glm::dmat4(1), pivot + headTracks_.first.at(time).position) * turn, -pivot);
  }

  Physics physicsOf(const Placed<Groom>& groom) const {
    const glm::mat3 groomFromWorld = glm::transpose(glm::mat3(groom.worldFromNode)) / scaleOf(groom.worldFromNode);
    return {.gravity = groomFromWorld * up_ * -motion_.gravity,
            .wind = groomFromWorld * settings_.wind.value_or(glm::vec3(0)),
            .gusts = motion_.gusts,
            .stiffness = motion_.stiffness,
            .damping = motion_.damping,
            .unitsPerMetre = unitsPerMetre_};
  }

  std::shared_ptr<const Pose> poseAt(const Body& body, const Placed<Groom>& groom, double time, Colliders& colliders,
                                     uint64_t& stepsTaken) {
    const double exactSteps = time * Simulation::kStepsPerSecond;
    const double steps = std::ceil(exactSteps - 1e-6);  // rounding must not cost a frame one more step
    if (steps <= 0) return nullptr;

    const glm::dmat4 worldFromGroom(groom.worldFromNode), groomFromWorld = glm::inverse(worldFromGroom);
    const auto placementAt = [&](uint64_t step) {
      if (!headMoves_) return glm::dmat4(1);
      return groomFromWorld * motionOf(body, static_cast<double>(step) / Simulation::kStepsPerSecond) * worldFromGroom;
    };
    std::optional<Simulation>& simulation = simulations_[groom.node];
    const auto wanted = static_cast<uint64_t>(steps);
    if (!simulation || simulation->steps() > wanted) {
      simulation.emplace(groom.shape, colliders.of(body, groom), physicsOf(groom), placementAt(0));
    }
    for (; simulation->steps() < wanted; ++stepsTaken) simulation->step(placementAt(simulation->steps() + 1));
    return poseOf(*groom.shape, simulation->points(static_cast<float>(exactSteps - steps + 1)));
  }

  Settings settings_;
  Motion motion_ = fieldsOf<Motion>(settings_);
  bool headMoves_ = headMoves(settings_), hairSwings_ = hairSwings(settings_);
  Tracks headTracks_ = tracksOf(keyframesOf("motion.head_keys", settings_.headKeys), glm::dvec3(0), glm::dvec3(0));
  float unitsPerMetre_;
  glm::vec3 up_;
  std::vector<Body> bodies_;
  std::map<NodeId, std::optional<Simulation>> simulations_;
};

}  // namespace animation

bool isAnimated(const Settings& settings) {
  return animation::hairSwings(settings) || animation::headMoves(settings) || animation::cameraMoves(settings);
}

struct Animation::State {
  uint64_t simulation = 0;  // the project's number
  std::optional<animation::Bodies> bodies;
  animation::Colliders colliders;
  uint64_t steps = 0;
};

Animation::Animation() : state_(std::make_unique<State>()) {}
Animation::Animation(Animation&&) noexcept = default;
Animation& Animation::operator=(Animation&&) noexcept = default;
Animation::~Animation() = default;

Moment Animation::at(const Project& project, double seconds) {
  auto& [simulation, bodies, colliders, steps] = *state_;
  if (simulation != project.simulation) {
    bodies.reset();
    colliders.keepFor(project.still.scene);
    if (animation::hairSwings(project.settings) || animation::headMoves(project.settings)) bodies.emplace(project);
    simulation = project.simulation;
  }
  Moment moment = project.still;
  if (bodies) bodies->move(seconds, moment.scene, colliders, steps);
  if (animation::cameraMoves(project.settings)) animation::moveCamera(project.settings, seconds, moment);
  return moment;
}

uint64_t Animation::steps() const { return state_->steps; }

}  // namespace ringlet

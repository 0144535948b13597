#include "app/animation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>

#include "app/build/build.hpp"
#include "app/build/presets.hpp"
#include "app/settings/setting_values.hpp"
#include "motion/simulation.hpp"
#include "ringlet/curve/curve.hpp"
#include "ringlet/curve/motion.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
// Named, since Animation::State has members of these types.
namespace animation {

using Track = curve::Keyframes<3, double>;

bool headMoves(const Settings& settings) { return settings.shake != 0 || !settings.headKeys.empty(); }
bool cameraMoves(const Settings& settings) { return settings.turntable != 0 || !settings.cameraKeys.empty(); }

bool hairSwings(const Settings& settings) {
  const auto wind = settings.wind || !settings.preset ? settings.wind : findPreset(*settings.preset).settings.wind;
  return settings.simulate && (headMoves(settings) || wind.value_or(glm::vec3(0)) != glm::vec3(0));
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
    if (settings.evenSpeed) evenOut(keys);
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

// Heads that were placed together, and the hair that moves with them.
struct Body {
  std::vector<size_t> heads, grooms;
  Box bounds;  // in the world; it turns about their centre
};

// Hair goes with the heads that were placed as it was, or else with the nearest.
std::vector<Body> bodiesOf(const Scene& scene) {
  std::vector<Body> bodies;
  const auto placedAt = [&](const glm::mat4& matrix) {
    return std::ranges::find_if(bodies, [&](const Body& body) {
      return !body.heads.empty() && scene.heads[body.heads[0]].worldFromMesh == matrix;
    });
  };
  for (size_t i = 0; i < scene.heads.size(); ++i) {
    const Head& head = scene.heads[i];
    const auto found = placedAt(head.worldFromMesh);
    Body& body = found == bodies.end() ? bodies.emplace_back() : *found;
    body.heads.push_back(i);
    body.bounds.add(transformed(boundsOf(head.mesh->positions), head.worldFromMesh));
  }
  if (bodies.empty()) bodies.push_back({.bounds = hairBounds(scene)});
  for (size_t i = 0; i < scene.grooms.size(); ++i) {
    const Groom& groom = scene.grooms[i];
    const glm::vec3 centre = transformed(groom.shape->bounds, groom.worldFromGroom).centre();
    auto body = placedAt(groom.worldFromGroom);
    if (body == bodies.end()) {
      body = std::ranges::min_element(bodies, {},
                                      [&](const Body& each) { return glm::distance(each.bounds.centre(), centre); });
    }
    body->grooms.push_back(i);
  }
  return bodies;
}

// Makes each collider when it is first needed, and once for all the grooms that can share it.
class Colliders {
 public:
  std::shared_ptr<const Collider> of(const Scene& scene, const Body& body, const Groom& groom) {
    Key key{groom.shape.get()};
    for (const size_t i : body.heads) {
      const Head& head = scene.heads[i];
      const bool together = head.worldFromMesh == groom.worldFromGroom;
      key.parts.push_back(
          {head.mesh.get(), together ? glm::mat4(1) : glm::inverse(groom.worldFromGroom) * head.worldFromMesh});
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

 private:
  struct Key {
    const Shape* shape;
    std::vector<std::pair<const Mesh*, glm::mat4>> parts;

    bool operator==(const Key&) const = default;
  };

  std::vector<std::pair<Key, std::shared_ptr<const Collider>>> made_;
};

}  // namespace animation

using namespace animation;

bool isAnimated(const Settings& settings) {
  return hairSwings(settings) || headMoves(settings) || cameraMoves(settings);
}

struct Animation::State {
  Settings settings;  // the effective ones, if anything moves
  Moment still;
  CameraPath cameraPath{settings, still.view.camera};
  Tracks headTracks = tracksOf(keyframesOf("motion.head_keys", settings.headKeys), glm::dvec3(0), glm::dvec3(0));
  std::vector<Body> bodies;
  Colliders colliders;
  std::vector<std::optional<Simulation>> simulations{still.scene.grooms.size()};

  glm::dvec3 up() const { return still.view.camera.up; }

  // In the world: from where the body was built to where it is.
  glm::dmat4 motionOf(const Body& body, double time) const {
    const glm::dvec3 pivot = body.bounds.centre(), degrees = headTracks.second.at(time).position;
    const double shake = settings.shake * std::sin(2 * glm::pi<double>() * time / settings.shakePeriod);
    const glm::dmat4 turn = turnAbout({0, 0, 1}, degrees.z) * turnAbout({0, 1, 0}, degrees.y) *
                            turnAbout({1, 0, 0}, degrees.x) * turnAbout(up(), shake);
    return glm::translate(glm::translate(glm::dmat4(1), pivot + headTracks.first.at(time).position) * turn, -pivot);
  }

  Physics physicsOf(const Groom& groom) const {
    const glm::mat3 groomFromWorld = glm::transpose(glm::mat3(groom.worldFromGroom)) / scaleOf(groom);
    return {.gravity = groomFromWorld * glm::vec3(up()) * -settings.gravity,
            .wind = groomFromWorld * settings.wind.value_or(glm::vec3(0)),
            .gusts = settings.gusts,
            .stiffness = settings.stiffness,
            .damping = settings.damping,
            .unitsPerMetre = settings.unitsPerMetre.value_or(1)};
  }

  std::shared_ptr<const Pose> poseAt(const Body& body, size_t index, double time) {
    const Groom& groom = still.scene.grooms[index];
    const double exactSteps = time * Simulation::kStepsPerSecond;
    const double steps = std::ceil(exactSteps - 1e-6);  // rounding must not cost a frame one more step
    if (steps <= 0) return groom.pose;

    const glm::dmat4 worldFromGroom(groom.worldFromGroom), groomFromWorld = glm::inverse(worldFromGroom);
    const auto placementAt = [&](uint64_t step) {
      if (!headMoves(settings)) return glm::dmat4(1);
      return groomFromWorld * motionOf(body, static_cast<double>(step) / Simulation::kStepsPerSecond) * worldFromGroom;
    };
    std::optional<Simulation>& simulation = simulations[index];
    const auto wanted = static_cast<uint64_t>(steps);
    if (!simulation || simulation->steps() > wanted) {
      simulation.emplace(groom.shape, colliders.of(still.scene, body, groom), physicsOf(groom), placementAt(0));
    }
    while (simulation->steps() < wanted) simulation->step(placementAt(simulation->steps() + 1));
    return poseOf(*groom.shape, simulation->points(static_cast<float>(exactSteps - steps + 1)), groom.pose->curve);
  }

  void moveBody(const Body& body, double time, Scene& scene) {
    if (hairSwings(settings)) {
      for (const size_t i : body.grooms) scene.grooms[i].pose = poseAt(body, i, time);
    }
    if (!headMoves(settings)) return;
    const glm::mat4 motion(motionOf(body, time));
    for (const size_t i : body.heads) scene.heads[i].worldFromMesh = motion * scene.heads[i].worldFromMesh;
    for (const size_t i : body.grooms) scene.grooms[i].worldFromGroom = motion * scene.grooms[i].worldFromGroom;
  }

  void moveCamera(double time, Moment& moment) const {
    const glm::dmat3 turn(turnAbout(up(), settings.turntable != 0 ? 360 * time / settings.turntable : 0));
    const glm::dvec3 target = cameraPath.target(time);
    LookAt& camera = moment.view.camera;
    camera.target = target;
    camera.eye = target + turn * (cameraPath.eye(time) - target);
    if (camera.eye == camera.target) {
      throw UsageError(fmt::format("motion.camera_keys: at time {:g}, the eye and target are the same point", time));
    }
    for (Light& light : moment.scene.lights) light.direction = turn * glm::dvec3(light.direction);
  }
};

Animation::Animation(const Sources& sources, const Settings& settings, Scene scene, const View& view) {
  const bool animated = isAnimated(settings);
  state_ = std::make_unique<State>(State{.settings = animated ? effectiveSettings(sources, scene, settings) : settings,
                                         .still = {std::move(scene), view}});
  if (animated) state_->bodies = bodiesOf(state_->still.scene);
}

Animation::Animation(Animation&&) noexcept = default;
Animation& Animation::operator=(Animation&&) noexcept = default;
Animation::~Animation() = default;

void Animation::keepCollidersOf(const Animation& earlier) { state_->colliders = earlier.state_->colliders; }

Moment Animation::at(double seconds) {
  Moment moment = state_->still;
  for (const Body& body : state_->bodies) state_->moveBody(body, seconds, moment.scene);
  if (movesCamera()) state_->moveCamera(seconds, moment);
  return moment;
}

bool Animation::movesCamera() const { return cameraMoves(state_->settings); }

double Animation::framesPerSecond() const { return state_->settings.fps; }

}  // namespace ringlet

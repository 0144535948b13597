#include "app/animation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <glm/gtc/matrix_transform.hpp>

#include "app/build/apply.hpp"
#include "app/build/layers.hpp"
#include "app/build/lights.hpp"
#include "app/build/presets.hpp"
#include "app/recordings.hpp"
#include "app/settings/setting_values.hpp"
#include "ringlet/curve/curve.hpp"
#include "ringlet/curve/motion.hpp"
#include "ringlet/error.hpp"
#include "ringlet/motion.hpp"

namespace ringlet {
// Named, since Animation::State has members of these types.
namespace animation {

using Track = curve::Keyframes<3, double>;

bool headMoves(const Settings& settings) { return fieldsOf<Motion>(settings).shake != 0 || !settings.headKeys.empty(); }

bool cameraMoves(const Settings& settings) {
  return fieldsOf<Motion>(settings).turntable != 0 || !settings.cameraKeys.empty();
}

bool hairSwings(const Project& project) {
  const Settings& settings = project.settings;
  const auto wind = settings.wind || !settings.preset ? settings.wind : settingsOf(findPreset(*settings.preset)).wind;
  return fieldsOf<Motion>(settings).simulate && (headMoves(settings) || wind.value_or(glm::vec3(0)) != glm::vec3(0) ||
                                                 carriesGrownHair(project.loaded, settings));
}

// With whatever its files' animations do by then, and nothing else.
Scene playedScene(const Project& project, double time) {
  Scene scene = project.still.scene;
  playRecordings(project.loaded, project.settings, time, scene);
  return scene;
}

// Takes the camera along, as far as the hair has gone since the start.
void followHair(const Project& project, Moment& moment) {
  const Box start = hairBounds(playedScene(project, 0)), now = hairBounds(moment.scene);
  if (start.empty() || now.empty()) return;
  moment.lookAt.eye += now.centre() - start.centre();
  moment.lookAt.target += now.centre() - start.centre();
  moment.view.camera = cameraOf(moment.lookAt, moment.view.size, boundsOf(moment.scene));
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
  moment.view.camera = cameraOf(camera, moment.view.size, boundsOf(moment.scene));
  turnLights(moment.scene, turn, target);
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
    const Box bounds = transformed(boundsOf(pathsOf(*groom.shape).points), groom.worldFromNode);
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

// The heads' motion and the hair's, for as long as a project keeps its simulation number.
class Bodies {
 public:
  explicit Bodies(const Project& project)
      : settings_(sceneSettings(project.loaded, project.settings)),
        unitsPerMetre_(unitsPerMetreOf(project.loaded, project.settings)),
        swingLimit_(swingLimitOf(project.loaded, project.settings)),
        hairSwings_(hairSwings(project)),
        up_(project.still.lookAt.up),
        bodies_(bodiesOf(project.still.scene)) {}

  void moveHeads(double time, Scene& scene) const {
    if (!headMoves_) return;
    for (const Body& body : bodies_) {
      const glm::mat4 motion(motionOf(body, time));
      const auto moveNode = [&](const auto& member) {
        Node& node = scene.nodes[member.node];
        node.parentFromNode = motion * worldFromNode(scene, member.node);
        node.parent.reset();
        node.shadowGroup = member.shadowGroup;
      };
      std::ranges::for_each(body.heads, moveNode);
      std::ranges::for_each(body.grooms, moveNode);
    }
  }

  // The animator only ever takes whole steps, so that it does not matter which times were asked for before. A copy of
  // it goes the rest of the way. Returns how many whole steps it took.
  uint64_t swingHair(const Project& project, double time, Scene& scene, Animator& animator) {
    constexpr double kRounding = 1e-6;  // of a step
    if (!hairSwings_ || time < kRounding * kStep) return 0;
    const auto wanted = static_cast<uint64_t>(time / kStep + kRounding);
    if (!step_) buildRig(animator);
    if (!step_ || *step_ > wanted) {
      animator.restart();
      animator.skip(rigAt(project, 0), 0);
      step_ = 0;
    }
    const uint64_t first = *step_;
    for (; *step_ < wanted; ++*step_) animator.skip(rigAt(project, static_cast<double>(*step_ + 1) * kStep), kStep);

    if (const double rest = time - static_cast<double>(wanted) * kStep; rest > kRounding * kStep) {
      Animator(animator).advance(rigAt(project, time), rest);
    } else {
      animator.advance(rigAt(project, time), 0);
    }
    for (const auto& [inRig, inScene] : grooms_) {
      if (Groom* groom = namesake<Groom>(scene, inScene, inRig)) groom->pose = rig_.get<Groom>(inRig).pose;
    }
    return wanted - first;
  }

  void leave(Animator& animator) const {
    for (const auto& [inRig, inScene] : grooms_) animator.release(inRig);
  }

 private:
  static constexpr double kStep = 1. / 60;  // seconds

  // The rig's first nodes stand for the bodies, in their order, and hold their heads and hair.
  void buildRig(Animator& animator) {
    rig_ = {.nodes = std::vector<Node>(bodies_.size())};
    grooms_.clear();
    solids_.clear();
    for (NodeId body = 0; body < bodies_.size(); ++body) {
      std::vector<NodeId> heads;
      for (const Placed<Solid>& head : bodies_[body].heads) {
        heads.push_back(rig_.add({"head", Solid(head), body, head.worldFromNode}));
        solids_.emplace_back(heads.back(), head.node);
      }
      for (const Placed<Groom>& groom : bodies_[body].grooms) {
        const NodeId node = rig_.add({"hair", Groom(groom), body, groom.worldFromNode});
        grooms_.emplace_back(node, groom.node);
        animator.simulate(rig_, node, physics(), heads);
      }
    }
  }

  // What the scene's node holds, unless a file's animation has given it another shape or mesh than the rig knows.
  template <class Content>
  Content* namesake(Scene& scene, NodeId inScene, NodeId inRig) const {
    Content* content = std::get_if<Content>(&scene.nodes[inScene].content);
    if constexpr (std::is_same_v<Content, Groom>) {
      return content && content->shape == rig_.get<Groom>(inRig).shape ? content : nullptr;
    } else {
      return content && content->mesh == rig_.get<Solid>(inRig).mesh ? content : nullptr;
    }
  }

  template <class Content>
  void copyIntoRig(Scene& played, std::span<const std::pair<NodeId, NodeId>> nodes) {
    for (const auto& [inRig, inScene] : nodes) {
      rig_.nodes[inRig].parentFromNode = worldFromNode(played, inScene);
      if (const Content* content = namesake<Content>(played, inScene, inRig))
        rig_.get<Content>(inRig).points = content->points;
    }
  }

  Scene& rigAt(const Project& project, double time) {
    // Once the clips are over, new points with the same values would only make the colliders be measured again.
    if (const auto duration = durationOf(project.loaded, project.settings);
        duration && playedTime_ != std::min(time, *duration)) {
      Scene played = playedScene(project, time);
      copyIntoRig<Groom>(played, grooms_);
      copyIntoRig<Solid>(played, solids_);
      playedTime_ = std::min(time, *duration);
    }
    for (size_t i = 0; headMoves_ && i < bodies_.size(); ++i) rig_.nodes[i].parentFromNode = motionOf(bodies_[i], time);
    return rig_;
  }

  // In the world: from where the body was built to where it is.
  glm::dmat4 motionOf(const Body& body, double time) const {
    const glm::dvec3 pivot = body.bounds.centre(), degrees = headTracks_.second.at(time).position;
    const double shake = motion_.shake * std::sin(2 * glm::pi<double>() * time / motion_.shakePeriod);
    const glm::dmat4 turn = turnAbout({0, 0, 1}, degrees.z) * turnAbout({0, 1, 0}, degrees.y) *
                            turnAbout({1, 0, 0}, degrees.x) * turnAbout(up_, shake);
    return glm::translate(glm::translate(glm::dmat4(1), pivot + headTracks_.first.at(time).position) * turn, -pivot);
  }

  Physics physics() const {
    return {.gravity = up_ * -motion_.gravity,
            .wind = settings_.wind.value_or(glm::vec3(0)),
            .gusts = motion_.gusts,
            .stiffness = motion_.stiffness,
            .damping = motion_.damping,
            .unitsPerMetre = unitsPerMetre_,
            .swingLimit = swingLimit_};
  }

  Settings settings_;
  Motion motion_ = fieldsOf<Motion>(settings_);
  bool headMoves_ = headMoves(settings_);
  Tracks headTracks_ = tracksOf(keyframesOf("motion.head_keys", settings_.headKeys), glm::dvec3(0), glm::dvec3(0));
  float unitsPerMetre_, swingLimit_;
  bool hairSwings_;
  glm::vec3 up_;
  std::vector<Body> bodies_;
  Scene rig_;                                               // what the animator moves
  std::optional<double> playedTime_;                        // of the files' animations, in the rig
  std::vector<std::pair<NodeId, NodeId>> grooms_, solids_;  // each one's node in the rig, and in the project's scene
  std::optional<uint64_t> step_;                            // that the animator is at
};

}  // namespace animation

bool isAnimated(const Project& project) {
  return animation::hairSwings(project) || animation::headMoves(project.settings) ||
         animation::cameraMoves(project.settings) || durationOf(project.loaded, project.settings);
}

struct Animation::State {
  uint64_t simulation = 0;  // the project's number
  std::optional<animation::Bodies> bodies;
  Animator animator;  // outlives them, since it keeps the heads that it has measured
  uint64_t steps = 0;
};

Animation::Animation() : state_(std::make_unique<State>()) {}
Animation::Animation(Animation&&) noexcept = default;
Animation& Animation::operator=(Animation&&) noexcept = default;
Animation::~Animation() = default;

Moment Animation::at(const Project& project, double seconds) {
  auto& [simulation, bodies, animator, steps] = *state_;
  if (simulation != project.simulation) {
    if (bodies) bodies->leave(animator);
    bodies.reset();
    if (animation::hairSwings(project) || animation::headMoves(project.settings)) bodies.emplace(project);
    simulation = project.simulation;
  }
  Moment moment = project.still;
  playRecordings(project.loaded, project.settings, seconds, moment.scene);
  if (fieldsOf<Motion>(project.settings).follow) animation::followHair(project, moment);
  if (bodies) {
    steps += bodies->swingHair(project, seconds, moment.scene, animator);
    bodies->moveHeads(seconds, moment.scene);
  }
  if (animation::cameraMoves(project.settings)) animation::moveCamera(project.settings, seconds, moment);
  return moment;
}

uint64_t Animation::steps() const { return state_->steps; }

}  // namespace ringlet

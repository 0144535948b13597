#include "ringlet/hair.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "app/animation.hpp"
#include "app/scene_file/scene_file.hpp"
#include "gl/state.hpp"
#include "ringlet/error.hpp"
#include "ringlet/renderer.hpp"

namespace ringlet {
namespace {

glm::vec3 finiteVector(const std::array<float, 3>& xyz) {
  if (!std::ranges::all_of(xyz, [](float number) { return std::isfinite(number); })) {
    throw UsageError("the camera's eye, target and up must be finite");
  }
  return {xyz[0], xyz[1], xyz[2]};
}

constexpr std::string_view kHistorySetting = "picture.temporal";

Settings withoutSources(Settings settings) {
  settings.preset.reset();
  settings.files.clear();
  settings.heads.clear();
  settings.grooms.clear();
  return settings;
}

}  // namespace

struct Hair::State {
  Settings settings;
  std::optional<LookAt> camera;
  double time = 0;
  bool askedForHistory = false;  // the settings keep no value that is the default

  // Each is made when it is first needed, from those above it.
  std::optional<Loaded> loaded;
  std::optional<Project> project;  // may be behind the settings
  Animation animation;
  std::optional<Moment> drawn;

  uint32_t refinement = 0;
  Renderer renderer;

  // Always reads the files, since they may have changed on disk.
  void load(Settings next) { adopt(ringlet::load(next), next); }

  void change(Settings next) {
    if (next == settings) return;
    if (staleBetween(settings, next) < Stale::Files) {
      adopt(std::nullopt, next);
    } else {
      load(std::move(next));
    }
  }

  void adopt(std::optional<Loaded> read, Settings& next) {
    if (next.curve && !curveNamed(*next.curve).runsOnGpu()) {
      throw UsageError(fmt::format("the curve '{}' is solved on the CPU, so it cannot be drawn", *next.curve));
    }
    if (read) {
      loaded = std::move(read);
      project.reset();
    }
    settings = std::move(next);
  }

  Moment now() {
    if (!loaded) loaded = ringlet::load(settings);
    if (!project) project = makeProject(settings, *loaded);
    if (project->settings != settings) project = withSettings(*project, settings);
    return animation.at(*project, time);
  }

  void draw(Moment moment, uint32_t frame) {
    drawn.reset();
    gl::resetFixedFunctions();  // hair.hpp promises this state afterwards, and the renderer leaves it as it finds it
    renderer.draw(moment.scene, moment.view, frame);
    drawn = std::move(moment);
    refinement = frame;
  }

  void checkDrawn() const {
    if (!drawn) throw std::logic_error("there is no picture: call Hair::draw first");
  }
};

Hair::Hair(GetProcAddress getProcAddress) {
  if (!getProcAddress) throw UsageError("Hair needs a function that finds OpenGL's functions");
  loadOpenGl(getProcAddress);
  state_ = std::make_unique<State>();
}

Hair::~Hair() = default;
Hair::Hair(Hair&& other) noexcept = default;
Hair& Hair::operator=(Hair&& other) noexcept = default;

void Hair::loadPreset(const std::string& name) {
  Settings next = withoutSources(state_->settings);
  findSetting("scene.preset").set(next, name);
  state_->load(std::move(next));
}

void Hair::loadFiles(const std::vector<std::string>& hair, const std::vector<std::string>& heads) {
  if (hair.empty()) throw UsageError("no hair file was given");
  Settings next = withoutSources(state_->settings);
  next.files = hair;
  next.heads = heads;
  state_->load(std::move(next));
}

void Hair::loadScene(const std::string& path) {
  state_->load(readSceneFile(path));
  state_->askedForHistory = false;
}

std::vector<std::string> Hair::warnings() const {
  return state_->loaded ? state_->loaded->warnings : std::vector<std::string>{};
}

void Hair::set(std::string_view key, std::string_view value) {
  Settings next = state_->settings;
  findSetting(key).set(next, value);
  state_->change(std::move(next));
  state_->askedForHistory |= key == kHistorySetting;
}

void Hair::reset(std::string_view key) {
  Settings next = state_->settings;
  findSetting(key).reset(next);
  state_->change(std::move(next));
  state_->askedForHistory &= key != kHistorySetting;
}

void Hair::setCamera(const Camera& camera) {
  const LookAt next{finiteVector(camera.eye), finiteVector(camera.target), finiteVector(camera.up), camera.fov};
  if (next.eye == next.target) throw UsageError("the camera's eye and target are the same point");
  if (next.up == glm::vec3(0)) throw UsageError("the camera's up has no length");
  const Setting& fov = findSetting("camera.fov");
  const bool inRange = next.fov >= fov.low && next.fov <= fov.high;
  if (!inRange) throw UsageError(fmt::format("the camera's fov takes {}", describeValues(fov)));
  state_->camera = next;
}

void Hair::resetCamera() { state_->camera.reset(); }

void Hair::setTime(double seconds) {
  if (!std::isfinite(seconds) || seconds < 0) throw UsageError("the time must be finite, and no less than 0");
  state_->time = seconds;
}

void Hair::draw(int width, int height) {
  state_->drawn.reset();
  set("picture.size", fmt::format("{}x{}", width, height));
  Moment moment = state_->now();
  moment.view.temporal &= state_->askedForHistory;
  if (state_->camera) moment.view.camera = cameraOf(*state_->camera, moment.view.size, boundsOf(moment.scene));
  state_->draw(std::move(moment), 0);
}

void Hair::refine(int frames) {
  state_->checkDrawn();
  for (int i = 0; i < frames; ++i) state_->draw(std::move(*state_->drawn), state_->refinement + 1);
}

unsigned Hair::texture() const {
  state_->checkDrawn();
  return state_->renderer.picture();
}

std::vector<std::uint8_t> Hair::pixels() const {
  state_->checkDrawn();
  return state_->renderer.read().rgba;
}

}  // namespace ringlet

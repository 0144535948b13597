#include "app/project.hpp"

#include <algorithm>
#include <atomic>
#include <glm/gtc/color_space.hpp>

#include "app/build/apply.hpp"
#include "app/build/framing.hpp"
#include "app/build/guess.hpp"
#include "app/build/layers.hpp"
#include "app/build/lights.hpp"
#include "app/recordings.hpp"

namespace ringlet {
namespace {

Framing framingOf(const Project& project, const Settings& all) {
  constexpr float kHalfTurn = 180;
  const Loaded& loaded = project.loaded;
  const glm::vec2 size = all.size.value_or(View{}.size);
  Framing framing{.up = all.up.value_or(loaded.up), .aspect = size.x / size.y, .eye = all.eye, .target = all.target};
  if (loaded.scopes.empty()) framing.face = guessFace(loaded.scene);
  if (loaded.facesBack) framing.azimuth -= kHalfTurn;
  for (const std::vector<glm::vec3>& outline : project.outlines) {
    framing.sweep.insert(framing.sweep.end(), outline.begin(), outline.end());
    if (fieldsOf<Motion>(all).follow) break;
  }
  setFields(&framing, all);
  return framing;
}

std::vector<std::vector<glm::vec3>> outlinesOverTime(const Project& project) {
  constexpr int kSteps = 12;
  constexpr size_t kPoints = 1000;
  std::vector<std::vector<glm::vec3>> outlines;
  const std::optional<double> duration = durationOf(project.loaded, project.settings);
  for (int step = 0; duration && step <= kSteps; ++step) {
    Scene scene = project.loaded.scene;
    playRecordings(project.loaded, {.clip = project.settings.clip}, *duration * step / kSteps, scene);
    std::vector<glm::vec3> outline = outlineOfHair(scene, kPoints);
    std::ranges::copy(guessFace(scene), std::back_inserter(outline));
    if (!outline.empty()) outlines.push_back(std::move(outline));
  }
  return outlines;
}

bool haveSameShapes(const Scene& a, const Scene& b) {
  return std::ranges::equal(placed<Groom>(a), placed<Groom>(b), {}, &Groom::shape, &Groom::shape);
}

uint64_t newSimulationNumber() {
  static std::atomic<uint64_t> last = 0;
  return ++last;
}

void recordHair(Settings& all, const Project& project) {
  const std::vector<Placed<Groom>> grooms = placed<Groom>(project.still.scene);
  if (grooms.empty()) return;
  Groom groom = grooms.front();
  const uint64_t strands = strandCount(project.still.scene), segments = segmentCount(project.still.scene);
  all.strands = static_cast<int>(project.loaded.scopes.empty() ? strands : strandCount(*groom.shape));
  all.segments = all.segments.value_or(std::max<int>(1, segments / std::max<uint64_t>(strands, 1)));
  all.curve = groom.curve.name();
  all.width = groom.rootWidth;
  all.tipWidth = groom.tipWidth;
  all.melanin = groom.fibre.melanin;
  all.redness = groom.fibre.redness;
  recordFields(all, &groom);
}

}  // namespace

Project refreshed(Project project, Stale stale) {
  const Settings all = sceneSettings(project.loaded, project.settings);
  Moment& still = project.still;
  if (stale >= Stale::Look) {
    Scene scene = applySettings(project.loaded, project.settings, stale < Stale::Shapes ? &still.scene : nullptr);
    if (stale >= Stale::Simulation || !haveSameShapes(scene, still.scene)) project.simulation = newSimulationNumber();
    still.scene = std::move(scene);
  }
  if (stale >= Stale::Simulation) project.outlines = outlinesOverTime(project);
  if (stale >= Stale::Camera) {
    still.scene.nodes.resize(project.loaded.scene.nodes.size());
    still.lookAt = frame(still.scene, framingOf(project, all));
    addLights(still.scene, still.lookAt, all);
  }
  still.view = {.size = all.size.value_or(View{}.size)};
  still.view.camera = cameraOf(still.lookAt, still.view.size, boundsOf(still.scene));
  setFields(&still.view, all);
  return project;
}

Project makeProject(Settings settings, Loaded loaded) {
  return refreshed({std::move(settings), std::move(loaded)}, Stale::Files);
}

Project withSettings(Project project, Settings settings) {
  const Stale stale = staleBetween(project.settings, settings);
  if (stale == Stale::Files) throw std::logic_error("these settings need the files to be read again");
  project.settings = std::move(settings);
  return refreshed(std::move(project), stale);
}

Project withShape(Project project, NodeId node, const std::shared_ptr<const Shape>& shape) {
  const std::shared_ptr<const Shape> old = project.loaded.scene.get<Groom>(node).shape;
  for (const Placed<Groom>& groom : placed<Groom>(project.loaded.scene)) {
    if (groom.shape != old) continue;
    project.loaded.scene.get<Groom>(groom.node).shape = shape;
    project.still.scene.nodes[groom.node].content = std::monostate();  // so that only this shape is made again
  }
  return refreshed(std::move(project), Stale::Simulation);
}

LookAt lookAtFor(const Project& project, const Settings& settings) {
  return frame(project.still.scene, framingOf(project, sceneSettings(project.loaded, settings)));
}

Settings effectiveSettings(const Project& project) {
  const auto& [settings, loaded, still, simulation, outlines] = project;
  Settings all = sceneSettings(loaded, settings);
  if (!loaded.scopes.empty()) all = withDefaults(all, loaded.scopes.begin()->second.member);
  all.style = all.style.value_or(std::string(styleNames().front()));
  all.unitsPerMetre = unitsPerMetreOf(loaded, settings);
  all.headColour = all.headColour.value_or(glm::convertLinearToSRGB(Solid{}.albedo));
  all.ambient = still.scene.ambient.x;
  all.swingLimit = swingLimitOf(loaded, settings);
  all.wind = all.wind.value_or(glm::vec3(0));

  Framing framing = framingOf(project, all);
  recordFields(all, &framing);
  all.up = framing.up;
  all.eye = still.lookAt.eye;
  all.target = still.lookAt.target;
  all.size = still.view.size;
  recordHair(all, project);
  return all;
}

}  // namespace ringlet

#include <gmock/gmock.h>

#include "io/nodes/nodes.hpp"
#include "support/lock.hpp"
#include "support/modeller.hpp"
#include "support/projects.hpp"

namespace ringlet::test {
namespace {

Loaded loadedFrom(const ImportedSurface& imported) {
  const io::Source source("", "test");
  const ReadOptions options;
  Reading reading;
  const io::NodeMaker nodes{source, options, {}, reading};
  nodes.addHairMesh(imported);
  nodes.addSolid(imported.solid);
  return load(reading, "test");
}

Groom groomFor(const ImportedSurface& model, const Settings& settings = {}) {
  return firstGroom(sceneOf(loadedFrom(model), settings));
}

TEST(TracedHair, IsAsOpaqueAsItsCardHoweverManyStrandsItHas) {
  constexpr float kWidth = 2;
  const ImportedSurface card =
      Modeller{}.add(2, 6, [](float u, float t) { return glm::vec3(kWidth * u, -6 * t, 0); }).model();
  for (const Settings& settings : {Settings{}, Settings{.strands = 500}, Settings{.strands = 9000}}) {
    const Groom groom = groomFor(card, settings);
    const float opticalDepth = static_cast<float>(groom.shape->strands) * groom.rootWidth / kWidth;
    EXPECT_GT(opticalDepth, 3);
    EXPECT_LT(opticalDepth, 4);
  }
}

TEST(TracedHair, EndsAreUnevenWithNoStyleButThoseOfExplicitLayersAreExact) {
  const auto spreadOfTips = [](const ImportedSurface& model) {
    const Strands strands = controlPoints(groomFor(model, {.strands = 300}));
    Box tips;
    for (size_t i = 0; i < strands.size(); ++i) tips.add(strands[i].back());
    return tips.size().y;
  };
  EXPECT_GT(spreadOfTips(Modeller{}.add(1, 4, [](float u, float t) { return glm::vec3(u, -2 * t, 0) / 2.f; }).model()),
            0.08f);
  EXPECT_GT(spreadOfTips({.hairMesh = forkedLock()}), 0.16f);
  EXPECT_LT(spreadOfTips({.hairMesh = forkedLock(), .hasExplicitLayers = true}), 1e-5f);
}

TEST(TracedHair, TheCameraShowsTheFaceUnderShortHairButNotTheBody) {
  Modeller modeller;
  modeller.part("Body").addBall(glm::vec3(0), glm::vec3(1)).addBall({0, -8, 0}, {2, 7, 1});
  const Loaded loaded = loadedFrom(modeller.part("Hair").addBob(glm::vec3(0), 1.6f).model());
  const LookAt camera = makeProject({}, loaded).still.lookAt;
  const float lowest = camera.target.y - distance(camera.eye, camera.target) * std::tan(glm::radians(camera.fov) / 2);
  EXPECT_LT(lowest, -1.5f);
  EXPECT_GT(lowest, -4);
}

}  // namespace
}  // namespace ringlet::test

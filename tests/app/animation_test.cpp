#include "app/animation.hpp"

#include <gtest/gtest.h>

#include "groom/groom.hpp"
#include "ringlet/error.hpp"
#include "support/projects.hpp"
#include "support/settings.hpp"

namespace ringlet {
namespace {

Project windWith(const std::vector<std::string_view>& assignments) {
  static const Loaded loaded = load({.preset = "wind"});
  return makeProject(assigned({.preset = "wind"}, assignments), loaded);
}

std::vector<glm::vec3> someHair(const Moment& moment) { return controlPoints(test::firstGroom(moment.scene)).points; }

TEST(Animation, AMomentDoesNotDependOnEarlierOnes) {
  const Project project = windWith({"motion.shake=20", "hair.strands=50"});
  Animation played;
  EXPECT_EQ(someHair(played.at(project, 0)), someHair(project.still));
  for (const double time : {0.1, 0.7, 0.21, 0.33}) played.at(project, time);
  const Moment moment = played.at(project, 0.51);
  EXPECT_GT(driftOf(test::firstGroom(moment.scene)), 0.03f);
  EXPECT_EQ(someHair(moment), someHair(Animation().at(project, 0.51)));
}

// Each row is given a new value in turn, so this holds the table to its word.
TEST(Animation, OnlyWhatASettingMakesStaleIsMadeAgain) {
  const Project project = windWith({"hair.strands=20", "hair.segments=8"});
  const auto shapeOf = [](const Project& each) { return test::firstGroom(each.still.scene).shape; };
  Animation animation;
  for (const Setting& setting : settingTable()) {
    if (setting.stale == Stale::Files) continue;
    SCOPED_TRACE(setting.key);
    Settings settings = project.settings;
    setting.set(settings, test::unusualValue(setting));
    animation.at(project, 0.05);
    const uint64_t steps = animation.steps();

    const Project changed = withSettings(project, settings), afresh = makeProject(settings, project.loaded);
    const Moment moment = animation.at(changed, 0.05), expected = Animation().at(afresh, 0.05);
    EXPECT_EQ(shapeOf(changed) != shapeOf(project), setting.stale == Stale::Shapes);
    EXPECT_TRUE(setting.stale >= Stale::Simulation || animation.steps() == steps);
    EXPECT_EQ(moment.view, expected.view);
    EXPECT_EQ(someHair(moment), someHair(expected));
    EXPECT_EQ(effectiveSettings(changed), effectiveSettings(afresh));
    EXPECT_EQ(placed<Light>(moment.scene).at(0).colour, placed<Light>(expected.scene).at(0).colour);
    EXPECT_EQ(placed<Solid>(moment.scene).at(0).colourScale, placed<Solid>(expected.scene).at(0).colourScale);
  }
}

TEST(Animation, LookCameraAndSizeLeaveTheSimulationAlone) {
  for (const Setting& setting : settingTable()) {
    const bool isLook = setting.group == "Material" || setting.group == "Light" || setting.group == "Picture";
    const bool isCamera = setting.group == "Camera" && setting.key != "camera.up";
    EXPECT_TRUE(!(isLook || isCamera) || setting.type == Setting::Type::Path || setting.stale < Stale::Simulation)
        << setting.key;
  }
}

TEST(Animation, TheCameraMeetsItsKeysOrKeepsAnEvenSpeed) {
  constexpr auto kKeys = "motion.camera_keys=0: 0,0,1\n3: 0.2,0,1 0,1,0\n4: 2,0,0";
  Animation animation;
  const LookAt keyed = animation.at(windWith({"motion.simulate=off", kKeys}), 3).lookAt;
  EXPECT_LT(glm::distance(keyed.eye, {0.2f, 0, 1}), 1e-5f);
  EXPECT_LT(glm::distance(keyed.target, {0, 1, 0}), 1e-5f);

  const Project even = windWith({"motion.simulate=off", kKeys, "motion.even_speed=on"});
  const auto stepAt = [&](double t) {
    return glm::distance(animation.at(even, t).lookAt.eye, animation.at(even, t + 0.01).lookAt.eye);
  };
  for (const double time : {0.3, 1., 3.5}) EXPECT_NEAR(stepAt(time) / stepAt(2), 1, 0.01);
}

TEST(Animation, BadKeysAreRefused) {
  EXPECT_THROW(Animation().at(windWith({"motion.head_keys=1: 0,0,0", "motion.head_keys=1: 1,0,0"}), 0), UsageError);
  EXPECT_THROW(windWith({"motion.head_keys=1: 0,0"}), UsageError);
}

}  // namespace
}  // namespace ringlet

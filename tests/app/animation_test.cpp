#include "app/animation.hpp"

#include <gtest/gtest.h>

#include "app/build/build.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
namespace {

Animation animationWith(std::initializer_list<std::string_view> assignments) {
  static const Sources sources = loadSources({.preset = "wind"});
  Settings settings{.preset = "wind"};
  for (const std::string_view assignment : assignments) assign(settings, assignment);
  const Scene scene = buildScene(sources, settings);
  return {sources, settings, scene, buildView(sources, scene, settings)};
}

TEST(Animation, AMomentDoesNotDependOnEarlierOnes) {
  Animation played = animationWith({"motion.shake=20"}), jumped = animationWith({"motion.shake=20"});
  EXPECT_EQ(played.at(0).scene.grooms[0].pose->drift, 0);
  for (const double time : {0.1, 0.7, 0.21, 0.33}) played.at(time);
  const auto pose = played.at(0.51).scene.grooms[0].pose;
  EXPECT_GT(pose->drift, 0.03f);
  EXPECT_EQ(pose->frames, jumped.at(0.51).scene.grooms[0].pose->frames);
}

TEST(Animation, TheCameraMeetsItsKeysOrKeepsAnEvenSpeed) {
  constexpr auto kKeys = "motion.camera_keys=0: 0,0,1\n3: 0.2,0,1 0,1,0\n4: 2,0,0";
  const LookAt keyed = animationWith({"motion.simulate=off", kKeys}).at(3).view.camera;
  EXPECT_LT(glm::distance(keyed.eye, {0.2f, 0, 1}), 1e-5f);
  EXPECT_LT(glm::distance(keyed.target, {0, 1, 0}), 1e-5f);

  Animation even = animationWith({"motion.simulate=off", kKeys, "motion.even_speed=on"});
  const auto stepAt = [&](double t) {
    return glm::distance(even.at(t).view.camera.eye, even.at(t + 0.01).view.camera.eye);
  };
  for (const double time : {0.3, 1., 3.5}) EXPECT_NEAR(stepAt(time) / stepAt(2), 1, 0.01);
}

TEST(Animation, BadKeysAreRefused) {
  EXPECT_THROW(animationWith({"motion.head_keys=1: 0,0,0", "motion.head_keys=1: 1,0,0"}), UsageError);
  EXPECT_THROW(animationWith({"motion.head_keys=1: 0,0"}), UsageError);
}

}  // namespace
}  // namespace ringlet

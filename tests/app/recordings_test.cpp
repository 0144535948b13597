#include "app/recordings.hpp"

#include <gtest/gtest.h>

#include "app/animation.hpp"
#include "app/export.hpp"
#include "ringlet/error.hpp"
#include "support/characters.hpp"
#include "support/projects.hpp"

namespace ringlet {
namespace {

Project characterWith(const std::vector<std::string_view>& assignments) {
  static const Loaded loaded = load(parseScene(test::GltfCharacter().glb(), "girl.glb"), "girl.glb");
  return makeProject(assigned({.strands = 40}, assignments), loaded);
}

Strands exportedAt(const Project& project, double seconds) {
  return exportOf(Animation().at(project, seconds).scene, project).strands;
}

TEST(Recordings, HairSwingsOnTopOfTheSkeletonAndItsRootsStayOnIt) {
  const Strands carried = exportedAt(characterWith({"motion.simulate=false"}), 0.3),
                swung = exportedAt(characterWith({}), 0.3);
  EXPECT_GT(carried[0].front().x, 0.25f);
  for (size_t i = 0; i < carried.size(); ++i) {
    EXPECT_LT(glm::distance(swung[i].front(), carried[i].front()), 1e-5f);
    EXPECT_GT(glm::distance(swung[i].back(), carried[i].back()), 0.005f);
    EXPECT_LT(glm::distance(swung[i].back(), carried[i].back()), 0.36f) << "the swing limit";
  }
  const Project project = characterWith({});
  Animation played;
  for (const double time : {0.1, 2.0, 0.25}) played.at(project, time);
  EXPECT_EQ(exportOf(played.at(project, 0.3).scene, project).strands.points, swung.points);
}

TEST(Recordings, AClipIsChosenByNameOrNumber) {
  EXPECT_EQ(exportedAt(characterWith({"motion.clip=Wag"}), 0.5).points,
            exportedAt(characterWith({"motion.clip=1"}), 0.5).points);
  EXPECT_NE(exportedAt(characterWith({"motion.clip=Wag"}), 0.5).points, exportedAt(characterWith({}), 0.5).points);
  EXPECT_TRUE(isAnimated(characterWith({})));
  EXPECT_FALSE(isAnimated(characterWith({"motion.clip=none"})));
  EXPECT_THROW(characterWith({"motion.clip=Wig"}), UsageError);
}

TEST(Recordings, TheCameraFramesAllOfTheMotionOrFollowsIt) {
  const Project still = characterWith({}), following = characterWith({"motion.follow=true"});
  EXPECT_NEAR(still.still.lookAt.target.x, 0.55, 0.25);
  EXPECT_EQ(Animation().at(still, 1).lookAt, still.still.lookAt);
  EXPECT_NEAR(Animation().at(following, 1).lookAt.target.x - following.still.lookAt.target.x, 1.2, 0.05);
}

TEST(Recordings, ThinnedResampledAndFilledStrandsMoveToo) {
  const test::Scratch scratch;
  const auto frameAt = [](size_t frame) {
    Strands strands;
    for (int i = 0; i < (frame < 2 ? 9 : 12); ++i) {
      const glm::vec3 root(i % 3, 10 * frame, i / 3);
      strands.add(std::array{root, root + glm::vec3(0, -1, 0), root + glm::vec3(0.2f, -2, 0)});
    }
    return strands;
  };
  writeStrandFrames(scratch / "a.abc", {3, 0, 1, frameAt});
  const Loaded loaded = load({.files = {(scratch / "a.abc").string()}});
  for (const Settings& settings :
       {Settings{}, Settings{.strands = 4}, Settings{.segments = 5}, Settings{.strands = 500}}) {
    for (const int frame : {1, 2}) {
      const Strands strands = exportedAt(makeProject(settings, loaded), frame);
      EXPECT_EQ(strands.size(), settings.strands.value_or(frameAt(frame).size()));
      EXPECT_NEAR(strands[0].front().y, 10 * frame, 1e-4);
      EXPECT_TRUE(!settings.segments || strands[0].size() == 6);
    }
  }
}

}  // namespace
}  // namespace ringlet

#include "cli/program.hpp"
#include "support/characters.hpp"
#include "support/contents.hpp"

namespace ringlet::test {
namespace {

class StudioFiles : public Program {
 protected:
  StudioFiles() { folder.write("girl.glb", GltfCharacter().glb()); }

  nlohmann::json infoOf(const std::string& file) const { return nlohmann::json::parse(succeed("info --json " + file)); }
};

TEST_F(StudioFiles, ACharacterBecomesAMovingGroom) {
  EXPECT_EQ(infoOf("girl.glb")["clips"][1], nlohmann::json({{"name", "Wag"}, {"duration", 1}}));
  succeed("convert girl.glb --strands 30 --frames 3:12 -o girl.abc");
  EXPECT_NEAR(infoOf("girl.abc")["duration"].get<double>(), 0.3, 1e-6);
  succeed("convert girl.glb --strands 30 --time 0.2 -o direct.npy");
  succeed("convert girl.abc --frames 2:3 -o frame_%d.npy");
  EXPECT_EQ(contents("frame_3.npy"), contents("direct.npy"));
  EXPECT_NE(contents("frame_2.npy"), contents("direct.npy"));

  succeed("render girl.abc --size 48x48 --accumulate 1 --fps 10 --frames 0:1 -o %d.png");
  EXPECT_NE(contents("0.png"), contents("1.png"));
}

TEST_F(StudioFiles, GuidesAreMarkedAndUnitsAreStated) {
  succeed("convert girl.glb --clip none --strands 30 --with-guides -o girl.abc");
  const Contents read = readContents(folder / "girl.abc");
  const std::span<const int32_t> guides = read.strands().attributes[attr::kGuide];
  EXPECT_EQ(std::ranges::count(guides, 0), 30);
  EXPECT_EQ(std::ranges::count(guides, 1), infoOf("girl.glb")["guides"]);
  folder.write("girl.fbx", textFbx());
  succeed("convert girl.fbx --strands 5 -o girl.usda");
  EXPECT_THAT(contents("girl.usda"), testing::HasSubstr("metersPerUnit = 0.001"));
}

TEST_F(StudioFiles, SimplifiedStrandsNameTheirCurve) {
  const std::string call = "convert lock.obj --strands 20 --segments 60 --simplify 0.01 -o few.abc";
  EXPECT_THAT(run(call + " --curve uniform").err, testing::Not(testing::HasSubstr("warning")));
  EXPECT_THAT(run(call + " --frames 0:1").err, testing::HasSubstr("other points in each frame"));
  EXPECT_THAT(run(call).err, testing::HasSubstr("Alembic has no curve hybrid"));
  EXPECT_LT(infoOf("few.abc")["points"], 20 * 30);
  EXPECT_EQ(infoOf("few.abc")["basis"], "hybrid");
  expectFailure(2, "convert lock.obj --simplify -1 -o few.abc", "--simplify takes a length");
  expectFailure(2, "convert lock.obj --frames 0:1 -o few.hair", "name_%04d.hair");
  expectFailure(2, "convert girl.glb --clip Wig -o few.abc", "did you mean 'Wag'");
}

}  // namespace
}  // namespace ringlet::test

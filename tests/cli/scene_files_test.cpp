#include <nlohmann/json.hpp>

#include "cli/program.hpp"
#include "support/contents.hpp"

namespace ringlet::test {
namespace {

using SceneFiles = Program;

TEST_F(SceneFiles, TheManualsExampleRunsAndSavesToTheSamePicture) {
  const std::string page = contentsOf(RINGLET_SOURCE_DIR "/docs/scene-files.md");
  const size_t start = page.find('\n', page.find("```toml"));
  folder.write("pair.toml", page.substr(start, page.find("```", start) - start));
  const auto facts = nlohmann::json::parse(succeed("info pair.toml --json"));
  EXPECT_EQ(facts["kind"], "scene");
  EXPECT_EQ(facts["strands"], 4000);
  EXPECT_EQ(facts["lights"], 2);

  std::filesystem::create_directory(folder / "saved");
  succeed(
      "render pair.toml --strands 200 --size 64x48 --exposure 0.3 --accumulate 1 -o a.png --save-scene saved/b.toml");
  succeed("render saved/b.toml --accumulate 1 -o b.png");
  EXPECT_TRUE(contents("a.png") == contents("b.png"));
}

TEST_F(SceneFiles, FlagsWinInEveryGroom) {
  folder.write("a.toml", "material.colour = 'red'\n[[groom]]\nfile = 'lock.obj'\nhair.strands = 7\nhair.width = 0.5");
  succeed("convert a.toml --set hair.strands=3 --melanin 0.5 --width 0.25 -o scene.hair");
  succeed("convert lock.obj --strands 3 --melanin 0.5 --width 0.25 -o plain.hair");
  EXPECT_TRUE(contents("scene.hair") == contents("plain.hair"));
}

TEST_F(SceneFiles, GuidesAndLayersAreWrittenWhereTheGroomStands) {
  folder.write("a.toml", "[[groom]]\nfile = 'lock.obj'\nposition = [8, 0, 0]\nscale = 2");
  succeed("convert lock.obj --guides -o plain.hair");
  succeed("convert a.toml --guides -o guides.hair");
  succeed("convert a.toml --layers -o layers.obj");
  const auto plain = test::readContents(folder / "plain.hair").strands().points;
  for (const auto& placed : {test::readContents(folder / "guides.hair").strands().points,
                             test::readContents(folder / "layers.obj").hairMesh().guides.points}) {
    ASSERT_EQ(placed.size(), plain.size());
    for (size_t i = 0; i < plain.size(); ++i) {
      EXPECT_LT(glm::distance(placed[i], 2.f * plain[i] + glm::vec3(8, 0, 0)), 1e-4f);
    }
  }
}

TEST_F(SceneFiles, ABadFileIsAnInputFaultAndABadFlagAWrongCall) {
  folder.write("bad.toml", "hair.strands = 0");
  folder.write("good.toml", "version = 1");
  expectFailure(1, "render bad.toml -o a.png", "bad.toml:1: hair.strands takes");
  expectFailure(1, "bench missing.toml", "missing.toml");
  expectFailure(2, "render good.toml --strands 0 -o a.png", "--strands");
  expectFailure(2, "render good.toml bad.toml -o a.png", "only one scene file");
  expectFailure(2, "render good.toml -o a.png --save-scene lock.obj", ".toml");
}

}  // namespace
}  // namespace ringlet::test

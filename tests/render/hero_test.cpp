#include "gpu.hpp"
#include "scene/build.hpp"

namespace ringlet::test {
namespace {

TEST_F(Gpu, TheHeroHasItsStatedSizeAndItsHairFillsAWideFrame) {
  Settings settings;
  settings.preset = "hero";
  settings.size = {192, 108};
  settings.background = glm::vec4(0);
  const Sources sources = loadSources(settings);
  Scene scene = buildScene(sources, settings);
  EXPECT_EQ(strandCount(scene), 100'000);
  EXPECT_EQ(segmentCount(scene), 100'000 * 85);

  const View view = buildView(sources, scene, settings);
  scene.heads.clear();
  EXPECT_GE(summedAlpha(draw(scene, view)) / (view.size.x * view.size.y), 0.15);
}

}  // namespace
}  // namespace ringlet::test

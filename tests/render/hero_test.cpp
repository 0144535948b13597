#include <glm/gtc/color_space.hpp>

#include "gpu.hpp"
#include "support/projects.hpp"

namespace ringlet::test {
namespace {

TEST_F(Gpu, TheHeroHasItsStatedSizeAndItsHairFillsAWideFrame) {
  auto [scene, view, lookAt] =
      projectOf(assigned({}, {"picture.size=192x108", "picture.background=transparent"})).still;
  EXPECT_EQ(strandCount(scene), 100'000);
  EXPECT_EQ(segmentCount(scene), 100'000 * 85);

  removeAll<Solid>(scene);
  EXPECT_GE(summedAlpha(draw(scene, view)) / (view.size.x * view.size.y), 0.15);
}

double meanLinearBlue(const Image& image) {
  double sum = 0;
  for (size_t i = 2; i < image.rgba.size(); i += 4) sum += glm::convertSRGBToLinear(glm::dvec3(image.rgba[i] / 255.)).x;
  return sum / (image.width * image.height);
}

// In the curvature view straight segments are an unlit blue of less than 1. So among black heads, the picture's blue
// is a lower bound on the alpha of the hair that shows.
TEST_F(Gpu, TheCrowdIsAllInAWideFrameAndItsVisibleHairFillsIt) {
  const Settings settings{
      .preset = "crowd", .curve = "linear", .headColour = glm::vec3(0), .size = glm::ivec2(320, 180)};
  Moment still =
      projectOf(assigned(settings, {"picture.shading=curvature", "picture.tonemap=none", "picture.background=black"}))
          .still;
  Scene& scene = still.scene;
  const View& view = still.view;

  const Image image = draw(scene, view);
  EXPECT_GE(meanLinearBlue(image), 0.15);
  const auto blueAt = [&](int x, int y) { return image.rgba[4 * (y * view.size.x + x) + 2]; };
  int onEdge = 0;
  for (int x = 0; x < view.size.x; ++x) onEdge += blueAt(x, 0) + blueAt(x, view.size.y - 1);
  for (int y = 0; y < view.size.y; ++y) onEdge += blueAt(0, y) + blueAt(view.size.x - 1, y);
  EXPECT_EQ(onEdge, 0);

  removeAll<Groom>(scene);
  EXPECT_EQ(meanLinearBlue(draw(scene, view)), 0);
}

}  // namespace
}  // namespace ringlet::test

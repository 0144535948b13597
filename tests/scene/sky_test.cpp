#include "scene/sky.hpp"

#include <gtest/gtest.h>

#include "ringlet/error.hpp"
#include "support/skies.hpp"

namespace ringlet::test {
namespace {

float meanOf(const Sky& sky) {
  float mean = 0;
  for (const Sky::Cell& cell : sky.cells) mean += cell.share * cell.radiance.g;
  for (const Sky::Sun& sun : sky.suns) mean += sun.colour.g / 4;
  return mean;
}

TEST(Sky, FindsASunWhereverItIsAndKeepsTheSumOfTheLight) {
  for (const glm::vec3 toSun :
       {glm::vec3(1, 2, 3), {-1, 0.1f, 0}, {0, 1, 0}}) {  // the last two: on the seam, and a pole
    const std::shared_ptr<const Sky> sky = makeSky(sunnySky(toSun, 0.2f));
    ASSERT_EQ(sky->suns.size(), 1);
    EXPECT_LT(glm::distance(sky->suns[0].direction, glm::normalize(toSun)), 0.01f);
    EXPECT_NEAR(sky->suns[0].colour.g, 1, 0.15f);
    EXPECT_NEAR(sky->suns[0].radius, 0.053f, 0.015f);
    EXPECT_NEAR(meanOf(*sky), 0.45f, 0.04f);
  }
}

TEST(Sky, AnEvenOrBlackOneHasNoSunAtAnySize) {
  for (const int height : {1, 3, 200}) {
    for (const float radiance : {0.f, 0.7f, 3e4f}) {
      const std::shared_ptr<const Sky> sky = makeSky(paintedSky(height, [&](glm::vec3) { return radiance; }));
      EXPECT_TRUE(sky->suns.empty());
      EXPECT_NEAR(meanOf(*sky), radiance, 1e-3f * radiance);
      EXPECT_EQ(damagedTexels(*sky), 0);
    }
  }
}

TEST(Sky, DamagedTexelsChangeNothing) {
  SkyMap map = evenSky(0.5f);
  map.texels[100].r = NAN;
  map.texels[200].g = INFINITY;
  map.texels[300] = glm::vec3(1e30f);
  map.texels[3] = glm::vec3(-1e9f);
  const std::shared_ptr<const Sky> sky = makeSky(map);
  EXPECT_EQ(damagedTexels(*sky), 3);
  EXPECT_TRUE(sky->suns.empty());
  EXPECT_NEAR(meanOf(*sky), 0.5f, 1e-3f);
}

TEST(Sky, RefusesAMapOfTheWrongShape) {
  EXPECT_THROW(makeSky({}), UsageError);
  EXPECT_THROW(makeSky({2, 2, std::vector<glm::vec3>(4)}), UsageError);
  EXPECT_THROW(makeSky({4, 2, std::vector<glm::vec3>(7)}), UsageError);
}

}  // namespace
}  // namespace ringlet::test

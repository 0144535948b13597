// Linear colour, the picture that is tone mapped from it, and what else a Renderer reports.
#include "render/outputs.hpp"

#include <glm/gtc/matrix_transform.hpp>
#include <random>

#include "ringlet/error.hpp"

namespace ringlet::test {
namespace {

// The picture's 8-bit colour for this linear one, which a white wall shows under a light of that colour.
glm::vec3 toneMapped(Renderer& renderer, glm::vec3 light, Tonemap tonemap, Pipeline pipeline) {
  FlatScene scene{.heads = {wall({0, 0, 0}, 1)}, .lights = {{{0, 0, 1}, light}}};
  scene.heads[0].albedo = glm::vec3(1);
  View view = frontView(8, 1, pipeline);
  view.tonemap = tonemap;
  renderer.draw(scene, view);
  const Image image = renderer.read();
  const uint8_t* pixel = &image.rgba[size_t{4} * (4 * 8 + 4)];
  return {pixel[0], pixel[1], pixel[2]};
}

TEST_F(Gpu, ToneMapsGiveTheirPublishedValues) {
  struct Case {
    Tonemap tonemap;
    glm::vec3 in, out;
  };
  const Case cases[] = {
      {Tonemap::None, {0.2f, 0.9f, 3}, {0.2f, 0.9f, 1}},
      {Tonemap::Filmic, {0.2f, 1, 2}, {0.2f, 0.75f, 0.875f}},
      {Tonemap::Neutral, {0.1f, 0.5f, 0.8f}, {0.06f, 0.46f, 0.76f}},  // the range in which it only takes off 0.04
      {Tonemap::Neutral, {0.04f, 0.2f, 0.3f}, {0.01f, 0.17f, 0.27f}},
      {Tonemap::Neutral, {4, 0, 0}, {0.9834f, 0.3064f, 0.3064f}},
      {Tonemap::Agx, glm::vec3(0.18f), glm::vec3(0.2145f)},  // middle grey is shown at about half the signal
      {Tonemap::Agx, glm::vec3(100), glm::vec3(1)},
      {Tonemap::Agx, glm::vec3(0), glm::vec3(0)},
  };
  for (const Pipeline pipeline : {Pipeline::Compute, Pipeline::Lines}) {
    for (const Case& each : cases) {
      const glm::vec3 seen = toneMapped(renderer(), each.in, each.tonemap, pipeline);
      const glm::vec3 expected = 255.f * glm::convertLinearToSRGB(each.out);
      for (int i = 0; i < 3; ++i)
        EXPECT_NEAR(seen[i], expected[i], 1) << static_cast<int>(each.tonemap) << ": " << each.in[i];
    }
    const glm::vec3 brightRed = toneMapped(renderer(), {30, 0, 0}, Tonemap::Agx, pipeline);
    EXPECT_GT(std::min(brightRed.g, brightRed.b), 180);
  }
}

// That holds only if softening and refining are done before the tone map, and in linear light.
TEST_F(Gpu, ThePictureIsTheLinearColourToneMapped) {
  FlatScene scene = sceneOf(wavyCurtain(20000, 1e-4f));
  scene.heads = {wall({0.1f, 0, -0.2f}, 0.1f)};
  for (const Pipeline pipeline : kAllPipelines) {
    for (const uint32_t frames : {1, 3}) {
      View view = frontView(64, 0.4f, pipeline);
      view.lod = Lod::Auto;
      const LinearFrame plain = drawLinear(renderer(), scene, view, frames);
      view.exposure = 3;
      view.background = {0.2f, 0.4f, 0.6f, 1};
      const LinearFrame frame = drawLinear(renderer(), scene, view, frames);
      ASSERT_TRUE(frame.colour == plain.colour);
      const Image picture = renderer().read();
      const glm::vec3 background = glm::convertSRGBToLinear(glm::vec3(view.background));
      for (int i = 0; i < 64 * 64; ++i) {
        const glm::vec4 light = frame.colour[frame.indexOf({i % 64, 63 - i / 64})];
        const glm::vec3 shown = glm::min(8.f * glm::vec3(light) + (1 - light.a) * background, 1.f);
        for (int c = 0; c < 3; ++c)
          ASSERT_NEAR(picture.rgba[4 * i + c], 255 * glm::convertLinearToSRGB(shown)[c], 0.7) << i;
        ASSERT_EQ(light.a == 0, frame.depth[frame.indexOf({i % 64, 63 - i / 64})] == 1) << i;
      }
    }
  }
}

TEST_F(Gpu, LinearColourKeepsLightAboveOne) {
  FlatScene scene = sceneOf(wavyCurtain(20000, 1e-4f));
  const glm::vec4 dim = drawLinear(renderer(), scene, frontView(64, 0.4f)).sum();
  scene.lights[0].colour *= 256;
  const glm::vec4 bright = drawLinear(renderer(), scene, frontView(64, 0.4f)).sum();
  EXPECT_GT(bright.r, bright.a);
  EXPECT_NEAR(bright.r, 256 * dim.r, 0.002 * bright.r);
}

TEST_F(Gpu, OnlyTheOutputsThatAreAskedForTakeMemory) {
  const size_t others = gl::allocatedBytes();
  Renderer own;
  const Scene scene = sceneOf(wavyCurtain(100));
  View view = frontView(64, 0.4f);
  view.temporal = false;
  own.draw(scene, view);
  const size_t withPicture = own.gpuBytes();
  EXPECT_EQ(withPicture, gl::allocatedBytes() - others);
  EXPECT_TRUE(own.picture() != 0 && own.colour() == 0 && own.depth() == 0);

  view.outputs = {.picture = false, .colour = true};
  own.draw(scene, view);
  EXPECT_TRUE(own.picture() == 0 && own.colour() != 0 && own.depth() == 0);
  EXPECT_EQ(own.gpuBytes(), withPicture + size_t{8 - 4} * 64 * 64);
  EXPECT_THROW(own.read(), UsageError);
}

TEST_F(Gpu, RefinementsMustComeInTurnAndOfOneView) {
  const Scene scene = sceneOf(wavyCurtain(100));
  View view = frontView(32, 0.4f);
  renderer().draw(scene, view);
  EXPECT_THROW(renderer().draw(scene, view, 2), UsageError);
  renderer().draw(scene, view, 1);
  EXPECT_THROW(renderer().draw(scene, frontView(64, 0.4f), 2), UsageError);

  renderer().draw(scene, view, 1);
  view.exposure = 1;
  renderer().draw(scene, view, 2);
  const Image changedMidway = renderer().read();
  EXPECT_EQ(changedMidway.rgba, draw(scene, view, 3).rgba);
}

TEST_F(Gpu, EachFrameThatIsTimedReportsItsPasses) {
  const Scene scene = sceneOf(wavyCurtain(100));
  renderer().setTiming(true);
  EXPECT_THROW(renderer().draw(scene, {.camera = {glm::mat4(0)}, .size = {8, 8}}), UsageError);
  draw(scene, frontView(32, 0.4f));
  const std::vector<PassTime> passes = renderer().takePassTimes().value_or(std::vector<PassTime>{});
  EXPECT_FALSE(renderer().takePassTimes());
  renderer().setTiming(false);
  std::vector<std::string> names(passes.size());
  std::ranges::transform(passes, names.begin(), &PassTime::name);
  EXPECT_THAT(names,
              testing::ElementsAre("prepare", "guides", "heads", "cull", "strands", "shadows", "shade", "resolve"));
  draw(scene, frontView(32, 0.4f));
  EXPECT_FALSE(renderer().takePassTimes());
}

// For each list of 8-bit colours, upright strands side by side that fill one column of pixels each. The lists all lie
// in one place. Returns a row of the linear colour.
std::vector<glm::vec4> rowOfStrands(Renderer& renderer, std::vector<std::vector<glm::ivec3>> lists, Pipeline pipeline) {
  const int count = static_cast<int>(lists[0].size());
  Strands strands;
  std::vector<glm::vec3> colours;
  for (const std::vector<glm::ivec3>& list : lists) {
    for (int i = 0; i < count; ++i) {
      const float x = static_cast<float>(i) + 0.5f;
      strands.add(std::vector<glm::vec3>{{x, -2, 0}, {x, 3, 0}});
      colours.insert(colours.end(), 2, glm::vec3(list[i]) / 255.f);
    }
  }
  strands.attributes.set(attr::kColour, std::move(colours));
  FlatScene scene{.grooms = {storedGroom(strands, 1, curve::Type("linear"))}, .lights = {{{0, 1, 1}}}};
  scene.grooms[0].fibre = {.storedColours = true, .radialRoughness = 1};
  View view = frontView(1, 1, pipeline);
  view.size.x = count;
  view.shading = Shading::KajiyaKay;  // which has no sheen to hide small differences
  view.camera = {glm::mat4(1), glm::ortho(0.f, static_cast<float>(count), 0.f, 1.f, -1.f, 1.f)};
  return drawLinear(renderer, scene, view).colour;
}

TEST_F(Gpu, EveryStepOfAnEightBitColourShowsInSinglePixels) {
  // Beyond these, a fibre absorbs nearly all or nearly nothing, and a step changes its light by less than a half float.
  constexpr int kDarkest = 10, kPalest = 245;
  for (const Pipeline pipeline : kAllPipelines) {
    for (int channel = 0; channel < 3; ++channel) {
      const auto rampFrom = [&](int first) {
        std::vector<glm::ivec3> ramp(kPalest - kDarkest, glm::ivec3(128));
        for (glm::ivec3& colour : ramp) colour[channel] = first++;
        return rowOfStrands(renderer(), {ramp}, pipeline);
      };
      const std::vector<glm::vec4> darker = rampFrom(kDarkest), paler = rampFrom(kDarkest + 1);
      for (size_t i = 0; i < darker.size(); ++i) {
        EXPECT_GT(paler[i][channel], darker[i][channel]) << kDarkest + i << ", pipeline " << static_cast<int>(pipeline);
        EXPECT_EQ(paler[i][(channel + 1) % 3], darker[i][(channel + 1) % 3]);
      }
    }
  }
}

TEST_F(Gpu, OfTwoStrandsAtOneDepthAPixelShowsOneWhole) {
  std::mt19937 random(3);
  std::vector<glm::ivec3> first, second;
  for (int i = 0; i < 200; ++i) {
    const auto between = [&](int low, int high) { return low + static_cast<int>(random() % (high - low + 1)); };
    const int reach = i % 2 ? 3 : 60;  // similar colours, and very different ones
    first.push_back({between(90, 190), between(90, 190), between(90, 190)});
    second.push_back(first.back() + glm::ivec3{between(-reach, reach), between(-reach, reach), between(-reach, reach)});
  }
  for (const Pipeline pipeline : kSplinePipelines) {
    const auto both = rowOfStrands(renderer(), {first, second}, pipeline);
    const auto onlyFirst = rowOfStrands(renderer(), {first, first}, pipeline);
    const auto onlySecond = rowOfStrands(renderer(), {second, second}, pipeline);
    EXPECT_TRUE(rowOfStrands(renderer(), {second, first}, pipeline) == both);
    for (size_t i = 0; i < both.size(); ++i) EXPECT_TRUE(both[i] == onlyFirst[i] || both[i] == onlySecond[i]) << i;
  }
}

}  // namespace
}  // namespace ringlet::test

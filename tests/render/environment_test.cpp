#include <glm/gtc/matrix_transform.hpp>

#include "render/gpu.hpp"
#include "support/skies.hpp"

namespace ringlet::test {
namespace {

constexpr uint32_t kRefined = 12;

// Linear, and weighted by alpha.
glm::vec3 colourOfSubject(const Image& image) {
  glm::vec4 sum(0);
  for (size_t i = 0; i < image.rgba.size(); i += 4) {
    const glm::vec4 pixel = glm::vec4(image.rgba[i], image.rgba[i + 1], image.rgba[i + 2], image.rgba[i + 3]) / 255.f;
    sum += pixel.a * glm::vec4(glm::convertSRGBToLinear(glm::vec3(pixel)), 1);
  }
  return glm::vec3(sum) / sum.a;
}

Scene under(SkyMap map, Scene scene) {
  scene.environment.sky = makeSky(std::move(map));
  return scene;
}

TEST_F(Gpu, HairThatAbsorbsNothingVanishesInAFurnace) {
  for (const uint32_t strands : {30, 20000}) {
    FlatScene scene{.grooms = {wavyCurtain(strands)}};
    scene.grooms[0].fibre.melanin = 0;
    for (const uint32_t frames : {1U, kRefined}) {
      EXPECT_NEAR(colourOfSubject(draw(under(evenSky(0.5f), scene), frontView(48, 0.4f), frames)).g, 0.5f, 0.015f)
          << strands;
    }
  }
}

TEST_F(Gpu, AnEvenMapAndAmbientLightDrawTheSamePicture) {
  FlatScene scene{.grooms = {wavyCurtain(2000)}, .heads = {wall({0, 0, -0.1f}, 0.15f)}};
  const glm::vec3 mapped = colourOfSubject(draw(under(evenSky(0.8f), scene), frontView(48, 0.4f), 4));
  scene.ambient = glm::vec3(0.8f);
  EXPECT_LT(glm::distance(mapped, colourOfSubject(draw(scene, frontView(48, 0.4f), 4))), 1e-3f);
}

TEST_F(Gpu, UnderAnEvenSkyHairShowsItsColour) {
  for (const uint32_t strands : {1500, 10000}) {
    FlatScene scene{.grooms = {wavyCurtain(strands)}, .ambient = glm::vec3(1)};
    for (const glm::vec3 colour : {glm::vec3(0.9f, 0.8f, 0.6f), {0.35f, 0.22f, 0.12f}, {0, 0, 1}, glm::vec3(0.1f)}) {
      scene.grooms[0].fibre.colour = colour;
      const glm::vec3 seen = glm::convertLinearToSRGB(colourOfSubject(draw(scene, frontView(48, 0.4f), kRefined)));
      for (int channel = 0; channel < 3; ++channel) EXPECT_NEAR(seen[channel], colour[channel], 0.07f) << strands;
    }
  }
}

TEST_F(Gpu, ASunInTheMapLightsAndShadowsAsASunDoes) {
  const glm::vec3 toSun(1, 0, 1);
  FlatScene scene{.grooms = {wavyCurtain(1)}, .heads = {wall({0, 0, 0}, 0.4f), wall({0.2f, 0, 0.1f}, 0.05f)}};
  Scene turned = under(sunnySky({-1, 0, 1}, 0), scene);
  turned.environment.worldFromSky = glm::rotate(glm::mat4(1), glm::half_pi<float>(), {0, 1, 0});
  for (const Scene& lit : {under(sunnySky(toSun, 0), scene), turned}) {
    const Image image = draw(lit, frontView(128, 0.8f));
    EXPECT_NEAR(meanColour(image, {0.625f, 0.2f}, 0.02f).g, 0.3f * 0.707f, 0.025f);
    EXPECT_LT(meanColour(image, {0.625f, 0.5f}, 0.02f).g, 0.03f);
  }
}

TEST_F(Gpu, ASolidIsLitByThePartOfTheSkyThatItFaces) {
  const SkyMap map = paintedSky(16, [](glm::vec3 way) { return way.z > 0 ? glm::vec3(1, 0, 0) : glm::vec3(0, 1, 0); });
  const Scene scene = under(map, FlatScene{.heads = {wall({0, 0, 0}, 1)}});
  for (const uint32_t frames : {1U, kRefined}) {
    const glm::vec3 seen = colourOfSubject(draw(scene, frontView(16, 0.4f), frames));
    EXPECT_NEAR(seen.r, 0.3f, 0.05f) << frames;
    EXPECT_LT(seen.g, 0.05f) << frames;
  }
}

TEST_F(Gpu, TheSkyShowsBehindTheSceneOnlyWhenAsked) {
  Scene scene = under(paintedSky(256, [](glm::vec3 way) { return 0.25f + 0.25f * way; }),
                      FlatScene{.grooms = {wavyCurtain(500)}});
  scene.environment.strength = 2;
  for (const Pipeline pipeline : {Pipeline::Compute, Pipeline::Lines}) {
    View view = frontView(64, 1, pipeline);
    view.background = {0, 0, 0, 1};
    scene.environment.visible = true;
    const glm::vec3 way = glm::normalize(glm::vec3(-0.4375f, 0.4375f, -distanceFor(1)));
    EXPECT_LT(glm::distance(meanColour(draw(scene, view), glm::vec2(0.0625f), 0.03125f), 0.5f + 0.5f * way), 0.01f);
    scene.environment.visible = false;
    EXPECT_EQ(meanColour(draw(scene, view), glm::vec2(0.0625f), 0.03125f), glm::vec3(0));
  }
}

TEST_F(Gpu, APointLightFallsOffAndCastsShadowsThatSpread) {
  // Half way to the light, the small wall's shadow is twice its size. The wall behind the light casts none.
  Solid caster = wall({0, 0, 0.5f}, 0.1f), beyond = wall({0, 0, 1.2f}, 2);
  caster.visible = beyond.visible = false;
  const FlatScene scene{.heads = {wall({0, 0, 0}, 0.5f), caster},
                        .lights = {{.type = Light::Type::Point, .position = {0, 0, 1}}}};
  FlatScene walled = scene;
  walled.grooms = {wavyCurtain(1)};
  walled.heads.push_back(beyond);
  for (const FlatScene& each : {scene, walled}) {
    const Image image = draw(each, frontView(128, 1));
    EXPECT_LT(meanColour(image, {0.65f, 0.5f}, 0.01f).g, 0.03f);
    for (const float x : {0.28f, 0.45f})
      EXPECT_NEAR(meanColour(image, {0.5f + x, 0.5f}, 0.01f).g, 0.3f / std::pow(1 + x * x, 1.5f), 0.01f);
  }
}

TEST_F(Gpu, HairUnderAFarLampLooksAsUnderASun) {
  FlatScene scene = sceneOf(wavyCurtain(6000));
  scene.heads = {wall({0, 0, -0.15f}, 0.2f)};
  const Image sunlit = draw(scene, frontView(64, 0.4f), 4);
  const glm::vec3 position = 20.f * glm::normalize(scene.lights[0].direction);
  scene.lights = {{.colour = glm::vec3(400), .type = Light::Type::Point, .position = position}};
  const Image lamplit = draw(scene, frontView(64, 0.4f), 4);
  for (const glm::vec2 place : {glm::vec2(0.5f), {0.25f, 0.75f}}) {
    EXPECT_NEAR(meanColour(lamplit, place, 0.1f).r / meanColour(sunlit, place, 0.1f).r, 1, 0.15f);
  }
}

TEST_F(Gpu, EachOfEightSpotsLightsItsOwnCone) {
  FlatScene scene{.heads = {wall({0, 0, 0}, 0.5f)}};
  const auto placeOf = [](size_t i) { return glm::vec2(i % 3 + 1, i / 3 + 1) / 4.f; };
  for (size_t i = 0; i < kMaxLights; ++i) {
    const glm::vec3 position(placeOf(i).x - 0.5f, 0.5f - placeOf(i).y, 1);
    scene.lights.push_back({{0, 0, 1}, glm::vec3(static_cast<float>(i + 1) / 4), Light::Type::Spot, position, 12});
  }
  const Image image = draw(scene, frontView(128, 1));
  for (size_t i = 0; i < kMaxLights; ++i)
    EXPECT_NEAR(meanColour(image, placeOf(i), 0.02f).g, 0.3f * scene.lights[i].colour.g, 0.015f) << i;
  EXPECT_LT(meanColour(image, placeOf(8), 0.05f).g, 0.005f);
}

TEST_F(Gpu, DyeColoursTheTipsAndGreyHairsPaleTheWhole) {
  for (const bool grown : {true, false}) {
    FlatScene scene{.grooms = {grown ? wavyCurtain(4000) : storedGroom(controlPoints(wavyCurtain(4000)), 3e-4f)},
                    .ambient = glm::vec3(1)};
    const auto rootAndTip = [&](const Fibre& fibre) {
      scene.grooms[0].fibre = fibre;
      const Image image = draw(scene, frontView(64, 0.4f));
      return std::pair(meanColour(image, {0.5f, 0.22f}, 0.06f), meanColour(image, {0.5f, 0.75f}, 0.06f));
    };
    const glm::vec3 plain = rootAndTip({}).first;
    const auto [root, tip] = rootAndTip({.dye = glm::vec3(0, 0, 1)});
    EXPECT_LT(glm::distance(root, plain), 0.15f * glm::length(plain));
    EXPECT_GT(tip.b, 10 * tip.r);
    const glm::vec3 some = rootAndTip({.grey = 0.3f}).first, all = rootAndTip({.grey = 1}).first;
    EXPECT_GT(some.b, 2 * plain.b);
    EXPECT_GT(all.b, 2 * some.b);
    EXPECT_NEAR(all.b / all.r, 1, 0.25f);
  }
}

}  // namespace
}  // namespace ringlet::test

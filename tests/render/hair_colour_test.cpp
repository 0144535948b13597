// Grown strands take their colours from their hair mesh.
#include "render/gpu.hpp"
#include "support/projects.hpp"

namespace ringlet::test {
namespace {

// Straight locks that fill the square from -0.1 to 0.1 in X and Y, with their roots at the top.
HairMesh fringe() {
  HairMesh mesh;
  for (int lock = 0; lock < 4; ++lock) {
    const glm::vec3 p(0.05f * static_cast<float>(lock) - 0.1f, 0.1f, 0), x(0.05f, 0, 0), z(0, 0, -0.02f);
    addBundle(mesh, {p, p + x, p + x + z, p + z}, 5, [](float s) { return glm::vec3(0, -0.2f * s, 0); });
  }
  return mesh;
}

// Red at the top left, green at the top right, and blue along the bottom.
glm::vec3 threeColours(glm::vec3 point) {
  const glm::vec2 share = 5.f * glm::vec2(point) + 0.5f;
  return {(1 - share.x) * share.y, share.x * share.y, 1 - share.y};
}

template <class ColourAt>
Groom dyedFringe(ColourAt colourAt, uint32_t strands = 4000, float width = 4e-4f) {
  Groom groom = groomOf(grownShape(dyed(fringe(), colourAt), strands, 10), width);
  groom.fibre.storedColours = true;
  return groom;
}

void expectThreeColours(const Image& image) {
  const std::pair<glm::vec2, int> strongest[] = {{{0.12f, 0.12f}, 0}, {{0.88f, 0.12f}, 1}, {{0.5f, 0.88f}, 2}};
  for (const auto& [place, channel] : strongest) {
    const glm::vec3 seen = meanColour(image, place, 0.06f);
    EXPECT_GT(seen[channel], 2 * std::max(seen[(channel + 1) % 3], seen[(channel + 2) % 3])) << channel;
  }
}

TEST_F(Gpu, GrownStrandsShowTheirMeshsColoursInEveryPipeline) {
  for (const Pipeline pipeline : {Pipeline::Compute, Pipeline::Tessellation, Pipeline::Lines}) {
    SCOPED_TRACE(static_cast<int>(pipeline));
    View view = frontView(64, 0.2f, pipeline);
    expectThreeColours(draw(sceneOf(dyedFringe(threeColours)), view));
    expectThreeColours(draw(sceneOf(dyedFringe(threeColours, 200, 0.008f)), view));
    view.lod = Lod::Auto;
    expectThreeColours(draw(sceneOf(dyedFringe(threeColours)), view));
  }
}

TEST_F(Gpu, PigmentReplacesAMeshsColours) {
  Groom groom = dyedFringe(threeColours);
  groom.fibre.storedColours = false;
  const Image plain = draw(sceneOf(groomOf(grownShape(fringe(), 4000, 10), groom.rootWidth)), frontView(64, 0.2f));
  EXPECT_EQ(draw(sceneOf(groom), frontView(64, 0.2f)).rgba, plain.rgba);
}

TEST_F(Gpu, ColouredAndPlainGroomsShareAScene) {
  FlatScene scene = sceneOf(groomOf(grownShape(fringe(), 4000, 7), 4e-4f));
  scene.grooms[0].fibre.colour = {1, 1, 0};
  scene.grooms.push_back(dyedFringe([](glm::vec3) { return glm::vec3(0, 0, 1); }));
  Scene apart = scene;
  apart.nodes[0].parentFromNode[3].x = -0.1f;
  apart.nodes[1].parentFromNode[3].x = 0.1f;
  const Image image = draw(apart, frontView(64, 0.4f));
  const glm::vec3 yellow = meanColour(image, {0.25f, 0.5f}, 0.1f), blue = meanColour(image, {0.75f, 0.5f}, 0.1f);
  EXPECT_GT(yellow.g, 3 * yellow.b);
  EXPECT_GT(blue.b, 3 * blue.g);
}

TEST_F(Gpu, UnderAnEvenSkyHairLooksAsItsTextureDoes) {
  const glm::vec3 brown(0.43f, 0.3f, 0.2f), blond(0.84f, 0.7f, 0.47f), blue(0.2f, 0.35f, 0.86f);
  for (const glm::vec3 colour : {brown, blond, blue}) {
    const Loaded loaded = loadedOf(dyed(curtain(), [&](glm::vec3) { return colour; }), {.exact = false});
    const Moment still =
        makeProject({.strands = 8000, .lightStrength = 0, .ambient = 1.f, .size = glm::ivec2(64)}, loaded).still;
    EXPECT_GT(firstGroom(still.scene).fibre.variation, 0);
    const glm::vec3 seen = glm::convertLinearToSRGB(meanColour(draw(still.scene, still.view), {0.5f, 0.5f}, 0.08f));
    for (int channel = 0; channel < 3; ++channel) EXPECT_NEAR(seen[channel], colour[channel], 0.1f) << channel;
  }
}

// Three neighbouring greys that would all round to one value of 6 bits.
TEST_F(Gpu, DarkColoursDoNotBand) {
  for (const bool stored : {false, true}) {
    float last = 0;
    for (const float grey : {39.f, 40.f, 41.f}) {
      Groom groom = dyedFringe([&](glm::vec3) { return glm::vec3(grey / 255); });
      if (stored) groom = storedGroom(controlPoints(groom), groom.rootWidth);
      groom.fibre.storedColours = true;
      const glm::vec3 seen = meanColour(draw(sceneOf(groom), frontView(64, 0.2f)), {0.5f, 0.5f}, 0.4f);
      EXPECT_GT(seen.g, last) << grey << (stored ? " stored" : " grown");
      EXPECT_EQ(seen.r, seen.b);
      last = seen.g;
    }
  }
}

TEST_F(Gpu, ExportedStrandsHaveTheMeshsColourWhereverTheyPass) {
  Groom groom = dyedFringe(threeColours, 50);
  groom.style.lengthVariation = 0.5f;
  for (const Strands& strands : {controlPoints(groom), sampleOnGpu(groom, 3, Pipeline::Compute)}) {
    ASSERT_EQ(strands.colours().size(), strands.points.size());
    for (size_t i = 0; i < strands.points.size(); ++i) {
      ASSERT_LT(glm::distance(strands.colours()[i], threeColours(strands.points[i])), 0.01f) << i;
    }
  }
}

}  // namespace
}  // namespace ringlet::test

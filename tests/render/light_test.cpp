#include <cstdlib>

#include "app/check/driver_check.hpp"
#include "geometry/surface.hpp"
#include "io/pictures/png.hpp"
#include "render/fibre.hpp"
#include "render/fibre_model.hpp"
#include "render/gpu.hpp"
#include "support/files.hpp"
#include "support/pictures.hpp"

namespace ringlet::test {
namespace {

using shader::FibreModel;

// The light that a fibre sends to the eye from a white sky all round, given its lobes at each azimuth.
template <class LobesAt>
float underAWhiteSky(const Fibre& fibre, float inclination, float absorption, LobesAt lobesAt) {
  constexpr int kRows = 200, kColumns = 128;
  constexpr float kPi = FibreModel::PI;
  float sum = 0;
  for (int column = 0; column < kColumns; ++column) {
    const FibreModel::Lobes lobes = lobesAt(2 * kPi * (static_cast<float>(column) + 0.5f) / kColumns - kPi);
    for (int row = 0; row < kRows; ++row) {
      const float angle = kPi * ((static_cast<float>(row) + 0.5f) / kRows - 0.5f);
      const glm::vec2 eye(std::sin(inclination), std::cos(inclination)), light(std::sin(angle), std::cos(angle));
      const FibreModel::Cone cone = FibreModel().coneOf(longitudinalVariance(fibre), glm::radians(fibre.tilt));
      const FibreModel::Highlights highlights =
          FibreModel().highlightsOf(eye, light, glm::vec3(std::exp(-absorption * lobes.path)), cone);
      sum += FibreModel().scatteredBy(highlights, cone, lobes, eye, light, glm::vec3(absorption)).g * std::cos(angle);
    }
  }
  return sum * (kPi / kRows) * (2 * kPi / kColumns);
}

TEST(Fibre, WithNoAbsorptionReturnsTheLightItGot) {
  for (const float roughness : {0.15f, 0.3f, 0.6f, 0.9f}) {
    const Fibre fibre{.roughness = roughness, .radialRoughness = roughness};
    const std::vector<glm::vec4> table = lobeTable(azimuthalScale(fibre));
    for (const int row : {2, 5, 8, FibreModel::INCLINATIONS - 1}) {
      const float cosEye = static_cast<float>(row) / (FibreModel::INCLINATIONS - 1);
      const auto mean = [&](float azimuth) {
        const float turn = FibreModel().tableColumn(std::cos(azimuth));
        const glm::vec4 lobes = table[row * FibreModel::AZIMUTHS + std::lround(turn * (FibreModel::AZIMUTHS - 1))];
        return FibreModel::Lobes{glm::vec3(lobes), lobes.w};
      };
      const auto near = [&](float azimuth) {
        return FibreModel().lobesAt(0.5f, cosEye, azimuth, azimuthalScale(fibre));
      };
      for (const float inclination : {std::acos(cosEye), -std::acos(cosEye)}) {
        EXPECT_NEAR(underAWhiteSky(fibre, inclination, 0, mean), 1, 0.05) << roughness << " at " << inclination;
        EXPECT_NEAR(underAWhiteSky(fibre, inclination, 0, near), 1, 0.05) << roughness << " at " << inclination;
        EXPECT_LT(underAWhiteSky(fibre, inclination, 1, mean), 0.6);
      }
    }
  }
}

TEST_F(Gpu, AMatteSurfaceShowsItsAlbedoUnderTheSunAndUnderTheSky) {
  FlatScene scene{.heads = {wall({0, 0, 0}, 1)}, .lights = {{{0, 0, 1}}}};
  EXPECT_NEAR(meanColour(draw(scene, frontView(32, 1)), {0.5f, 0.5f}, 0.2f).g, 0.3f, 0.01f);
  scene.ambient = glm::vec3(1);
  for (const std::vector<Light>& behindOrNone : {std::vector<Light>{{{0, 0, -1}}}, {}}) {
    scene.lights = behindOrNone;
    EXPECT_NEAR(meanColour(draw(scene, frontView(32, 1)), {0.5f, 0.5f}, 0.2f).g, 0.3f, 0.02f);
  }
}

Mesh octahedron(glm::vec3 centre, bool insideOut) {
  Mesh mesh{.positions = {{1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}}};
  for (glm::vec3& position : mesh.positions) position = centre + 0.1f * position;
  for (uint32_t i = 0; i < 4; ++i) {
    mesh.triangles.emplace_back(i, (i + 1) % 4, insideOut ? 5 : 4);
    mesh.triangles.emplace_back((i + 1) % 4, i, insideOut ? 4 : 5);
  }
  return mesh;
}

// The faces at the back of a closed mesh are skipped, but only where that cannot be seen.
TEST_F(Gpu, ASolidHidesHairHoweverItIsWoundAndFromInside) {
  for (const bool insideOut : {false, true}) {
    Mesh mesh = octahedron({0, 0, 0}, insideOut);
    append(mesh, octahedron({1, 0, 0}, false));
    append(mesh, octahedron({2, 0, 0}, false));
    Strands inside;
    inside.add(std::vector<glm::vec3>{{0, -0.03f, 0}, {0, 0.03f, 0}});
    FlatScene scene{.heads = {{std::make_shared<Mesh>(mesh)}}, .lights = {{{0, 0, 1}}}};
    View view = frontView(64, 0.3f);
    const float bare = meanColour(draw(scene, view), {0.5f, 0.5f}, 0.02f).b;
    scene.grooms = {storedGroom(inside, 0.02f)};
    EXPECT_NEAR(meanColour(draw(scene, view), {0.5f, 0.5f}, 0.02f).b, bare, 0.02f) << insideOut;

    lookFrom(view, {0, 0, 0.05f});
    scene.grooms.clear();
    EXPECT_EQ(alphaAt(draw(scene, view), 32, 32), 1) << insideOut;
  }
}

TEST_F(Gpu, HairAndHeadsShadowEachOther) {
  const View view = frontView(96, 0.8f);
  FlatScene scene{.grooms = {wavyCurtain(6000)}, .heads = {wall({0, 0, -0.2f}, 0.5f)}, .lights = {{{1, 0, 1}}}};
  const Image open = draw(scene, view);
  EXPECT_LT(meanColour(open, {0.28f, 0.5f}, 0.02f).g, 0.3f * meanColour(open, {0.72f, 0.5f}, 0.02f).g);

  scene.heads.push_back(wall({0.4f, 0, 0.4f}, 0.25f));
  EXPECT_LT(meanColour(draw(scene, view), {0.5f, 0.5f}, 0.04f).r, 0.2f * meanColour(open, {0.5f, 0.5f}, 0.04f).r);
}

TEST_F(Gpu, DenseHairShadowsItselfAndBlondStaysBlond) {
  const auto colourOf = [](float melanin, glm::vec3 light) {
    FlatScene scene{.grooms = {wavyCurtain(8000)}, .lights = {{light}}};
    scene.grooms[0].fibre.melanin = melanin;
    return meanColour(draw(scene, frontView(96, 0.4f)), {0.5f, 0.5f}, 0.05f);
  };
  const glm::vec3 blond = colourOf(0.15f, {0, 0.3f, 1});
  EXPECT_GT(blond.r, 3 * colourOf(0.95f, {0, 0.3f, 1}).r);
  EXPECT_GT(blond.r, 1.5f * blond.b);
  EXPECT_LT(colourOf(0.6f, {0, 0.3f, -1}).r, 0.2f * colourOf(0.6f, {0, 0.3f, 1}).r);
}

// The mean difference of the bytes is small. Setting RINGLET_UPDATE_GOLDEN writes the picture instead.
void expectGolden(const Image& image, const std::filesystem::path& path) {
  if (std::getenv("RINGLET_UPDATE_GOLDEN")) io::writePng(path, image);
  const Image golden = test::pictureIn(path);
  ASSERT_EQ(image.rgba.size(), golden.rgba.size());
  double sum = 0;
  for (size_t i = 0; i < image.rgba.size(); ++i) sum += std::abs(image.rgba[i] - golden.rgba[i]);
  EXPECT_LT(sum / static_cast<double>(image.rgba.size()), 1) << path;
}

TEST_F(Gpu, ThePicturesOfTheDriverCheckAreCurrent) {
  for (const auto& [name, image] : drawCheckPictures())
    expectGolden(image, std::filesystem::path(RINGLET_SOURCE_DIR) / "assets/check" / name);
}

TEST_F(Gpu, MatchesTheGoldenPicturesInBothPipelines) {
  for (const Pipeline pipeline : kSplinePipelines) {
    FlatScene scene{.grooms = {wavyCurtain(3000)},
                    .heads = {wall({0, 0, -0.1f}, 0.15f)},
                    .lights = {{{0.5f, 0.5f, 0.7f}, glm::vec3(2)}},
                    .ambient = glm::vec3(0.3f)};
    View view = frontView(96, 0.36f, pipeline);
    view.background = {0.2f, 0.2f, 0.25f, 1};
    expectGolden(draw(scene, view, 4), fixture("golden/wavy.png"));

    scene.grooms[0].style = namedStyle("ringlets", 1);
    scene.grooms[0].fibre.melanin = 0.15f;
    scene.lights.push_back({{-0.6f, 0.3f, -0.3f}});
    expectGolden(draw(scene, view, 4), fixture("golden/blond.png"));

    scene.grooms[0] = wavyCurtain(40, 0.012f);
    scene.grooms[0].fibre.colour = {0.8f, 0.2f, 0.3f};
    expectGolden(draw(scene, view, 4), fixture("golden/close.png"));
  }
}

}  // namespace
}  // namespace ringlet::test

// Solids are drawn with their colours, maps and normals.
#include <numeric>

#include "geometry/textured_surface.hpp"
#include "gl/objects.hpp"
#include "render/gpu.hpp"
#include "support/projects.hpp"

namespace ringlet::test {
namespace {

constexpr Pipeline kEveryPipeline[] = {Pipeline::Compute, Pipeline::Tessellation, Pipeline::Lines};
constexpr glm::vec3 kRed(1, 0, 0), kGreen(0, 1, 0), kBlue(0, 0, 1), kBare(0.3f);

// A square from -1 to 1 in X and Y, of `cells` faces a side, with one material and UVs from 0 to 1.
TexturedSurface sheet(const Material& material, uint32_t cells = 1) {
  TexturedSurface textured{.materials = {material}};
  const auto uvOf = [&](uint32_t vertex) {
    return glm::vec2(vertex % (cells + 1), vertex / (cells + 1)) / float(cells);
  };
  for (uint32_t i = 0; i < (cells + 1) * (cells + 1); ++i)
    textured.surface.positions.emplace_back(2.f * uvOf(i) - 1.f, 0);
  for (uint32_t face = 0; face < cells * cells; ++face) {
    const uint32_t first = face + face / cells;
    textured.surface.add(std::array{first, first + 1, first + cells + 2, first + cells + 1});
  }
  for (const uint32_t vertex : textured.surface.corners) textured.uvs.push_back(uvOf(vertex));
  textured.faceMaterials.resize(textured.surface.size());
  return textured;
}

Mesh solidOf(const TexturedSurface& textured) {
  std::vector<uint32_t> faces(textured.surface.size());
  std::iota(faces.begin(), faces.end(), 0);
  return meshOf(textured, faces);
}

// Under this sun, a surface that faces the camera shows its albedo.
FlatScene litFromTheFront(const Mesh& mesh) {
  return {.heads = {{std::make_shared<Mesh>(mesh)}}, .lights = {{{0, 0, 1}}}};
}

// pixelAt(x, y) gives the four bytes.
template <class PixelAt>
std::shared_ptr<const Image> pictureOf(int width, int height, PixelAt pixelAt) {
  auto image = std::make_shared<Image>(Image{width, height});
  for (int i = 0; i < width * height; ++i) {
    const glm::ivec4 pixel = pixelAt(i % width, i / width);
    for (int channel = 0; channel < 4; ++channel) image->rgba.push_back(pixel[channel]);
  }
  return image;
}

// Red at the top left, green at the top right, and sRGB 128 below.
std::shared_ptr<const Image> flagPicture() {
  return pictureOf(16, 16, [](int x, int y) {
    return y >= 8 ? glm::ivec4(128, 128, 128, 255) : glm::ivec4(x < 8 ? 255 : 0, x < 8 ? 0 : 255, 0, 255);
  });
}

void expectColour(const Image& image, glm::vec2 place, glm::vec3 linear) {
  const glm::vec3 seen = meanColour(image, place, 0.04f);
  EXPECT_LT(glm::distance(seen, linear), 0.02f)
      << "at " << place.x << ", " << place.y << ": " << seen.r << ' ' << seen.g << ' ' << seen.b;
}

TEST_F(Gpu, ASolidShowsItsTextureUprightAndFromBothSides) {
  for (const Pipeline pipeline : kEveryPipeline) {
    FlatScene scene = litFromTheFront(solidOf(sheet({.colour = kBlue, .colourMap = flagPicture()})));
    View view = frontView(64, 2, pipeline);
    const Image front = draw(scene, view);
    expectColour(front, {0.25f, 0.25f}, kRed);
    expectColour(front, {0.75f, 0.25f}, kGreen);
    expectColour(front, {0.5f, 0.75f}, glm::vec3(0.216f));

    lookFrom(view, -glm::inverse(view.camera.viewFromWorld)[3]);
    scene.lights[0].direction.z *= -1;
    expectColour(draw(scene, view), {0.25f, 0.25f}, kGreen);
  }
}

TEST_F(Gpu, AFineTextureIsAveragedInLinearLightEvenIfTooLargeForTheDriver) {
  const auto stripes = [](int x, int) { return glm::ivec4(glm::ivec3(x / 4 % 2 * 255), 255); };
  for (const int width : {2048, 2 * static_cast<int>(gl::limit(GL_MAX_TEXTURE_SIZE))}) {
    const Image image =
        draw(litFromTheFront(solidOf(sheet({.colourMap = pictureOf(width, 1, stripes)}))), frontView(64, 2));
    expectColour(image, {0.5f, 0.5f}, glm::vec3(0.5f));
  }
}

TEST_F(Gpu, JoinedSolidsKeepTheirOwnColoursOrTheirLackOfIt) {
  TexturedSurface parts[] = {sheet({}), sheet({.colour = kBlue}), sheet({.colour = kBlue}),
                             sheet({.colourMap = flagPicture()})};
  parts[2].colours.assign(4, kGreen);
  Mesh mesh;
  for (int i = 0; i < 4; ++i) {
    for (glm::vec3& position : parts[i].surface.positions) position += glm::vec3(i % 2 * 2 - 1, i < 2 ? 1 : -1, 0);
    append(mesh, solidOf(parts[i]));
  }
  for (const Pipeline pipeline : kEveryPipeline) {
    const Image image = draw(litFromTheFront(mesh), frontView(64, 4, pipeline));
    expectColour(image, {0.25f, 0.25f}, kBare);
    expectColour(image, {0.75f, 0.25f}, kBlue);
    expectColour(image, {0.25f, 0.75f}, kGreen);
    expectColour(image, {0.625f, 0.625f}, kRed);
  }
}

TEST_F(Gpu, TheUsersHeadColourReplacesItsOwn) {
  const Loaded loaded{.scene = FlatScene{.heads = litFromTheFront(solidOf(sheet({.colour = kBlue}))).heads}};
  for (const Pipeline pipeline : kEveryPipeline) {
    for (const std::optional<glm::vec3> colour : {std::optional<glm::vec3>(), std::optional(kRed)}) {
      const FlatScene scene{
          .heads = {placed<Solid>(sceneOf(loaded, {.headColour = colour, .light = glm::vec3(1)})).at(0)},
          .lights = {{{0, 0, 1}}}};
      expectColour(draw(scene, frontView(64, 2, pipeline)), {0.5f, 0.5f}, colour.value_or(kBlue));
    }
  }
}

TEST_F(Gpu, ASolidIsLitByItsFilesNormals) {
  TexturedSurface textured = sheet({});
  textured.normals.assign(4, {0, 4, 3});
  for (const Pipeline pipeline : kEveryPipeline) {
    expectColour(draw(litFromTheFront(solidOf(textured)), frontView(64, 2, pipeline)), {0.5f, 0.5f}, 0.6f * kBare);
  }
}

TEST_F(Gpu, CutOutsLetSightAndLightThrough) {
  const auto opaqueOnTheRight = pictureOf(16, 1, [](int x, int) { return glm::ivec4(0, 0, 0, x < 8 ? 0 : 255); });
  FlatScene scene = litFromTheFront(solidOf(sheet({.colour = kRed, .opacityMap = opaqueOnTheRight})));
  scene.heads.push_back(wall({0, 0, -1}, 4));
  for (const Pipeline pipeline : kEveryPipeline) {
    const Image image = draw(scene, frontView(64, 2, pipeline));
    expectColour(image, {0.25f, 0.5f}, kBare);
    expectColour(image, {0.75f, 0.5f}, kRed);
  }
  scene.lights[0].direction = {0, 1, 0.5f};  // the shadow falls below the sheet
  const Image image = draw(scene, frontView(64, 6));
  EXPECT_LT(meanColour(image, {0.57f, 0.8f}, 0.02f).g, 0.2f * meanColour(image, {0.43f, 0.8f}, 0.02f).g);
}

TEST_F(Gpu, PartOpacityConvergesToItsShare) {
  const auto veil = pictureOf(1, 1, [](int, int) { return glm::ivec4(0, 0, 0, 64); });
  EXPECT_NEAR(alphaAt(draw(litFromTheFront(solidOf(sheet({.opacityMap = veil}))), frontView(16, 2), 16), 8, 8), 0.25,
              0.07);
}

// A flat surface could lose nearly all of its triangles, if shape were all that counted.
TEST_F(Gpu, LevelOfDetailKeepsColoursInPlace) {
  TexturedSurface spotted = sheet({}, 40), halves = sheet({.colour = kRed}, 40);
  for (const glm::vec3& p : spotted.surface.positions) spotted.colours.push_back(glm::length(p) < 0.3f ? kRed : kBlue);
  halves.materials.push_back({.colour = kBlue});
  for (uint32_t face = 0; face < halves.surface.size(); ++face) halves.faceMaterials[face] = face % 40 >= 24;
  View view = frontView(128, 2);
  view.lod = Lod::Auto;
  for (const TexturedSurface& textured : {spotted, halves}) {
    const Image image = draw(litFromTheFront(solidOf(textured)), view);
    expectColour(image, {0.55f, 0.5f}, kRed);
    expectColour(image, {0.72f, 0.5f}, kBlue);
  }
}

TEST_F(Gpu, ShadowsNearTheHairStaySharpOnAHugeSolid) {
  FlatScene scene{.grooms = {wavyCurtain(1)},
                  .heads = {wall({0, 0, 0}, 40), wall({0.2f, 0, 0.1f}, 0.05f)},
                  .lights = {{{1, 0, 1}}}};
  const Image image = draw(scene, frontView(128, 0.8f));
  const float lit = meanColour(image, {0.625f, 0.2f}, 0.02f).g;
  EXPECT_LT(meanColour(image, {0.625f, 0.5f}, 0.03f).g, 0.2f * lit);
  EXPECT_GT(meanColour(image, {0.625f, 0.39f}, 0.02f).g, 0.9f * lit);
}

TEST(MeshOf, SplitsVerticesOnlyAtSeamsAndKeepsNormalsSmoothAcrossThem) {
  TexturedSurface textured = sheet({.colour = kRed}, 2);
  textured.surface.positions[4].z = 1;
  textured.uvs[2] += 0.1f;  // at the middle vertex, which counts only once there is a map
  EXPECT_EQ(solidOf(textured).positions.size(), 9);
  textured.materials[0].colourMap = flagPicture();
  const Mesh mesh = solidOf(textured);
  ASSERT_EQ(mesh.positions.size(), 10);
  EXPECT_EQ(mesh.normals[9], mesh.normals[mesh.triangles[0].z]);
  EXPECT_EQ(welded(mesh).positions.size(), 9);
}

}  // namespace
}  // namespace ringlet::test

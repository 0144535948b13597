#include "app/check/driver_check.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <glm/gtc/matrix_transform.hpp>

#include "app/build/presets.hpp"
#include "app/project.hpp"
#include "gl/objects.hpp"
#include "ringlet/renderer.hpp"

namespace ringlet {
namespace {

using SharedRenderer = std::shared_ptr<Renderer>;

constexpr Pipeline kWithSplines[] = {Pipeline::Compute, Pipeline::Tessellation};

// Written so that NaN wins.
void keepWorst(double& worst, double error) { worst = std::isnan(worst) || error <= worst ? worst : error; }

// An uneven helix with a sharp turn at its end, and a loop.
std::shared_ptr<const Shape> windingShape() {
  Strands strands;
  std::vector<glm::vec3> points;
  for (int i = 0; i < 16; ++i) {
    const float angle = static_cast<float>(i) + 0.3f * static_cast<float>(i % 3);
    points.emplace_back(std::cos(angle), 0.1f * angle, std::sin(angle));
  }
  points.push_back(points[14] + 0.2f);
  strands.add(points);
  strands.add(std::span(points).first(6), true);
  return storedShape(std::move(strands));
}

Groom grownLock() {
  HairMesh mesh{.bundles = {{0, 1, 2, 3}}};
  for (const glm::vec3 root : {glm::vec3(0), {0.03f, 0, 0}, {0.03f, 0, 0.03f}, {0, 0, 0.03f}}) {
    mesh.guides.add(std::array{root, root + glm::vec3(0.02f, -0.1f, 0), root + glm::vec3(0, -0.2f, 0.03f)});
  }
  return {.shape = grownShape(mesh, 50, 40), .style = namedStyle("curly", 1)};
}

// As a share of the groom's size.
double curveError(const Groom& groom, Pipeline pipeline) {
  constexpr uint32_t kSamples = 5;
  const Strands expected = sampleCurves(controlPoints(groom), groom.curve, kSamples),
                drawn = sampleOnGpu(groom, kSamples, pipeline);
  double worst = 0;
  for (size_t i = 0; i < expected.points.size(); ++i)
    keepWorst(worst, glm::distance(expected.points[i], drawn.points[i]));
  return worst / boundsOf(expected.points).diagonal();
}

void addCurveTests(std::vector<DriverTest>& tests) {
  constexpr double kLimit = 1e-4;
  for (const Pipeline pipeline : kWithSplines) {
    for (const curve::Family& family : curve::families()) {
      const Groom groom{windingShape(), curve::Type(family.name)};
      if (!groom.curve.runsOnGpu()) continue;
      tests.push_back({"curves", fmt::format("{}, {}", family.name, nameOf(pipeline)), "of its size", kLimit,
                       [=] { return curveError(groom, pipeline); }});
    }
    tests.push_back({"curves", fmt::format("grown and styled, {}", nameOf(pipeline)), "of its size", kLimit,
                     [=] { return curveError(grownLock(), pipeline); }});
  }
}

// Parallel strands that do not touch, in a view where a unit is a pixel. They have enough segments to be drawn as a
// head of hair is.
struct Comb {
  static constexpr int kSide = 256, kStrands = 24, kSegments = 480;
  static constexpr float kLength = 200;
  static constexpr glm::vec3 kDirection{0.96f, 0.28f, 0};

  explicit Comb(float width) {
    Strands strands;
    for (int i = 0; i < kStrands; ++i) {
      std::vector<glm::vec3> points;
      for (int k = 0; k <= kSegments; ++k)
        points.push_back(rootOf(i) + kDirection * (kLength * static_cast<float>(k) / kSegments));
      strands.add(points);
    }
    scene.add({"comb", Groom{.shape = storedShape(std::move(strands)), .rootWidth = width, .tipWidth = width}});
    scene.add({"sun", Light{}});
  }

  static glm::vec3 rootOf(int strand) { return {30, 10 + 7.31f * static_cast<float>(strand), -100 - strand}; }

  Scene scene;
  View view{.camera = {.clipFromView = glm::ortho<float>(0, kSide, 0, kSide, 1, 500)},
            .size = {kSide, kSide},
            .lod = Lod::Off,
            .outputs = {.colour = true}};
};

// A line covers one pixel in each column, whatever its width.
double coverageError(Renderer& renderer, Pipeline pipeline, float width, uint32_t refinement) {
  Comb comb(width);
  comb.view.pipeline = pipeline;
  renderer.resetHistory();
  renderer.draw(comb.scene, comb.view, refinement);
  double covered = 0;
  for (const glm::vec4& pixel : renderer.readColour()) covered += pixel.a;
  return std::abs(
      covered / (Comb::kStrands * Comb::kLength * (pipeline == Pipeline::Lines ? Comb::kDirection.x : width)) - 1);
}

void addCoverageTests(std::vector<DriverTest>& tests, const SharedRenderer& renderer) {
  constexpr double kLimit = 0.05;
  const auto add = [&](Pipeline pipeline, float width, uint32_t refinement) {
    tests.push_back(
        {"coverage",
         fmt::format("{:g} pixels wide, {}, {}", width, refinement > 0 ? "refined" : "real-time", nameOf(pipeline)),
         "of its area", kLimit, [=] { return coverageError(*renderer, pipeline, width, refinement); }});
  };
  for (const Pipeline pipeline : kWithSplines) {
    for (const uint32_t refinement : {0, 1}) {
      for (const float width : {0.4f, 1.2f}) add(pipeline, width, refinement);
    }
  }
  add(Pipeline::Lines, 1, 0);
}

// In pixels, over the middle of each strand. A wrong strand counts as one.
double mapError(Renderer& renderer) {
  const Comb comb(1);
  const Maps maps = renderer.drawMaps(comb.scene, comb.view);
  double worst = 0;
  for (int i = 0; i < Comb::kStrands; ++i) {
    const glm::vec3 middle = Comb::rootOf(i) + Comb::kDirection * (Comb::kLength / 2);
    const size_t pixel = static_cast<size_t>(Comb::kSide - middle.y) * Comb::kSide + static_cast<size_t>(middle.x);
    keepWorst(worst, std::abs(maps.depth[pixel] + middle.z) + glm::distance(maps.tangent[pixel], Comb::kDirection) +
                         static_cast<float>(maps.strand[pixel] != i));
  }
  return worst;
}

struct Portrait {
  std::string_view file;  // which tessellation shares with compute
  Pipeline pipeline;
  bool refined;
  std::string_view setting;
};

// Between them they have shadows, a sky, history, refinement and wide strands.
constexpr Portrait kPortraits[] = {{"real-time.png", Pipeline::Compute, false, "light.environment=day"},
                                   {"real-time.png", Pipeline::Tessellation, false, "light.environment=day"},
                                   {"refined.png", Pipeline::Compute, true, "hair.width=0.006"},
                                   {"refined.png", Pipeline::Tessellation, true, "hair.width=0.006"},
                                   {"lines.png", Pipeline::Lines, false, "hair.width=0.006"}};

Image draw(Renderer& renderer, const Portrait& portrait) {
  constexpr uint32_t kFrames = 6;
  const Settings settings = assigned(
      {.preset = "bob"}, {"picture.size=96x96", "hair.strands=1500", "material.melanin=0.35", portrait.setting});
  Moment moment = makeProject(settings, load(settings)).still;
  moment.view.pipeline = portrait.pipeline;
  renderer.resetHistory();
  for (uint32_t frame = 0; frame < kFrames; ++frame)
    renderer.draw(moment.scene, moment.view, portrait.refined ? frame + 1 : 0);
  return renderer.read();
}

// The worst difference between the means of two blocks of pixels, which noise from another GPU's rounding leaves alone.
double pictureError(const Image& drawn, const Image& expected) {
  constexpr int kBlock = 12;
  std::vector<double> sums(drawn.rgba.size() / kBlock / kBlock);
  for (size_t i = 0; i < drawn.rgba.size(); ++i) {
    const size_t x = i / 4 % drawn.width / kBlock, y = i / 4 / drawn.width / kBlock;
    sums[4 * (y * (drawn.width / kBlock) + x) + i % 4] += drawn.rgba[i] - expected.rgba.at(i);
  }
  return std::max(std::ranges::max(sums), -std::ranges::min(sums)) / kBlock / kBlock;
}

}  // namespace

std::vector<DriverTest> driverTests() {
  const auto renderer = std::make_shared<Renderer>();
  std::vector<DriverTest> tests;
  addCurveTests(tests);
  addCoverageTests(tests, renderer);
  for (const Portrait& portrait : kPortraits) {
    const double limit = portrait.pipeline == Pipeline::Lines ? 20 : 8;  // GPUs differ in which pixels a line has
    tests.push_back(
        {"pictures", fmt::format("{}, {}", portrait.refined ? "refined" : "real-time", nameOf(portrait.pipeline)),
         "of 255", limit, [=] { return pictureError(draw(*renderer, portrait), readPictureAsset(portrait.file)); }});
  }
  tests.push_back({"maps", "depth, tangent and strand", "pixels", 0.01, [=] { return mapError(*renderer); }});
  return tests;
}

std::vector<std::pair<std::string, Image>> drawCheckPictures() {
  Renderer renderer;
  std::vector<std::pair<std::string, Image>> pictures;
  for (const Portrait& portrait : kPortraits) {
    if (portrait.pipeline != Pipeline::Tessellation) pictures.emplace_back(portrait.file, draw(renderer, portrait));
  }
  return pictures;
}

std::vector<std::pair<std::string_view, int64_t>> driverLimits() {
#define RINGLET_LIMIT(name) \
  { #name, gl::limit(GL_##name) }
  return {RINGLET_LIMIT(MAX_TEXTURE_SIZE),
          RINGLET_LIMIT(MAX_TEXTURE_BUFFER_SIZE),
          RINGLET_LIMIT(MAX_SHADER_STORAGE_BLOCK_SIZE),
          RINGLET_LIMIT(MAX_UNIFORM_BLOCK_SIZE),
          RINGLET_LIMIT(MAX_COMPUTE_SHARED_MEMORY_SIZE),
          RINGLET_LIMIT(MAX_COMPUTE_TEXTURE_IMAGE_UNITS),
          RINGLET_LIMIT(MAX_COMPUTE_IMAGE_UNIFORMS),
          RINGLET_LIMIT(MAX_VERTEX_SHADER_STORAGE_BLOCKS),
          RINGLET_LIMIT(MAX_TESS_CONTROL_SHADER_STORAGE_BLOCKS),
          RINGLET_LIMIT(MAX_TESS_GEN_LEVEL)};
#undef RINGLET_LIMIT
}

}  // namespace ringlet

#include <utility>

#include "render/gpu.hpp"

namespace ringlet::test {
namespace {

// Between the alphas of two pictures, averaged over blocks of 4x4, as a share of their sum.
double coverageDifference(const Image& a, const Image& b) {
  double difference = 0;
  for (int top = 0; top < a.height; top += 4) {
    for (int left = 0; left < a.width; left += 4) {
      double block = 0;
      for (int i = 0; i < 16; ++i)
        block += alphaAt(a, left + i % 4, top + i / 4) - alphaAt(b, left + i % 4, top + i / 4);
      difference += std::abs(block);
    }
  }
  return difference / summedAlpha(a);
}

TEST_F(Gpu, BothPipelinesCoverTheSamePixels) {
  for (const Groom& groom : {wavyCurtain(300), wavyCurtain(20, 8e-3f)}) {
    const Image compute = draw(sceneOf(groom), frontView(256, 0.4f, Pipeline::Compute));
    ASSERT_GT(summedAlpha(compute), 2000);
    EXPECT_LT(coverageDifference(compute, draw(sceneOf(groom), frontView(256, 0.4f, Pipeline::Tessellation))), 0.03);
  }
}

TEST_F(Gpu, HeadsHideTheHairBehindThemInEveryPipeline) {
  for (const Pipeline pipeline : {Pipeline::Compute, Pipeline::Tessellation, Pipeline::Lines}) {
    const View view = frontView(64, 0.4f, pipeline);
    FlatScene scene = sceneOf(wavyCurtain(500));
    scene.heads = {wall({0, 0, 0.2f}, 1)};
    const Image covered = draw(scene, view);
    EXPECT_EQ(covered.rgba, draw(FlatScene{.heads = scene.heads, .lights = scene.lights}, view).rgba);
    scene.heads = {wall({0, 0, -0.2f}, 1)};
    EXPECT_NE(draw(scene, view).rgba, covered.rgba);
  }
}

TEST_F(Gpu, EvaluatesEverySegmentWhenCullingIsOff) {
  for (const Pipeline pipeline : kSplinePipelines) {
    View view = frontView(64, 0.4f, pipeline);
    view.culling = false;
    draw(sceneOf(wavyCurtain(1234)), view);
    EXPECT_EQ(renderer().counts().segmentsEvaluated, 1234 * 40);
  }
}

TEST_F(Gpu, AVeryLongLaunchGoesInPartsThatMissNothing) {
  View view = frontView(16, 0.4f);
  view.culling = false;
  draw(sceneOf(groomOf(grownShape(curtain(), 250'001, 81), 1e-5f, curve::Type("linear"))), view);
  EXPECT_EQ(renderer().counts().segmentsEvaluated, uint64_t{250'001} * 81);
}

TEST_F(Gpu, CullingRemovesMuchAndNothingVisible) {
  Groom stored = storedGroom(controlPoints(wavyCurtain(3000)), 1e-3f, curve::Type("uniform"));
  stored.style = namedStyle("curly", 1);
  Groom grown = wavyCurtain(30000, 4e-4f);
  Groom unbounded = grown;
  unbounded.curve = curve::Type("circular");
  const glm::vec3 eyes[] = {{0, 0, 1}, {0.7f, 0.3f, -0.6f}, {-0.3f, -0.8f, 0.2f}, {0.1f, 0.05f, 0.1f}};
  for (const Groom& groom : {grown, stored, unbounded}) {
    FlatScene scene = sceneOf(groom);
    scene.heads = {wall({0.06f, 0.05f, 0.03f}, 0.07f)};
    uint64_t culled = 0, all = 0;
    for (const Lod lod : {Lod::Off, Lod::Auto}) {
      for (const glm::vec3& eye : eyes) {
        View view = frontView(160, 0.3f);
        lookFrom(view, eye);
        view.lod = lod;
        const Image stale = draw(scene, view);  // with the history of another view
        const Image settled = draw(scene, view);
        culled += renderer().counts().segmentsEvaluated;
        view.culling = false;
        const Image whole = draw(scene, view);
        all += renderer().counts().segmentsEvaluated;
        EXPECT_TRUE(stale.rgba == whole.rgba && settled.rgba == whole.rgba)
            << eye.x << ", lod " << static_cast<int>(lod);
      }
    }
    EXPECT_LT(culled, all * 9 / 10);
  }
}

TEST_F(Gpu, LevelOfDetailKeepsCoverageAndColourAndChangesSmoothly) {
  const Groom grown = wavyCurtain(20000, 1e-4f);
  for (const Groom& groom : {grown, storedGroom(controlPoints(grown), 1e-4f)}) {
    View view = frontView(160, 0.4f);
    view.background = {0, 0, 0, 1};
    float distance = distanceFor(0.4f);
    const auto brightness = [&] {
      lookFrom(view, {0, 0, distance});
      const Image image = draw(sceneOf(groom), view);
      double sum = 0;
      for (size_t i = 0; i < image.rgba.size(); i += 4) sum += image.rgba[i];
      return sum * distance * distance;
    };
    const double full = brightness();
    const uint64_t allSegments = renderer().counts().segmentsEvaluated;
    view.lod = Lod::Auto;
    double last = brightness();
    EXPECT_NEAR(last, full, 0.06 * full);
    EXPECT_LT(renderer().counts().segmentsEvaluated, allSegments / 10);
    for (int step = 0; step < 20; ++step) {
      distance *= 1.02f;
      const double next = brightness();
      EXPECT_NEAR(std::exchange(last, next), next, 0.04 * full) << step;
    }
  }
}

TEST_F(Gpu, DrawsMoreGroomsThanFitOnePageOfUniforms) {
  constexpr int kAcross = 12;
  Strands strand;
  strand.add(std::vector<glm::vec3>{{0, -3, 0}, {0, 3, 0}});
  Scene scene;
  for (int i = 0; i < kAcross * kAcross; ++i) {
    Node node{"groom", storedGroom(strand, 1 + static_cast<float>(i % 3))};
    node.parentFromNode[3] = {10.f * (glm::vec2(i % kAcross, i / kAcross) - 5.5f), 0, 1};
    scene.add(node);
  }
  for (const Pipeline pipeline : kSplinePipelines) {
    EXPECT_NEAR(summedAlpha(draw(scene, frontView(128, 128, pipeline))), kAcross * kAcross * 12, 40);
  }
}

TEST_F(Gpu, MemoryDoesNotGrowWithTheStrands) {
  const auto bytesFor = [](uint32_t strands) {
    const size_t before = gl::allocatedBytes();
    Renderer own;
    own.draw(sceneOf(groomOf(grownShape(curtain(), strands, 2), 1e-4f)), frontView(16, 0.4f));
    return gl::allocatedBytes() - before;
  };
  EXPECT_EQ(bytesFor(100'000), bytesFor(1'000'000));
}

TEST_F(Gpu, APictureDependsOnNoEarlierOne) {
  const FlatScene scene = sceneOf(wavyCurtain(4000));
  const View view = frontView(128, 0.4f);
  View behind = view;
  lookFrom(behind, {0, 0, -distanceFor(0.4f)});
  const Image first = draw(scene, view, 3);
  draw(scene, behind, 2);
  EXPECT_EQ(draw(scene, view, 3).rgba, first.rgba);
}

}  // namespace
}  // namespace ringlet::test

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
    Scene scene = sceneOf(wavyCurtain(500));
    scene.heads = {wall({0, 0, 0.2f}, 1)};
    const Image covered = draw(scene, view);
    EXPECT_EQ(covered.rgba, draw({.heads = scene.heads, .lights = scene.lights}, view).rgba);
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
  const Scene scene = sceneOf(wavyCurtain(4000));
  const View view = frontView(128, 0.4f);
  View behind = view;
  behind.camera.eye *= -1;
  const Image first = draw(scene, view, 3);
  draw(scene, behind, 2);
  EXPECT_EQ(draw(scene, view, 3).rgba, first.rgba);
}

}  // namespace
}  // namespace ringlet::test

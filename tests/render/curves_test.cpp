#include <map>
#include <set>

#include "render/gpu.hpp"
#include "support/reference_curves.hpp"

namespace ringlet::test {
namespace {

TEST_F(Gpu, CurvesMatchTheReferenceInBothPipelines) {
  std::map<std::string, std::vector<ReferenceCurve>> byType;
  for (const ReferenceCurve& reference : referenceCurves()) {
    if (reference.type.runsOnGpu()) byType[reference.type.name()].push_back(reference);
  }
  ASSERT_GE(byType.size(), 3);
  for (const auto& [name, references] : byType) {
    Strands strands;
    for (const ReferenceCurve& each : references) {
      strands.add(std::vector<glm::vec3>(each.points.begin(), each.points.end()), each.closed);
    }
    for (const Pipeline pipeline : kSplinePipelines) {
      SCOPED_TRACE(pipeline == Pipeline::Compute ? "compute" : "tessellation");
      const Strands sampled = sampleOnGpu(storedGroom(strands, 1, curve::Type(name)), kReferenceSamples, pipeline);
      for (size_t i = 0; i < references.size(); ++i) expectWithinTolerance(references[i], sampled[i]);
    }
  }
}

void expectSameOnGpu(const Groom& groom, uint32_t samples, float tolerance) {
  const Strands expected = sampleCurves(controlPoints(groom), groom.curve, samples);
  for (const Pipeline pipeline : kSplinePipelines) {
    const Strands sampled = sampleOnGpu(groom, samples, pipeline);
    ASSERT_EQ(sampled.starts, expected.starts);
    for (size_t i = 0; i < expected.points.size(); ++i) {
      ASSERT_LE(glm::distance(sampled.points[i], expected.points[i]), tolerance) << "point " << i;
    }
  }
}

TEST_F(Gpu, GrowsAndStylesTheStrandsThatTheCpuDoes) {
  const Groom grown = wavyCurtain(300);
  expectSameOnGpu(grown, 3, 1e-6f);

  Groom stored = storedGroom(controlPoints(grown), 1);
  stored.style = namedStyle("curly", 1);
  expectSameOnGpu(stored, 3, 1e-6f);
}

TEST_F(Gpu, SamplesRaggedStrandsPastTheHighestTessellationLevel) {
  Strands strands;
  for (const int count : {1, 2, 0, 40, 3}) {
    std::vector<glm::vec3> points(count);
    for (int i = 0; i < count; ++i) points[i] = {std::sin(i), std::cos(i), 0.1 * i};
    strands.add(points, count == 3);
  }
  expectSameOnGpu(storedGroom(strands, 1), 150, 1e-5f);
}

// Through points on a circle the hybrid has one curvature all along. Catmull-Rom's swings from joint to joint.
TEST_F(Gpu, TheCurvatureViewTellsC2FromC1) {
  std::vector<glm::vec3> points;
  for (const float angle : {0.f, 1.f, 2.4f, 3.2f, 4.f, 5.3f}) points.emplace_back(std::cos(angle), std::sin(angle), 0);
  Strands circle;
  circle.add(points, true);
  const auto coloursOf = [&](const char* curve, Pipeline pipeline) {
    View view = frontView(128, 2.5f, pipeline);
    view.shading = Shading::Curvature;
    const Image image = draw(sceneOf(storedGroom(circle, 0.06f, curve::Type(curve))), view);
    std::set<std::array<int, 3>> colours;
    for (size_t i = 0; i < image.rgba.size(); i += 4) {
      if (image.rgba[i + 3] == 255) colours.insert({image.rgba[i], image.rgba[i + 1], image.rgba[i + 2]});
    }
    return colours.size();
  };
  for (const Pipeline pipeline : kSplinePipelines) {
    EXPECT_EQ(coloursOf("hybrid", pipeline), 1);
    EXPECT_GE(coloursOf("catmull-rom", pipeline), 5);
  }
}

TEST_F(Gpu, DrawsFromTheHostsFittedGuides) {
  const Groom groom = groomOf(grownShape(curtain(1), 200, 30), 5e-4f);
  std::vector<glm::vec3> guides = groom.shape->guides.points;
  guides[3].x += 0.02f;
  Groom other = groom;
  other.points = Points(guides);
  for (const Pipeline pipeline : kSplinePipelines) {
    const View view = frontView(128, 0.4f, pipeline);
    const Image before = draw(sceneOf(groom), view);
    EXPECT_NE(draw(sceneOf(other), view).rgba, before.rgba);
    EXPECT_EQ(draw(sceneOf(groom), view).rgba, before.rgba);
  }
}

}  // namespace
}  // namespace ringlet::test

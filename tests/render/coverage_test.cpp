#include <random>

#include "render/gpu.hpp"

namespace ringlet::test {
namespace {

// In these views one unit is one pixel.
constexpr int kSide = 128;

Strands polyline(const std::vector<glm::vec3>& points, bool closed = false) {
  Strands strands;
  strands.add(points, closed);
  return strands;
}

TEST_F(Gpu, AlphaAddsUpToTheStrandsAreaAtAnyWidthAndAngle) {
  for (const Pipeline pipeline : kSplinePipelines) {
    for (const float width : {0.1f, 0.5f, 0.79f, 1.5f, 8.f}) {
      for (const float degrees : {0.f, 10.f, 30.f, 45.f, 67.f, 90.f, 135.f, 200.f}) {
        const glm::vec3 half = 50.f * glm::vec3(std::cos(glm::radians(degrees)), std::sin(glm::radians(degrees)), 0);
        const glm::vec3 middle(0.3f, 0.1f, 0);
        const Groom groom = storedGroom(polyline({middle - half, middle - 0.4f * half, middle, middle + half}), width);
        EXPECT_NEAR(summedAlpha(draw(sceneOf(groom), frontView(kSide, kSide, pipeline))), 100 * width, 3 * width)
            << width << " wide at " << degrees;
      }
    }
  }
}

// A groom far outside the picture makes the scene large, and so its real-time coverage stochastic.
TEST_F(Gpu, StochasticCoverageAddsUpToTheSameAreas) {
  Strands unseen;
  for (int i = 0; i < 10'000; ++i) unseen.add(std::vector<glm::vec3>{{1000, i * 0.01f, 0}, {1001, i * 0.01f, 0}});
  for (const Pipeline pipeline : kSplinePipelines) {
    for (const float width : {0.1f, 0.5f, 0.79f, 1.1f, 1.5f, 3.f, 8.f}) {
      for (const float degrees : {0.f, 10.f, 45.f, 67.f, 200.f}) {
        const glm::vec3 along(std::cos(glm::radians(degrees)), std::sin(glm::radians(degrees)), 0);
        Strands strands;
        for (const float place : {-31.3f, -20.9f, -10.5f, 0.1f, 10.7f, 21.2f, 31.8f}) {
          const glm::vec3 middle = place * glm::vec3(-along.y, along.x, 0);
          strands.add(std::vector{middle - 45.f * along, middle - 10.f * along, middle + 45.f * along});
        }
        FlatScene scene = sceneOf(storedGroom(strands, width));
        scene.grooms.push_back(storedGroom(unseen, width));
        const float area = 7 * 90 * width;
        EXPECT_NEAR(summedAlpha(draw(scene, frontView(kSide, kSide, pipeline))), area, 0.03 * area + 4)
            << width << " wide at " << degrees;
      }
    }
  }
}

TEST_F(Gpu, ATaperedStrandCoversItsTriangle) {
  Groom groom = storedGroom(polyline({{-50, -20, 0}, {0, 0, 0}, {50, 20, 0}}), 10);
  groom.tipWidth = 0;
  const double area = 5 * std::hypot(100, 40);
  for (const Pipeline pipeline : kSplinePipelines) {
    EXPECT_NEAR(summedAlpha(draw(sceneOf(groom), frontView(kSide, kSide, pipeline))), area, 0.03 * area);
  }
}

TEST_F(Gpu, ManyThinStrandsFollowTheExponentialLaw) {
  std::mt19937 random(5);
  std::uniform_real_distribution<float> place(-100, 100);
  for (const double opticalDepth : {0.3, 1., 3.}) {
    Strands strands;
    constexpr float kWidth = 0.05f;
    while (static_cast<double>(strands.size()) * kWidth < opticalDepth * 200) {
      const glm::vec3 along = 150.f * glm::normalize(glm::vec3{place(random), place(random), 0});
      const glm::vec3 middle = place(random) / 150 * glm::vec3(-along.y, along.x, 0);
      strands.add(std::vector{middle - along, middle + along});
    }
    for (const Pipeline pipeline : kSplinePipelines) {
      for (const Lod lod : {Lod::Off, Lod::Auto}) {
        View view = frontView(kSide, kSide, pipeline);
        view.lod = lod;
        const double expected = 1 - std::exp(-opticalDepth);
        EXPECT_NEAR(summedAlpha(draw(sceneOf(storedGroom(strands, kWidth)), view)) / (kSide * kSide), expected,
                    0.05 * expected);
      }
    }
  }
}

// A ring turns through every angle, and so through every change of the major axis.
TEST_F(Gpu, AWideStrandHasNoGapsOrBeadsAtItsJoints) {
  constexpr float kRadius = 40;
  constexpr float kWidth = 14;
  for (const char* curve : {"hybrid", "linear"}) {
    std::vector<glm::vec3> points(curve == std::string("linear") ? 60 : 7);
    for (size_t i = 0; i < points.size(); ++i) {
      const float angle = glm::radians(360.f) * static_cast<float>(i) / static_cast<float>(points.size());
      points[i] = kRadius * glm::vec3(std::cos(angle), std::sin(angle), 0);
    }
    for (const Pipeline pipeline : kSplinePipelines) {
      const Groom ring = storedGroom(polyline(points, true), kWidth, curve::Type(curve));
      const Image image = draw(sceneOf(ring), frontView(kSide, kSide, pipeline));
      for (int i = 0; i < kSide * kSide; ++i) {
        const int x = i % kSide, y = i / kSide;
        const double outside = std::abs(std::hypot(x + 0.5 - kSide / 2., y + 0.5 - kSide / 2.) - kRadius) - kWidth / 2;
        ASSERT_NEAR(alphaAt(image, x, y), std::clamp(0.5 - outside, 0., 1.), std::abs(outside) < 1 ? 0.45 : 0.01)
            << curve << " at " << x << ", " << y;
      }
    }
  }
}

TEST_F(Gpu, StrandsCrossTheFramesEdgeAndTheNearPlane) {
  for (const Pipeline pipeline : kSplinePipelines) {
    const View view = frontView(kSide, kSide, pipeline);
    for (const float width : {0.5f, 4.f}) {
      const Groom across = storedGroom(polyline({{-1e4f, 3.3f, 0}, {1e4f, 3.3f, 0}}), width);
      EXPECT_NEAR(summedAlpha(draw(sceneOf(across), view)), kSide * width, 0.03 * kSide * width);
    }

    // Passing just under the eye, it widens from the middle of the picture all the way to the bottom.
    const Groom passing =
        storedGroom(polyline({{0, -2, 0}, {0, -2, 3 * glm::inverse(view.camera.viewFromWorld)[3].z}}), 1);
    const Image image = draw(sceneOf(passing), view);
    EXPECT_NEAR(summedAlpha(image), kSide * kSide / 16., kSide * kSide / 200.);
    EXPECT_EQ(alphaAt(image, kSide / 2, kSide - 1), 1);
    EXPECT_EQ(alphaAt(image, kSide / 2, kSide / 4), 0);
  }
}

}  // namespace
}  // namespace ringlet::test

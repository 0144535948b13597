#include <gtest/gtest.h>

#include <random>

#include "ringlet/error.hpp"
#include "ringlet/groom.hpp"

namespace ringlet {
namespace {

// Helices of many pitches with a little noise, a loop, a straight line, a stutter and a lone point.
Strands windingStrands() {
  std::mt19937 random(5);
  std::uniform_real_distribution<float> unit(0, 1);
  Strands strands;
  for (int i = 0; i < 24; ++i) {
    const float step = 0.1f + 0.4f * unit(random), rise = i % 6 == 0 ? 0 : 0.1f * unit(random);
    std::vector<glm::vec3> points;
    for (float k = 0; points.size() < 60 && (rise > 0 || k * step < 6.2f); ++k) {
      points.emplace_back(std::cos(k * step), k * rise + 0.004f * unit(random), std::sin(k * step));
    }
    strands.add(points, rise == 0);
  }
  strands.add(std::vector<glm::vec3>{{0, 0, 0}, {1, 0, 0}, {2, 0, 0}, {5, 0, 0}});
  strands.add(std::vector<glm::vec3>{{0, 0, 0}, {0, 0, 0}, {1, 1, 0}, {1, 1, 0}, {0, 0, 0}});
  strands.add(std::vector<glm::vec3>{{3, 3, 3}});
  strands.attributes.set(AttributeKey<glm::vec3>{"place", Per::Point}, strands.points);
  return strands;
}

// By brute force, so that it shares nothing with the search.
float distanceToPolyline(glm::vec3 point, std::span<const glm::vec3> line, bool closed) {
  float nearest = glm::distance(point, line[0]);
  for (size_t i = 0; i + !closed < line.size(); ++i) {
    const glm::vec3 a = line[i], step = line[(i + 1) % line.size()] - a;
    const float t = glm::clamp(glm::dot(point - a, step) / std::max(glm::dot(step, step), 1e-20f), 0.f, 1.f);
    nearest = std::min(nearest, glm::distance(point, a + t * step));
  }
  return nearest;
}

TEST(Simplify, EveryOriginalPointStaysWithinTheTolerance) {
  constexpr float kTolerance = 0.05f;
  const Strands strands = windingStrands();
  for (const char* name : {"hybrid", "catmull-rom", "catmull-rom-c2", "sinc", "natural", "linear", "b-spline"}) {
    const curve::Type curve(name);
    const Strands fewer = simplified(strands, curve, kTolerance), dense = sampleCurves(fewer, curve, 48);
    EXPECT_LT(fewer.points.size(), 0.9 * static_cast<double>(strands.points.size())) << name;
    EXPECT_TRUE(std::ranges::equal(fewer.attributes[AttributeKey<glm::vec3>{"place", Per::Point}], fewer.points));
    for (size_t i = 0; i < strands.size() - 2; ++i) {
      EXPECT_EQ(fewer[i].front(), strands[i].front());
      EXPECT_TRUE(strands.isClosed(i) ? fewer.isClosed(i) : fewer[i].back() == strands[i].back());
      for (const glm::vec3& point : strands[i]) {
        ASSERT_LE(distanceToPolyline(point, dense[i], dense.isClosed(i)), 1.02f * kTolerance) << name << ' ' << i;
      }
    }
  }
}

TEST(Simplify, ArcsNeedFewerPointsThanCubicsAndThoseFewerThanLines) {
  const auto kept = [](const char* name) { return simplified(windingStrands(), curve::Type(name), 0.02f); };
  EXPECT_LT(kept("hybrid").points.size(), kept("catmull-rom").points.size());
  EXPECT_LT(kept("catmull-rom").points.size(), kept("linear").points.size());
  EXPECT_LE(kept("hybrid")[0].size(), 5) << "a circle";
  EXPECT_EQ(kept("hybrid")[24].size(), 2) << "a line";
  EXPECT_THROW(simplified(windingStrands(), {}, -1), UsageError);
}

}  // namespace
}  // namespace ringlet

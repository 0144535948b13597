// What --strands does above the stored count, and the guesses on whole heads of hair.
#include <gtest/gtest.h>

#include <glm/gtc/constants.hpp>
#include <random>

#include "groom/shape.hpp"
#include "ringlet/error.hpp"
#include "support/attributes.hpp"
#include "support/projects.hpp"

namespace ringlet {
namespace {

Groom filled(const Strands& guides, int strands) {
  return test::firstGroom(test::sceneOf(test::loadedOf(guides), {.strands = strands}));
}

// Rows of guides 0.05 apart that hang on both sides of x = 0, from `gap` apart, and lean away from it.
Strands parted(int rows, float gap, float lean, bool ragged) {
  Strands guides;
  for (const float side : {-1.f, 1.f}) {
    for (int i = 0; i < 6 * rows; ++i) {
      std::vector<glm::vec3> points(ragged ? 3 + i % 7 : 6);
      for (size_t k = 0; k < points.size(); ++k) {
        const float s = k / (points.size() - 1.f);
        const auto [row, column] = std::div(i, 6);
        points[k] = {side * (gap / 2 + 0.05f * column + lean * s), -s, 0.05f * row};
      }
      guides.add(points);
    }
  }
  return guides;
}

TEST(Fill, NoStrandCrossesAParting) {
  for (const auto& [gap, lean] : {std::pair{0.05f, 1.f}, {0.05f, 0.08f}, {0.002f, 0.3f}, {0.15f, 0.f}}) {
    for (const int rows : {1, 2, 6}) {
      for (const int count : {100, 3001}) {
        SCOPED_TRACE(testing::Message() << gap << ' ' << lean << ' ' << rows << ' ' << count);
        const Strands strands = controlPoints(filled(parted(rows, gap, lean, rows != 2), count));
        ASSERT_EQ(strands.size(), count);
        for (const glm::vec3& point : strands.points) ASSERT_GE(std::abs(point.x), gap / 2 - lean * point.y - 0.004f);
      }
    }
  }
}

TEST(Fill, CoversTheScalpEvenlyWithoutStoringStrands) {
  const Groom groom = filled(parted(6, 0.05f, 1, false), 10'000);
  EXPECT_TRUE(groom.shape->grown());
  const Strands strands = controlPoints(groom);
  int cells[5][5]{};
  for (size_t i = 0; i < strands.size(); ++i) {
    const glm::vec3 root = strands[i][0];
    ++cells[std::min(4, int((std::abs(root.x) - 0.025f) / 0.05f))][std::min(4, int(root.z / 0.05f))];
  }
  for (const auto& row : cells) {
    for (const int count : row) EXPECT_NEAR(count, 400, 40);
  }
}

TEST(Fill, ALoneGuideOrALoopGetsASmallLock) {
  for (const bool closed : {false, true}) {
    std::vector<glm::vec3> ring(40);
    for (int i = 0; i < 40; ++i) {
      ring[i] = {std::cos(i * glm::pi<float>() / 20), std::sin(i * glm::pi<float>() / 20), 0};
    }
    Strands guides;
    guides.add(ring, closed);
    guides.add(std::vector{glm::vec3(1, 0, 0.5f)});
    const Strands strands = controlPoints(filled(guides, 50));
    ASSERT_EQ(strands.size(), 50u);
    EXPECT_EQ(strands.isClosed(49), closed);
    EXPECT_GT(glm::distance(strands[48][0], strands[49][0]), 1e-3);
    for (const glm::vec3& point : strands[49]) EXPECT_NEAR(glm::length(point), 1, 0.05);
  }
}

TEST(Fill, KeepsColours) {
  Strands guides = parted(3, 0.05f, 1, true);
  test::setAtPoints(guides, attr::kColour, [](glm::vec3 point) { return glm::vec3(point.x > 0, 0, point.x < 0); });
  const Groom groom = filled(guides, 2000);
  EXPECT_TRUE(groom.shape->grown() && showsOwnColours(groom));
  const Strands strands = controlPoints(groom);
  ASSERT_EQ(strands.colours().size(), strands.points.size());
  for (size_t i = 0; i < strands.points.size(); ++i) ASSERT_EQ(strands.colours()[i].x, strands.points[i].x > 0);

  guides.attributes.set(attr::kColour, std::vector(guides.points.size(), glm::vec3(0, 1, 0)));
  EXPECT_EQ(filled(guides, 2000).fibre.colour, glm::vec3(0, 1, 0));
}

TEST(Fill, LonePointsAreNoGuides) {
  Strands guides;
  guides.add(std::vector{glm::vec3(0)});
  EXPECT_THROW(filled(guides, 5), Error);
}

// Hair on the top and back of a ball, Y up. Each step goes out from the scalp and along `comb`.
Strands headOfHair(float out, glm::vec3 comb, int steps) {
  std::mt19937 random(1);
  std::normal_distribution<float> normal;
  Strands strands;
  while (strands.size() < 300) {
    const glm::vec3 root = glm::normalize(glm::vec3{normal(random), normal(random), normal(random)});
    if (root.y < 0.5f * root.z) continue;
    std::vector points{root};
    for (int i = 0; i < steps; ++i) {
      const glm::vec3 next = points.back() + 0.1f * (out * root + comb);
      points.push_back(next / std::min(glm::length(next), 1.f));
    }
    strands.add(points);
  }
  return strands;
}

TEST(Guess, FindsUpOnAHeadOfAnySizeAnywhere) {
  const Strands styles[] = {headOfHair(0.1f, {0, -1, 0}, 40), headOfHair(1, {0, 0, 0}, 2), headOfHair(1, {0, 0, 0}, 10),
                            headOfHair(0, {0, -0.3f, -1}, 8)};
  for (const Strands& style : styles) {
    for (const Axis up : {Axis::X, Axis::Y, Axis::Z, Axis::MinusX, Axis::MinusY, Axis::MinusZ}) {
      for (const float scale : {0.1f, 125.f}) {
        const glm::vec3 y = directionOf(up), z(y.y, y.z, y.x);
        Strands turned = style;
        for (glm::vec3& point : turned.points) point = scale * (glm::mat3(glm::cross(y, z), y, z) * point + 500.f);
        EXPECT_EQ(test::loadedOf(turned).up, up) << "style " << &style - styles;
      }
    }
  }
}

}  // namespace
}  // namespace ringlet

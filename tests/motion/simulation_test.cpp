#include "motion/simulation.hpp"

#include <gtest/gtest.h>

#include <glm/gtc/matrix_transform.hpp>

#include "support/ball.hpp"

namespace ringlet {
namespace {

using test::kBallRadius;
using Positions = std::vector<glm::vec3>;

const glm::dmat4 kStill(1);

std::shared_ptr<const Collider> ballCollider() {
  static const auto collider = std::make_shared<Collider>(test::ball(), Box{glm::vec3(-1), glm::vec3(1)});
  return collider;
}

std::shared_ptr<const Shape> grownHair() { return grownShape(test::ballHair(4, 16), 1000, 8); }

// Up to 70 degrees and 10 cm each way, several times a second.
glm::dmat4 shaken(uint64_t step) {
  const double time = static_cast<double>(step) / Simulation::kStepsPerSecond;
  const glm::dmat4 moved = glm::translate(kStill, 0.1 * glm::sin(time * glm::dvec3(17, 23, 13)));
  return glm::rotate(glm::rotate(moved, 1.2 * std::sin(19 * time), {0, 1, 0}), 0.8 * std::sin(11 * time), {1, 0, 0});
}

// A simulation beside one solid.
class Rig {
 public:
  Rig(std::shared_ptr<const Shape> shape, std::shared_ptr<const Collider> solid, const Physics& physics,
      const glm::dmat4& placement = kStill)
      : shape_(std::move(shape)), solid_(std::move(solid)), simulation_(shape_, *solid_, physics) {
    simulation_.startAt(placement);
  }

  uint64_t steps() const { return steps_; }

  void step(const glm::dmat4& placement, double share = 1) {
    simulation_.step(placement, std::array{solid_.get()}, share / Simulation::kStepsPerSecond);
    ++steps_;
  }

  Positions points() const {
    Positions points = simulation_.shifts(std::array{solid_.get()});
    for (size_t i = 0; i < points.size(); ++i) points[i] += shape_->guides.points[i];
    return points;
  }

 private:
  std::shared_ptr<const Shape> shape_;
  std::shared_ptr<const Collider> solid_;
  Simulation simulation_;
  uint64_t steps_ = 0;
};

Positions after(int steps, Rig& simulation, const glm::dmat4& placement = kStill) {
  for (int i = 0; i < steps; ++i) simulation.step(placement);
  return simulation.points();
}

glm::vec3 meanShift(const Shape& shape, const Positions& points) {
  glm::vec3 sum(0);
  for (size_t i = 0; i < points.size(); ++i) sum += points[i] - shape.guides.points[i];
  return sum / static_cast<float>(points.size());
}

TEST(Collider, MeasuresAMeshThatIsOpenAndInsideOut) {
  Mesh mesh = test::ball(27);
  for (glm::uvec3& triangle : mesh.triangles) std::swap(triangle.x, triangle.y);
  const Collider collider(mesh, boundsOf(mesh.positions));
  for (int i = 0; i < 100; ++i) {
    const glm::vec3 direction = test::onSphere(0.02f * static_cast<float>(i), 2.4f * static_cast<float>(i));
    for (const float height : {-0.002f, 0.002f}) {
      EXPECT_NEAR(collider.distance((kBallRadius + height) * direction), height, 0.0005f);
      EXPECT_GT(glm::dot(collider.outward((kBallRadius + height) * direction), direction), 0.98f);
    }
  }
  EXPECT_LT(collider.distance(glm::vec3(0)), -0.05f);
  EXPECT_EQ(Collider(mesh, {glm::vec3(1), glm::vec3(2)}).distance(glm::vec3(0)), Collider::kFar);
  EXPECT_EQ(Collider({}, {}).distance(glm::vec3(0)), Collider::kFar);
}

TEST(Collider, MeasuresSurfelsAsItDoesTheirMesh) {
  Mesh mesh = test::ball(27);
  for (size_t i = 0; i < mesh.triangles.size(); i += 3) std::swap(mesh.triangles[i].x, mesh.triangles[i].y);
  std::vector<Surfel> surfels;
  surfelsAt(outerPlaces(mesh, 0.005f), mesh.positions, surfels);
  Collider collider;
  collider.measure(surfels, {glm::vec3(-1), glm::vec3(1)}, 0.005f);
  for (int i = 0; i < 100; ++i) {
    const glm::vec3 direction = test::onSphere(0.02f * static_cast<float>(i), 2.4f * static_cast<float>(i));
    for (const float height : {-0.002f, 0.002f}) {
      EXPECT_NEAR(collider.distance((kBallRadius + height) * direction), height, 0.0005f);
      EXPECT_GT(glm::dot(collider.outward((kBallRadius + height) * direction), direction), 0.98f);
    }
  }
  EXPECT_LT(collider.distance(glm::vec3(0)), -0.05f);
  EXPECT_GT(collider.distance(glm::vec3(0.09f)), 0.02f);
  collider.measure(surfels, {glm::vec3(1), glm::vec3(2)}, 0.005f);
  EXPECT_EQ(collider.distance(glm::vec3(0)), Collider::kFar);
}

TEST(Simulation, HardShakingKeepsLengthsAndStaysOutOfTheHead) {
  for (const auto& shape : {grownHair(), storedShape(test::ballHair(4, 16).guides)}) {
    Rig simulation(shape, ballCollider(), {.wind = {6, 0, 0}, .gusts = 1, .stiffness = 0.1f, .damping = 0});
    float stretch = 0, nearest = kBallRadius, drift = 0;
    for (int frame = 0; frame < 1000; ++frame) {
      for (int i = 0; i < 2; ++i) simulation.step(shaken(simulation.steps() + 1), frame % 2 == 0 ? 1 : 0.5);
      Strands guides = shape->guides;
      guides.points = simulation.points();
      for (size_t i = 0; i < guides.size(); ++i) {
        const float length = polylineLength(guides[i]);
        ASSERT_TRUE(std::isfinite(length)) << frame;
        ASSERT_EQ(guides[i][0], shape->guides[i][0]);
        stretch = std::max(stretch, std::abs(length / polylineLength(shape->guides[i]) - 1));
        drift = std::max(drift, glm::distance(guides[i].back(), shape->guides[i].back()));
        for (const glm::vec3& point : guides[i]) nearest = std::min(nearest, glm::length(point));
      }
    }
    EXPECT_GT(drift, 0.2f);
    EXPECT_LT(stretch, 0.001f);
    EXPECT_GT(nearest, kBallRadius - 0.0002f);  // the mesh's facets lie this far within the sphere
  }
}

TEST(Simulation, AtRestHairKeepsItsShapeExactlyEvenInsideTheHead) {
  for (const float scale : {1.f, 0.8f}) {
    HairMesh mesh = test::ballHair(4, 16);
    for (glm::vec3& point : mesh.guides.points) point *= scale;
    Rig simulation(grownShape(mesh, 1000, 8), ballCollider(), {});
    EXPECT_EQ(after(100, simulation), mesh.guides.points);
  }
}

TEST(Simulation, ShakenHairReturnsToItsShape) {
  const auto shape = grownHair();
  Rig simulation(shape, ballCollider(), {});
  while (simulation.steps() < 120) simulation.step(shaken(simulation.steps() + 1));
  const Positions points = after(400, simulation);
  for (size_t i = 0; i < points.size(); ++i) ASSERT_LT(glm::distance(points[i], shape->guides.points[i]), 0.001f);
}

TEST(Simulation, HairGoesWithTheWindLagsTheHeadAndFallsWhenItTilts) {
  const auto shape = grownHair();
  Rig blown(shape, ballCollider(), {.wind = {0, 0, 3}});
  EXPECT_GT(meanShift(*shape, after(60, blown)).z, 0.01f);

  Rig jerked(shape, ballCollider(), {});
  EXPECT_LT(meanShift(*shape, after(1, jerked, glm::translate(kStill, {0.02, 0, 0}))).x, -0.005f);

  const glm::dmat4 xUp = glm::rotate(kStill, glm::half_pi<double>(), {0, 0, 1});
  Rig tilted(shape, ballCollider(), {}, xUp);
  EXPECT_LT(meanShift(*shape, after(120, tilted, xUp)).x, -0.01f);
}

TEST(Simulation, MotionIsTheSameInAnyUnits) {
  HairMesh mesh = test::curtain(2);
  const auto nothing = std::make_shared<Collider>();
  Rig metres(grownShape(mesh, 100, 8), nothing, {.wind = {3, 0, 1}, .gusts = 1});
  for (glm::vec3& point : mesh.guides.points) point *= 100;
  Rig centimetres(grownShape(mesh, 100, 8), nothing, {.wind = {3, 0, 1}, .gusts = 1, .unitsPerMetre = 100});
  const Positions small = after(60, metres), large = after(60, centimetres);
  for (size_t i = 0; i < small.size(); ++i) EXPECT_LT(glm::distance(small[i], large[i] / 100.f), 1e-4f);
}

TEST(Simulation, ALockKeepsItsThickness) {
  const auto shape = grownShape(test::curtain(), 1000, 8);
  Rig simulation(shape, std::make_shared<Collider>(), {.wind = {4, 0, 2}, .gusts = 1});
  Strands guides = shape->guides;
  guides.points = after(90, simulation);
  for (const Patch& patch : shape->patches) {
    const auto across = [&](const Strands& of) {
      return glm::distance(of[patch.guides[0]].back(), of[patch.guides[2]].back());
    };
    EXPECT_NEAR(across(guides) / across(shape->guides), 1, 0.3f);
  }
}

TEST(Simulation, LoneAndRepeatedPointsStayFinite) {
  const auto strands = std::make_shared<Strands>();
  strands->add(Positions{{0, 0, 0}});
  strands->add(Positions{{0, 0.2f, 0}, {0, 0.2f, 0}, {0, 0.1f, 0}, {0, 0.1f, 0}, {0, 0, 0}});
  Rig simulation(storedShape(*strands), ballCollider(), {.wind = {0, -100, 0}, .gusts = 1, .stiffness = 0});
  for (const glm::vec3& point : after(200, simulation)) EXPECT_LT(glm::length(point), 0.41f);
}

}  // namespace
}  // namespace ringlet

#include "ringlet/curve/spline.hpp"
#include "support/reference_curves.hpp"

namespace ringlet::curve {
namespace {

template <class Real>
std::vector<glm::vec3> samplesOf(const test::ReferenceCurve& reference) {
  const std::vector<glm::vec<3, Real>> points(reference.points.begin(), reference.points.end());
  std::vector<Knot<Real>> knots;
  fit<Real>(reference.type, points, reference.closed, knots);
  std::vector<glm::vec3> samples;
  for (size_t i = 0; i + !reference.closed < knots.size(); ++i) {
    for (uint32_t k = 0; k < test::kReferenceSamples; ++k) {
      const Real t = static_cast<Real>(k) / test::kReferenceSamples;
      samples.emplace_back(evaluate<Real>(reference.type, knots[i], knots[(i + 1) % knots.size()], t).position);
    }
  }
  if (!reference.closed)
    samples.emplace_back(evaluate<Real>(reference.type, knots.end()[-2], knots.back(), 1).position);
  return samples;
}

TEST(Reference, MatchesInFloatAndInDouble) {
  const auto references = test::referenceCurves();
  ASSERT_EQ(references.size(), 211);
  for (const test::ReferenceCurve& reference : references) {
    test::expectWithinTolerance(reference, samplesOf<float>(reference));
    test::expectWithinTolerance(reference, samplesOf<double>(reference));
  }
}

TEST(Reference, KappaMatchesItsAuthorsValues) {
  const Type kappa("kappa");
  std::vector<Knot<double>> knots;
  fit<double>(kappa, std::vector<glm::dvec3>{{-1, 0, 0}, {0, 1, 0}, {1, 0, 0}, {2, 1, 0}}, false, knots);
  const auto middleControl = [](const Knot<double>& k) {
    return k.point + k.a * (k.after - k.before) / 2.0 - k.b * k.before * k.after;
  };
  EXPECT_LT(glm::distance(middleControl(knots[1]), glm::dvec3(-0.08187, 1.71183, 0)), 1e-4);
  EXPECT_LT(glm::distance(middleControl(knots[2]), glm::dvec3(1.08187, -0.711831, 0)), 1e-4);
  EXPECT_LT(glm::distance(evaluate<double>(kappa, knots[1], knots[2], 0.5).position, glm::dvec3(0.5, 0.5, 0)), 1e-9);
}

TEST(Type, KappaRefusesPointsOutsideOnePlane) {
  const std::vector<glm::dvec3> points{{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {1, 1, 0.01}};
  std::vector<Knot<double>> knots;
  EXPECT_THROW(fit<double>(Type("kappa"), points, false, knots), std::invalid_argument);
}

TEST(Type, ReadsNamesAliasesAndParameters) {
  EXPECT_EQ(Type().name(), "hybrid");
  EXPECT_EQ(Type("centripetal"), Type("catmull-rom"));
  EXPECT_EQ(Type("chordal").name(), "catmull-rom:1");
  EXPECT_EQ(Type("catmull-rom:0.25").parameter(), 0.25);
  for (const char* wrong :
       {"", "spline", "hybrid:1", "catmull-rom:", "catmull-rom:9", "catmull-rom:nan", "uniform:1"}) {
    EXPECT_THROW(Type{wrong}, std::invalid_argument) << wrong;
  }
}

}  // namespace
}  // namespace ringlet::curve

#include "io/formats/nurbs.hpp"

#include <algorithm>
#include <array>
#include <glm/common.hpp>

namespace ringlet::io {
namespace {

constexpr size_t kHighestDegree = 20;  // as the OBJ specification has it

// Where the file gives no parameters, the curve runs from its first control point to its last.
std::vector<double> evenParameters(const NurbsCurve& curve, size_t spans) {
  std::vector<double> ends(spans + 1);
  for (size_t i = 0; i <= spans; ++i) {
    ends[i] = glm::mix(curve.from, curve.to, static_cast<double>(i) / static_cast<double>(spans));
  }
  return ends;
}

// A Bezier curve is the B-spline that has each inner knot `degree` times.
std::vector<double> knotsOf(const NurbsCurve& curve, size_t controls) {
  const bool isBezier = curve.basis == NurbsCurve::Basis::Bezier;
  if (!isBezier && !curve.parameters.empty()) return curve.parameters;
  const size_t spans = isBezier ? (controls - 1) / curve.degree : controls - curve.degree;
  const std::vector<double> ends =
      curve.parameters.size() == spans + 1 ? curve.parameters : evenParameters(curve, spans);
  std::vector<double> knots;
  for (size_t i = 0; i <= spans; ++i) {
    knots.insert(knots.end(), i == 0 || i == spans ? curve.degree + 1 : isBezier ? curve.degree : 1, ends[i]);
  }
  return knots;
}

// De Boor's algorithm, in homogeneous coordinates, for t from knots[span] to knots[span + 1].
glm::vec3 deBoor(const NurbsCurve& curve, std::span<const glm::vec4> controls, std::span<const double> knots,
                 size_t span, double t) {
  const size_t degree = curve.degree;
  const size_t first = span - degree;
  std::array<glm::dvec4, kHighestDegree + 1> points{};
  for (size_t i = 0; i <= degree; ++i) {
    const glm::dvec4 control = controls[first + i];
    points[i] = glm::dvec4(glm::dvec3(control), 1) * (curve.isRational ? control.w : 1);
  }
  for (size_t level = 1; level <= degree; ++level) {
    for (size_t i = degree; i >= level; --i) {
      const double low = knots[first + i];
      points[i] = glm::mix(points[i - 1], points[i], (t - low) / (knots[span + i + 1 - level] - low));
    }
  }
  return glm::dvec3(points[degree]) / points[degree].w;
}

}  // namespace

std::vector<glm::vec3> sampleNurbs(const NurbsCurve& curve, std::span<const glm::vec4> controls, int samplesPerSpan) {
  if (curve.basis == NurbsCurve::Basis::Other) return {};
  if (curve.degree < 1 || curve.degree > kHighestDegree || controls.size() <= curve.degree) return {};
  const std::vector<double> knots = knotsOf(curve, controls.size());
  if (knots.size() != controls.size() + curve.degree + 1 || !std::ranges::is_sorted(knots)) return {};

  const int samples = curve.degree == 1 ? 1 : samplesPerSpan;
  std::vector<glm::vec3> points;
  for (size_t span = curve.degree; span < controls.size(); ++span) {
    // Blender asks for 0 to 1 whatever the knots, though an unclamped curve is defined on less.
    const double from = std::max(knots[span], curve.from);
    const double to = std::min(knots[span + 1], curve.to);
    if (from >= to) continue;
    for (int i = points.empty() ? 0 : 1; i <= samples; ++i) {
      points.push_back(deBoor(curve, controls, knots, span, glm::mix(from, to, static_cast<double>(i) / samples)));
    }
  }
  return points;
}

}  // namespace ringlet::io

#include "curve/global.hpp"

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>
#include <glm/vec4.hpp>
#include <limits>
#include <stdexcept>

namespace ringlet::curve {
namespace {

using Polygon = std::span<const glm::dvec3>;
using Knots = std::vector<Knot<double>>;

// below x(i - 1) + diagonal x(i) + above x(i + 1) = value, where the indices wrap.
struct Row {
  double below, diagonal, above;
  glm::dvec3 value;
};

// The Thomas algorithm on every row but the first, with x(0) carried along as a fourth coordinate. Needs two rows.
std::vector<glm::dvec3> solve(std::span<const Row> rows) {
  const size_t count = rows.size();
  std::vector<glm::dvec4> x(count + 1, glm::dvec4(0, 0, 0, 1));
  std::vector<double> above(count, 0);
  for (size_t i = 1; i < count; ++i) {
    const double pivot = rows[i].diagonal - rows[i].below * above[i - 1];
    above[i] = rows[i].above / pivot;
    x[i] = (glm::dvec4(rows[i].value, 0) - rows[i].below * x[i - 1]) / pivot;
  }
  for (size_t i = count - 1; i > 0; --i) x[i] -= above[i] * x[i + 1];

  const glm::dvec4 neighbours = rows[0].below * x[count - 1] + rows[0].above * x[1];
  const glm::dvec3 first = (rows[0].value - glm::dvec3(neighbours)) / (rows[0].diagonal + neighbours.w);
  std::vector<glm::dvec3> solution(count);
  for (size_t i = 0; i < count; ++i) solution[i] = glm::dvec3(x[i]) + x[i].w * first;
  return solution;
}

// A repeated point ends the curve on each side, so each run of points between repeats is fitted on its own.
Knots fitRuns(Polygon points, bool closed, Knots (*fitRun)(Polygon, bool closed)) {
  const size_t count = points.size();
  const auto at = [&](size_t i) { return points[i % count]; };
  size_t start = 0;
  if (closed && count > 0) {
    while (start < count && at(start) != at(start + count - 1)) ++start;
    if (start == count) return fitRun(points, true);
  }
  Knots knots(count);
  std::vector<glm::dvec3> run;
  for (size_t i = start; i < start + count; ++i) {
    run.push_back(at(i));
    if (i + 1 < start + count && at(i + 1) != at(i)) continue;
    const Knots fitted = run.size() > 1 ? fitRun(run, false) : Knots{{at(i), {}, {}, 0, 0}};
    for (size_t k = 0; k < run.size(); ++k) knots[(i + 1 - run.size() + k) % count] = fitted[k];
    run.clear();
  }
  return knots;
}

// The slopes that make second derivatives meet, and vanish at the ends.
Knots naturalRun(Polygon points, bool closed) {
  const size_t count = points.size();
  std::vector<Row> rows(count);
  for (size_t i = 0; i < count; ++i) {
    const bool first = !closed && i == 0;
    const bool last = !closed && i + 1 == count;
    const glm::dvec3 step = points[last ? i : (i + 1) % count] - points[first ? i : (i + count - 1) % count];
    rows[i] = {first ? 0.0 : 1.0, first || last ? 2.0 : 4.0, last ? 0.0 : 1.0, 3.0 * step};
  }
  const std::vector<glm::dvec3> slopes = solve(rows);
  Knots knots;
  for (size_t i = 0; i < count; ++i) knots.push_back({points[i], slopes[i], {}, rows[i].below, rows[i].above});
  return knots;
}

// On some points the iteration would shrink one side of a parabola to nothing, and leave a cusp. It stops at this
// share.
constexpr double kLeastShare = 1e-3;

// The t at which the quadratic Bezier curve from `start` to `end` meets the point, if it is to bend most there.
double sharpestPlace(glm::dvec3 start, glm::dvec3 point, glm::dvec3 end) {
  static const Type bezier("bezier");
  const glm::dvec3 through[] = {start, point, end};
  Knots knots;
  fit<double>(bezier, through, false, knots);
  const double range = knots[1].before + knots[1].after;
  return range > 0 ? std::clamp(knots[1].before / range, kLeastShare, 1 - kLeastShare) : 0.5;
}

// Where between two middle controls their parabolas must join to bend equally there. The floor under both areas
// puts the join halfway along a straight run.
double joinShare(glm::dvec3 previousJoin, glm::dvec3 control, glm::dvec3 nextControl, glm::dvec3 nextJoin) {
  const glm::dvec3 edge = nextControl - control;
  const double least = 1e-10 * glm::dot(edge, edge) + std::numeric_limits<double>::min();
  const double before = std::sqrt(glm::length(glm::cross(edge, control - previousJoin)) + least);
  const double after = std::sqrt(glm::length(glm::cross(edge, nextJoin - nextControl)) + least);
  return std::clamp(before / (before + after), kLeastShare, 1 - kLeastShare);
}

// Yan, Schiller, Wilensky, Carr and Schaefer 2017. Each point has a quadratic Bezier curve from join to join. The local
// step places the joins, and finds where each curve bends most; the global step moves the middle controls so that each
// curve meets its point there.
Knots kappaRun(Polygon points, bool closed) {
  constexpr int kMostSteps = 400;
  constexpr double kSettled = 1e-11;  // of a parabola's size
  const size_t count = points.size();
  const auto previous = [&](size_t i) { return (i + count - 1) % count; };
  const auto next = [&](size_t i) { return (i + 1) % count; };
  const auto isEnd = [&](size_t i) { return !closed && (i == 0 || i + 1 == count); };

  // Join i lies between the controls i and i + 1. On an open curve the outer joins are the end points.
  std::vector<glm::dvec3> controls(points.begin(), points.end());
  std::vector<double> shares(count, 0.5);
  const auto join = [&](size_t i) { return glm::mix(controls[i], controls[next(i)], shares[i]); };
  if (!closed) {
    shares[0] = 0;
    shares[count - 2] = 1;
  }

  Knots knots;
  fit<double>(Type("bezier"), points, closed, knots);  // the ends keep these
  std::vector<Row> rows(count);
  for (int step = 0; step < kMostSteps; ++step) {
    for (size_t i = 0; i < count; ++i) {
      rows[i] = {0, 1, 0, points[i]};
      if (isEnd(i)) continue;
      const double t = sharpestPlace(join(previous(i)), points[i], join(i));
      knots[i].before = t;
      knots[i].after = 1 - t;
      rows[i].below = (1 - t) * (1 - t) * (1 - shares[previous(i)]);
      rows[i].above = t * t * shares[i];
      rows[i].diagonal = 1 - rows[i].below - rows[i].above;
    }
    controls = solve(rows);

    // Taken here, the curves meet their points and share tangents at their joins, settled or not.
    bool settled = step > 0;
    for (size_t i = 0; i < count; ++i) {
      if (isEnd(i)) continue;
      const glm::dvec3 leaving = controls[i] - join(previous(i));
      const glm::dvec3 bend = join(i) - controls[i] - leaving;
      settled = settled && glm::distance(bend, knots[i].b) <= kSettled * (glm::length(leaving) + glm::length(bend));
      knots[i].a = 2.0 * (leaving + knots[i].before * bend);
      knots[i].b = bend;
    }
    if (settled) break;

    std::vector<double> placed = shares;
    for (size_t i = 0; i < count; ++i) {
      if (isEnd(i) || isEnd(next(i))) continue;
      placed[i] = joinShare(join(previous(i)), controls[i], controls[next(i)], join(next(i)));
    }
    shares = std::move(placed);
  }
  return knots;
}

// Allows for points that were rounded to float.
bool isPlanar(Polygon points) {
  if (points.size() < 4) return true;
  const auto farthest = [&](auto distance) {
    return *std::ranges::max_element(points, {}, [&](glm::dvec3 p) { return distance(p - points[0]); }) - points[0];
  };
  const glm::dvec3 along = farthest([](glm::dvec3 v) { return glm::length(v); });
  const glm::dvec3 across = farthest([&](glm::dvec3 v) { return glm::length(glm::cross(along, v)); });
  const glm::dvec3 normal = glm::cross(along, across);
  const glm::dvec3 off = farthest([&](glm::dvec3 v) { return std::abs(glm::dot(normal, v)); });
  const double slack = 1e-4 * glm::length(along) + 1e-6 * glm::length(points[0]);
  const bool straight = glm::length(normal) <= slack * glm::length(along);
  return straight || std::abs(glm::dot(normal, off)) <= slack * glm::length(normal);
}

}  // namespace

Knots fitNatural(Polygon points, bool closed) { return fitRuns(points, closed, naturalRun); }

Knots fitKappa(Polygon points, bool closed) {
  if (!isPlanar(points)) throw std::invalid_argument("the curve kappa is planar, but these points lie in no one plane");
  return fitRuns(points, closed, kappaRun);
}

}  // namespace ringlet::curve

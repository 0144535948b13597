#include "io/caches/bases.hpp"

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>
#include <numeric>

#include "groom/attributes.hpp"
#include "groom/strands.hpp"
#include "io/formats/nurbs.hpp"

namespace ringlet::io {
namespace {

constexpr size_t kCubicOrder = 4;

// Makes each strand anew. `remake(strand, points)` gives its points, and returns where along the old ones its last
// lies; the attributes are spread evenly up to there.
template <class Remake>
void remakeStrands(Strands& strands, bool closed, Remake remake) {
  Strands result;
  AttributeBuilder attributes(strands.attributes);
  std::vector<glm::vec3> points;
  std::vector<Blend<2>> blends;
  for (size_t i = 0; i < strands.size(); ++i) {
    points.assign(strands[i].begin(), strands[i].end());
    const size_t last = points.size() < 2 ? 0 : remake(i, points);
    blends.clear();
    for (size_t k = 0; k < points.size(); ++k) {
      const size_t steps = std::max<size_t>(points.size() - 1, 1), from = k * last / steps;
      blends.push_back(blendBetween(strands.starts[i] + from, strands.starts[i] + std::min(from + 1, last),
                                    static_cast<float>(k * last % steps) / static_cast<float>(steps)));
    }
    checkPointCount(result.points.size() + points.size());
    result.add(points, closed);
    attributes.blend<2>(Per::Point, blends);
  }
  attributes.copy(Per::Strand, 0, strands.size());
  attributes.finish(result.attributes);
  strands = std::move(result);
}

// Exporters repeat up to three of a periodic curve's first points at its end.
size_t dropOverlap(std::vector<glm::vec3>& points) {
  auto overlap = static_cast<ptrdiff_t>(std::min(kCubicOrder - 1, points.size() / 2));
  while (overlap > 0 && !std::equal(points.end() - overlap, points.end(), points.begin())) --overlap;
  points.resize(points.size() - overlap);
  return points.size() - 1;
}

void dropEnds(Strands& strands) {
  remakeStrands(strands, false, [](size_t, std::vector<glm::vec3>& points) {
    const size_t last = points.size() - 1;
    if (points.size() >= kCubicOrder) points = {points.begin() + 1, points.end() - 1};
    return last;
  });
}

// Short curves have long spans, which bend more.
int samplesPerSpan(size_t spans) { return std::clamp(static_cast<int>(24 / std::max<size_t>(spans, 1)), 2, 8); }

bool countSuits(Basis basis, size_t count, bool closed) {
  if (basis == Basis::Bezier) return count % 3 == 1 || (closed && count % 3 == 0);
  return count % (basis == Basis::Hermite ? 2 : 4) == 0;
}

// The same cubics as Bezier control points: an end, two handles, an end, two handles, and so on.
std::vector<glm::vec4> asBezier(Basis basis, std::span<const glm::vec3> p, bool closed) {
  std::vector<glm::vec4> controls;
  const auto add = [&](std::initializer_list<glm::vec3> points) {
    for (const glm::vec3 point : points) controls.emplace_back(point, 1);
  };
  if (basis == Basis::Bezier) {
    for (const glm::vec3 point : p) add({point});
    if (closed && p.size() % 3 == 0) add({p[0]});
  } else if (basis == Basis::Hermite) {  // points and tangents in turn
    add({p[0]});
    for (size_t i = 0; i + 2 < p.size() + (closed ? 2 : 0); i += 2) {
      const size_t next = (i + 2) % p.size();
      add({p[i] + p[i + 1] / 3.f, p[next] - p[next + 1] / 3.f, p[next]});
    }
  } else {  // coefficients, from that of t^3 down
    add({p[3]});
    for (size_t i = 0; i < p.size(); i += 4) {
      add({p[i + 3] + p[i + 2] / 3.f, p[i + 3] + (2.f * p[i + 2] + p[i + 1]) / 3.f,
           p[i] + p[i + 1] + p[i + 2] + p[i + 3]});
    }
  }
  return controls;
}

Interpreted interpretCubics(Basis basis, bool closed, bool sample, Strands& strands) {
  remakeStrands(strands, closed, [&](size_t, std::vector<glm::vec3>& points) {
    const size_t last = points.size() - 1;
    const std::vector<glm::vec4> controls = asBezier(basis, points, closed);
    const NurbsCurve curve{.basis = NurbsCurve::Basis::Bezier, .degree = 3, .to = 1};
    points = sampleNurbs(curve, controls, std::max(samplesPerSpan(controls.size() / 3), 4));
    if (!sample || points.empty()) {
      points.clear();
      for (size_t i = 0; i < controls.size(); i += 3) points.emplace_back(controls[i]);
    }
    if (closed) dropOverlap(points);
    return last;
  });
  return {.lostKnots = !sample};
}

// What an object's NURBS have besides their points.
class Knots {
 public:
  Knots(const CurveForm& form, const Strands& strands)
      : strands_(strands), knots_(form.knots), weights_(form.weights), phantomEnds_(form.phantomEnds) {
    if (form.degree == Degree::Variable) orders_ = form.orders;
    if (orders_.size() != strands.size()) orders_.assign(strands.size(), kCubicOrder);
    for (size_t i = 0; i < strands.size(); ++i) {
      orders_[i] = std::clamp(orders_[i], 2, 255);
      starts_.push_back(starts_.back() + strands[i].size() + orders_[i]);
    }
    if (knots_.size() != starts_.back()) knots_.clear();
    const auto isWeight = [](float weight) { return weight > 0 && std::isfinite(weight); };
    const bool vary = std::ranges::adjacent_find(weights_, std::not_equal_to()) != weights_.end();
    if (!vary || weights_.size() != strands.points.size() || !std::ranges::all_of(weights_, isWeight)) weights_.clear();
  }

  bool given() const { return !knots_.empty(); }
  bool allOfOrder(int order) const { return std::ranges::count(orders_, order) == std::ssize(orders_); }

  // Whether the curve type b-spline follows them all.
  bool areUniformCubics() const {
    for (size_t strand = 0; given() && strand < orders_.size(); ++strand) {
      const std::span<const float> knots = of(strand);
      // The first and last knots have no effect.
      for (size_t i = 2; i + 2 < knots.size(); ++i) {
        const float step = knots[i] - knots[i - 1];
        if (!(std::abs(knots[i + 1] - knots[i] - step) < 1e-3f * step)) return false;
      }
    }
    return weights_.empty() && allOfOrder(kCubicOrder);
  }

  // None if the knots make no curve.
  std::vector<glm::vec3> sample(size_t strand) const {
    NurbsCurve curve{NurbsCurve::Basis::BSpline, !weights_.empty(), static_cast<size_t>(orders_[strand] - 1), 0, 1};
    if (given()) {
      curve.parameters.assign(of(strand).begin(), of(strand).end());
      std::tie(curve.from, curve.to) = std::pair(curve.parameters.front(), curve.parameters.back());
    } else if (phantomEnds_) {
      curve.parameters.resize(starts_[strand + 1] - starts_[strand]);
      std::iota(curve.parameters.begin(), curve.parameters.end(), 0);
      curve.to = curve.parameters.back();
    }
    std::vector<glm::vec4> controls;
    for (uint32_t i = strands_.starts[strand]; i < strands_.starts[strand + 1]; ++i) {
      controls.emplace_back(strands_.points[i], weights_.empty() ? 1 : weights_[i]);
    }
    return sampleNurbs(curve, controls, samplesPerSpan(controls.size() - std::min(curve.degree, controls.size())));
  }

 private:
  std::span<const float> of(size_t strand) const {
    return std::span(knots_).subspan(starts_[strand], starts_[strand + 1] - starts_[strand]);
  }

  const Strands& strands_;
  std::vector<float> knots_, weights_;
  bool phantomEnds_;
  std::vector<int32_t> orders_;
  std::vector<size_t> starts_{0};
};

void sampleSplines(const Knots& knots, bool closed, Strands& strands) {
  remakeStrands(strands, closed, [&](size_t strand, std::vector<glm::vec3>& points) {
    const size_t last = points.size() - 1;
    std::vector<glm::vec3> sampled = knots.sample(strand);
    if (sampled.size() < 2) return last;
    points = std::move(sampled);
    const bool returns = glm::distance(points.front(), points.back()) < 1e-4f * polylineLength(points);
    if (closed && returns) points.pop_back();
    return last;
  });
}

}  // namespace

Interpreted interpretCurves(const CurveForm& form, bool sample, Strands& strands) {
  const Degree degree = form.degree;
  const Basis basis = form.basis;
  const bool closed = form.closed, stopsShort = form.phantomEnds && !closed;
  Interpreted result;
  if (degree == Degree::Cubic && basis == Basis::CatmullRom) {
    result = {"catmull-rom:0", stopsShort && !sample};
    if (stopsShort && sample) dropEnds(strands);
  } else if (degree == Degree::Cubic && (basis == Basis::Bezier || basis == Basis::Hermite || basis == Basis::Power)) {
    // Bezier is the default, which polylines are often left with.
    bool suits = true;
    for (size_t i = 0; i < strands.size(); ++i) suits &= countSuits(basis, strands[i].size(), closed);
    if (suits) return interpretCubics(basis, closed, sample, strands);
  } else if (const Knots knots(form, strands); degree == Degree::Linear || knots.allOfOrder(2)) {
    result.basis = "linear";  // whatever basis it names
  } else if (basis == Basis::BSpline || degree == Degree::Variable || knots.given()) {
    result = {"b-spline", stopsShort || !knots.areUniformCubics()};
    if (result.lostKnots && sample) {
      sampleSplines(knots, closed, strands);
      return {};
    }
  }
  if (closed) remakeStrands(strands, true, [](size_t, std::vector<glm::vec3>& points) { return dropOverlap(points); });
  return result;
}

}  // namespace ringlet::io

// Finding the fewest points is a search over all subsets, so this is a heuristic: add the worst point until the curve
// is close enough (as Douglas and Peucker do for polylines), then drop points, and merge pairs, while it stays so.

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>

#include "groom/attributes.hpp"
#include "groom/checks.hpp"
#include "ringlet/curve/spline.hpp"
#include "ringlet/error.hpp"
#include "ringlet/groom.hpp"

namespace ringlet {
namespace {

// Simplifies one strand after another.
class Simplifier {
 public:
  Simplifier(const curve::Type& curve, float tolerance) : curve_(curve), tolerance_(tolerance) {}

  // The numbers of the points to keep, in order. A loop's list ends with its number of points, which is its first
  // again.
  const std::vector<uint32_t>& run(std::span<const glm::vec3> points, bool closed) {
    points_ = points;
    closed_ = closed;
    along_.assign(1, 0);
    const auto last = static_cast<uint32_t>(closed ? points.size() : points.size() - 1);
    for (uint32_t i = 0; i < last; ++i) along_.push_back(along_.back() + glm::distance(at(i), at(i + 1)));
    kept_ = closed ? std::vector{0U, last / 3, 2 * last / 3, last} : std::vector{0U, last};
    refine();
    for (size_t before = SIZE_MAX; kept_.size() < before;) {
      before = kept_.size();
      coarsen();
    }
    refine();  // a change may be felt beyond the window that it was tried in
    return kept_;
  }

 private:
  struct Miss {
    float distance = 0;
    uint32_t point = 0;
  };

  glm::vec3 at(uint32_t point) const { return points_[point == points_.size() ? 0 : point]; }

  void fit(std::span<const uint32_t> chosen, bool loop) {
    controls_.clear();
    for (const uint32_t point : chosen.first(chosen.size() - loop)) controls_.push_back(at(point));
    knots_.clear();
    curve::fit<float>(curve_, controls_, loop, knots_);
  }

  // Never less than the true distance, since it is to a place on the curve. It stops once that is close enough.
  float distanceTo(glm::vec3 point, const curve::Knot<float>& from, const curve::Knot<float>& to, float t) const {
    constexpr int kMostSteps = 4;  // of Gauss-Newton
    float nearest = std::numeric_limits<float>::max();
    for (int step = 0; step < kMostSteps && nearest > tolerance_; ++step) {
      const curve::Jet<float> jet = curve::evaluate<float>(curve_, from, to, t);
      const glm::vec3 gap = point - jet.position;
      const float speed = glm::length(jet.velocity), ahead = speed > 0 ? glm::dot(gap, jet.velocity) / speed : 0;
      nearest = std::min(nearest, glm::length(gap));
      if (!(std::abs(ahead) > 0.05f * nearest)) break;
      t = std::clamp(t + ahead / speed, 0.f, 1.f);
    }
    return nearest;
  }

  // The point of this segment that is farthest from it, or the first that is over `enough`.
  Miss missOf(std::span<const uint32_t> chosen, size_t segment, float enough) const {
    const uint32_t first = chosen[segment], end = chosen[segment + 1];
    const double length = along_[end] - along_[first];
    Miss worst;
    // From the middle, where a curve is likeliest to miss.
    for (uint32_t k = 0; k < end - first && worst.distance <= enough; ++k) {
      const uint32_t i = first + (k + (end - first) / 2) % (end - first);
      if (i == first && interpolates_) continue;
      const auto t = static_cast<float>(length > 0 ? (along_[i] - along_[first]) / length : 0);
      const float distance = distanceTo(at(i), knots_[segment], knots_[(segment + 1) % knots_.size()], t);
      if (distance > worst.distance) worst = {distance, i};
    }
    return worst;
  }

  void refine() {
    for (size_t before = 0; kept_.size() > before;) {
      before = kept_.size();
      fit(kept_, closed_);
      for (size_t segment = 0; segment + 1 < before; ++segment) {
        const Miss miss = missOf(kept_, segment, std::numeric_limits<float>::max());
        if (miss.distance <= tolerance_) continue;
        // A curve comes nearer to one of its control points as the neighbours do.
        if (miss.point == kept_[segment] && miss.point > 0) kept_.push_back(miss.point - 1);
        kept_.push_back(miss.point + (miss.point == kept_[segment]));
      }
      std::ranges::sort(kept_);
      kept_.erase(std::unique(kept_.begin(), kept_.end()), kept_.end());
    }
  }

  // Puts these points in place of `count` of those that are kept, if the curve stays close enough round there.
  bool tryReplacing(size_t first, size_t count, std::span<const uint32_t> others) {
    constexpr size_t kFelt = 2, kWindow = 4;  // in kept points on either side
    const size_t start = first - std::min(first, kWindow), end = std::min(first + count + kWindow, kept_.size());
    const auto keptAt = [&](size_t i) { return kept_.begin() + static_cast<ptrdiff_t>(i); };
    trial_.assign(keptAt(start), keptAt(first));
    trial_.insert(trial_.end(), others.begin(), others.end());
    trial_.insert(trial_.end(), keptAt(first + count), keptAt(end));
    fit(trial_, false);
    const size_t place = first - start, from = place - std::min(place, kFelt);
    const size_t to = std::min(place + others.size() + kFelt - 1, trial_.size() - 1);
    for (size_t k = 0; k < to - from; ++k) {
      const size_t segment = from + (k + place - 1 - from) % (to - from);  // the changed ones first
      if (missOf(trial_, segment, tolerance_).distance > tolerance_) return false;
    }
    kept_.insert(kept_.erase(keptAt(first), keptAt(first + count)), others.begin(), others.end());
    return true;
  }

  // Spreads one point fewer evenly over the stretch that `count` kept points divide.
  bool tryRespacing(size_t first, size_t count) {
    std::array<uint32_t, kLongestRun> others{};
    const uint32_t from = kept_[first - 1], span = kept_[first + count] - from;
    for (uint32_t i = 1; i < count; ++i)
      others[i - 1] = from + static_cast<uint32_t>((2 * uint64_t{span} * i + count) / (2 * count));
    return tryReplacing(first, count, std::span(others).first(count - 1));
  }

  void coarsen() {
    const size_t fewest = closed_ ? 4 : 2;
    for (size_t count = 1; count <= kLongestRun; ++count) {
      for (size_t first = 1; first + count < kept_.size() && kept_.size() > fewest;)
        first += !tryRespacing(first, count);
    }
  }

  static constexpr size_t kLongestRun = 4;

  curve::Type curve_;
  float tolerance_;
  bool interpolates_ = curve_.family().name != "b-spline";
  std::span<const glm::vec3> points_;
  bool closed_ = false;
  std::vector<double> along_;
  std::vector<uint32_t> kept_, trial_;
  std::vector<glm::vec3> controls_;
  std::vector<curve::Knot<float>> knots_;
};

// One flag a point.
std::vector<uint8_t> pointsToKeep(const Strands& strands, const curve::Type& curve, float tolerance) {
  std::vector<uint8_t> keep(strands.points.size());
  std::atomic<size_t> next = 0;
  const auto work = [&] {
    Simplifier simplifier(curve, tolerance);
    for (size_t i = next++; i < strands.size(); i = next++) {
      const std::span<uint8_t> flags = std::span(keep).subspan(strands.starts[i], strands[i].size());
      if (flags.size() <= (strands.isClosed(i) ? 3U : 2U)) {
        std::ranges::fill(flags, 1);
        continue;
      }
      for (const uint32_t point : simplifier.run(strands[i], strands.isClosed(i))) flags[point % flags.size()] = 1;
    }
  };
  std::vector<std::future<void>> helpers(std::max(std::thread::hardware_concurrency(), 1U));
  for (std::future<void>& helper : helpers) helper = std::async(std::launch::async | std::launch::deferred, work);
  for (std::future<void>& helper : helpers) helper.get();
  return keep;
}

}  // namespace

Strands simplified(const Strands& strands, const curve::Type& curve, float tolerance) {
  constexpr float kMargin = 0.998f;  // for rounding
  if (!(tolerance >= 0)) throw UsageError("the tolerance must be a length of 0 or more");
  checkStrands(strands);
  const std::vector<uint8_t> keep = pointsToKeep(strands, curve, kMargin * tolerance);
  Strands result{.closed = strands.closed};
  std::vector<uint32_t> sources;
  for (size_t strand = 0; strand < strands.size(); ++strand) {
    for (uint32_t i = strands.starts[strand]; i < strands.starts[strand + 1]; ++i) {
      if (!keep[i]) continue;
      sources.push_back(i);
      result.points.push_back(strands.points[i]);
    }
    result.starts.push_back(static_cast<uint32_t>(sources.size()));
  }
  AttributeBuilder attributes(strands.attributes);
  attributes.gather(Per::Point, sources);
  attributes.copy(Per::Strand, 0, strands.size());
  attributes.finish(result.attributes);
  return result;
}

}  // namespace ringlet

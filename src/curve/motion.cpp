#include "ringlet/curve/motion.hpp"

#include <algorithm>

#include "curve/checks.hpp"

namespace ringlet::curve {
namespace {

using detail::isFinite;
using detail::require;

// A cubic over t from 0 to 1 that starts at zero. Value is a double, or a vector of them.
template <class Value>
struct Cubic {
  Value c1, c2, c3;

  Value value(double t) const { return t * (c1 + t * (c2 + t * c3)); }
  Value slope(double t) const { return c1 + t * (2.0 * c2 + 3.0 * t * c3); }
  Value bend(double t) const { return 2.0 * c2 + 6.0 * t * c3; }
};

template <class Value>
Cubic<Value> hermite(Value change, Value startSlope, Value endSlope) {
  const Value c3 = startSlope + endSlope - 2.0 * change;
  return {startSlope, change - startSlope - c3, c3};
}

// The Catmull-Rom slope at a point, from the change and the knot interval on each side (Ogniewski, eq. 9).
template <class Value>
Value slopeBetween(Value incoming, double before, Value outgoing, double after) {
  return (incoming * (after / before) + outgoing * (before / after)) / (before + after);
}

// Where a cubic that rises over 0 to 1 reaches the target.
double invert(const Cubic<double>& cubic, double target) {
  constexpr int kBitsOfDouble = 53;
  double t = 0, step = 1;
  for (int bit = 0; bit < kBitsOfDouble; ++bit) {
    step /= 2;
    if (cubic.value(t + step) <= target) t += step;
  }
  return t;
}

}  // namespace

template <int D, class Real>
Keyframes<D, Real>::Keyframes(std::vector<Key> keys, double alpha) : keys_(std::move(keys)), alpha_(alpha) {
  require(!keys_.empty(), "a keyframe curve needs a key");
  require(alpha >= 0.5 && alpha <= 1, "the alpha of a keyframe curve must be from 0.5 to 1");
  for (size_t i = 0; i < keys_.size(); ++i) {
    require(std::isfinite(keys_[i].time) && isFinite(keys_[i].value), "key", i, "is not finite");
    require(i == 0 || keys_[i].time > keys_[i - 1].time, "key", i, "is not later than the one before");
  }
}

template <int D, class Real>
Sample<D, Real> Keyframes<D, Real>::at(double time) const {
  using Value = glm::vec<D, Real>;
  using Wide = glm::vec<D, double>;
  require(!std::isnan(time), "the time is not a number");
  if (keys_.size() == 1 || time < keys_.front().time) return {keys_.front().value};
  if (time > keys_.back().time) return {keys_.back().value};

  // A mirrored end repeats the one step that is there.
  const size_t step =
      std::ranges::upper_bound(keys_.begin(), keys_.end() - 1, time, {}, &Key::time) - keys_.begin() - 1;
  const size_t previous = step == 0 ? step : step - 1;
  const size_t next = std::min(step + 1, keys_.size() - 2);
  const auto duration = [&](size_t i) { return keys_[i + 1].time - keys_[i].time; };
  const auto change = [&](size_t i) { return Wide(keys_[i + 1].value) - Wide(keys_[i].value); };
  const double before = std::pow(duration(previous), alpha_);
  const double interval = std::pow(duration(step), alpha_);
  const double after = std::pow(duration(next), alpha_);
  const auto cubicOf = [&](const auto& delta) {
    return hermite(delta(step), interval * slopeBetween(delta(previous), before, delta(step), interval),
                   interval * slopeBetween(delta(step), interval, delta(next), after));
  };

  // Eq. 9: time and value are two curves over one parameter, and the first is inverted.
  const Cubic<double> clock = cubicOf(duration);
  const Cubic<Wide> path = cubicOf(change);
  const double t = invert(clock, time - keys_[step].time);
  const double rate = clock.slope(t);
  const Wide velocity = path.slope(t) / rate;
  const Value position = time == keys_.back().time ? keys_.back().value : keys_[step].value + Value(path.value(t));
  return {position, Value(velocity), Value((path.bend(t) - velocity * clock.bend(t)) / (rate * rate))};
}

template <int D, class Real>
Stream<D, Real>::Stream(Point position, Point velocity) : start_(position), startVelocity_(velocity) {
  require(isFinite(position) && isFinite(velocity), "a stream's position and velocity must be finite");
}

template <int D, class Real>
auto Stream<D, Real>::checkedLeg(Point point, double duration, Arrival arrival) -> Leg {
  require(isFinite(point), "the point is not finite");
  require(duration > 0 && std::isfinite(duration), "the duration must be positive and finite");
  return {point, duration, arrival};
}

template <int D, class Real>
void Stream<D, Real>::planArrival() {
  using Wide = glm::vec<D, double>;
  const Leg& leg = legs_.front();
  const Wide chord(leg.point - start_);
  if (leg.arrival == Arrival::towardsNext && legs_.size() > 1) {
    endVelocity_ = Point(slopeBetween(chord, leg.duration, Wide(legs_[1].point - leg.point), legs_[1].duration));
  } else {
    endVelocity_ = leg.arrival == Arrival::atRest ? Point(0) : Point(chord / leg.duration);
  }
}

template <int D, class Real>
void Stream<D, Real>::push(Point point, double duration, Arrival arrival) {
  legs_.push_back(checkedLeg(point, duration, arrival));
  if (elapsed_ == 0) planArrival();  // any later, a new plan would move the present position
}

template <int D, class Real>
void Stream<D, Real>::redirect(Point point, double duration, Arrival arrival) {
  const Leg leg = checkedLeg(point, duration, arrival);
  const Sample<D, Real> present = now();
  if (!legs_.empty()) legs_.pop_front();
  legs_.push_front(leg);
  start_ = present.position;
  startVelocity_ = present.velocity;
  elapsed_ = 0;
  planArrival();
}

template <int D, class Real>
void Stream<D, Real>::advance(double time) {
  require(time >= 0 && std::isfinite(time), "a stream advances by a finite time, and never backwards");
  elapsed_ += time;
  while (!legs_.empty() && elapsed_ >= legs_.front().duration) {
    elapsed_ -= legs_.front().duration;
    start_ = legs_.front().point;
    startVelocity_ = endVelocity_;
    legs_.pop_front();
    if (!legs_.empty()) planArrival();
  }
  if (legs_.empty() && elapsed_ > 0) {  // it has had to wait
    startVelocity_ = Point(0);
    elapsed_ = 0;
  }
}

template <int D, class Real>
Sample<D, Real> Stream<D, Real>::now() const {
  using Wide = glm::vec<D, double>;
  if (legs_.empty()) return {start_, startVelocity_};
  const double duration = legs_.front().duration;
  const Cubic<Wide> path =
      hermite(Wide(legs_.front().point - start_), Wide(startVelocity_) * duration, Wide(endVelocity_) * duration);
  const double t = elapsed_ / duration;
  return {start_ + Point(path.value(t)), Point(path.slope(t) / duration), Point(path.bend(t) / (duration * duration))};
}

template class Keyframes<1, float>;
template class Keyframes<1, double>;
template class Keyframes<2, float>;
template class Keyframes<2, double>;
template class Keyframes<3, float>;
template class Keyframes<3, double>;
template class Keyframes<4, float>;
template class Keyframes<4, double>;
template class Stream<1, float>;
template class Stream<1, double>;
template class Stream<2, float>;
template class Stream<2, double>;
template class Stream<3, float>;
template class Stream<3, double>;
template class Stream<4, float>;
template class Stream<4, double>;

}  // namespace ringlet::curve

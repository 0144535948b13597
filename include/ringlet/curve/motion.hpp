#pragma once

// Values that change over time. D is 1 to 4, and Real is float or double. Time is a double, in any unit, and the
// derivatives are by time. Bad arguments throw std::invalid_argument, and change nothing.

#include <deque>
#include <vector>

#include "ringlet/curve/sample.hpp"

namespace ringlet::curve {

// A C1 motion through values at given times (Yuksel 2011, section 7.1).
template <int D, class Real>
class Keyframes {
 public:
  struct Key {
    double time = 0;
    glm::vec<D, Real> value{0};
  };

  // Takes one or more keys, each later than the last. Knots are spaced by time^alpha, with alpha from 0.5, which
  // overshoots least next to close keys, to 1. Below 0.5, time could run backwards.
  explicit Keyframes(std::vector<Key> keys, double alpha = 0.5);

  const std::vector<Key>& keys() const { return keys_; }

  // Before the first key and after the last, the value is held.
  Sample<D, Real> at(double time) const;

 private:
  std::vector<Key> keys_;
  double alpha_;
};

// The velocity with which a stream reaches a point.
enum class Arrival {
  alongChord,   // the three-point spline, which needs no later point
  towardsNext,  // Catmull-Rom, if the next point is known on setting out for this one; otherwise along the chord
  atRest,
};

// A C1 motion through points that arrive while it runs (Ogniewski, sections 3 and 4). When it runs out of points it
// waits at the last, and that stop is abrupt unless it arrives at rest.
template <int D, class Real>
class Stream {
 public:
  using Point = glm::vec<D, Real>;

  explicit Stream(Point position, Point velocity = Point(0));

  // Adds a point, to be reached `duration` after the one before. Durations of distance^0.5 are centripetal.
  void push(Point point, double duration, Arrival arrival = Arrival::alongChord);

  // Replaces the point that is being approached, to be reached `duration` from now. The present position and velocity
  // are kept, and so are later points. With no point to replace, this is push.
  void redirect(Point point, double duration, Arrival arrival = Arrival::alongChord);

  void advance(double time);  // by zero or more

  Sample<D, Real> now() const;
  size_t pending() const { return legs_.size(); }  // how many points are still to be reached

 private:
  struct Leg {
    Point point;
    double duration;
    Arrival arrival;
  };

  static Leg checkedLeg(Point point, double duration, Arrival arrival);
  void planArrival();

  std::deque<Leg> legs_;
  // Of the first leg:
  Point start_, startVelocity_, endVelocity_{0};
  double elapsed_ = 0;
};

}  // namespace ringlet::curve

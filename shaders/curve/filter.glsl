// Szeliski and Ito's slopes: a weighted sum of differences between a point and those up to REACH away.

#include "hermite.glsl"

// A walk away from a knot, one point at a time. It stops for good at an end or a repeated point (section 5).
struct Walk {
  Vec offset;      // from the knot
  Real travelled;  // along the chords
  bool stopped;
};

Walk startWalk() {
  Walk walk;
  walk.offset = Vec(0);
  walk.travelled = Real(0);
  walk.stopped = false;
  return walk;
}

Walk advance(Walk walk, Vec chord) {
  Real squared = dot(chord, chord);
  walk.stopped = walk.stopped || squared == Real(0);
  walk.offset += walk.stopped ? Vec(0) : chord;
  walk.travelled += sqrt(squared);
  return walk;
}

// Eq. 9 and 24.
Vec dividedDifference(Walk walk) { return walk.stopped ? Vec(0) : walk.offset / walk.travelled; }

// Szeliski and Ito, eq. 10: a cubic over chord length, with the slopes of a quartic through five evenly spaced points.

#include "../filter.glsl"

CONSTANT int REACH = 2;

Knot fitKnot(Vec p[2 * REACH + 1]) {
  Knot knot = spacedKnot(p[REACH], p[REACH] - p[REACH - 1], p[REACH + 1] - p[REACH], Real(1));
  Walk back = startWalk();
  Walk ahead = startWalk();
  for (int j = 1; j <= REACH; ++j) {
    back = advance(back, p[REACH - j] - p[REACH - j + 1]);
    ahead = advance(ahead, p[REACH + j] - p[REACH + j - 1]);
    knot.a += Real(j == 1 ? 4 : -1) / Real(6) * (dividedDifference(ahead) - dividedDifference(back));
  }
  return knot;
}

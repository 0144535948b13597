// Szeliski and Ito, eq. 19 and 20: the slopes of a windowed sinc filter on a uniform grid, with the end points
// repeated.

#include "../filter.glsl"
#include "../hanning.glsl"

CONSTANT int REACH = REACH_OF(max(int(curveParameter) - 1, 1), 15);

Knot fitKnot(Vec p[2 * REACH + 1]) {
  Knot knot = spacedKnot(p[REACH], p[REACH] - p[REACH - 1], p[REACH + 1] - p[REACH], Real(0));
  Walk back = startWalk();
  Walk ahead = startWalk();
  for (int j = 1; j < int(curveParameter); ++j) {
    back = advance(back, p[REACH - j] - p[REACH - j + 1]);
    ahead = advance(ahead, p[REACH + j] - p[REACH + j - 1]);
    knot.a += sincWeight(j, curveParameter) / Real(j) * (ahead.offset - back.offset);
  }
  return knot;
}

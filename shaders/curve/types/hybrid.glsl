// Yuksel 2020, section 4.4: the circle through three points while both its arcs are within a right angle, and the
// ellipse otherwise.

#include "../conic.glsl"

CONSTANT int REACH = 1;

Knot fitKnot(Vec p[2 * REACH + 1]) {
  Corner c = cornerAt(p[REACH - 1], p[REACH], p[REACH + 1]);
  if (isEnd(c)) return endKnot(c);

  Real tanBefore = c.area / (c.ww - c.uw);
  Real tanAfter = c.area / (c.uu - c.uw);
  if (c.area > min(c.uu, c.ww) - c.uw) {
    Real shorter = ellipseTangent(c, IS_FLOAT ? 5 : 7);
    tanBefore = c.uu < c.ww ? shorter : Real(1);
    tanAfter = c.uu < c.ww ? Real(1) : shorter;
  }
  return conicKnot(c, tanBefore, tanAfter);
}

// What every fit of the C2 class starts from.

#include "c2_blend.glsl"

// The two neighbours of a point, with their products scaled so that the longer has length 1: no threshold is absolute.
struct Corner {
  Vec point;
  Vec u;  // to the point before
  Vec w;  // to the point after
  Real uu;
  Real ww;
  Real uw;
  Real area;  // of the parallelogram; never quite zero, so that a straight run is a very large circle
};

Corner cornerAt(Vec previous, Vec point, Vec next) {
  Corner c;
  c.point = point;
  c.u = previous - point;
  c.w = next - point;
  Real scale = Real(1) / max(max(dot(c.u, c.u), dot(c.w, c.w)), Real(1e-36));
  c.uu = dot(c.u, c.u) * scale;
  c.ww = dot(c.w, c.w) * scale;
  c.uw = dot(c.u, c.w) * scale;
  Vec normal = cross(c.u, c.w) * scale;
  c.area = sqrt(max(dot(normal, normal), Real(1e-12) * c.uu * c.ww));
  return c;
}

// A neighbour a billion times nearer than the other counts as a repeat: its products would leave the range of a float.
bool isEnd(Corner c) { return min(c.uu, c.ww) < Real(1e-18); }

// Measures the closed curve through four points of a circle, and moves a point through three keyframes.

#include <cstdio>
#include <ringlet/curve/curve.hpp>
#include <ringlet/curve/motion.hpp>

using namespace ringlet::curve;

int main() {
  const Curve<2, double> circle(Type("hybrid"), {{1, 0}, {0, 1}, {-1, 0}, {0, -1}}, Ends::closed);
  std::printf("length %.5f, curvature %.5f\n", ArcLength(circle).total(), curvature(circle.at(0, 0.5)));

  const Keyframes<3, float> head({{0.0, {0, 0, 0}}, {0.4, {0, 1, 0}}, {2.0, {1, 1, 0}}});
  std::printf("height %.3f after 0.25 s\n", head.at(0.25).position.y);
}

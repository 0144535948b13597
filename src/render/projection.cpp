#include "render/projection.hpp"

#include <cmath>
#include <glm/gtc/matrix_access.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <string>

#include "ringlet/error.hpp"

namespace ringlet {
namespace {

void requireOfCamera(bool holds, const char* otherwise) {
  if (!holds) throw UsageError(std::string("the camera's ") + otherwise);
}

bool isFiniteMatrix(const glm::dmat4& matrix) {
  const glm::dvec4 sums = matrix * glm::dvec4(1);
  return std::isfinite(sums.x + sums.y + sums.z + sums.w);
}

// How many units of the caller's view space one unit of the world makes.
double viewScaleOf(const glm::dmat4& viewFromWorld) {
  constexpr double kSlack = 0.01;  // far more than a long chain of rounded matrices adds up to
  const double scale = glm::length(glm::dvec3(viewFromWorld[0]));
  const glm::dmat3 axes = glm::dmat3(viewFromWorld) / scale;
  const glm::dmat3 error = glm::transpose(axes) * axes - glm::dmat3(1);
  const double sum = glm::length(error[0]) + glm::length(error[1]) + glm::length(error[2]) +
                     glm::distance(glm::row(viewFromWorld, 3), glm::dvec4(0, 0, 0, 1));
  requireOfCamera(sum < kSlack, "viewFromWorld may only rotate, move, mirror and scale evenly; is it transposed?");
  return scale;
}

// The rows of a projection: X, Y and W of clip space, and Z as it would be with depths from 0 to 1.
struct ClipRows {
  glm::dvec4 x, y, z, w;

  bool orthographic() const { return std::abs(w.z) < std::abs(w.w); }
};

// Both kinds of projection keep X and Y apart from each other and out of the depth. A perspective one has its eye at
// the origin, and an orthographic one looks straight along Z.
ClipRows clipRowsOf(const Camera& camera) {
  const glm::dmat4 matrix = camera.clipFromView;
  ClipRows rows{glm::row(matrix, 0), glm::row(matrix, 1), glm::row(matrix, 2), glm::row(matrix, 3)};
  const int own = rows.orthographic() ? 3 : 2;  // the column that makes W, and may shift the picture
  const int other = 5 - own;
  const auto negligible = [](glm::dvec3 entries, double beside) {
    return glm::length(entries) < 1e-5 * std::abs(beside);
  };
  requireOfCamera(negligible({rows.x.y, rows.x[other], 0}, rows.x.x) &&
                      negligible({rows.y.x, rows.y[other], 0}, rows.y.y) &&
                      negligible({rows.z.x, rows.z.y, 0}, rows.z[other]) &&
                      negligible({rows.w.x, rows.w.y, rows.w[other]}, rows.w[own]) && (own == 2 || rows.w.w > 0),
                  "clipFromView is neither a perspective nor an orthographic projection. It may be off-centre, but not "
                  "skewed, rolled or given an oblique near plane");
  if (camera.clipDepth == ClipDepth::NegativeOneToOne) rows.z = (rows.z + rows.w) / 2.;
  const double scale = std::abs(rows.w[own]);
  return {rows.x / scale, rows.y / scale, rows.z / scale, rows.w / scale};
}

// 1 if the camera looks along +Z of the caller's view space, and -1 if along -Z. See Camera::reversedDepth.
double forwardSign(const ClipRows& rows, std::optional<bool> reversedDepth) {
  if (!rows.orthographic()) return rows.w.z;
  if (reversedDepth) return (rows.z.z > 0) != *reversedDepth ? 1 : -1;
  const double one = -rows.z.w / rows.z.z, other = (1 - rows.z.w) / rows.z.z;  // the Z of the two planes
  return std::min(one, other) > -1e-5 * std::abs(one - other) ? 1 : -1;
}

void setDepthPlanes(Projection& projection) {
  projection.reversedDepth = (projection.depthSlope > 0) != projection.orthographic;
  const auto depthAt = [&](double value) {
    const double d = (value - projection.depthOffset) / projection.depthSlope;
    return static_cast<float>(projection.orthographic ? d : d > 0 ? 1 / d : INFINITY);
  };
  projection.nearPlane = depthAt(projection.reversedDepth ? 1 : 0);
  projection.farPlane = depthAt(projection.reversedDepth ? 0 : 1);
  requireOfCamera(projection.nearPlane < projection.farPlane, "near and far planes leave nothing in front of it");
}

}  // namespace

Projection projectionOf(const Camera& camera, glm::ivec2 size) {
  requireOfCamera(isFiniteMatrix(camera.viewFromWorld) && isFiniteMatrix(camera.clipFromView),
                  "matrices must be finite");
  const double scale = viewScaleOf(camera.viewFromWorld);
  const ClipRows rows = clipRowsOf(camera);
  const glm::dvec3 signs(glm::sign(rows.x.x), glm::sign(rows.y.y), forwardSign(rows, camera.reversedDepth));
  const glm::dvec2 half = glm::dvec2(size) / 2.;
  const glm::dvec2 zoom = glm::abs(glm::dvec2(rows.x.x, rows.y.y));

  Projection projection{};
  projection.viewFromWorld = glm::scale(glm::dmat4(1), signs / scale) * glm::dmat4(camera.viewFromWorld);
  projection.orthographic = rows.orthographic();
  projection.mirrored = glm::determinant(projection.viewFromWorld) > 0;  // this view space is itself left-handed
  if (projection.orthographic) {
    projection.centre = half * (1. + glm::dvec2(rows.x.w, rows.y.w));
    projection.focalLength = half * zoom * scale;
    projection.depthOffset = rows.z.w;
    projection.depthSlope = rows.z.z * signs.z * scale;
  } else {
    projection.centre = half * (1. + glm::dvec2(rows.x.z, rows.y.z) * signs.z);
    projection.focalLength = half * zoom;
    projection.depthOffset = rows.z.z * signs.z;
    projection.depthSlope = rows.z.w / scale;
  }
  setDepthPlanes(projection);
  requireOfCamera(camera.reversedDepth.value_or(projection.reversedDepth) == projection.reversedDepth,
                  "reversedDepth contradicts its perspective matrix");
  return projection;
}

}  // namespace ringlet

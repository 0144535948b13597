#include "app/build/framing.hpp"

#include <algorithm>
#include <glm/mat3x3.hpp>
#include <glm/trigonometric.hpp>

#include "groom/pose.hpp"
#include "groom/strays.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
namespace {

constexpr size_t kOutlinePoints = 50'000;

glm::vec3 towardsEye(const Framing& framing) {
  const glm::vec3 up = directionOf(framing.up);
  const glm::vec3 front = up.z == 0 ? glm::vec3(0, 0, 1) : glm::vec3(0, -up.z, 0);
  const float azimuth = glm::radians(framing.azimuth), elevation = glm::radians(framing.elevation);
  const glm::vec3 level = std::cos(azimuth) * front + std::sin(azimuth) * glm::cross(up, front);
  return std::cos(elevation) * level + std::sin(elevation) * up;
}

// For a scene with no hair at all.
std::vector<glm::vec3> outlineOfHeads(const Scene& scene) {
  std::vector<glm::vec3> points;
  for (const Placed<Solid>& head : placed<Solid>(scene)) {
    for (const glm::vec3& point : head.mesh->positions) points.emplace_back(head.worldFromNode * glm::vec4(point, 1));
  }
  if (points.empty()) points.emplace_back(0.f);
  return points;
}

// How far behind the target the eye must be to see every point. All in the camera's axes.
float fittingDistance(std::span<const glm::vec3> points, glm::vec3 target, const Framing& framing) {
  constexpr float kFill = 0.88f;  // leaves room for styling, and for splines that swing wide of their points
  const glm::vec2 slope = glm::vec2(framing.aspect, 1) * std::tan(glm::radians(framing.fov) / 2) * kFill * framing.zoom;
  const float clearance = 0.1f * boundsOf(points).diagonal();  // for hair that points straight at the eye
  float distance = clearance;
  for (const glm::vec3& point : points) {
    const glm::vec3 offset = point - target;
    distance = std::max(distance,
                        offset.z + std::max({std::abs(offset.x) / slope.x, std::abs(offset.y) / slope.y, clearance}));
  }
  // A lone point has no size to go by.
  return distance > 0 ? distance : std::max(1.f, glm::length(target));
}

}  // namespace

std::vector<glm::vec3> outlineOfHair(const Scene& scene, size_t mostPoints) {
  std::vector<glm::vec3> result, bare;
  size_t taken = 0;
  const std::vector<Placed<Groom>> grooms = placed<Groom>(scene);
  for (const Placed<Groom>& groom : grooms) {
    const Strands& strands = pathsOf(*groom.shape);
    const Points moved = givenPointsOf(groom);
    const std::span<const glm::vec3> points = moved.empty() ? strands.points : moved.view();
    const size_t stride = 1 + points.size() * grooms.size() / mostPoints;
    size_t strand = 0;
    const Box fence = fenceRound(strands);
    bool stray = isStray(strands[0], fence);
    // The wobble keeps the stride from locking on to one point of every strand.
    for (size_t i = 0; i < points.size(); i += stride + (stride > 1 && ++taken % 7 == 0 ? 1 : 0)) {
      const size_t before = strand;
      while (strands.starts[strand + 1] <= i) ++strand;
      if (strand != before) stray = isStray(strands[strand], fence);
      (stray ? bare : result).emplace_back(groom.worldFromNode * glm::vec4(points[i], 1));
    }
  }
  return result.empty() ? bare : result;
}

glm::mat3 worldFromCamera(glm::vec3 back, glm::vec3 up) {
  glm::vec3 right = glm::cross(up, back);
  // Looking straight along the up axis, any other axis will do.
  if (glm::length(right) < 1e-4f) right = glm::cross(glm::vec3(up.z, up.x, up.y), back);
  right = glm::normalize(right);
  return {right, glm::cross(back, right), back};
}

LookAt frame(const Scene& scene, const Framing& framing) {
  LookAt camera{.up = directionOf(framing.up), .fov = framing.fov};
  const glm::mat3 axes = worldFromCamera(towardsEye(framing), camera.up);
  const glm::mat3 cameraFromWorld = glm::transpose(axes);
  std::vector<glm::vec3> points = framing.sweep;
  if (points.empty() && !(framing.eye && framing.target)) {
    points = placed<Groom>(scene).empty() ? outlineOfHeads(scene) : outlineOfHair(scene, kOutlinePoints);
    points.insert(points.end(), framing.face.begin(), framing.face.end());
  }
  for (glm::vec3& point : points) point = cameraFromWorld * point;

  camera.target = framing.target.value_or(axes * boundsOf(points).centre());
  camera.eye = framing.eye
                   ? *framing.eye
                   : camera.target + axes[2] * fittingDistance(points, cameraFromWorld * camera.target, framing);
  if (glm::length(camera.eye - camera.target) == 0) throw UsageError("the camera's eye and target are the same point");
  return camera;
}

}  // namespace ringlet

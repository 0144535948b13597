#include "groom/spine.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "core/limits.hpp"
#include "geometry/vectors.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
namespace {

glm::vec3 normalTo(glm::vec3 tangent, glm::vec3 wanted) {
  glm::vec3 normal = wanted - tangent * glm::dot(tangent, wanted);
  if (glm::dot(normal, normal) <= 1e-8f * glm::dot(wanted, wanted)) {
    normal = glm::cross(tangent, std::abs(tangent.x) < 0.7f ? glm::vec3(1, 0, 0) : glm::vec3(0, 1, 0));
  }
  return glm::normalize(normal);
}

void checkCoordinates(const Box& bounds) {
  const glm::vec3 reach = glm::max(-bounds.low, bounds.high);
  const float farthest = std::max({reach.x, reach.y, reach.z});
  if (farthest <= limits::kCoordinate) return;
  throw Error(
      fmt::format("the hair has a coordinate of size {:g}, but the limit is {:g}", farthest, limits::kCoordinate));
}

}  // namespace

std::vector<glm::vec3> spineOf(const Shape& shape, const Patch& patch, std::span<const glm::vec3> points) {
  std::vector<glm::vec3> spine(shape.guides[patch.guides[0]].size());
  for (size_t layer = 0; layer < spine.size(); ++layer) spine[layer] = spinePointOf(shape, patch, points, layer);
  return spine;
}

std::vector<glm::vec3> tangentsOf(std::span<const glm::vec3> spine) {
  std::vector<glm::vec3> tangents(spine.size());
  glm::vec3 incoming = unitOr(spine[1] - spine[0], unitOr(spine.back() - spine[0], {0, 0, 1}));
  for (size_t i = 0; i < spine.size(); ++i) {
    const glm::vec3 outgoing = i + 1 < spine.size() ? unitOr(spine[i + 1] - spine[i], incoming) : incoming;
    tangents[i] = unitOr(incoming + outgoing, outgoing);
    incoming = outgoing;
  }
  return tangents;
}

glm::vec3 transport(glm::vec3 normal, glm::vec3 from, glm::vec3 to) {
  const float closeness = 1 + glm::dot(from, to);
  return normalTo(to, closeness > 1e-4f ? normal - (from + to) * (glm::dot(normal, to) / closeness) : normal);
}

void describeSpines(Shape& shape) {
  checkCoordinates(shape.bounds);
  shape.outline =
      shape.grown() ? outlineOf(shape.guides.points, shape.bounds) : outlineOf(shape.storedBounds, shape.bounds);
  glm::vec3 flow(0);
  for (size_t guide = 0; guide < shape.guides.size(); ++guide) {
    flow += shape.guides[guide].back() - shape.guides[guide].front();
  }
  flow = unitOr(flow, glm::vec3(0));
  const glm::vec3 centre = shape.bounds.centre();

  for (size_t i = 0; i < shape.patches.size(); ++i) {
    Patch& patch = shape.patches[i];
    const std::vector<glm::vec3> spine = spineOf(shape, patch, shape.guides.points);
    const std::vector<glm::vec3> tangents = tangentsOf(spine);
    patch.length = polylineLength(spine);
    patch.phase = static_cast<float>(std::fmod(0.5 + 0.6180339887498949 * static_cast<double>(i), 1) * 0.999999);

    // Neighbours are made to agree two thirds of the way along, where styling shows most: on how far the hair has
    // flowed, and on which way is out.
    const size_t layer = 2 * (spine.size() - 1) / 3;
    patch.lead = glm::dot(spine[layer] - centre, flow) - polylineLength(std::span(spine).first(layer + 1));
    glm::vec3 normal = normalTo(tangents[layer], spine[layer] - centre);
    for (size_t k = layer; k > 0; --k) normal = transport(normal, tangents[k], tangents[k - 1]);
    shape.rootFrames.push_back({tangents[0], normal});
  }
}

}  // namespace ringlet

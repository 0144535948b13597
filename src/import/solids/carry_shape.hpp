#pragma once

#include <optional>

#include "geometry/surface.hpp"

namespace ringlet {

// Moves a patch of faces so that some of its vertices reach their targets, and the rest keep the patch's shape:
// by the rotation, scale and shift that fit the targets best, then a smooth fill of what that fit leaves over.
// `shape` and `targets` have one entry a vertex, as has the result.
std::vector<glm::vec3> carryShape(std::span<const Quad> faces, std::span<const glm::vec3> shape,
                                  std::span<const std::optional<glm::vec3>> targets);

}  // namespace ringlet

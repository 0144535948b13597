#pragma once

#include "groom/pose.hpp"
#include "ringlet/groom.hpp"

namespace ringlet {

inline bool showsOwnColours(const Groom& groom) { return groom.fibre.storedColours && !groom.shape->colours().empty(); }

// The farthest that motion has taken a guide's point from its place at rest.
inline float driftOf(const Groom& groom) { return groom.pose ? groom.pose->drift : 0; }

inline FittedGuides fitGuides(const Groom& groom) { return fitGuides(*groom.shape, groom.pose.get(), groom.curve); }

// For a matrix that scales evenly.
inline float scaleOf(const glm::mat4& matrix) { return glm::length(glm::vec3(matrix[0])); }

// What sampleCurves gives, with every point left at zero for the caller to evaluate. Reads no positions.
Strands sampleLayout(const Strands& strands, uint32_t samples);

}  // namespace ringlet

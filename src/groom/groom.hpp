#pragma once

#include "groom/pose.hpp"
#include "ringlet/groom.hpp"

namespace ringlet {

inline bool showsOwnColours(const Groom& groom) { return groom.fibre.storedColours && !groom.shape->colours().empty(); }

// The farthest that a guide's point has swung.
inline float driftOf(const Groom& groom) { return groom.pose ? groom.pose->drift : 0; }

// For a matrix that scales evenly.
inline float scaleOf(const glm::mat4& matrix) { return glm::length(glm::vec3(matrix[0])); }

// What sampleCurves gives, with every point left at zero for the caller to evaluate. Reads no positions.
Strands sampleLayout(const Strands& strands, uint32_t samples);

}  // namespace ringlet

#pragma once

#include "groom/attributes.hpp"
#include "ringlet/strands.hpp"

namespace ringlet {

// Throws Error if Strands cannot hold so many.
void checkPointCount(uint64_t points);

uint64_t totalSegments(const Strands& strands);
float polylineLength(std::span<const glm::vec3> points);

// Whether all its points are one. Files mark a root with no hair so, and often put it at the origin.
bool isBald(std::span<const glm::vec3> strand);

// Swaps every root with its tip.
void flip(Strands& strands);
void flip(Strands& strands, size_t strand);

// The given strands, in the given order, with all their attributes.
Strands select(const Strands& strands, std::span<const uint32_t> chosen);

// Appends strands with their attributes, as append() does those.
void append(Strands& whole, const Strands& part);

// Keeps the strands for whose index the function is true. Returns how many it dropped.
template <class IsKept>
size_t keepStrands(Strands& strands, IsKept isKept) {
  std::vector<uint32_t> kept;
  for (uint32_t i = 0; i < strands.size(); ++i) {
    if (isKept(i)) kept.push_back(i);
  }
  const size_t dropped = strands.size() - kept.size();
  if (dropped > 0) strands = select(strands, kept);
  return dropped;
}

}  // namespace ringlet

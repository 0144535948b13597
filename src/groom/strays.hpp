#pragma once

#include "groom/strands.hpp"
#include "ringlet/box.hpp"

// Simulations and reconstructions leave a few strands far from the rest. They are kept, but no guess goes by them.
namespace ringlet {

// A box with a wide margin round nearly all the strands.
Box fenceRound(const Strands& strands);

// Whether the strand is bald or leaves the fence.
bool isStray(std::span<const glm::vec3> strand, const Box& fence);

// Without the strays, unless all are.
Box boundsOfHair(const Strands& strands);

}  // namespace ringlet

#pragma once

#include "ringlet/groom.hpp"

// The colour of a fibre. See shaders/shade/pigment.glsl.
namespace ringlet {

// How much of each primary the fibre absorbs, over a path as long as its radius.
glm::vec3 absorptionOf(const Fibre& fibre);
glm::vec3 sheenOf(const Fibre& fibre);

// A rougher fibre turns light back sooner, so for one colour it must absorb this many times as much.
float absorptionScale(const Fibre& fibre);

// What a groom of such fibres shows under an even white sky. It is linear.
glm::vec3 colourOf(const Fibre& fibre);

}  // namespace ringlet

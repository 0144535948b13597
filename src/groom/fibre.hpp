#pragma once

#include "ringlet/groom.hpp"

// The colour of a fibre. See shaders/shade/pigment.glsl.
namespace ringlet {

// From about how many strands deep a groom lies.
float sparsenessOf(float layers);

// How much of each primary the fibre absorbs, over a path as long as its radius.
glm::vec3 absorptionOf(const Fibre& fibre, float sparseness = 0);
glm::vec3 sheenOf(const Fibre& fibre, float sparseness);

// A rougher fibre turns light back sooner, so for one colour it must absorb this many times as much.
float absorptionScale(const Fibre& fibre);

// What a groom of such fibres shows under an even white sky. It is linear.
glm::vec3 colourOf(const Fibre& fibre, float sparseness = 0);

}  // namespace ringlet

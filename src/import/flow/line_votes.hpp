#pragma once

#include "import/hair_surface.hpp"

namespace ringlet {

// For each triangle, the sum of what its lock, grooves, streaks and neighbours say of the hair's direction, each as
// strongly as it is clear. Where they are silent, hair is combed down from the crown, or to its tie.
std::vector<glm::mat3> lineVotes(const HairSurface& hair, const Diffusion& diffusion, glm::vec3 up,
                                 std::span<const glm::vec3> toTie);

}  // namespace ringlet

#pragma once

#include "import/hair_surface.hpp"

namespace ringlet {

// Where a ponytail, a braid or a bun leaves the scalp, if the hairstyle has just one. The hair on the head runs to it.
std::optional<glm::vec3> findTie(const HairSurface& hair, glm::vec3 up);

// For each triangle, the way to the tie, of length 1 where the hair is surely drawn into it and 0 where it is not.
std::vector<glm::vec3> towardsTie(const HairSurface& hair, glm::vec3 tie);

}  // namespace ringlet

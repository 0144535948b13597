#pragma once

#include "import/hair_surface.hpp"

namespace ringlet {

// Which of the six axes is up, from the shape of a hairstyle and of the solids that come with it, if any.
glm::vec3 guessUpAxis(const HairSurface& hair, const Mesh& solids);

}  // namespace ringlet

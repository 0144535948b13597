#pragma once

#include "import/hair_surface.hpp"

// What a standing body says about the hair on it.
namespace ringlet {

// From the size of its bounds.
glm::vec3 upOfFigure(glm::vec3 size);
bool isTallAsFigure(glm::vec3 size);

// In the hair's space. Nothing unless the solids are a figure.
std::optional<Scalp> headOfFigure(const HairSurface& hair, const Mesh& solids, glm::vec3 up);

}  // namespace ringlet

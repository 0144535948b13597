#pragma once

#include <glm/vec4.hpp>

#include "geometry/painted_surface.hpp"

namespace ringlet {

// Whether the artist gave the face's hair a colour. The pale greys that programs give a new material are none.
bool hasHairColour(const PaintedSurface& painted, uint32_t face);

// In linear light: from the texture, the vertices or the material. A face with none is brown.
glm::vec3 hairColourAt(const PaintedSurface& painted, uint32_t face, glm::vec2 uv);

// The sRGB mean of a sum of linear colours, each multiplied by the weight in its fourth part.
glm::vec3 meanColour(glm::vec4 sum);

}  // namespace ringlet

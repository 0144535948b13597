#pragma once

#include <glm/vec4.hpp>

#include "geometry/textured_surface.hpp"

namespace ringlet {

// Whether the artist gave the face's hair a colour. The pale greys that programs give a new material are none.
bool hasHairColour(const TexturedSurface& textured, uint32_t face);

// In linear light: from the texture, the vertices or the material. A face with none is brown.
glm::vec3 hairColourAt(const TexturedSurface& textured, uint32_t face, glm::vec2 uv);

// The sRGB mean of a sum of linear colours, each multiplied by the weight in its fourth part.
glm::vec3 meanColour(glm::vec4 sum);

}  // namespace ringlet

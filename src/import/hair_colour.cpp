#include "import/hair_colour.hpp"

#include <algorithm>
#include <glm/gtc/color_space.hpp>

#include "geometry/fields/texture.hpp"

namespace ringlet {
namespace {

bool isPlaceholder(glm::vec3 colour) {
  const auto [least, most] = std::minmax({colour.r, colour.g, colour.b});
  return least >= 0.39f && most - least < 0.01f;
}

std::optional<glm::vec3> ownColourAt(const TexturedSurface& textured, uint32_t face, glm::vec2 uv) {
  const Material& material = textured.materials[textured.faceMaterials[face]];
  if (material.colourMap && !textured.uvs.empty()) return texelAt(*material.colourMap, uv);
  if (!textured.colours.empty()) {
    const glm::vec3 colour = textured.colours[textured.surface[face].front()];
    if (!isPlaceholder(colour)) return glm::clamp(colour, 0.f, 1.f);
  }
  return material.colour && !isPlaceholder(*material.colour) ? material.colour : std::nullopt;
}

}  // namespace

bool hasHairColour(const TexturedSurface& textured, uint32_t face) {
  return ownColourAt(textured, face, {}).has_value();
}

glm::vec3 hairColourAt(const TexturedSurface& textured, uint32_t face, glm::vec2 uv) {
  constexpr glm::vec3 kBrown(0.36f, 0.24f, 0.15f);
  constexpr float kPalest = 0.7f;  // hair that absorbs nothing shows no form at all
  const glm::vec3 colour = glm::convertSRGBToLinear(ownColourAt(textured, face, uv).value_or(kBrown));
  return colour * (kPalest / std::max({kPalest, colour.r, colour.g, colour.b}));
}

glm::vec3 meanColour(glm::vec4 sum) { return glm::convertLinearToSRGB(glm::vec3(sum) / sum.a, 2.4f); }

}  // namespace ringlet

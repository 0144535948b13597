#pragma once

#include <glm/vec2.hpp>

#include "groom/groom.hpp"

// Grooms as the shared shader code reads them, on the GPU and on the CPU.
namespace ringlet::shader {

using uint = uint32_t;
using glm::uvec2, glm::uvec4, glm::vec2, glm::vec3, glm::vec4;

#define CONSTANT static constexpr
#include "shaders/strand/structs.glsl"

static_assert(sizeof(PackedPatch) == 16 * PATCH_TEXELS && sizeof(PackedStyle) == 80 &&
              sizeof(Section) == 16 * SECTION_TEXELS);

// Where a shape's data starts in arrays that several shapes share.
struct Offsets {
  uint knot = 0, layer = 0, strand = 0, section = 0, wave = 0;
};

// Appends the shape's patches, and moves the offsets on past it.
void packPatches(const Shape& shape, Offsets& offsets, std::vector<PackedPatch>& patches);
std::vector<PackedPatch> packPatches(const Shape& shape);  // for a shape that has the arrays to itself

vec4 packRipple(const Ripple& ripple);
PackedStyle packStyle(const Groom& groom);

// A stored strand's first point, then its segments above a bit that says whether it is closed.
uvec2 packStrand(const Strands& strands, uint32_t strand);

// Whether stored strands are anywhere but at their points.
bool isStyled(const Groom& groom);

inline bool usesGuides(const Groom& groom) { return groom.shape->grown() || isStyled(groom); }

}  // namespace ringlet::shader

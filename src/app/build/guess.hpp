#pragma once

#include "app/build/sources.hpp"
#include "ringlet/style.hpp"

// Defaults that suit a file, from its geometry alone, so that they hold in any units and at any picture size.
namespace ringlet {

// A guess looks at no more strands than this.
constexpr uint32_t kSampledStrands = 2000;

Box hairBounds(const Sources& sources);

// Hair hangs down, from a scalp that faces up. Where the geometry shows neither, Y is up.
Axis guessUp(const Sources& sources);

// Points round the face and neck of a character whose hair was traced, in the world; or none.
std::vector<glm::vec3> guessFace(const Sources& sources);

float guessUnitsPerMetre(const Sources& sources);

// For a hair mesh: how many strands to grow, and of how many segments.
uint32_t guessStrands(const HairSource& hair, float unitsPerMetre);
uint32_t guessSegments(const HairSource& hair, const Style& style);

// Real hair's width for a full head of it; wider for fewer strands, so that they still show.
float guessWidth(const Sources& sources, uint64_t strands);

// For hair that was traced over a surface: the width at which so many strands hide what the surface hid.
float guessTracedWidth(const HairSource& hair, uint32_t strands);

// Whether to trust a width that a file gives for this hair. Many headers hold a meaningless 1.
bool isPlausibleWidth(float width, const HairSource& hair);

}  // namespace ringlet

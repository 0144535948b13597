#pragma once

#include "app/settings/settings.hpp"
#include "ringlet/scene.hpp"

// Defaults that suit a file, from its geometry alone, so that they hold in any units and at any picture size.
// Every groom must have an origin.
namespace ringlet {

// Round the grooms' origins, each in its own coordinates.
Box boundsAsRead(std::span<const Placed<Groom>> grooms);

// Hair hangs down, from a scalp that faces up. Where the geometry shows neither, Y is up.
Axis guessUp(std::span<const Placed<Groom>> grooms);

// Points round the face and neck of a character whose hair was traced, in the world; or none.
std::vector<glm::vec3> guessFace(const Scene& scene);

float guessUnitsPerMetre(const Box& bounds);

// How many strands to draw: all that are stored, or enough to fill a hair mesh.
uint32_t guessStrands(const Groom& groom, float unitsPerMetre);

// For a hair mesh.
uint32_t guessSegments(const Groom& groom, const Style& style);

// Real hair's width for a full head of it; wider for fewer strands, so that they still show.
float guessWidth(const Box& bounds, uint64_t strands);

// For hair that was traced over a surface: the width at which so many strands hide what the surface hid.
float guessTracedWidth(const Origin& hair, uint32_t strands);

// Whether to trust a width that a file gives for this hair. Many headers hold a meaningless 1.
bool isPlausibleWidth(float width, const Groom& groom);

}  // namespace ringlet

#pragma once

#include "import/hair_surface.hpp"

namespace ringlet {

// The log odds that a surface is a hairstyle, or loose cards, and not a head, a body or a prop.
float hairLikeness(const HairSurface& surface);

}  // namespace ringlet

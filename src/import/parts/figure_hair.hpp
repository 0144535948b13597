#pragma once

#include "geometry/textured_surface.hpp"

namespace ringlet {

// The faces of a figure that are the hair on its head, in order. None if the faces are no figure, or it is bald.
// `labels` are the part of each face of the surface.
std::vector<uint32_t> hairOfFigure(const TexturedSurface& textured, std::span<const uint32_t> figure,
                                   std::span<const uint32_t> labels);

}  // namespace ringlet

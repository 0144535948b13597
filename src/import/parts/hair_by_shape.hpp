#pragma once

#include "geometry/textured_surface.hpp"

namespace ringlet {

// Faces whose names do not say whether they are hair, and what the rest of the file says.
struct Unnamed {
  std::vector<uint32_t> faces;
  std::vector<uint32_t> hair, solids, roots;  // faces that are named as such
  std::span<const uint32_t> labels;           // for each face of the surface, its part
  bool areNamedSolid = false;                 // after all, but so is everything in the file
  float prior = 0;                            // the log odds that they are hair, by the names of the file and its parts
};

// Those of the faces that are shaped and placed as hair is: a whole hairstyle, or the hair on a figure's head. In
// order.
std::vector<uint32_t> hairByShape(const TexturedSurface& textured, const Unnamed& unnamed);

// Whether the faces are no more than an open cap inside many layers of hair, which is no hair mesh.
bool isCapUnderCards(const TexturedSurface& textured, const std::vector<uint32_t>& faces,
                     const std::vector<uint32_t>& hair);

}  // namespace ringlet

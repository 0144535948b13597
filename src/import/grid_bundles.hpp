#pragma once

#include "groom/hair_mesh.hpp"
#include "import/quad_strips.hpp"

// Cards and tubes as bundles. Each row of a grid is a layer, root first.
namespace ringlet {

glm::vec3 centreOf(const Surface& piece, const Row& row);

// The mean length of a grid's rows, and of its columns.
float widthOf(const Surface& piece, const Grid& grid);
float lengthOf(const Surface& piece, const Grid& grid);

// Adds a bundle for each column. A tube's meet on its axis, so that they fill it. A card's are `thickness` deep, and
// their root faces have the area of that depth by the card's mean width, since strands are shared out by root area.
void addBundles(HairMesh& mesh, const Surface& piece, const Grid& grid, float thickness);

}  // namespace ringlet

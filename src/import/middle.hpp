#pragma once

#include <optional>

#include "geometry/surface.hpp"

// The middle of a whole hairstyle: where its head would be. The centre of its bounds will not do, since that of long
// hair is nearer the tips than the crown is.
namespace ringlet {

struct Facet {
  glm::vec3 centre;
  glm::vec3 normal;
  float area;
};

// One for each face that has any area.
std::vector<Facet> facetsOf(const Surface& surface);

// The share of the facets' area that squarely faces a point: 1 for a sphere about it, and about 0.1 by chance.
float shareFacing(std::span<const Facet> facets, glm::vec3 point);

struct Dome {
  glm::vec3 centre;
  float radius;
  glm::vec3 up;  // along an axis
};

// The hollow that the facets are wrapped round, if they are. `grain` is the share of the hair that runs along each
// axis, either way.
std::optional<Dome> findDome(std::span<const Facet> facets, glm::vec3 grain);

// The place where one end of every card gathers, unless their other ends gather nearly as closely.
std::optional<glm::vec3> findGathering(std::span<const std::array<glm::vec3, 2>> cards);

}  // namespace ringlet

#pragma once

#include <glm/mat3x3.hpp>
#include <glm/vec3.hpp>
#include <memory>
#include <vector>

#include "ringlet/api.hpp"

namespace ringlet {

// Linear light from all round, in latitude and longitude: twice as wide as it is high, top row first. The top is +Y,
// and direction (x, y, z) lies 0.5 + atan2(z, x) / (2 pi) of the way across.
struct SkyMap {
  int width = 0;
  int height = 0;
  std::vector<glm::vec3> texels;
};

// A map that has been made ready to light a scene. Make it once: a frame then costs the same whatever the map's size.
struct Sky;

// Up to three bright spots in the map become suns, with sharp shadows. Negative light counts as none. A damaged texel
// takes its neighbour's value: one that is not finite, or that alone gives a hundred times the light of both a white
// sun and the rest of the sky. Throws UsageError if the map has the wrong shape, or not as many texels as its size
// says.
RINGLET_API std::shared_ptr<const Sky> makeSky(SkyMap map);
RINGLET_API size_t damagedTexels(const Sky& sky);

// The light from far away, beside a scene's even `ambient`.
struct Environment {
  std::shared_ptr<const Sky> sky;  // null for none
  glm::mat3 worldFromSky{1.f};     // a rotation
  float strength = 1;
  bool visible = false;  // it takes the place of the view's background in the picture, unless that is transparent

  bool operator==(const Environment&) const = default;
};

}  // namespace ringlet

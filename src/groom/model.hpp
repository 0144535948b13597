#pragma once

#include <optional>
#include <string>

#include "geometry/mesh.hpp"
#include "groom/hair_mesh.hpp"
#include "ringlet/groom.hpp"
#include "ringlet/part.hpp"

namespace ringlet {

// What one file holds, in the file's own coordinates. Any of the three kinds of geometry may be empty.
struct Model {
  std::string format;  // "obj", "hair", ...
  Strands strands;
  HairMesh hairMesh;
  Mesh head;
  std::vector<Part> parts;
  bool hasExplicitLayers = false;    // the file spells out its hair mesh, or some of it
  std::optional<TracedHair> traced;  // if any of the hair mesh was

  std::string rootRule;             // which rule told the hair mesh's roots from its tips
  std::string basis;                // the curve type that the file names, if it names one
  std::optional<glm::vec3> up;      // if the file says
  std::optional<float> width;       // one diameter for all strands, as the file says it, however absurd
  std::optional<glm::vec3> colour;  // one sRGB colour for all strands
  std::vector<std::string> warnings;
};

}  // namespace ringlet

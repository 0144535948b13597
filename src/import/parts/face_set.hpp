#pragma once

#include <string>

#include "groom/hair_mesh.hpp"

namespace ringlet {

// The faces of a file that have the same three names. Any name may be empty.
struct FaceSet {
  std::string object, groups, material;
  std::vector<uint32_t> faces;
  HairMesh layers;  // if the faces are explicit layers, the hair that they spell out
};

}  // namespace ringlet

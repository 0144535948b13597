#pragma once

#include <functional>

#include "geometry/textured_surface.hpp"
#include "import/parts/face_set.hpp"
#include "ringlet/part.hpp"

namespace ringlet {

// Some faces, and what is to become of them.
struct SurfacePart {
  Part part;
  std::vector<std::string> names;  // as PartNames
  FaceSet set;
  bool marksRoots = false;
};

// One part for each set, or two where hair and a body share their names. Names decide where they can, and shape decides
// the rest.
std::vector<SurfacePart> guessRoles(const TexturedSurface& textured, std::vector<FaceSet> sets,
                                    std::string_view fileName);

// One solid part for each set, with no guess.
std::vector<SurfacePart> solidParts(const TexturedSurface& textured, std::vector<FaceSet> sets);

// In order.
std::vector<uint32_t> facesWhere(std::span<const SurfacePart> parts,
                                 const std::function<bool(const SurfacePart&)>& test);

std::vector<uint32_t> partOfEachFace(const Surface& surface, std::span<const SurfacePart> parts);

}  // namespace ringlet

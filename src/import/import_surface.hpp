#pragma once

#include "geometry/painted_surface.hpp"
#include "groom/model.hpp"
#include "import/parts/face_set.hpp"

namespace ringlet {

struct ImportOptions {
  std::string fileName;  // without its folder or extension
  PartChoices choices;
  std::optional<glm::vec3> up;                     // if the user says
  std::vector<std::shared_ptr<const Mesh>> heads;  // help to find roots, and are not added to the model
};

// From an artist's polygons to a hair mesh, solids and the list of parts. Every face must be in one set, and within
// limits::kCoordinate.
Model importSurface(const PaintedSurface& painted, std::vector<FaceSet> sets, const ImportOptions& options);

}  // namespace ringlet

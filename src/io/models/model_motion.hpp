#pragma once

#include "io/models/model.hpp"
#include "motion/wrap.hpp"

namespace ringlet::io {

// Moves the nodes that were made from a model, when its vertices move. Each function takes the reading's scene, at
// rest.
class ModelMotion {
 public:
  ModelMotion(const Scene& scene, const Model& model, const ImportedSurface& imported);

  // One position for each of the model's vertices. Any that is not finite stays at rest.
  void pose(Scene& scene, std::vector<glm::vec3> positions) const;

  // If this model has other faces than the first, the solids are made anew and the hair stays at rest.
  void pose(Scene& scene, const Model& now) const;

 private:
  Surface surface_;
  std::vector<std::array<std::string, 3>> otherSets_;  // the names of those that are not solid
  std::optional<NodeId> hairNode_, solidNode_;
  std::optional<Wrap> hair_, bareScalp_;
  std::vector<uint32_t> solidVertices_;
};

}  // namespace ringlet::io

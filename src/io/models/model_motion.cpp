#include "io/models/model_motion.hpp"

#include <algorithm>

#include "core/limits.hpp"
#include "groom/shape.hpp"

namespace ringlet::io {
namespace {

// With all the surface's vertices, so that their numbers hold.
Mesh trianglesOf(const Surface& surface, std::span<const uint32_t> faces) {
  Surface chosen;
  for (const uint32_t face : faces) chosen.add(surface[face]);
  return {.positions = surface.positions, .triangles = fanTriangles(chosen)};
}

std::array<std::string, 3> namesOf(const FaceSet& set) { return {set.object, set.groups, set.material}; }

}  // namespace

ModelMotion::ModelMotion(const Scene& scene, const Model& model, const ImportedSurface& imported)
    : surface_(model.textured.surface), solidVertices_(imported.solidVertices) {
  for (const FaceSet& set : model.sets) {
    if (!std::ranges::binary_search(imported.solidFaces, set.faces.front())) otherSets_.push_back(namesOf(set));
  }
  const Mesh hairSurface = trianglesOf(surface_, imported.hairFaces);
  for (const Placed<Groom>& groom : placed<Groom>(scene)) {
    if (!groom.shape->grown()) continue;
    hairNode_ = groom.node;
    hair_.emplace(pathsOf(*groom.shape), hairSurface);
  }
  for (const Placed<Solid>& solid : placed<Solid>(scene)) {
    solidNode_ = solid.node;
    Strands scalp;
    for (const glm::vec3& vertex : std::span(solid.mesh->positions).subspan(solidVertices_.size()))
      scalp.add({&vertex, 1});
    if (!scalp.empty()) bareScalp_.emplace(scalp, hairSurface);
  }
}

void ModelMotion::pose(Scene& scene, std::vector<glm::vec3> positions) const {
  for (size_t i = 0; i < positions.size(); ++i) {
    const bool isNear = glm::all(glm::lessThan(glm::abs(positions[i]), glm::vec3(limits::kCoordinate)));
    if (!isNear) positions[i] = surface_.positions[i];
  }
  if (positions == surface_.positions) return;
  if (hairNode_ && hair_) {
    Wrap::Moved moved = hair_->at(positions);
    scene.nodes[*hairNode_].parentFromNode = moved.placement;
    if (moved.bends) scene.get<Groom>(*hairNode_).points = Points(std::move(moved.points));
  }
  if (!solidNode_) return;
  std::vector<glm::vec3> points;
  points.reserve(solidVertices_.size());
  for (const uint32_t vertex : solidVertices_) points.push_back(positions[vertex]);
  if (bareScalp_) {
    const Wrap::Moved moved = bareScalp_->at(positions);
    for (const glm::vec3& point : moved.points) points.emplace_back(moved.placement * glm::vec4(point, 1));
  }
  auto& solid = scene.get<Solid>(*solidNode_);
  if (points != solid.mesh->positions) solid.points = Points(std::move(points));
}

void ModelMotion::pose(Scene& scene, const Model& now) const {
  const Surface& surface = now.textured.surface;
  if (surface.positions.size() == surface_.positions.size() && surface.corners == surface_.corners &&
      surface.starts == surface_.starts) {
    return pose(scene, surface.positions);
  }
  if (!solidNode_) return;
  std::vector<uint32_t> faces;
  for (const FaceSet& set : now.sets) {
    if (std::ranges::count(otherSets_, namesOf(set)) == 0)
      faces.insert(faces.end(), set.faces.begin(), set.faces.end());
  }
  scene.nodes[*solidNode_].content = std::monostate();
  if (!faces.empty()) scene.nodes[*solidNode_].content = Solid{std::make_shared<Mesh>(meshOf(now.textured, faces))};
}

}  // namespace ringlet::io

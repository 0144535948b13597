#include "render/passes/solid_pass.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "render/variants.hpp"
#include "ringlet/error.hpp"

namespace ringlet {

bool SolidPass::Group::holds(const Solid& solid) const {
  return mesh.source() == solid.mesh && mesh.revision() == solid.points.revision() && visible == solid.visible &&
         castsShadows == solid.castsShadows;
}

// Groups that still hold a solid are kept first. Only then do solids that have changed take over the meshes of the
// rest, so that a still solid never gives up its mesh to a moving one.
void SolidPass::regroup(const DrawList& list) {
  std::vector<Group> spare;
  for (Group& group : std::exchange(groups_, {})) {
    const bool kept = std::ranges::any_of(list.solids, [&](const Solid& solid) { return group.holds(solid); });
    (kept ? groups_ : spare).push_back(std::move(group));
  }
  for (const Solid& solid : list.solids) {
    const auto holds = [&](const Group& group) { return group.holds(solid); };
    if (solid.mesh->empty() || !(solid.visible || solid.castsShadows) || std::ranges::any_of(groups_, holds)) continue;
    const auto alike = std::ranges::find(spare, solid.mesh, [](const Group& group) { return group.mesh.source(); });
    if (alike == spare.end()) solid.mesh->check();
    SolidMesh mesh = alike == spare.end() ? SolidMesh(solid.mesh) : std::move(alike->mesh);
    if (alike != spare.end()) spare.erase(alike);
    mesh.move(solid.points);
    groups_.push_back({std::move(mesh), solid.visible, solid.castsShadows});
  }
}

void SolidPass::update(const DrawList& list, const Frame& frame) {
  constexpr size_t kMostSolids = 4096;  // what the occluder image can tell apart
  if (list.solids.size() > kMostSolids) {
    throw Error(fmt::format("the scene has {} solids, and at most {} can be drawn", list.solids.size(), kMostSolids));
  }
  regroup(list);

  std::vector<glm::mat4> matrices;
  solids_.clear();
  viewBounds_.clear();
  for (Group& group : groups_) {
    group.first = solids_.size();
    group.pixel = INFINITY;
    group.showsBacks = false;
    for (const Placed<Solid>& solid : list.solids) {
      if (!group.holds(solid)) continue;
      solids_.push_back(&solid);
      const glm::mat4& viewFromMesh = matrices.emplace_back(frame.projection.viewFromWorld * solid.worldFromNode);
      if (group.visible) {
        for (const Box& part : group.mesh.outline()) viewBounds_.push_back(transformed(part, viewFromMesh));
      }
      const Box seen = transformed(group.mesh.bounds(), viewFromMesh);
      group.showsBacks |= seen.low.z <= frame.packed.nearDepth || glm::determinant(solid.worldFromNode) < 0;
      group.pixel =
          std::min(group.pixel, 1 / (frame.pixelsAUnitAt(seen.low.z) * glm::length(glm::vec3(viewFromMesh[0]))));
    }
    group.count = solids_.size() - group.first;
  }
  matrices_.assign<glm::mat4>(matrices);
}

const Box& SolidPass::boundsOfSolid(uint32_t index) const {
  return std::ranges::upper_bound(groups_, index, {}, &Group::first)[-1].mesh.bounds();
}

bool SolidPass::hasColours() const {
  return std::ranges::any_of(groups_,
                             [](const Group& group) { return group.visible && group.mesh.source()->hasColours(); });
}

bool SolidPass::hasCutOuts() const { return std::ranges::any_of(groups_, &SolidMesh::hasCutOuts, &Group::mesh); }

void SolidPass::drawMeshes(const gl::Programs& programs, float error, SeenBy seenBy) const {
  const auto keep = seenBy == SeenBy::Camera ? SolidMesh::Keep::ShapeAndColour : SolidMesh::Keep::Shape;
  for (const Group& group : groups_) {
    if (!(seenBy == SeenBy::Camera ? group.visible : group.castsShadows)) continue;
    programs.set<uint32_t>("firstSolid", group.first);
    if (group.mesh.isClosed() && !group.showsBacks) glEnable(GL_CULL_FACE);
    group.mesh.draw(error * group.pixel, keep, matrices_, group.first, group.count);
    glDisable(GL_CULL_FACE);
  }
}

const gl::Texture& SolidPass::run(gl::Programs& programs, const Frame& frame) {
  // A read outside an image gives zero, which means no occluder. So if there is none, one empty pixel will do.
  const bool shown = std::ranges::any_of(groups_, &Group::visible);
  const bool occluded = shown || frame.view.hostDepth != 0 || frame.farPlaneNearness > 0;
  occluders_.resize(GL_RG32UI, occluded ? frame.view.size : glm::ivec2(1));
  colours_.resize(GL_RGBA8, frame.colouredSolids ? frame.view.size : glm::ivec2(1));  // read only where it is drawn
  target_.begin(programs, frame, DepthTarget::Holds::Occluders, occluders_, frame.colouredSolids ? &colours_ : nullptr);
  if (shown) {
    programs.use(variants::solids(frame.colouredSolids));
    drawMeshes(programs, frame.view.lod == Lod::Auto ? frame.lodErrorScale * kShapeError : 0, SeenBy::Camera);
  }
  DepthTarget::end();
  colours_.bindSampler(shader::SOLID_COLOUR_TEXTURE);
  return occluders_;
}

}  // namespace ringlet

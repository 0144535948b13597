#include "render/passes/solid_pass.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "render/variants.hpp"
#include "ringlet/error.hpp"

namespace ringlet {

void SolidPass::update(const DrawList& list, const Frame& frame) {
  constexpr size_t kMostSolids = 4096;  // what the occluder image can tell apart
  if (list.solids.size() > kMostSolids) {
    throw Error(fmt::format("the scene has {} solids, and at most {} can be drawn", list.solids.size(), kMostSolids));
  }
  std::erase_if(
      groups_, [&](const Group& group) { return !std::ranges::count(list.solids, group.mesh.source(), &Solid::mesh); });
  for (const Placed<Solid>& solid : list.solids) {
    const auto holds = [&](const Group& group) { return group.mesh.source() == solid.mesh; };
    if (solid.mesh->empty() || std::ranges::any_of(groups_, holds)) continue;
    solid.mesh->check();
    groups_.push_back({SolidMesh(solid.mesh)});
  }

  std::vector<glm::mat4> matrices;
  solids_.clear();
  viewBounds_.clear();
  for (Group& group : groups_) {
    group.first = solids_.size();
    group.pixel = INFINITY;
    group.showsBacks = false;
    for (const Placed<Solid>& solid : list.solids) {
      if (solid.mesh != group.mesh.source()) continue;
      solids_.push_back(&solid);
      const glm::mat4& viewFromMesh = matrices.emplace_back(frame.projection.viewFromWorld * solid.worldFromNode);
      for (const Box& part : group.mesh.outline()) viewBounds_.push_back(transformed(part, viewFromMesh));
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
  return std::ranges::any_of(groups_, [](const Group& group) { return group.mesh.source()->isPainted(); });
}

bool SolidPass::hasCutOuts() const { return std::ranges::any_of(groups_, &SolidMesh::hasCutOuts, &Group::mesh); }

void SolidPass::drawMeshes(float error, SolidMesh::Keep keep) const {
  for (const Group& group : groups_) {
    glUniform1ui(0, group.first);
    if (group.mesh.isClosed() && !group.showsBacks) glEnable(GL_CULL_FACE);
    group.mesh.draw(error * group.pixel, keep, matrices_, group.first, group.count);
    glDisable(GL_CULL_FACE);
  }
}

const gl::Texture& SolidPass::run(gl::Programs& programs, const Frame& frame) {
  // A read outside an image gives zero, which means no occluder. So if there is none, one empty pixel will do.
  const bool shown = frame.view.showSolids && !groups_.empty();
  const bool occluded = shown || frame.view.hostDepth != 0 || frame.farPlaneNearness > 0;
  occluders_.resize(GL_RG32UI, occluded ? frame.view.size : glm::ivec2(1));
  colours_.resize(GL_RGBA8, frame.colouredSolids ? frame.view.size : glm::ivec2(1));  // read only where it is drawn
  target_.begin(programs, frame, DepthTarget::Holds::Occluders, occluders_, frame.colouredSolids ? &colours_ : nullptr);
  if (shown) {
    programs.use(variants::solids(frame.colouredSolids));
    drawMeshes(frame.view.lod == Lod::Auto ? frame.lodErrorScale * kShapeError : 0, SolidMesh::Keep::ShapeAndColour);
  }
  DepthTarget::end();
  colours_.bindSampler(shader::SOLID_COLOUR_TEXTURE);
  return occluders_;
}

}  // namespace ringlet

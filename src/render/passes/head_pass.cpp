#include "render/passes/head_pass.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "render/variants.hpp"
#include "ringlet/error.hpp"

namespace ringlet {

void HeadPass::update(const DrawList& list, const Frame& frame) {
  constexpr size_t kMostHeads = 4096;  // what the head image can tell apart
  if (list.solids.size() > kMostHeads) {
    throw Error(fmt::format("the scene has {} heads, and at most {} can be drawn", list.solids.size(), kMostHeads));
  }
  std::erase_if(
      groups_, [&](const Group& group) { return !std::ranges::count(list.solids, group.mesh.source(), &Solid::mesh); });
  for (const Placed<Solid>& head : list.solids) {
    const auto holds = [&](const Group& group) { return group.mesh.source() == head.mesh; };
    if (head.mesh->empty() || std::ranges::any_of(groups_, holds)) continue;
    head.mesh->check();
    groups_.push_back({HeadMesh(head.mesh)});
  }

  std::vector<glm::mat4> matrices;
  heads_.clear();
  viewBounds_.clear();
  for (Group& group : groups_) {
    group.first = heads_.size();
    group.pixel = INFINITY;
    group.cut = false;
    for (const Placed<Solid>& head : list.solids) {
      if (head.mesh != group.mesh.source()) continue;
      heads_.push_back(&head);
      const glm::mat4& viewFromMesh = matrices.emplace_back(frame.viewFromWorld * head.worldFromNode);
      for (const Box& part : group.mesh.outline()) viewBounds_.push_back(transformed(part, viewFromMesh));
      const Box seen = transformed(group.mesh.bounds(), viewFromMesh);
      group.cut |= seen.low.z <= frame.packed.nearDepth || glm::determinant(head.worldFromNode) < 0;
      const float depth = std::max(seen.low.z, frame.packed.nearDepth);
      group.pixel = std::min(group.pixel, depth / (frame.packed.focalLength * glm::length(glm::vec3(viewFromMesh[0]))));
    }
    group.count = heads_.size() - group.first;
  }
  matrices_.assign<glm::mat4>(matrices);
}

const Box& HeadPass::boundsOfHead(uint32_t index) const {
  return std::ranges::upper_bound(groups_, index, {}, &Group::first)[-1].mesh.bounds();
}

bool HeadPass::hasPaint() const {
  return std::ranges::any_of(groups_, [](const Group& group) { return group.mesh.source()->isPainted(); });
}

bool HeadPass::hasCutOuts() const { return std::ranges::any_of(groups_, &HeadMesh::hasCutOuts, &Group::mesh); }

void HeadPass::drawMeshes(float error, HeadMesh::Keep keep) const {
  for (const Group& group : groups_) {
    glUniform1ui(0, group.first);
    if (group.mesh.isSolid() && !group.cut) glEnable(GL_CULL_FACE);
    group.mesh.draw(error * group.pixel, keep, matrices_, group.first, group.count);
    glDisable(GL_CULL_FACE);
  }
}

const gl::Texture& HeadPass::run(gl::Programs& programs, const Frame& frame) {
  // A read outside an image gives zero, which means no head: so with none, one empty pixel will do.
  const glm::ivec2 size = groups_.empty() ? glm::ivec2(1) : frame.view.size;
  image_.resize(GL_RG32UI, size);
  depth_.resize(GL_DEPTH_COMPONENT32F, size);
  const bool painted = hasPaint();
  colours_.resize(GL_RGBA8, painted ? size : glm::ivec2(1));  // read only where a solid is drawn, so never cleared
  framebuffer_.bind(&image_, &depth_, size, painted ? &colours_ : nullptr);
  const GLuint nothing[4] = {};
  const float farthest = 1;
  glClearBufferuiv(GL_COLOR, 0, nothing);
  glClearBufferfv(GL_DEPTH, 0, &farthest);

  glEnable(GL_DEPTH_TEST);
  programs.use(variants::heads(painted));
  drawMeshes(frame.view.lod == Lod::Auto ? frame.leniency * kHeadError : 0, HeadMesh::Keep::ShapeAndPaint);
  glDisable(GL_DEPTH_TEST);
  colours_.bindSampler(shader::HEAD_COLOUR_TEXTURE);
  return image_;
}

}  // namespace ringlet

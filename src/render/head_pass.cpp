#include "render/head_pass.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "groom/error.hpp"
#include "render/variants.hpp"

namespace ringlet {
namespace {

struct Vertex {
  glm::vec3 position;
  glm::vec3 normal;
};

std::vector<Vertex> verticesOf(const Mesh& mesh) {
  std::vector<Vertex> vertices;
  vertices.reserve(mesh.positions.size());
  for (const glm::vec3& position : mesh.positions) vertices.push_back({position, glm::vec3(0)});
  for (const glm::uvec3& triangle : mesh.triangles) {
    const glm::vec3 a = mesh.positions[triangle.x];
    const glm::vec3 area = glm::cross(mesh.positions[triangle.y] - a, mesh.positions[triangle.z] - a);
    for (int corner = 0; corner < 3; ++corner) vertices[triangle[corner]].normal += area;
  }
  for (Vertex& vertex : vertices) vertex.normal /= std::max(glm::length(vertex.normal), 1e-30f);
  return vertices;
}

}  // namespace

HeadPass::GpuMesh::GpuMesh(std::shared_ptr<const Mesh> source)
    : mesh(std::move(source)),
      bounds(boundsOf(mesh->positions)),
      vertices(verticesOf(*mesh)),
      indices(mesh->triangles) {
  array.attribute(0, vertices, 3, GL_FLOAT, sizeof(Vertex), offsetof(Vertex, position));
  array.attribute(1, vertices, 3, GL_FLOAT, sizeof(Vertex), offsetof(Vertex, normal));
  array.indices(indices);
}

void HeadPass::update(const Scene& scene, const Frame& frame) {
  constexpr size_t kMostHeads = 4096;  // what the head image can tell apart
  if (scene.heads.size() > kMostHeads) {
    throw Error(fmt::format("the scene has {} heads, and at most {} can be drawn", scene.heads.size(), kMostHeads));
  }
  std::erase_if(meshes_, [&](const GpuMesh& held) { return !std::ranges::count(scene.heads, held.mesh, &Head::mesh); });
  for (const Head& head : scene.heads) {
    if (!head.mesh->empty() && !std::ranges::count(meshes_, head.mesh, &GpuMesh::mesh)) meshes_.emplace_back(head.mesh);
  }

  std::vector<shader::PackedHead> packed;
  viewBounds_.clear();
  for (GpuMesh& mesh : meshes_) {
    mesh.firstHead = packed.size();
    for (const Head& head : scene.heads) {
      if (head.mesh != mesh.mesh) continue;
      packed.push_back({frame.viewFromWorld * head.worldFromMesh, {head.albedo, 0}});
      viewBounds_.push_back(transformed(mesh.bounds, packed.back().viewFromMesh));
    }
    mesh.heads = packed.size() - mesh.firstHead;
  }
  packed.resize(std::max<size_t>(packed.size(), 1));
  heads_.assign<shader::PackedHead>(packed);
  heads_.bindStorage(shader::HEAD_STORAGE);
}

void HeadPass::drawMeshes() const {
  for (const GpuMesh& mesh : meshes_) {
    mesh.array.bind();
    glUniform1ui(0, mesh.firstHead);
    glDrawElementsInstanced(GL_TRIANGLES, 3 * mesh.mesh->triangles.size(), GL_UNSIGNED_INT, nullptr, mesh.heads);
  }
}

const gl::Texture& HeadPass::run(gl::Programs& programs, const Frame& frame) {
  // A read outside an image gives zero, which means no head: so with none, one empty pixel will do.
  const glm::ivec2 size = meshes_.empty() ? glm::ivec2(1) : frame.view.size;
  image_.resize(GL_RG32UI, size);
  depth_.resize(GL_DEPTH_COMPONENT32F, size);
  framebuffer_.bind(&image_, &depth_, size);
  const GLuint nothing[4] = {};
  const float farthest = 1;
  glClearBufferuiv(GL_COLOR, 0, nothing);
  glClearBufferfv(GL_DEPTH, 0, &farthest);

  glEnable(GL_DEPTH_TEST);
  programs.use(variants::heads());
  drawMeshes();
  glDisable(GL_DEPTH_TEST);
  return image_;
}

}  // namespace ringlet

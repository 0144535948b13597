#include "ringlet/scene.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <glm/matrix.hpp>
#include <map>
#include <utility>

#include "geometry/point_storage.hpp"
#include "groom/pose.hpp"
#include "ringlet/error.hpp"
#include "scene/nodes.hpp"

namespace ringlet {
namespace {

// In the order of Node::content.
constexpr std::string_view kContentNames[] = {"nothing", "a groom", "a solid", "a light", "a camera"};

const Node& nodeAt(const Scene& scene, NodeId id) {
  if (id >= scene.nodes.size()) {
    throw UsageError(fmt::format("there is no node {}; the scene has {}", id, scene.nodes.size()));
  }
  const Node& node = scene.nodes[id];
  if (node.parent >= id) refuseNode(scene, id, fmt::format("its parent, {}, must come before it", *node.parent));
  return node;
}

// Written so that NaN fails.
bool isInvertible(const glm::mat4& matrix) {
  const double volume = std::abs(glm::determinant(glm::dmat4(matrix)));
  return volume > 0 && std::isfinite(volume + matrix[3].x + matrix[3].y + matrix[3].z);
}

// Puts the node's name before an error about its points.
template <class Check>
void checkPointsOf(const Scene& scene, NodeId node, Check check) {
  try {
    check();
  } catch (const Error& error) {
    refuseNode(scene, node, error.what());
  }
}

}  // namespace

void refuseNode(const Scene& scene, NodeId node, std::string_view cause) {
  throw UsageError(fmt::format("node {} '{}': {}", node, scene.nodes[node].name, cause));
}

void checkPlacement(const Scene& scene, NodeId node, const glm::mat4& worldFromNode) {
  if (!isInvertible(worldFromNode)) refuseNode(scene, node, "its transform is not finite, or has a scale of 0");
}

void checkContent(const Scene& scene, NodeId node, const Groom& groom) {
  if (!groom.shape) refuseNode(scene, node, "it has no shape");
  checkPointsOf(scene, node, [&] { checkPoints(groom); });
}

void checkContent(const Scene& scene, NodeId node, const Solid& solid) {
  if (!solid.mesh) refuseNode(scene, node, "it has no mesh");
  if (!solid.points.empty()) checkPointsOf(scene, node, [&] { boundsOf(solid); });
}

NodeId Scene::add(Node node) {
  nodes.push_back(std::move(node));
  return static_cast<NodeId>(nodes.size() - 1);
}

NodeId Scene::add(Node root, const Scene& other) {
  std::vector<Node> added = other.nodes;  // first, since the other scene may be this one
  const NodeId rootId = add(std::move(root));
  for (Node& node : added) {
    node.parent = node.parent ? rootId + 1 + *node.parent : rootId;
    add(std::move(node));
  }
  return rootId;
}

std::optional<NodeId> Scene::find(std::string_view name) const {
  const auto found = std::ranges::find(nodes, name, &Node::name);
  return found == nodes.end() ? std::nullopt : std::optional(static_cast<NodeId>(found - nodes.begin()));
}

template <class Content>
const Content& Scene::get(NodeId node) const {
  const auto& content = nodeAt(*this, node).content;
  if (const auto* wanted = std::get_if<Content>(&content)) return *wanted;
  const size_t kind = decltype(Node::content)(Content{}).index();
  refuseNode(*this, node, fmt::format("it holds {}, not {}", kContentNames[content.index()], kContentNames[kind]));
}

template <class Content>
Content& Scene::get(NodeId node) {
  return const_cast<Content&>(std::as_const(*this).get<Content>(node));
}

template <class Content>
std::vector<Placed<Content>> placed(const Scene& scene) {
  std::vector<Placed<Content>> result;
  std::vector<glm::mat4> matrices;
  std::vector<uint32_t> groups;
  for (NodeId id = 0; id < scene.nodes.size(); ++id) {
    const Node& node = nodeAt(scene, id);
    matrices.push_back(node.parent ? matrices[*node.parent] * node.parentFromNode : node.parentFromNode);
    groups.push_back(node.shadowGroup.value_or(node.parent ? groups[*node.parent] : 0));
    if (const auto* content = std::get_if<Content>(&node.content)) {
      if constexpr (requires { content->points; }) checkContent(scene, id, *content);
      result.push_back({*content, id, matrices.back(), groups.back()});
    }
  }
  return result;
}

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a type
#define RINGLET_INSTANTIATE(Content)                         \
  template Content& Scene::get<Content>(NodeId);             \
  template const Content& Scene::get<Content>(NodeId) const; \
  template std::vector<Placed<Content>> placed<Content>(const Scene&)
// NOLINTEND(bugprone-macro-parentheses)
RINGLET_INSTANTIATE(Groom);
RINGLET_INSTANTIATE(Solid);
RINGLET_INSTANTIATE(Light);
RINGLET_INSTANTIATE(Camera);
#undef RINGLET_INSTANTIATE

glm::mat4 worldFromNode(const Scene& scene, NodeId node) {
  std::vector<const Node*> line;  // from the node up to its root
  for (std::optional<NodeId> id = node; id; id = line.back()->parent) line.push_back(&nodeAt(scene, *id));
  glm::mat4 matrix(1);
  for (; !line.empty(); line.pop_back()) matrix *= line.back()->parentFromNode;
  return matrix;
}

Camera cameraOf(const Scene& scene, NodeId node) {
  Camera camera = scene.get<Camera>(node);
  glm::mat4 placement = worldFromNode(scene, node);
  for (int axis = 0; axis < 3; ++axis) placement[axis] = glm::normalize(placement[axis]);  // a camera has no size
  camera.viewFromWorld *= glm::inverse(placement);
  return camera;
}

Strands controlPoints(const Placed<Groom>& groom) {
  Strands strands = controlPoints(static_cast<const Groom&>(groom));
  transform(strands, groom.worldFromNode);
  return strands;
}

Box boundsOf(const Solid& solid) {
  if (!solid.mesh) throw UsageError("the solid has no mesh");
  if (solid.points.empty()) return boundsOf(solid.mesh->positions);
  checkCount(solid.points, solid.mesh->positions.size(), "the mesh");
  return PointStorage::cached(solid.points, solid.mesh, [&] {
    checkFinite(solid.points.view(), "the mesh");
    return boundsOf(solid.points.view());
  });
}

Box hairBounds(const Scene& scene) {
  Box box;
  for (const Placed<Groom>& groom : placed<Groom>(scene)) box.add(transformed(boundsOf(groom), groom.worldFromNode));
  return box;
}

Box boundsOf(const Scene& scene) {
  Box box = hairBounds(scene);
  std::map<std::pair<const Mesh*, uint64_t>, Box> known;
  for (const Placed<Solid>& solid : placed<Solid>(scene)) {
    const auto [entry, isNew] = known.try_emplace({solid.mesh.get(), solid.points.revision()});
    if (isNew) entry->second = boundsOf(solid);
    box.add(transformed(entry->second, solid.worldFromNode));
  }
  return box;
}

uint64_t strandCount(const Scene& scene) {
  uint64_t count = 0;
  for (const Groom& groom : placed<Groom>(scene)) count += strandCount(*groom.shape);
  return count;
}

uint64_t segmentCount(const Scene& scene) {
  uint64_t count = 0;
  for (const Groom& groom : placed<Groom>(scene)) count += segmentCount(*groom.shape);
  return count;
}

Scene withCurve(Scene scene, const curve::Type& curve) {
  for (Node& node : scene.nodes) {
    if (auto* groom = std::get_if<Groom>(&node.content)) groom->curve = curve;
  }
  return scene;
}

}  // namespace ringlet

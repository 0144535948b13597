#pragma once

#include <string_view>
#include <variant>

#include "ringlet/camera.hpp"
#include "ringlet/groom.hpp"
#include "ringlet/mesh.hpp"
#include "ringlet/sky.hpp"

namespace ringlet {

// A matte mesh: a head, a body or a prop. The renderer uploads a mesh once, however many solids share it.
struct RINGLET_API Solid {
  std::shared_ptr<const Mesh> mesh;
  glm::vec3 albedo{0.3f};  // linear; for wherever the mesh has no colours or maps of its own
  float colourScale = 1;   // from those colours and maps to an albedo; 0 ignores them

  // Empty at rest. Or else new positions for the mesh's vertices, which its normals follow.
  Points points;

  // A caller that draws the mesh itself hides it here. It can still be a skin, a collider and a caster of shadows.
  bool visible = true;
  bool castsShadows = true;
};

// A white matte surface that faces a sun shows `colour`. It does under a point or a spot too, at a distance of 1.
struct RINGLET_API Light {
  enum class Type { Sun, Point, Spot };

  glm::vec3 direction{0, 1, 0};  // towards a sun, or back along a spot's beam; of any length
  glm::vec3 colour{1.f};         // linear
  Type type = Type::Sun;
  glm::vec3 position{0.f};  // of a point or a spot
  float angle = 45;         // across a spot's beam, in degrees
  float softness = 0.2f;    // the share of that over which its edge fades

  bool operator==(const Light&) const = default;
};

// The most that a scene can be drawn with, beside the suns in its sky. The first casts the finest shadows.
constexpr size_t kMaxLights = 8;

// A place in Scene::nodes.
using NodeId = uint32_t;

struct Node {
  std::string name;
  std::variant<std::monostate, Groom, Solid, Light, Camera> content;  // in the node's own coordinates
  std::optional<NodeId> parent;                                       // which must come before it

  // Together with those of its ancestors, this may rotate and move a groom, and scale it evenly.
  glm::mat4 parentFromNode{1.f};

  // Grooms and solids with the same number shadow each other, and no others. A node with none has its parent's, and a
  // root has 0. Each group has shadow maps of its own, so give each character a number, and they all stay sharp.
  std::optional<uint32_t> shadowGroup;
};

// Everything there is to draw. Change it freely between frames: the renderer uploads only what is new to it. It is
// cheap to copy, since copies share the geometry.
struct RINGLET_API Scene {
  std::vector<Node> nodes;
  glm::vec3 ambient{0.f};  // an even sky all round, under which a white matte surface shows this
  Environment environment;

  NodeId add(Node node);

  // Adds the other scene's nodes in their order, under a new one, which it returns.
  NodeId add(Node root, const Scene& other);

  // The first node of that name.
  std::optional<NodeId> find(std::string_view name) const;

  // What a node holds. Throws UsageError if there is no such node, or if it holds something else.
  template <class Content>
  Content& get(NodeId node);
  template <class Content>
  const Content& get(NodeId node) const;
};

// A copy of what a node holds, and where it stands.
template <class Content>
struct RINGLET_API Placed : Content {
  NodeId node = 0;
  glm::mat4 worldFromNode{1.f};
  uint32_t shadowGroup = 0;
};

// Every Groom, Solid, Light or Camera of the scene, in the order of their nodes. This and the functions below throw
// UsageError if a node's parent does not come before it, or if it holds a groom with no shape or a solid with no mesh,
// or points that are not finite or not as many as those need.
template <class Content>
RINGLET_API std::vector<Placed<Content>> placed(const Scene& scene);

RINGLET_API glm::mat4 worldFromNode(const Scene& scene, NodeId node);

// The camera that a node holds, as a View takes it: seeing the world from where the node stands.
RINGLET_API Camera cameraOf(const Scene& scene, NodeId node);

RINGLET_API Box boundsOf(const Solid& solid);  // in its own coordinates

// These three are in the world's coordinates.
RINGLET_API Strands controlPoints(const Placed<Groom>& groom);
RINGLET_API Box hairBounds(const Scene& scene);
RINGLET_API Box boundsOf(const Scene& scene);  // grooms and solids

RINGLET_API uint64_t strandCount(const Scene& scene);
RINGLET_API uint64_t segmentCount(const Scene& scene);

// The same scene with this curve type for every groom.
RINGLET_API Scene withCurve(Scene scene, const curve::Type& curve);

}  // namespace ringlet

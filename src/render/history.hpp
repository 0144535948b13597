#pragma once

#include <map>

#include "groom/pose.hpp"
#include "render/frame.hpp"

namespace ringlet {

// What the renderer remembers of the last frame, so that it can find each surface there.
class History {
 public:
  void reset() { last_.reset(); }

  // The place of a real-time frame in its sequence. One that cannot use the frame before it starts a new sequence.
  Sample continueWith(const DrawList& list, const View& view);

  // See reprojectionOf() in shaders/shadow/material_table.glsl. It is zero for a node that the last frame did not show,
  // or showed with another look.
  glm::mat3x4 reprojectionOf(const Placed<Groom>& groom, const Frame& frame) const;
  glm::mat3x4 reprojectionOf(const Placed<Solid>& solid, const Frame& frame) const;

  void record(const DrawList& list, const Frame& frame);

 private:
  // All of a node's content that motion vectors do not follow. Neither keeps any geometry alive.
  struct GroomLook {
    explicit GroomLook(const Placed<Groom>& groom);
    bool operator==(const GroomLook&) const = default;

    const Shape* shape;
    curve::Type curve;
    Style style;
    Fibre fibre;
    glm::vec2 widths;
    bool storedWidths;
    uint32_t seed;
    uint32_t shadowGroup;
  };

  struct SolidLook {
    explicit SolidLook(const Placed<Solid>& solid);
    bool operator==(const SolidLook&) const = default;

    const Mesh* mesh;
    glm::vec4 colour;
    bool visible;
    bool castsShadows;
    uint32_t shadowGroup;
  };

  template <class Look, class Deformation>
  struct Seen {
    bool operator==(const Seen&) const = default;

    Look look;
    Deformation deformation;
    glm::mat4 worldFromNode;
  };

  struct Nodes {
    explicit Nodes(const DrawList& list);
    bool operator==(const Nodes&) const = default;

    std::map<NodeId, Seen<GroomLook, PoseStamp>> grooms;
    std::map<NodeId, Seen<SolidLook, uint64_t>> solids;  // with the revision of its points
  };

  struct LastFrame {
    View view;
    Projection projection;
    uint32_t index;
    std::vector<Light> lights;
    glm::vec3 ambient;
    Environment environment;
    Nodes nodes;
  };

  float lampTurn(const DrawList& list) const;
  float framesFor(const DrawList& list, const View& view, const Nodes& nodes) const;

  template <class Content, class Look, class Deformation>
  glm::mat3x4 reprojectionAmong(const std::map<NodeId, Seen<Look, Deformation>>& seen, const Placed<Content>& placed,
                                const Frame& frame) const;

  std::optional<LastFrame> last_;
};

}  // namespace ringlet

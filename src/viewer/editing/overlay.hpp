#pragma once

#include "viewer/camera/projection.hpp"
#include "viewer/document/document.hpp"

// What lies under the hair, as lines and dots in the picture. Of a crowd, only the nearest few heads have any.
namespace ringlet::viewer {

// A point of a hair mesh's guides, as one instance of that mesh shows it.
struct Vertex {
  NodeId hair = 0;     // the first of the loaded grooms that have the mesh
  uint32_t point = 0;  // in its guides' points
  glm::mat4 worldFromMesh{1.f};

  bool operator==(const Vertex&) const = default;
};

// The hair mesh that a groom was read as.
HairMesh editedMesh(const Document& document, NodeId hair);

// The document from its camera: where the hair meshes' vertices are, and what hides what.
struct Sight {
  struct Cage {
    NodeId hair = 0;
    HairMesh mesh;
    glm::mat4 worldFromMesh{1.f};
    std::vector<glm::vec3> spots;  // one for each point of the guides
  };

  Projection projection;
  DepthMap heads;
  DepthMap solids;  // the heads and the hair meshes
  std::vector<Cage> cages;
};

Sight sightOf(const Document& document);

// The vertex nearest to a pixel, of those that are in sight and within `reach` pixels.
std::optional<Vertex> pick(const Sight& sight, glm::vec2 pixel, float reach);

enum class Overlay { HairMesh, Guides, ControlPoints, Roots };

struct Marks {
  struct Line {
    glm::vec2 from, to;
    bool dim = false;  // it is inside the hair
  };
  struct Dot {
    glm::vec2 at;
    bool dim = false;
  };
  std::vector<Line> lines;
  std::vector<Dot> dots;
};

// Nothing that a head hides is marked, and of a big groom only an even sample.
Marks marksOf(Overlay overlay, const Scene& scene, const Sight& sight);

}  // namespace ringlet::viewer

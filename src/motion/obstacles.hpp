#pragma once

#include "groom/shape.hpp"
#include "motion/collider.hpp"
#include "ringlet/points.hpp"

namespace ringlet {

// A solid, as one groom finds it at one time.
struct PosedMesh {
  std::shared_ptr<const Mesh> mesh;
  const Points* moved = nullptr;  // never null; empty if the mesh is at rest
  glm::mat4 groomFromMesh{1.f};

  std::vector<glm::vec3> positions() const;  // in the groom's space
};

// All that tells one pose of a mesh from another. It holds no Points, so that their owner still edits them in place.
struct MeshPose {
  uint64_t revision = 0;
  glm::mat4 groomFromMesh{1.f};

  // Nodes that move together do not keep their matrices' last bits, so a vertex may be out by `tolerance`.
  bool matches(const PosedMesh& now, const Box& bounds, float tolerance) const;
};

// Measuring solids takes far longer than a frame, so grooms that have the same shape and solids share the result.
class ColliderCache {
 public:
  // Of these solids at rest, as far as the shape can reach.
  std::shared_ptr<const Collider> of(const std::shared_ptr<const Shape>& shape, std::span<const PosedMesh> solids);

 private:
  struct Entry {
    std::weak_ptr<const Shape> shape;
    std::vector<std::pair<std::weak_ptr<const Mesh>, glm::mat4>> solids;
    std::shared_ptr<const Collider> collider;
  };

  std::vector<Entry> entries_;
};

// The solids that one groom keeps out of. Those that have stayed as they were beside it are measured once, exactly and
// together. Any other is measured again at each step in which it moves, from surfels, on a coarser grid of its own.
class Obstacles {
 public:
  // The solids' present matrices are taken as where they rest.
  Obstacles(std::shared_ptr<const Shape> shape, std::span<const PosedMesh> solids, ColliderCache& cache);

  const Collider& atRest() const { return *atRest_; }

  // Takes the same solids' next pose. `hairHasLeft` says that the groom's points are not those of its shape.
  void moveTo(std::span<const PosedMesh> solids, bool hairHasLeft, ColliderCache& cache);

  // Where the hair can get to, now that it has left. Only what lies there is measured.
  void setReach(const Box& reach);

  // The solids this share of the way from the pose before to the last.
  std::span<const Collider* const> at(float share);

 private:
  struct Obstacle {
    PosedMesh rest;  // with no points
    Box bounds;      // in the mesh's space
    MeshPose pose;
    std::shared_ptr<const std::vector<MeshPlace>> places;  // null while it is among the fixed solids
    float cellSize = 0;
    std::vector<Surfel> before, after;
    bool moving = false;    // between those two
    bool measured = false;  // the collider is that of `after`
    Collider collider;
  };

  void setLoose(Obstacle& obstacle) const;
  void measure(Obstacle& obstacle, float share);

  std::shared_ptr<const Shape> shape_;
  std::shared_ptr<const Collider> atRest_, fixed_;
  Box reach_;
  std::vector<Obstacle> obstacles_;
  std::vector<Surfel> between_;
  std::vector<const Collider*> colliders_;
};

// Everywhere that a shape's guides can get to, when they have these points.
Box reachOf(const Strands& guides, std::span<const glm::vec3> points);
inline Box reachOf(const Shape& shape) { return reachOf(shape.guides, shape.guides.points); }

// How far a vertex of a solid may move before the hair of this shape takes notice.
inline float stillnessOf(const Shape& shape) { return 1e-4f * shape.bounds.diagonal(); }

}  // namespace ringlet

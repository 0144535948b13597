#pragma once

#include <memory>
#include <vector>

#include "ringlet/physics.hpp"
#include "ringlet/scene.hpp"

namespace ringlet {

// Moves a scene's grooms through time: with the skin that they grow on, by simulation, or both. Each frame, move the
// scene's nodes and points, call advance(), and draw. It needs no OpenGL context.
//
// It knows nodes by their numbers, and keeps no reference to the scene. A copy goes on from the same state by itself.
// Every function throws UsageError for a node that does not hold what it should.
class RINGLET_API Animator {
 public:
  Animator();
  Animator(const Animator& other);
  Animator& operator=(const Animator& other);
  ~Animator();

  // Ties each root to the nearest place on a solid's mesh. From then on it keeps its triangle, its place in it and its
  // offset from it, and its strand turns with the skin. The places are found with the shape and the mesh at rest, and
  // the two nodes where they stand now. Grown strands are tied by their guides.
  void bind(const Scene& scene, NodeId groom, NodeId skin);

  // Lets a groom swing, and keeps it out of these solids, which may move and deform. It has its modelled shape when
  // its node is turned as it is now. Calling this again with the same solids only changes the physics, and is quick.
  void simulate(const Scene& scene, NodeId groom, const Physics& physics, const std::vector<NodeId>& colliders = {});

  // Forgets a groom. Set its pose to null to put it back at rest.
  void release(NodeId groom);

  // Stills all hair, and lets it start from wherever the next advance() finds it. Use it after a cut or a teleport.
  void restart();

  // Sets the pose of every groom that is bound or simulated. The scene is as it stands `seconds` after the last call,
  // and more than a second counts as one. The first call finds hair hanging still, wherever the scene has put it.
  void advance(Scene& scene, double seconds);

  // The same without setting any pose, which is much quicker. It is for the moments that are not drawn.
  void skip(const Scene& scene, double seconds);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace ringlet

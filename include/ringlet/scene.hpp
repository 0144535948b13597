#pragma once

#include "geometry/mesh.hpp"
#include "groom/groom.hpp"

namespace ringlet {

// A matte solid.
struct Head {
  std::shared_ptr<const Mesh> mesh;
  glm::vec3 albedo{0.3f};  // linear
  glm::mat4 worldFromMesh{1.f};
  float paintScale = 1;  // from the colours and maps of a painted mesh to its albedo; 0 ignores them
};

// A sun. A white matte surface that faces it shows `colour`.
struct Light {
  glm::vec3 direction{0, 1, 0};  // towards the light, in world space, of any length
  glm::vec3 colour{1.f};         // linear
};

constexpr size_t kMaxLights = 3;

// Everything there is to draw. It is cheap to copy, and the renderer uploads only those shared parts that are new to
// it.
struct Scene {
  std::vector<Groom> grooms;  // their poses all have the same curve type
  std::vector<Head> heads;
  std::vector<Light> lights;  // the first casts the finest shadows
  glm::vec3 ambient{0.f};     // an even sky all round, under which a white matte surface shows this
};

Box hairBounds(const Scene& scene);
Box boundsOf(const Scene& scene);  // hair and heads
uint64_t strandCount(const Scene& scene);
uint64_t segmentCount(const Scene& scene);

// The same scene with its guides fitted by another type of curve.
Scene withCurve(Scene scene, const curve::Type& curve);

}  // namespace ringlet

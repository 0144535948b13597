#pragma once

#include "ringlet/scene.hpp"

namespace ringlet::test {

// A scene whose nodes all stand at the origin, kept as lists so that a test can change one part at a time.
struct FlatScene {
  std::vector<Groom> grooms;
  std::vector<Solid> heads;
  std::vector<Light> lights;
  glm::vec3 ambient{0.f};

  operator Scene() const {  // NOLINT(google-explicit-constructor)
    Scene scene{.ambient = ambient};
    for (const Groom& groom : grooms) scene.add({"groom", groom});
    for (const Solid& head : heads) scene.add({"head", head});
    for (const Light& light : lights) scene.add({"light", light});
    return scene;
  }
};

// Empties the nodes that hold this kind of thing.
template <class Content>
void removeAll(Scene& scene) {
  for (const Placed<Content>& each : placed<Content>(scene)) scene.nodes[each.node].content = std::monostate();
}

inline Placed<Groom> firstGroom(const Scene& scene) { return placed<Groom>(scene).at(0); }

}  // namespace ringlet::test

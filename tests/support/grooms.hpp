#pragma once

#include <cmath>

#include "groom/groom.hpp"
#include "support/attributes.hpp"

namespace ringlet::test {

inline Groom groomOf(const std::shared_ptr<const Shape>& shape, float width, const curve::Type& curve = {}) {
  return {.shape = shape, .curve = curve, .rootWidth = width, .tipWidth = width};
}

inline Groom storedGroom(const Strands& strands, float width, const curve::Type& curve = {}) {
  return groomOf(storedShape(strands), width, curve);
}

// Adds a bundle that starts from the given corners, and is moved by path(s) as s goes from 0 to 1.
template <class Path>
void addBundle(HairMesh& mesh, const std::vector<glm::vec3>& corners, int layers, Path path) {
  Bundle bundle;
  for (size_t corner = 0; corner < bundle.size(); ++corner) {
    if (corner < corners.size()) {
      std::vector<glm::vec3> guide(layers);
      for (int i = 0; i < layers; ++i) guide[i] = corners[corner] + path(static_cast<float>(i) / (layers - 1.f));
      mesh.guides.add(guide);
    }
    bundle[corner] = mesh.guides.size() - 1;
  }
  mesh.bundles.push_back(bundle);
}

// Locks on a square of 0.12 m, hanging 0.3 m in an S.
inline HairMesh curtain(int locksASide = 6) {
  HairMesh mesh;
  const float size = 0.12f / static_cast<float>(locksASide);
  for (int row = 0; row < locksASide; ++row) {
    for (int column = 0; column < locksASide; ++column) {
      const glm::vec3 p(size * static_cast<float>(column) - 0.06f, 0.15f, size * static_cast<float>(row) - 0.06f);
      addBundle(mesh, {p, p + glm::vec3(size, 0, 0), p + glm::vec3(size, 0, size), p + glm::vec3(0, 0, size)}, 7,
                [](float s) { return glm::vec3(0.03f * std::sin(6 * s), -0.3f * s, 0.02f * s * s); });
    }
  }
  return mesh;
}

// The mesh with the sRGB colour that colourAt(point) gives to each point of its guides.
template <class ColourAt>
HairMesh dyed(HairMesh mesh, ColourAt colourAt) {
  setAtPoints(mesh.guides, attr::kColour, colourAt);
  return mesh;
}

}  // namespace ringlet::test

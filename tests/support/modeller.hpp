#pragma once

#include <algorithm>
#include <functional>
#include <glm/gtc/constants.hpp>

#include "import/import_surface.hpp"
#include "support/ball.hpp"

namespace ringlet::test {

constexpr float kTurn = glm::two_pi<float>();

// Builds what an artist would export. Each surface is a function of u across it and t along it, both from 0 to 1.
struct Modeller {
  using Place = std::function<glm::vec3(float u, float t)>;

  glm::mat3 axes{1};
  float vAtStart = -1;  // 0 or 1; negative for no UVs
  bool triangulated = false;
  TexturedSurface textured{.materials = {{}}};
  std::vector<FaceSet> sets{1};

  // What is added next has these names and this paint.
  Modeller& part(const std::string& object, const std::string& material = {}, const Material& paint = {}) {
    if (sets.back().faces.empty()) sets.pop_back();
    sets.push_back({.object = object, .material = material});
    textured.materials.push_back(paint);
    return *this;
  }

  // Faces start at any corner and are wound either way, and a surface that closes on itself has a seam.
  Modeller& add(int columns, int rows, const Place& place) {
    const auto first = static_cast<uint32_t>(textured.surface.positions.size());
    std::vector<glm::vec2> places;
    for (int i = 0; i < (columns + 1) * (rows + 1); ++i) {
      const glm::vec2 at =
          places.emplace_back(glm::vec2(i % (columns + 1), i / (columns + 1)) / glm::vec2(columns, rows));
      textured.surface.positions.push_back(glm::round(axes * place(at.x, at.y) * 1e5f) / 1e5f);
    }
    const auto addFace = [&](const std::vector<uint32_t>& corners) {
      sets.back().faces.push_back(textured.surface.size());
      textured.surface.add(corners);
      textured.faceMaterials.push_back(textured.materials.size() - 1);
      for (const uint32_t corner : corners) {
        const glm::vec2 at = places[corner - first];
        textured.uvs.push_back(vAtStart < 0 ? glm::vec2(0) : glm::vec2(at.x, std::abs(vAtStart - at.y)));
      }
    };
    for (int i = 0; i < columns * rows; ++i) {
      const uint32_t a = first + i / columns * (columns + 1) + i % columns, b = a + columns + 1;
      std::vector corners{a, a + 1, b + 1, b};
      std::rotate(corners.begin(), corners.begin() + (i * i / 3) % 4, corners.end());
      if (i % 3 == 1) std::ranges::reverse(corners);
      if (triangulated) addFace({corners[0], corners[2], corners[3]});
      corners.resize(triangulated ? 3 : 4);
      addFace(corners);
    }
    return *this;
  }

  Modeller& addBall(glm::vec3 centre, glm::vec3 radii) {
    return add(16, 10, [&](float u, float t) { return centre + radii * onSphere(t * kTurn / 2, u * kTurn); });
  }

  // Cards that lie over a head of radius 1 and then hang, all round but for the face at +Z.
  Modeller& addBob(glm::vec3 centre = glm::vec3(0), float length = 2.6f) {
    for (float i = 0; i < 40; ++i) {
      add(1, 10, [&](float u, float t) {
        const float round = kTurn * (0.36f + 0.78f * glm::fract(0.618f * i)) + 0.25f * (u - 0.5f),
                    down = 0.08f + length * t;
        const float hanging = std::max(0.f, down - kTurn / 4);
        return centre + (1.03f + 0.003f * i + 0.05f * t) * onSphere(down - hanging, round) - glm::vec3(0, hanging, 0);
      });
    }
    return *this;
  }

  ImportedSurface model(const ImportOptions& options = {.fileName = "hair"}) const {
    return importSurface(textured, sets, options);
  }
};

// The share of the guides of which this holds; none if there are no guides.
inline float shareOfGuides(const HairMesh& mesh, const std::function<bool(glm::vec3 root, glm::vec3 tip)>& holds) {
  const Strands& guides = mesh.guides;
  size_t count = 0;
  for (size_t i = 0; i < guides.size(); ++i) count += holds(guides[i].front(), guides[i].back());
  return guides.empty() ? 0 : static_cast<float>(count) / static_cast<float>(guides.size());
}

inline bool hangs(glm::vec3 root, glm::vec3 tip) { return root.y > tip.y; }
inline bool rises(glm::vec3 root, glm::vec3 tip) { return root.y < tip.y; }

inline Strands grownFrom(const HairMesh& mesh, uint32_t strands = 2000) {
  return controlPoints(groomOf(grownShape(mesh, strands, 24), 1e-3f));
}

}  // namespace ringlet::test

#pragma once

#include <numbers>

#include "geometry/mesh.hpp"
#include "support/grooms.hpp"

// A round head at the origin, and hair for it.
namespace ringlet::test {

constexpr float kBallRadius = 0.1f;

// `down` is the angle from +Y.
inline glm::vec3 onSphere(float down, float round) {
  return {std::sin(down) * std::cos(round), std::cos(down), std::sin(down) * std::sin(round)};
}

// With fewer than 32 rings, it is open underneath.
inline Mesh ball(uint32_t rings = 32) {
  constexpr uint32_t kColumns = 64;
  constexpr float kAngle = std::numbers::pi_v<float> / 32;
  Mesh mesh;
  for (uint32_t ring = 0; ring <= rings; ++ring) {
    for (uint32_t column = 0; column < kColumns; ++column) {
      mesh.positions.push_back(kBallRadius *
                               onSphere(kAngle * static_cast<float>(ring), kAngle * static_cast<float>(column)));
      if (ring == rings) continue;
      const uint32_t here = ring * kColumns + column, next = ring * kColumns + (column + 1) % kColumns;
      mesh.triangles.emplace_back(here, next, next + kColumns);
      mesh.triangles.emplace_back(here, next + kColumns, here + kColumns);
    }
  }
  return mesh;
}

// Guides of 16 points that lie over the ball and then hang, with bundles between neighbours.
inline HairMesh ballHair(uint32_t rows, uint32_t columns) {
  constexpr float kPi = std::numbers::pi_v<float>;
  HairMesh mesh;
  for (uint32_t row = 0; row < rows; ++row) {
    const float depth = static_cast<float>(row) / static_cast<float>(rows);
    for (uint32_t column = 0; column < columns; ++column) {
      const float round = 2 * kPi * static_cast<float>(column) / static_cast<float>(columns);
      std::vector<glm::vec3> guide;
      for (int layer = 0; layer < 16; ++layer) {
        const float down = 0.2f + 1.1f * depth + 0.2f * static_cast<float>(layer);
        const float radius = kBallRadius + (0.02f - 0.015f * depth) * std::min(static_cast<float>(layer) / 3, 1.f);
        guide.push_back(radius *
                        (onSphere(std::min(down, kPi / 2), round) - glm::vec3(0, std::max(down - kPi / 2, 0.f), 0)));
      }
      mesh.guides.add(guide);
      const uint32_t here = row * columns + column, next = row * columns + (column + 1) % columns;
      if (row + 1 < rows) mesh.bundles.push_back({here, next, next + columns, here + columns});
    }
  }
  return mesh;
}

}  // namespace ringlet::test

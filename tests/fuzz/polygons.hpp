#pragma once

#include <algorithm>
#include <cmath>
#include <string>

#include "geometry/surface.hpp"

// Polygons in a form in which any bytes mean something, and changing one byte moves a vertex or rewires a face:
//   1 byte    the scale, as a signed power of two
//   1 byte    the number of vertices, less one
//   3 bytes   for each vertex, its signed coordinates
//   the rest  for each face, a byte with its role above 3 bits of (corners - 3), then a byte a corner
namespace ringlet::fuzz {

struct Polygons {
  Surface hair, roots, head;
};

constexpr size_t kMostVertices = 256;

inline Polygons decodePolygons(std::string_view bytes) {
  size_t at = 0;
  const auto next = [&]() -> uint8_t { return at < bytes.size() ? bytes[at++] : 0; };
  const auto nextSigned = [&] { return static_cast<float>(static_cast<int8_t>(next())); };
  const float scale = std::exp2(std::min(nextSigned(), 42.f));  // readers refuse what is past limits::kCoordinate
  Surface all{.positions = std::vector<glm::vec3>(next() + 1)};
  for (glm::vec3& position : all.positions) position = scale * glm::vec3{nextSigned(), nextSigned(), nextSigned()};

  std::array<std::vector<uint32_t>, 3> facesByRole;
  while (at < bytes.size()) {
    const uint8_t kind = next();
    std::vector<uint32_t> corners(3 + kind % 8);
    for (uint32_t& corner : corners) corner = next() % all.positions.size();
    if (all.add(corners)) facesByRole[kind / 8 % 3].push_back(all.size() - 1);
  }
  const std::vector<Surface> parts = split(all, facesByRole);
  return {parts[0], parts[1], parts[2]};
}

// Every face becomes hair. The surface may have kMostVertices.
inline std::string encodePolygons(const Surface& surface) {
  float reach = 0;
  for (const glm::vec3& p : surface.positions) reach = std::max({reach, std::abs(p.x), std::abs(p.y), std::abs(p.z)});
  std::string bytes{0, static_cast<char>(surface.positions.size() - 1)};
  for (const glm::vec3& position : surface.positions) {
    for (int axis = 0; axis < 3; ++axis) bytes += static_cast<char>(std::lround(127 * position[axis] / reach));
  }
  for (uint32_t face = 0; face < surface.size(); ++face) {
    bytes += static_cast<char>(surface[face].size() - 3);
    for (const uint32_t vertex : surface[face]) bytes += static_cast<char>(vertex);
  }
  return bytes;
}

}  // namespace ringlet::fuzz

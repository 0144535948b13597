#pragma once

#include <glm/gtc/quaternion.hpp>

#include "geometry/mesh_place.hpp"
#include "groom/shape.hpp"

namespace ringlet {

// Where a shape's paths are tied to a skin. Vertices are numbered among those that a root lies between.
struct Roots {
  std::vector<MeshPlace> places;                     // one a path
  std::vector<glm::vec3> vertices;                   // at rest
  std::vector<std::vector<uint32_t>> patchVertices;  // for stored strands, those that each patch lies between
};

// Those vertices at one time. Each path moves and turns with its place among them, as a rigid body.
// shaders/strand/skin.comp does the same for stored strands.
struct Skinning {
  std::shared_ptr<const Roots> roots;
  std::vector<glm::vec3> positions;
  std::vector<glm::quat> turns;
};

// Adds to a mean of rotations. A quaternion and its negative are one rotation, so the nearer of the two is added.
inline void addTurn(glm::quat& sum, const glm::quat& turn, float weight) {
  sum += turn * (glm::dot(sum, turn) < 0 ? -weight : weight);
}

// Moves some points of one path from where they are at rest.
void carry(const Skinning& skinning, size_t path, std::span<glm::vec3> points);

// How the root of each patch has turned.
std::vector<glm::quat> patchTurnsOf(const Shape& shape, const Skinning& skinning);

// Holds stored strands that had the envelope `before`, wherever the skin carries them. It reads none of their points.
Envelope carriedEnvelope(const Shape& shape, const Envelope& before, const Skinning& skinning);

}  // namespace ringlet

#include "groom/skinning.hpp"

#include <algorithm>

namespace ringlet {
namespace {

glm::quat turnOfPath(const Skinning& skinning, size_t path) {
  const MeshPlace& place = skinning.roots->places[path];
  glm::quat sum(0, 0, 0, 0);
  for (int i = 0; i < 3; ++i) addTurn(sum, skinning.turns[place.corners[i]], place.weights[i]);
  return glm::normalize(sum);
}

// How a patch moves with its guide, and the most by which any of its strands does otherwise.
struct PatchMove {
  glm::mat4 matrix;
  glm::vec3 anchor;  // the guide's place at rest
  float radius = 0;  // from there to the other places
  float slip = 0;    // of a place
  float splay = 0;   // of a point, for each unit of its distance from its place
};

PatchMove moveOfPatch(const Shape& shape, const Skinning& skinning, size_t patch) {
  const Roots& roots = *skinning.roots;
  const uint32_t guide = shape.guideStrands[patch];
  const glm::quat turn = turnOfPath(skinning, guide);
  PatchMove move{glm::mat4_cast(turn), roots.places[guide].in(roots.vertices)};
  const glm::vec3 place = roots.places[guide].in(skinning.positions);
  move.matrix[3] = {place - turn * move.anchor, 1};

  // Places and turns are blends of the vertices', so none strays farther than those do.
  for (const uint32_t vertex : roots.patchVertices[patch]) {
    const glm::vec3 offset = roots.vertices[vertex] - move.anchor;
    const glm::quat between = skinning.turns[vertex] * glm::conjugate(turn);
    move.radius = std::max(move.radius, glm::length(offset));
    move.slip = std::max(move.slip, glm::distance(skinning.positions[vertex], place + turn * offset));
    move.splay = std::max(move.splay, 2 * glm::length(glm::vec3(between.x, between.y, between.z)));
  }
  if (move.splay > 1.4f) move.splay = 2;  // past a right angle, a blend of two turns may go the other way round
  return move;
}

}  // namespace

void carry(const Skinning& skinning, size_t path, std::span<glm::vec3> points) {
  const MeshPlace& place = skinning.roots->places[path];
  const glm::mat3 turn = glm::mat3_cast(turnOfPath(skinning, path));
  const glm::vec3 from = place.in(skinning.roots->vertices), to = place.in(skinning.positions);
  for (glm::vec3& point : points) point = to + turn * (point - from);
}

std::vector<glm::quat> patchTurnsOf(const Shape& shape, const Skinning& skinning) {
  std::vector<glm::quat> turns;
  turns.reserve(shape.patches.size());
  for (const Patch& patch : shape.patches) {
    glm::quat sum(0, 0, 0, 0);
    for (const uint32_t guide : patch.guides) addTurn(sum, turnOfPath(skinning, shape.pathOfGuide(guide)), 1);
    turns.push_back(glm::normalize(sum));
  }
  return turns;
}

Envelope carriedEnvelope(const Shape& shape, const Envelope& before, const Skinning& skinning) {
  Envelope envelope{.longestSegment = before.longestSegment, .storedBounds = before.storedBounds};
  for (size_t patch = 0; patch < shape.patches.size(); ++patch) {
    const PatchMove move = moveOfPatch(shape, skinning, patch);
    const size_t count = before.storedBounds.size() / shape.patches.size();
    for (Box& box : std::span(envelope.storedBounds).subspan(patch * count, count)) {
      const float reach = glm::length(glm::max(box.high - move.anchor, move.anchor - box.low)) + move.radius;
      box = transformed(box, move.matrix).grown(move.slip + move.splay * reach);
      envelope.bounds.add(box);
    }
  }
  envelope.outline = outlineOf(envelope.storedBounds, envelope.bounds);
  return envelope;
}

}  // namespace ringlet

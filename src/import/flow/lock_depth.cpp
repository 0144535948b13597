#include "import/flow/lock_depth.hpp"

namespace ringlet {

LockDepth::LockDepth(const HairSurface& hair) : hair_(hair) {
  std::vector<Mesh> pieces(hair.mesh.pieces.size());
  for (uint32_t triangle = 0; triangle < hair.mesh.size(); ++triangle) {
    Mesh& piece = pieces[hair.mesh.pieceOf[triangle]];
    piece.triangles.push_back(static_cast<uint32_t>(piece.positions.size()) + glm::uvec3(0, 1, 2));
    for (uint32_t corner = 0; corner < 3; ++corner) piece.positions.push_back(hair.mesh.from(3 * triangle + corner));
  }
  for (const Mesh& piece : pieces) pieces_.emplace_back(piece);
}

float LockDepth::at(const SurfacePoint& point, glm::vec3 course, float thin) const {
  constexpr float kThickest = 0.4f;  // of a lock
  constexpr float kDeepest = 0.05f;  // no light gets farther in
  constexpr float kSkin = 1e-4f;
  const MeshDistance& piece = pieces_[hair_.mesh.pieceOf[point.triangle]];
  const glm::vec3 inward = -hair_.mesh.normals[point.triangle];
  const float thickness = piece.along(point.position + kSkin * inward, inward, kThickest);
  if (thickness >= kThickest) return 0;
  if (thickness <= 2 * thin) return std::min(thickness, thin);

  // The far wall may be that of the head's hollow, or of a curtain that is open at the front.
  const glm::vec3 middle = point.position + 0.5f * thickness * inward;
  const std::optional<Scalp>& scalp = hair_.scalp;
  const bool wrapsHead = scalp && thickness > scalp->radius && glm::distance(middle, scalp->centre) < scalp->radius;
  if (wrapsHead) return 0;
  const glm::vec3 side = glm::cross(course, inward);
  for (const glm::vec3 way : {side, -side, side + inward, side - inward, inward - side, -inward - side}) {
    if (piece.along(middle, glm::normalize(way), kThickest) >= kThickest) return 0;
  }
  return std::min(0.5f * thickness, kDeepest);
}

}  // namespace ringlet

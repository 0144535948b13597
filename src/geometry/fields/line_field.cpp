#include "geometry/fields/line_field.hpp"

#include <algorithm>
#include <glm/mat2x2.hpp>
#include <glm/mat2x3.hpp>
#include <glm/mat3x2.hpp>
#include <glm/matrix.hpp>

namespace ringlet {
namespace {

glm::mat2x3 tangentBasis(glm::vec3 normal) {
  const glm::vec3 x =
      glm::normalize(glm::cross(normal, std::abs(normal.x) < 0.7f ? glm::vec3(1, 0, 0) : glm::vec3(0, 1, 0)));
  return {x, glm::cross(normal, x)};
}

Line mainLineIn(const glm::mat2x3& basis, const glm::mat2& tensor) {
  const float difference = tensor[0][0] - tensor[1][1], mixed = 2 * tensor[0][1];
  const float gap = std::sqrt(difference * difference + mixed * mixed);
  const glm::vec2 axis = difference >= 0 ? glm::vec2(gap + difference, mixed) : glm::vec2(mixed, gap - difference);
  return {unitOrZero(basis * axis), gap};
}

}  // namespace

Line mainLine(const glm::mat3& tensor, glm::vec3 normal) {
  const glm::mat2x3 basis = tangentBasis(normal);
  return mainLineIn(basis, glm::transpose(basis) * tensor * basis);
}

// Blurring a surface's positions shrinks a ribbon or a tube to its spine, so the blur's stretch shows which way is
// long. It also squeezes the surface beside any rim: at a distance d the stretch is 1 - exp(-d / r), and the point
// slides by r exp(-d / r). Adding the slide to the stretch therefore leaves a mere rim with no direction.
std::vector<Line> elongation(const TriangleMesh& mesh, float radius) {
  std::vector<float> radii;
  radii.reserve(mesh.pieces.size());
  for (const TriangleMesh::Piece& piece : mesh.pieces)
    radii.push_back(std::min(radius, 0.25f * piece.bounds.diagonal()));
  const std::vector<glm::vec3> blurred = Diffusion(mesh, radii).blurredPositions();

  std::vector<Line> lines(mesh.size());
  for (uint32_t triangle = 0; triangle < mesh.size(); ++triangle) {
    const auto& [a, b, c] = mesh.triangles[triangle].vertices;
    const glm::mat2x3 basis = tangentBasis(mesh.normals[triangle]);
    const glm::mat2x3 jacobian =
        glm::outerProduct(blurred[b] - blurred[a], mesh.cornerGradient(3 * triangle + 1) * basis) +
        glm::outerProduct(blurred[c] - blurred[a], mesh.cornerGradient(3 * triangle + 2) * basis);
    const glm::vec3 moved = (blurred[a] + blurred[b] + blurred[c]) / 3.f - mesh.centre(triangle);
    const glm::vec3 slide = moved / radii[mesh.pieceOf[triangle]];
    const auto reach = [&](glm::vec3 way) {
      return glm::length(jacobian * (way * basis)) + std::abs(glm::dot(slide, way));
    };
    const glm::vec3 first = mainLineIn(basis, glm::transpose(jacobian) * jacobian).direction;
    const glm::vec3 second = glm::cross(mesh.normals[triangle], first);
    constexpr float kNoReach = 0.1f;  // a blunt end collapses altogether, and has no direction
    lines[triangle] = {reach(first) > reach(second) ? first : second,
                       std::abs(reach(first) - reach(second)) / (reach(first) + reach(second) + kNoReach)};
  }
  return lines;
}

std::vector<Line> grooves(const TriangleMesh& mesh, const Diffusion& diffusion) {
  std::vector<glm::mat3> valleys(mesh.size(), glm::mat3(0)), ridges = valleys;
  for (uint32_t edge = 0; edge < 3 * mesh.size(); ++edge) {
    if (mesh.across[edge] == kNoIndex) continue;
    const glm::vec3 near = mesh.normals[edge / 3], far = mesh.normals[mesh.across[edge] / 3];
    const float length = glm::length(mesh.along(edge));
    const glm::vec3 direction = mesh.along(edge) / length;
    // The sine fades out the folds of a two-sided sheet, which are rims.
    const float bend = glm::dot(glm::cross(near, far), direction) * length / (2 * mesh.areas[edge / 3]);
    (bend < 0 ? valleys : ridges)[edge / 3] += tensorOf({direction, std::abs(bend)});
  }
  valleys = diffusion.blurred(valleys);
  ridges = diffusion.blurred(ridges);
  std::vector<Line> lines(mesh.size());
  for (uint32_t triangle = 0; triangle < mesh.size(); ++triangle) {
    const SurfacePoint centre{triangle, mesh.centre(triangle)};
    const glm::mat3 valley = mesh.interpolate(valleys, centre);
    const auto [direction, strength] = mainLine(valley, mesh.normals[triangle]);
    const float agreement = strength / std::max(valley[0][0] + valley[1][1] + valley[2][2], strength + 1e-9f);
    // A valley counts only between ridges that run with it. By itself it is the hollow of a nape.
    const Line ridge = mainLine(mesh.interpolate(ridges, centre), mesh.normals[triangle]);
    const float beside = ridge.strength * (2 * std::pow(glm::dot(ridge.direction, direction), 2.f) - 1);
    lines[triangle] = {direction, std::clamp(2 * beside, 0.f, strength * agreement)};
  }
  return lines;
}

}  // namespace ringlet

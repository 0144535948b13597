#include "geometry/line_field.hpp"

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

// Of a positive semidefinite matrix.
glm::mat2 squareRoot(const glm::mat2& matrix) {
  const float root = std::sqrt(std::max(glm::determinant(matrix), 0.f));
  return (matrix + glm::mat2(root)) / std::sqrt(matrix[0][0] + matrix[1][1] + 2 * root + 1e-20f);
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
    const glm::vec2 slide = moved * basis / radii[mesh.pieceOf[triangle]];
    const glm::mat2 reach = squareRoot(glm::transpose(jacobian) * jacobian) +
                            glm::outerProduct(slide, slide) / (glm::length(slide) + 1e-9f);
    constexpr float kNoReach = 0.1f;  // a blunt end collapses altogether, and has no direction
    lines[triangle] = mainLineIn(basis, reach);
    lines[triangle].strength /= reach[0][0] + reach[1][1] + kNoReach;
  }
  return lines;
}

std::vector<Line> grooves(const TriangleMesh& mesh, const Diffusion& diffusion) {
  std::vector<glm::mat3> bends(mesh.size(), glm::mat3(0));
  for (uint32_t edge = 0; edge < 3 * mesh.size(); ++edge) {
    if (mesh.across[edge] == kNoIndex) continue;
    const glm::vec3 near = mesh.normals[edge / 3], far = mesh.normals[mesh.across[edge] / 3];
    const float length = glm::length(mesh.along(edge));
    const glm::vec3 direction = mesh.along(edge) / length;
    // The sine fades out the folds of a two-sided sheet, which are rims.
    const float concavity = -glm::dot(glm::cross(near, far), direction);
    if (concavity > 0) bends[edge / 3] += tensorOf({direction, concavity * length / (2 * mesh.areas[edge / 3])});
  }
  const std::vector<glm::mat3> blurred = diffusion.blurred(bends);
  std::vector<Line> lines(mesh.size());
  for (uint32_t triangle = 0; triangle < mesh.size(); ++triangle) {
    const glm::mat3 tensor = mesh.interpolate(blurred, {triangle, mesh.centre(triangle)});
    Line& line = lines[triangle] = mainLine(tensor, mesh.normals[triangle]);
    line.strength *= line.strength / std::max(tensor[0][0] + tensor[1][1] + tensor[2][2], line.strength + 1e-9f);
  }
  return lines;
}

}  // namespace ringlet

#include "geometry/fields/diffusion.hpp"

#include <Eigen/SparseCholesky>

namespace ringlet {

using SparseSolver = Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>>;

struct Diffusion::Solver : SparseSolver {};

// Linear finite elements with lumped mass: the matrix is M + r^2 L, and L is the cotangent Laplacian.
Diffusion::Diffusion(const TriangleMesh& mesh, std::span<const float> radii)
    : mesh_(mesh), solver_(std::make_unique<Solver>()) {
  if (mesh.empty()) return;
  std::vector<Eigen::Triplet<double>> lower;
  for (uint32_t triangle = 0; triangle < mesh.size(); ++triangle) {
    const auto corner = [&](uint32_t i) { return glm::dvec3(mesh.from(3 * triangle + i % 3)); };
    const double radius = radii[mesh.pieceOf[triangle]];
    const double twiceArea = glm::length(glm::cross(corner(1) - corner(0), corner(2) - corner(0)));
    for (uint32_t i = 0; i < 3; ++i) {
      const double cotangent = glm::dot(corner(i) - corner(i + 2), corner(i + 1) - corner(i + 2)) / twiceArea;
      const double weight = radius * radius * cotangent / 2;
      const auto a = static_cast<int>(mesh.triangles[triangle].vertices[i]);
      const auto b = static_cast<int>(mesh.triangles[triangle].vertices[(i + 1) % 3]);
      lower.emplace_back(a, a, weight + mesh.areas[triangle] / 3.0);
      lower.emplace_back(b, b, weight);
      lower.emplace_back(std::max(a, b), std::min(a, b), -weight);
    }
  }
  Eigen::SparseMatrix<double> matrix(std::ssize(mesh.positions), std::ssize(mesh.positions));
  matrix.setFromTriplets(lower.begin(), lower.end());
  solver_->compute(matrix);
}

Diffusion::~Diffusion() = default;

std::vector<glm::vec3> Diffusion::blurredPositions() const {
  if (mesh_.empty()) return {};
  Eigen::MatrixXd values = Eigen::MatrixXd::Zero(std::ssize(mesh_.positions), 3);
  for (uint32_t edge = 0; edge < 3 * mesh_.size(); ++edge) {
    for (int axis = 0; axis < 3; ++axis) {
      values(mesh_.vertexAt(edge), axis) += mesh_.areas[edge / 3] / 3.0 * mesh_.from(edge)[axis];
    }
  }
  const Eigen::MatrixXd solved = solver_->solve(values);
  std::vector<glm::vec3> result(mesh_.positions.size());
  for (uint32_t i = 0; i < result.size(); ++i) result[i] = {solved(i, 0), solved(i, 1), solved(i, 2)};
  return result;
}

std::vector<glm::mat3> Diffusion::blurred(std::span<const glm::mat3> symmetricOfTriangles) const {
  if (mesh_.empty()) return {};
  constexpr int kColumns[] = {0, 0, 0, 1, 1, 2}, kRows[] = {0, 1, 2, 1, 2, 2};
  Eigen::MatrixXd values = Eigen::MatrixXd::Zero(std::ssize(mesh_.positions), 6);
  for (uint32_t edge = 0; edge < 3 * mesh_.size(); ++edge) {
    const glm::mat3& tensor = symmetricOfTriangles[edge / 3];
    for (int k = 0; k < 6; ++k) {
      values(mesh_.vertexAt(edge), k) += mesh_.areas[edge / 3] / 3.0 * tensor[kColumns[k]][kRows[k]];
    }
  }
  const Eigen::MatrixXd solved = solver_->solve(values);
  std::vector<glm::mat3> result(mesh_.positions.size());
  for (uint32_t i = 0; i < result.size(); ++i) {
    for (int k = 0; k < 6; ++k) {
      result[i][kColumns[k]][kRows[k]] = result[i][kRows[k]][kColumns[k]] = static_cast<float>(solved(i, k));
    }
  }
  return result;
}

// The graph's Laplacian, with the given values moved to the right-hand side.
std::vector<glm::vec3> harmonicFill(std::span<const glm::uvec2> edges,
                                    std::span<const std::optional<glm::vec3>> given) {
  constexpr double kPullToZero = 1e-10;  // too weak to show, but keeps the matrix regular where nothing is given
  std::vector<Eigen::Triplet<double>> lower;
  Eigen::MatrixXd values = Eigen::MatrixXd::Zero(std::ssize(given), 3);
  const auto pull = [&](int vertex, int other) {
    if (given[vertex]) return;
    lower.emplace_back(vertex, vertex, 1);
    if (const std::optional<glm::vec3>& value = given[other]) {
      values.row(vertex) += Eigen::RowVector3d(value->x, value->y, value->z);
    } else if (other < vertex) {
      lower.emplace_back(vertex, other, -1);
    }
  };
  for (const glm::ivec2 edge : edges) {
    if (edge.x == edge.y) continue;
    pull(edge.x, edge.y);
    pull(edge.y, edge.x);
  }
  for (int i = 0; i < std::ssize(given); ++i) lower.emplace_back(i, i, kPullToZero);

  Eigen::SparseMatrix<double> matrix(std::ssize(given), std::ssize(given));
  matrix.setFromTriplets(lower.begin(), lower.end());
  const Eigen::MatrixXd solved = SparseSolver(matrix).solve(values);
  std::vector<glm::vec3> result(given.size());
  for (uint32_t i = 0; i < result.size(); ++i) {
    result[i] = given[i].value_or(glm::vec3(solved(i, 0), solved(i, 1), solved(i, 2)));
  }
  return result;
}

}  // namespace ringlet

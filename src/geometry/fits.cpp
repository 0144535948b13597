#include "geometry/fits.hpp"

#include <Eigen/Geometry>
#include <Eigen/SVD>
#include <algorithm>
#include <glm/gtc/type_ptr.hpp>

namespace ringlet {
namespace {

// The points as the columns of a matrix. There must be at least one.
Eigen::Map<const Eigen::Matrix3Xd> columnsOf(std::span<const glm::dvec3> points) {
  return {&points.front().x, 3, std::ssize(points)};
}

// A scatter matrix is symmetric, so its singular vectors are its eigenvectors, and one solver serves every fit.
Eigen::JacobiSVD<Eigen::Matrix3d> scatterOf(const Eigen::Matrix3Xd& offsets) {
  return Eigen::JacobiSVD<Eigen::Matrix3d>(offsets.lazyProduct(offsets.transpose()),
                                           Eigen::ComputeFullU | Eigen::ComputeFullV);
}

}  // namespace

// |p|^2 = 2 c.p + k is linear in c and k. With p measured from the points' mean, k is the mean of |p|^2.
std::optional<Sphere> fitSphere(std::span<const glm::dvec3> points) {
  if (points.empty()) return {};
  const Eigen::Vector3d mean = columnsOf(points).rowwise().mean();
  const Eigen::Matrix3Xd offsets = columnsOf(points).colwise() - mean;
  const Eigen::VectorXd squares = offsets.colwise().squaredNorm();
  const auto scatter = scatterOf(offsets);
  if (scatter.info() != Eigen::Success || scatter.rank() < 3) return {};
  const Eigen::Vector3d moment = offsets.lazyProduct(squares) / 2;
  const Eigen::Vector3d shift = scatter.solve(moment);
  const Eigen::Vector3d centre = mean + shift;
  return Sphere{glm::make_vec3(centre.data()), std::sqrt(squares.mean() + shift.squaredNorm())};
}

glm::dvec3 thinnestDirection(std::span<const glm::dvec3> points) {
  if (points.empty()) return {0, 0, 1};
  const Eigen::Vector3d mean = columnsOf(points).rowwise().mean();
  const auto scatter = scatterOf(columnsOf(points).colwise() - mean);
  return scatter.info() == Eigen::Success ? glm::make_vec3(scatter.matrixU().col(2).data()) : glm::dvec3(0, 0, 1);
}

// Umeyama 1991.
glm::dmat4 fitSimilarity(std::span<const glm::dvec3> points, std::span<const glm::dvec3> targets) {
  Eigen::Matrix4d matrix = Eigen::Matrix4d::Identity();
  if (std::ranges::adjacent_find(points, std::not_equal_to()) != points.end()) {
    matrix = Eigen::umeyama(columnsOf(points), columnsOf(targets));
  } else if (!points.empty()) {
    matrix.topRightCorner<3, 1>() = columnsOf(targets).rowwise().mean() - columnsOf(points).col(0);
  }
  return glm::make_mat4(matrix.data());
}

}  // namespace ringlet

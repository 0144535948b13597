#include "motion/obstacles.hpp"

#include <algorithm>

#include "groom/strands.hpp"

namespace ringlet {
namespace {

const Points kAtRest;

Mesh merged(std::span<const PosedMesh> solids) {
  Mesh all;
  for (const PosedMesh& solid : solids)
    append(all, {.positions = solid.positions(), .triangles = solid.mesh->triangles});
  return all;
}

}  // namespace

std::vector<glm::vec3> PosedMesh::positions() const {
  const std::span<const glm::vec3> own = moved->empty() ? mesh->positions : moved->view();
  std::vector<glm::vec3> result(own.size());
  std::ranges::transform(own, result.begin(),
                         [&](glm::vec3 p) -> glm::vec3 { return groomFromMesh * glm::vec4(p, 1); });
  return result;
}

bool MeshPose::matches(const PosedMesh& now, const Box& bounds, float tolerance) const {
  const Box moves = transformed(bounds, now.groomFromMesh - groomFromMesh);
  return revision == now.moved->revision() &&
         (moves.empty() || glm::length(glm::max(-moves.low, moves.high)) <= tolerance);
}

Box reachOf(const Strands& guides, std::span<const glm::vec3> points) {
  Box reach;
  for (size_t i = 0; i < guides.size(); ++i) {
    const auto guide = points.subspan(guides.starts[i], guides[i].size());
    if (!guide.empty()) reach.add(boundsOf(guide.first(1)).grown(polylineLength(guide)));
  }
  return reach;
}

std::shared_ptr<const Collider> ColliderCache::of(const std::shared_ptr<const Shape>& shape,
                                                  std::span<const PosedMesh> solids) {
  std::erase_if(entries_, [](const Entry& entry) {
    return entry.shape.expired() || std::ranges::any_of(entry.solids, [](const auto& s) { return s.first.expired(); });
  });
  const auto same = [](const auto& known, const PosedMesh& solid) {
    return known.first.lock() == solid.mesh && known.second == solid.groomFromMesh;
  };
  for (const Entry& entry : entries_) {
    if (entry.shape.lock() == shape && std::ranges::equal(entry.solids, solids, same)) return entry.collider;
  }
  Entry entry{.shape = shape, .collider = std::make_shared<Collider>(merged(solids), reachOf(*shape))};
  for (const PosedMesh& solid : solids) entry.solids.emplace_back(solid.mesh, solid.groomFromMesh);
  return entries_.emplace_back(std::move(entry)).collider;
}

Obstacles::Obstacles(std::shared_ptr<const Shape> shape, std::span<const PosedMesh> solids, ColliderCache& cache)
    : shape_(std::move(shape)), reach_(reachOf(*shape_)) {
  std::vector<PosedMesh> resting;
  for (const PosedMesh& solid : solids) {
    resting.push_back({solid.mesh, &kAtRest, solid.groomFromMesh});
    obstacles_.push_back({resting.back(), boundsOf(solid.mesh->positions), {0, solid.groomFromMesh}});
  }
  atRest_ = fixed_ = cache.of(shape_, resting);
}

void Obstacles::moveTo(std::span<const PosedMesh> solids, bool hairHasLeft, ColliderCache& cache) {
  std::vector<PosedMesh> fixed;
  bool loosened = false;
  for (size_t i = 0; i < solids.size(); ++i) {
    Obstacle& obstacle = obstacles_[i];
    obstacle.moving = !obstacle.pose.matches(solids[i], obstacle.bounds, stillnessOf(*shape_));
    if (!obstacle.places && (obstacle.moving || hairHasLeft)) {
      setLoose(obstacle);
      loosened = true;
    }
    if (!obstacle.places) fixed.push_back(obstacle.rest);
    if (!obstacle.moving) continue;
    obstacle.pose = {solids[i].moved->revision(), solids[i].groomFromMesh};
    obstacle.before.swap(obstacle.after);
    surfelsAt(*obstacle.places, solids[i].positions(), obstacle.after);
    obstacle.measured = false;
  }
  if (loosened) fixed_ = cache.of(shape_, fixed);
}

void Obstacles::setLoose(Obstacle& obstacle) const {
  constexpr float kLooseCells = 40;  // across the solid or the hair's reach; a step costs the cube of this
  constexpr float kMostCells = 256;  // across a solid that dwarfs the hair, which bounds the number of its surfels
  const Mesh mesh = merged({&obstacle.rest, 1});
  const float size = longestSideOf(boundsOf(mesh.positions));
  obstacle.cellSize =
      std::max({std::min(size, longestSideOf(reachOf(*shape_))) / kLooseCells, size / kMostCells, 1e-30f});
  obstacle.places = std::make_shared<std::vector<MeshPlace>>(outerPlaces(mesh, obstacle.cellSize));
  surfelsAt(*obstacle.places, mesh.positions, obstacle.after);
}

void Obstacles::setReach(const Box& reach) {
  reach_ = reach;
  for (Obstacle& obstacle : obstacles_) obstacle.measured = false;
}

std::span<const Collider* const> Obstacles::at(float share) {
  colliders_.assign(1, fixed_.get());
  for (Obstacle& obstacle : obstacles_) {
    if (!obstacle.places) continue;
    measure(obstacle, obstacle.moving ? share : 1);
    colliders_.push_back(&obstacle.collider);
  }
  return colliders_;
}

void Obstacles::measure(Obstacle& obstacle, float share) {
  if (obstacle.measured) return;
  between_ = obstacle.after;
  for (size_t i = 0; share < 1 && i < between_.size(); ++i) {
    const glm::vec3 normal = glm::mix(obstacle.before[i].normal, between_[i].normal, share);
    between_[i] = {glm::mix(obstacle.before[i].position, between_[i].position, share),
                   normal / std::max(glm::length(normal), 1e-6f)};
  }
  obstacle.collider.measure(between_, reach_, obstacle.cellSize);
  obstacle.measured = share == 1;
}

}  // namespace ringlet

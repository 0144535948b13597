#include "motion/collider.hpp"

#include <algorithm>
#include <glm/vec2.hpp>

#include "geometry/mesh_distance.hpp"

namespace ringlet {
namespace {

constexpr float kCells = 64;   // along the longest side
constexpr float kPadding = 3;  // in cells: more than hair keeps clear
constexpr float kSmallest = 1e-30f;
constexpr int kEnclosed = 5;  // of the six directions

Box overlapOf(const Box& a, const Box& b) {
  const Box box{glm::max(a.low, b.low), glm::min(a.high, b.high)};
  return glm::any(glm::greaterThan(box.low, box.high)) ? Box() : box;
}

template <class Visit>
void forEachNode(glm::ivec3 first, glm::ivec3 last, Visit visit) {
  for (int z = first.z; z <= last.z; ++z) {
    for (int y = first.y; y <= last.y; ++y) {
      for (int x = first.x; x <= last.x; ++x) visit(glm::ivec3(x, y, z));
    }
  }
}

float lerp(float a, float b, float t) { return a + (b - a) * t; }

float bilerp(float a, float b, float c, float d, float s, float t) { return lerp(lerp(a, b, s), lerp(c, d, s), t); }

}  // namespace

Collider::Collider(const Mesh& mesh, const Box& region) {
  if (mesh.empty()) return;
  const Box solid = boundsOf(mesh.positions), box = overlapOf(solid, region);
  if (longestSideOf(box) < kSmallest) {
    cellSize_ = std::min(longestSideOf(solid), longestSideOf(region)) / kCells;  // for when the two come together
    return;
  }
  layOut(box, longestSideOf(box) / kCells);
  measureNear(mesh);
  spread();

  std::vector<uint8_t> cover(distances_.size());
  for (int axis = 0; axis < 3; ++axis) countCover(mesh, axis, cover);
  for (size_t i = 0; i < cover.size(); ++i) {
    if (cover[i] >= kEnclosed) distances_[i] = -distances_[i];
  }
}

void Collider::measure(std::span<const Surfel> surfels, const Box& region, float cellSize) {
  Box solid;
  for (const Surfel& surfel : surfels) solid.add(surfel.position);
  Box box = overlapOf(solid.grown(cellSize), region);
  nodes_ = glm::ivec3(0);
  if (box.empty()) return;
  cellSize = std::max(cellSize, longestSideOf(box) / kCells);  // the solid may have grown
  box.low = glm::floor(box.low / cellSize) * cellSize;  // nodes stay put, so what does not move keeps its distances
  layOut(box, cellSize);
  measureNear(surfels);
  spreadWithSigns();
}

void Collider::layOut(const Box& box, float cellSize) {
  cellSize_ = cellSize;
  cellsPerUnit_ = 1 / cellSize;
  origin_ = box.low - kPadding * cellSize_;
  nodes_ = glm::ceil(glm::min(box.size() * cellsPerUnit_, kCells + 1)) + (2 * kPadding + 1);
  distances_.assign(indexOf(nodes_ - 1) + 1, 3 * kCells * cellSize);
}

float Collider::distance(glm::vec3 point) const {
  const glm::vec3 at = gridPoint(point);
  if (!holds(at)) return kFar;
  const glm::ivec3 cell = at;
  const glm::vec3 t = at - glm::vec3(cell);
  const auto d = cornersOf(cell);
  return lerp(bilerp(d[0], d[1], d[2], d[3], t.x, t.y), bilerp(d[4], d[5], d[6], d[7], t.x, t.y), t.z);
}

glm::vec3 Collider::outward(glm::vec3 point) const {
  const glm::vec3 at = gridPoint(point);
  if (!holds(at)) return glm::vec3(0);
  const glm::ivec3 cell = at;
  const glm::vec3 t = at - glm::vec3(cell);
  const auto d = cornersOf(cell);
  const glm::vec3 slope =
      cellsPerUnit_ * glm::vec3(bilerp(d[1] - d[0], d[3] - d[2], d[5] - d[4], d[7] - d[6], t.y, t.z),
                                bilerp(d[2] - d[0], d[3] - d[1], d[6] - d[4], d[7] - d[5], t.x, t.z),
                                bilerp(d[4] - d[0], d[5] - d[1], d[6] - d[2], d[7] - d[3], t.x, t.y));
  const float steepness = glm::length(slope);
  return steepness > 1e-6f ? slope / steepness : glm::vec3(0);
}

inline bool Collider::holds(glm::vec3 at) const {
  const glm::vec3 last = nodes_ - 1;
  return at.x >= 0 && at.y >= 0 && at.z >= 0 && at.x < last.x && at.y < last.y && at.z < last.z;
}

inline std::array<float, 8> Collider::cornersOf(glm::ivec3 cell) const {
  const float* low = &distances_[indexOf(cell)];
  const float* high = low + indexOf({0, 0, 1});
  const int row = nodes_.x;
  return {low[0], low[1], low[row], low[row + 1], high[0], high[1], high[row], high[row + 1]};
}

// True distances are slow to find, so only the nodes round each triangle get them.
void Collider::measureNear(const Mesh& mesh) {
  std::vector<bool> near(distances_.size());
  const glm::vec3 nodes = nodes_;
  for (const glm::uvec3& triangle : mesh.triangles) {
    Box box;
    for (int i = 0; i < 3; ++i) box.add(gridPoint(mesh.positions[triangle[i]]));
    forEachNode(glm::clamp(glm::ceil(box.low - 1.5f), glm::vec3(0), nodes),
                glm::clamp(glm::floor(box.high + 1.5f), glm::vec3(-1), nodes - 1.f),
                [&](glm::ivec3 node) { near[indexOf(node)] = true; });
  }
  const MeshDistance surface(mesh);
  forEachNode(glm::ivec3(0), nodes_ - 1, [&](glm::ivec3 node) {
    if (near[indexOf(node)]) distances_[indexOf(node)] = surface.to(origin_ + glm::vec3(node) * cellSize_);
  });
}

// Each node round a surfel gets its distance from the plane of the nearest one.
void Collider::measureNear(std::span<const Surfel> surfels) {
  toSurfel_.assign(distances_.size(), kFar);
  for (const Surfel& surfel : surfels) {
    const glm::vec3 at = gridPoint(surfel.position);
    if (!holds(at)) continue;
    const glm::ivec3 cell = at;
    forEachNode(glm::max(cell - 1, 0), glm::min(cell + 2, nodes_ - 1), [&](glm::ivec3 node) {
      const glm::vec3 offset = glm::vec3(node) - at;
      const float squared = glm::dot(offset, offset);
      const size_t index = indexOf(node);
      if (squared >= toSurfel_[index]) return;
      toSurfel_[index] = squared;
      distances_[index] = cellSize_ * glm::dot(offset, surfel.normal);
    });
  }
}

// The rest get their distance along the grid's lines. One is inside if it sees the back of the surface along five.
void Collider::spreadWithSigns() {
  cover_.assign(distances_.size(), 0);
  const auto sweep = [&](ptrdiff_t index, ptrdiff_t stride, int count) {
    float distance = kFar;
    bool behind = false;
    for (int i = 0; i < count; ++i, index += stride) {
      if (toSurfel_[index] != kFar) {
        distance = std::abs(distances_[index]);
        behind = distances_[index] < 0;
      } else {
        distance += cellSize_;
        distances_[index] = std::min(distances_[index], distance);
        cover_[index] += behind ? 1 : 0;
      }
    }
  };
  for (int axis = 0; axis < 3; ++axis) {
    glm::ivec3 step(0), last = nodes_ - 1;
    step[axis] = 1;
    last[axis] = 0;
    const auto stride = static_cast<ptrdiff_t>(indexOf(step));
    forEachNode(glm::ivec3(0), last, [&](glm::ivec3 node) {
      const auto first = static_cast<ptrdiff_t>(indexOf(node));
      sweep(first, stride, nodes_[axis]);
      sweep(first + (nodes_[axis] - 1) * stride, -stride, nodes_[axis]);
    });
  }
  for (size_t i = 0; i < cover_.size(); ++i) {
    if (cover_[i] >= kEnclosed) distances_[i] = -distances_[i];
  }
}

// The rest get their distance along the grid's lines, which is enough to lead a point out.
void Collider::spread() {
  for (int axis = 0; axis < 3; ++axis) {
    glm::ivec3 step(0);
    step[axis] = 1;
    const auto relax = [&](glm::ivec3 node, glm::ivec3 from) {
      distances_[indexOf(node)] = std::min(distances_[indexOf(node)], distances_[indexOf(from)] + cellSize_);
    };
    const glm::ivec3 last = nodes_ - 1;
    forEachNode(step, last, [&](glm::ivec3 node) { relax(node, node - step); });
    forEachNode(step, last, [&](glm::ivec3 node) { relax(last - node, last - node + step); });
  }
}

// Adds one for each of the two directions along the axis in which the mesh hides a node.
void Collider::countCover(const Mesh& mesh, int axis, std::vector<uint8_t>& cover) const {
  constexpr double kOverlap = 1e-6;  // so that no line slips between two triangles
  const int u = (axis + 1) % 3, v = (axis + 2) % 3;
  const auto area = [=](glm::dvec3 a, glm::dvec3 b) { return a[u] * b[v] - a[v] * b[u]; };
  const auto lineOf = [&](glm::ivec3 node) { return node[v] * nodes_[u] + node[u]; };
  std::vector<glm::dvec2> spans(static_cast<size_t>(nodes_[u]) * nodes_[v], {kFar, -kFar});  // first and last hit

  const glm::dvec3 nodes = nodes_;
  for (const glm::uvec3& triangle : mesh.triangles) {
    const glm::dvec3 a = gridPoint(mesh.positions[triangle.x]);
    const glm::dvec3 b = gridPoint(mesh.positions[triangle.y]);
    const glm::dvec3 c = gridPoint(mesh.positions[triangle.z]);
    const double whole = area(b - a, c - a);
    if (whole == 0) continue;
    glm::ivec3 first = glm::clamp(glm::ceil(glm::min(a, glm::min(b, c))), glm::dvec3(0), nodes);
    glm::ivec3 last = glm::clamp(glm::floor(glm::max(a, glm::max(b, c))), glm::dvec3(-1), nodes - 1.);
    first[axis] = last[axis] = 0;
    forEachNode(first, last, [&](glm::ivec3 node) {
      const double s = area(glm::dvec3(node) - a, c - a) / whole, t = area(b - a, glm::dvec3(node) - a) / whole;
      if (std::min({s, t, 1 - s - t}) < -kOverlap) return;
      const double hit = (a + s * (b - a) + t * (c - a))[axis];
      glm::dvec2& span = spans[lineOf(node)];
      span = {std::min(span.x, hit), std::max(span.y, hit)};
    });
  }
  forEachNode(glm::ivec3(0), nodes_ - 1, [&](glm::ivec3 node) {
    const glm::dvec2 span = spans[lineOf(node)];
    cover[indexOf(node)] += (span.x < node[axis] ? 1 : 0) + (span.y > node[axis] ? 1 : 0);
  });
}

}  // namespace ringlet

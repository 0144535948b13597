#include "geometry/fields/triangle_mesh.hpp"

#include <algorithm>
#include <tuple>

#include "geometry/disjoint_sets.hpp"

namespace ringlet {
namespace {

glm::vec3 areaVector(const TriangleSoup& soup, const Triangle& triangle) {
  const auto corner = [&](size_t i) { return soup.positions[triangle.vertices[i]]; };
  return 0.5f * glm::cross(corner(1) - corner(0), corner(2) - corner(0));
}

// Rounding leaves a triangle this thin with no normal to speak of.
bool isDegenerate(const TriangleSoup& soup, const Triangle& triangle) {
  const auto side = [&](size_t i) {
    return soup.positions[triangle.vertices[i]] - soup.positions[triangle.vertices[0]];
  };
  const float longest = std::max(glm::length(side(1)), glm::length(side(2)));
  return glm::length(areaVector(soup, triangle)) <= std::max(1e-5f * longest * longest, 1e-14f);
}

// Joins in pairs the edges that lie between two vertices.
void pairEdges(TriangleMesh& mesh, std::span<const uint32_t> edges) {
  constexpr size_t kMostWeighed = 8;  // the cost is quadratic
  edges = edges.first(std::min(edges.size(), kMostWeighed));
  const auto inward = [&](uint32_t edge) {
    return unitOrZero(glm::cross(areaVector(mesh, mesh.triangles[edge / 3]), unitOrZero(mesh.along(edge))));
  };
  // Winding counts for a little, so that the two sides of a doubled sheet stay apart.
  const auto bend = [&](uint32_t a, uint32_t b) {
    return glm::dot(inward(a), inward(b)) + (mesh.vertexAt(a) == mesh.vertexAt(b) ? 0.5f : 0);
  };
  std::vector<std::tuple<float, uint32_t, uint32_t>> pairs;
  for (size_t i = 0; i < edges.size(); ++i) {
    for (size_t j = 0; j < i; ++j)
      pairs.emplace_back(edges.size() > 2 ? bend(edges[i], edges[j]) : 0, edges[i], edges[j]);
  }
  std::ranges::sort(pairs);
  for (const auto& [cost, a, b] : pairs) {
    if (mesh.across[a] != kNoIndex || mesh.across[b] != kNoIndex) continue;
    mesh.across[a] = b;
    mesh.across[b] = a;
  }
}

void linkEdges(TriangleMesh& mesh) {
  std::vector<std::pair<uint64_t, uint32_t>> sorted;
  for (uint32_t edge = 0; edge < 3 * mesh.size(); ++edge) {
    const uint32_t a = mesh.vertexAt(edge), b = mesh.vertexAt(TriangleMesh::next(edge));
    sorted.emplace_back(uint64_t{std::min(a, b)} << 32u | std::max(a, b), edge);
  }
  std::ranges::sort(sorted);
  mesh.across.assign(sorted.size(), kNoIndex);
  std::vector<uint32_t> alike;
  for (size_t i = 0; i < sorted.size(); ++i) {
    alike.push_back(sorted[i].second);
    if (i + 1 < sorted.size() && sorted[i + 1].first == sorted[i].first) continue;
    pairEdges(mesh, alike);
    alike.clear();
  }
}

void reverseWinding(TriangleMesh& mesh, uint32_t index) {
  Triangle& triangle = mesh.triangles[index];
  std::swap(triangle.vertices[1], triangle.vertices[2]);
  std::swap(triangle.uvs[1], triangle.uvs[2]);
  std::swap(mesh.across[3 * index], mesh.across[3 * index + 2]);
  for (const uint32_t edge : {3 * index, 3 * index + 2}) {
    if (mesh.across[edge] != kNoIndex) mesh.across[mesh.across[edge]] = edge;
  }
}

// Lists the triangles of the seed's piece, and winds them as the seed is wound. A Moebius strip is cut.
std::vector<uint32_t> floodPiece(TriangleMesh& mesh, uint32_t seed) {
  std::vector<uint32_t> found{seed};
  mesh.pieceOf[seed] = static_cast<uint32_t>(mesh.pieces.size());
  for (size_t i = 0; i < found.size(); ++i) {
    for (uint32_t edge = 3 * found[i]; edge < 3 * found[i] + 3; ++edge) {
      const uint32_t other = mesh.across[edge];
      if (other == kNoIndex) continue;
      const bool clashes = mesh.vertexAt(edge) == mesh.vertexAt(other);
      if (mesh.pieceOf[other / 3] == kNoIndex) {
        mesh.pieceOf[other / 3] = mesh.pieceOf[seed];
        found.push_back(other / 3);
        if (clashes) reverseWinding(mesh, other / 3);
      } else if (clashes) {
        mesh.across[edge] = mesh.across[other] = kNoIndex;
      }
    }
  }
  return found;
}

void addPiece(TriangleMesh& mesh, std::span<const uint32_t> triangles) {
  TriangleMesh::Piece piece;
  glm::vec3 moment(0), facing(0);
  float volume = 0;  // three times the signed volume, about the origin
  for (const uint32_t i : triangles) {
    const glm::vec3 vector = areaVector(mesh, mesh.triangles[i]);
    mesh.areas[i] = glm::length(vector);
    piece.area += mesh.areas[i];
    moment += mesh.areas[i] * mesh.centre(i);
    facing += vector;
    volume += glm::dot(vector, mesh.centre(i));
    for (const uint32_t vertex : mesh.triangles[i].vertices) piece.bounds.add(mesh.positions[vertex]);
  }
  const bool insideOut = volume < glm::dot(facing, moment / piece.area);
  for (const uint32_t i : triangles) {
    if (insideOut) reverseWinding(mesh, i);
    mesh.normals[i] = areaVector(mesh, mesh.triangles[i]) / mesh.areas[i];
  }
  mesh.area += piece.area;
  mesh.pieces.push_back(piece);
}

// Gives each fan of triangles a vertex of its own, and drops the vertices that no triangle uses.
void separateFans(TriangleMesh& mesh) {
  DisjointSets fans(mesh.across.size());
  for (uint32_t edge = 0; edge < mesh.across.size(); ++edge) {
    if (mesh.across[edge] != kNoIndex) fans.join(edge, TriangleMesh::next(mesh.across[edge]));
  }
  const std::vector<uint32_t> vertices = fans.numbered();
  std::vector<glm::vec3> positions;
  for (uint32_t edge = 0; edge < vertices.size(); ++edge) {
    if (vertices[edge] == positions.size()) positions.push_back(mesh.from(edge));
    mesh.triangles[edge / 3].vertices[edge % 3] = vertices[edge];
  }
  mesh.positions = std::move(positions);
}

}  // namespace

std::vector<glm::uvec3> TriangleSoup::indices() const {
  std::vector<glm::uvec3> result;
  result.reserve(triangles.size());
  for (const auto& [vertices, uvs, face] : triangles) result.emplace_back(vertices[0], vertices[1], vertices[2]);
  return result;
}

TriangleMesh::TriangleMesh(TriangleSoup soup) : TriangleSoup(std::move(soup)) {
  std::erase_if(triangles, [&](const Triangle& triangle) { return isDegenerate(*this, triangle); });
  linkEdges(*this);
  normals.resize(size());
  areas.resize(size());
  pieceOf.assign(size(), kNoIndex);
  for (uint32_t seed = 0; seed < size(); ++seed) {
    if (pieceOf[seed] == kNoIndex) addPiece(*this, floodPiece(*this, seed));
  }
  separateFans(*this);
}

glm::vec3 TriangleMesh::barycentric(const SurfacePoint& point) const {
  const uint32_t first = 3 * point.triangle;
  const glm::vec3 offset = point.position - from(first);
  const float b = glm::dot(cornerGradient(first + 1), offset), c = glm::dot(cornerGradient(first + 2), offset);
  const glm::vec3 weights = glm::max(glm::vec3(1 - b - c, b, c), 0.f);
  return weights / (weights.x + weights.y + weights.z);
}

glm::vec2 TriangleMesh::uvAt(const SurfacePoint& point) const {
  const glm::vec3 weights = barycentric(point);
  const auto& [a, b, c] = triangles[point.triangle].uvs;
  return weights.x * a + weights.y * b + weights.z * c;
}

std::array<glm::vec3, 2> TriangleMesh::uvTangents(uint32_t triangle) const {
  const auto& uvs = triangles[triangle].uvs;
  const glm::vec2 s = uvs[1] - uvs[0], t = uvs[2] - uvs[0];
  const glm::vec3 a = along(3 * triangle), b = -along(3 * triangle + 2);
  const float determinant = s.x * t.y - s.y * t.x;
  if (std::abs(determinant) < 1e-12f) return {};
  return {(t.y * a - s.y * b) / determinant, (s.x * b - t.x * a) / determinant};
}

}  // namespace ringlet

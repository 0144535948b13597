#include "scene/presets.hpp"

#include <gtest/gtest.h>

#include <glm/geometric.hpp>

#include "groom/mesh_distance.hpp"
#include "scene/build.hpp"

namespace ringlet {
namespace {

// Counts the ways out of the mesh less the ways in along a ray, which also holds where its parts overlap.
bool encloses(const Mesh& mesh, glm::vec3 point) {
  const glm::dvec3 ray(0.31, 0.83, 0.47);
  int exits = 0;
  for (const auto& triangle : mesh.triangles) {
    const auto corner = [&](int i) { return glm::dvec3(mesh.positions[triangle[i]]) - glm::dvec3(point); };
    const glm::dvec3 a = corner(0), b = corner(1), c = corner(2);
    const auto behind = [](glm::dvec3 u, glm::dvec3 v, glm::dvec3 w) { return glm::dot(glm::cross(u, v), w) > 0; };
    const bool leaves = behind(a, b, c);
    if (behind(a, b, ray) == leaves && behind(b, c, ray) == leaves && behind(c, a, ray) == leaves) {
      exits += leaves ? 1 : -1;
    }
  }
  return exits != 0;
}

// How far under the mesh's surface the points go.
float deepestOf(std::span<const glm::vec3> points, const Mesh& mesh, const MeshDistance& surface) {
  float deepest = 0;
  glm::vec3 last(0.f);
  float lastDistance = -std::numeric_limits<float>::infinity();
  bool inside = false;
  for (const glm::vec3& point : points) {
    const float distance = surface.to(point);
    // Rays are slow, and two points whose empty balls overlap are on the same side.
    if (distance + lastDistance <= glm::distance(point, last)) inside = encloses(mesh, point);
    if (inside) deepest = std::max(deepest, distance);
    last = point;
    lastDistance = distance;
  }
  return deepest;
}

class EveryPreset : public testing::TestWithParam<std::string_view> {};

TEST_P(EveryPreset, BuildsWithNoHairThroughTheSkin) {
  Settings settings;
  settings.preset = GetParam();
  const Sources sources = loadSources(settings);
  EXPECT_EQ(strandCount(buildScene(sources, settings)), findPreset(GetParam()).settings.strands);

  settings.strands = 1000;
  const Scene scene = buildScene(sources, settings);
  ASSERT_EQ(scene.grooms.size(), 1);
  ASSERT_EQ(scene.heads.size(), 1);
  const Mesh& head = *scene.heads[0].mesh;
  const MeshDistance surface(head);
  const Strands strands = controlPoints(scene.grooms[0]);
  float deepest = 0, farthestRoot = 0;
  for (size_t i = 0; i < strands.size(); ++i) {
    farthestRoot = std::max(farthestRoot, surface.to(strands[i].front()));
    deepest = std::max(deepest, deepestOf(strands[i].subspan(1), head, surface));
  }
  EXPECT_LT(farthestRoot, 0.0025f);  // a flat root quad sinks under the round skull
  EXPECT_LT(deepest, 0.0015f);
}

INSTANTIATE_TEST_SUITE_P(Presets, EveryPreset, testing::ValuesIn(presetNames()),
                         [](const auto& each) { return std::string(each.param); });

TEST(Presets, APointInTheSkullCountsAsThroughTheSkin) {
  const auto head = loadSources({}).heads.at(0);
  const std::vector<glm::vec3> points{{0, 0.3f, 0}, {0, 0.2f, 0}, {0, 0.05f, 0}};
  EXPECT_GT(deepestOf(points, *head, MeshDistance(*head)), 0.02f);
}

}  // namespace
}  // namespace ringlet

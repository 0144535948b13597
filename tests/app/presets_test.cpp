#include "app/build/presets.hpp"

#include <gtest/gtest.h>

#include <glm/geometric.hpp>
#include <set>

#include "app/build/build.hpp"
#include "geometry/mesh_distance.hpp"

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

// The members of the others wear these presets' hair.
std::vector<std::string_view> presetsOfOneHead() {
  std::vector<std::string_view> names = presetNames();
  std::erase_if(names, [](std::string_view name) { return findPreset(name).members != nullptr; });
  return names;
}

INSTANTIATE_TEST_SUITE_P(Presets, EveryPreset, testing::ValuesIn(presetsOfOneHead()),
                         [](const auto& each) { return std::string(each.param); });

TEST(Presets, APointInTheSkullCountsAsThroughTheSkin) {
  const auto head = loadSources({}).heads.at(0);
  const std::vector<glm::vec3> points{{0, 0.3f, 0}, {0, 0.2f, 0}, {0, 0.05f, 0}};
  EXPECT_GT(deepestOf(points, *head, MeshDistance(*head)), 0.02f);
}

const Sources& crowdSources() {
  static const Sources sources = loadSources({.preset = "crowd"});
  return sources;
}

TEST(Crowd, IsAHundredDifferentHeadsOnFiveShapes) {
  const Scene scene = buildScene(crowdSources(), {});
  ASSERT_EQ(scene.grooms.size(), 100);
  ASSERT_EQ(scene.heads.size(), 100);
  EXPECT_EQ(strandCount(scene), 10'000'000);
  std::set<const Shape*> shapes;
  for (size_t i = 0; i < scene.grooms.size(); ++i) {
    const Groom& groom = scene.grooms[i];
    shapes.insert(groom.shape.get());
    EXPECT_EQ(groom.worldFromGroom, scene.heads[i].worldFromMesh);
    for (const Groom& other : std::span(scene.grooms).first(i)) {
      EXPECT_TRUE(groom.seed != other.seed && groom.fibre != other.fibre &&
                  groom.worldFromGroom != other.worldFromGroom)
          << i;
    }
  }
  EXPECT_EQ(shapes.size(), 5);
}

TEST(Crowd, SettingsApplyToEachHeadAndASliderKeepsTheShapes) {
  Settings settings{.strands = 500, .segments = 9, .seed = 7, .curve = "linear", .style = "curly"};
  const Scene before = buildScene(crowdSources(), settings);
  settings.melanin = 0.25f;
  const Scene scene = buildScene(crowdSources(), settings);
  EXPECT_EQ(segmentCount(scene), 100 * 500 * 9);
  EXPECT_EQ(effectiveSettings(crowdSources(), scene, settings).strands, 500);
  for (size_t i = 0; i < scene.grooms.size(); ++i) {
    const Groom& groom = scene.grooms[i];
    EXPECT_EQ(groom.seed, 7 + i);
    EXPECT_EQ(groom.pose->curve, curveNamed("linear"));
    EXPECT_EQ(groom.style, namedStyle("curly", 1));
    EXPECT_EQ(groom.fibre.melanin, 0.25f);
    EXPECT_FALSE(groom.fibre.colour);
    EXPECT_EQ(groom.shape, before.grooms[i].shape);
    EXPECT_EQ(groom.pose, before.grooms[i].pose);
  }
}

}  // namespace
}  // namespace ringlet

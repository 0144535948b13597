#include "app/build/presets.hpp"

#include <gtest/gtest.h>

#include <glm/geometric.hpp>
#include <set>

#include "geometry/mesh_distance.hpp"
#include "support/projects.hpp"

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
  const Loaded loaded = load(settings);
  EXPECT_EQ(strandCount(test::sceneOf(loaded, settings)), settingsOf(findPreset(GetParam())).strands);

  settings.strands = 1000;
  const Scene scene = test::sceneOf(loaded, settings);
  const auto grooms = placed<Groom>(scene);
  const auto heads = placed<Solid>(scene);
  ASSERT_EQ(grooms.size(), 1);
  ASSERT_EQ(heads.size(), 1);
  const Mesh& head = *heads[0].mesh;
  const MeshDistance surface(head);
  const Strands strands = controlPoints(grooms[0]);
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
  const auto head = placed<Solid>(load({}).scene).at(0).mesh;
  const std::vector<glm::vec3> points{{0, 0.3f, 0}, {0, 0.2f, 0}, {0, 0.05f, 0}};
  EXPECT_GT(deepestOf(points, *head, MeshDistance(*head)), 0.02f);
}

const Loaded& crowd() {
  static const Loaded loaded = load({.preset = "crowd"});
  return loaded;
}

TEST(Crowd, IsAHundredDifferentHeadsOnFiveShapes) {
  const Scene scene = test::sceneOf(crowd(), {});
  const auto grooms = placed<Groom>(scene);
  const auto heads = placed<Solid>(scene);
  ASSERT_EQ(grooms.size(), 100);
  ASSERT_EQ(heads.size(), 100);
  EXPECT_EQ(strandCount(scene), 10'000'000);
  std::set<const Shape*> shapes;
  for (size_t i = 0; i < grooms.size(); ++i) {
    const Placed<Groom>& groom = grooms[i];
    shapes.insert(groom.shape.get());
    EXPECT_EQ(groom.worldFromNode, heads[i].worldFromNode);
    EXPECT_EQ(groom.shadowGroup, heads[i].shadowGroup);
    for (const Placed<Groom>& other : std::span(grooms).first(i)) {
      EXPECT_TRUE(groom.seed != other.seed && groom.shadowGroup != other.shadowGroup && groom.fibre != other.fibre &&
                  groom.worldFromNode != other.worldFromNode)
          << i;
    }
  }
  EXPECT_EQ(shapes.size(), 5);
}

TEST(Crowd, SettingsApplyToEachHeadAndASliderKeepsTheShapes) {
  Settings settings{.strands = 500, .segments = 9, .seed = 7, .curve = "linear", .style = "curly"};
  const Project before = makeProject(settings, crowd());
  settings.melanin = 0.25f;
  const Project after = withSettings(before, settings);
  const Scene& scene = after.still.scene;
  const auto grooms = placed<Groom>(scene);
  EXPECT_EQ(segmentCount(scene), 100 * 500 * 9);
  EXPECT_EQ(effectiveSettings(after).strands, 500);
  for (size_t i = 0; i < grooms.size(); ++i) {
    const Placed<Groom>& groom = grooms[i];
    EXPECT_EQ(groom.seed, 7 + i);
    EXPECT_EQ(groom.curve, curveNamed("linear"));
    EXPECT_EQ(groom.style, namedStyle("curly", 1));
    EXPECT_EQ(groom.fibre.melanin, 0.25f);
    EXPECT_FALSE(groom.fibre.colour);
    EXPECT_EQ(groom.shape, before.still.scene.get<Groom>(groom.node).shape);
  }
}

}  // namespace
}  // namespace ringlet

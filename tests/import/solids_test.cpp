#include "import/solids/recover_solids.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <glm/gtc/quaternion.hpp>
#include <map>
#include <numeric>
#include <random>
#include <set>

#include "geometry/pieces.hpp"
#include "import/solids/carry_shape.hpp"

namespace ringlet {
namespace {

using Face = std::vector<uint32_t>;
using Path = std::vector<glm::vec3>;

// All the solids of a surface together.
struct Recovered {
  HairMesh hairMesh;
  Mesh scalp;
  std::string rootRule;
  size_t otherFaces;
};

Recovered recover(const Surface& surface, const Surface& roots = {}) {
  const RecoveredSolids found = recoverSolids(surface, roots, {});
  Recovered all{.otherFaces = found.otherFaces.size()};
  for (const ExtrudedSolid& solid : found.solids) {
    append(all.hairMesh, solid.hair);
    append(all.scalp, solid.scalp);
    all.rootRule = describe(solid.rule);
  }
  return all;
}

Surface surfaceOf(const Path& positions, const std::vector<Face>& faces) {
  Surface surface{.positions = positions};
  for (const Face& face : faces) surface.add(face);
  return surface;
}

// Extrudes as a modeller does, and remembers the path of every vertex, which an export forgets.
struct Solid {
  Path positions;
  std::vector<Path> paths;
  std::vector<Face> roots;
  std::vector<Face> caps;
  std::vector<Face> sides;

  Solid(const Path& points, const std::vector<Face>& faces) : positions(points), roots(faces), caps(faces) {
    for (const glm::vec3& point : points) paths.push_back({point});
  }

  // Raises the chosen caps by one layer, turning them a little and scaling them about the origin.
  Solid& extrude(const std::vector<size_t>& chosen, float turn = 0.15f, float scale = 0.9f) {
    const glm::quat rotation = glm::angleAxis(turn, glm::normalize(glm::vec3(1, 2, 0.5f)));
    std::map<uint32_t, uint32_t> raised;
    std::set<std::pair<uint32_t, uint32_t>> edges;
    for (const size_t cap : chosen) {
      for (size_t i = 0; i < caps[cap].size(); ++i) edges.emplace(caps[cap][i], caps[cap][(i + 1) % caps[cap].size()]);
      for (uint32_t& vertex : caps[cap]) {
        if (raised.emplace(vertex, positions.size()).second) {
          positions.push_back(scale * (rotation * positions[vertex]) + glm::vec3(0, 2, 0));
          paths.push_back(paths[vertex]);
          paths.back().push_back(positions.back());
        }
      }
      for (uint32_t& vertex : caps[cap]) vertex = raised[vertex];
    }
    for (const auto& [a, b] : edges) {
      if (!edges.contains({b, a})) sides.push_back({a, b, raised[b], raised[a]});
    }
    return *this;
  }

  Solid& extrudeAll(int times) {
    std::vector<size_t> all(caps.size());
    std::iota(all.begin(), all.end(), 0);
    while (times-- > 0) extrude(all);
    return *this;
  }

  std::vector<Face> faces() const {
    std::vector<Face> all = sides;
    all.insert(all.end(), caps.begin(), caps.end());
    return all;
  }
  Surface surface() const { return surfaceOf(positions, faces()); }
};

// Unit quads on a dome, row by row.
Solid grid(uint32_t columns, uint32_t rows) {
  Path points;
  std::vector<Face> faces;
  for (uint32_t z = 0; z <= rows; ++z) {
    for (uint32_t x = 0; x <= columns; ++x) {
      const uint32_t i = z * (columns + 1) + x;
      points.emplace_back(x, -0.1f * (x * x + z * z), z);
      if (x < columns && z < rows) faces.push_back({i, i + 1, i + columns + 2, i + columns + 1});
    }
  }
  return {points, faces};
}

// Every guide is the path of some vertex that was modelled.
void expectTrueGuides(const HairMesh& hair, const Solid& solid, float tolerance = 1e-4f) {
  const auto near = [&](glm::vec3 a, glm::vec3 b) { return glm::distance(a, b) < tolerance; };
  for (size_t i = 0; i < hair.guides.size(); ++i) {
    const auto matches = [&](const Path& path) { return std::ranges::equal(path, hair.guides[i], near); };
    EXPECT_TRUE(std::ranges::any_of(solid.paths, matches)) << "guide " << i;
  }
}

std::multiset<size_t> layerCounts(const HairMesh& hair) {
  std::multiset<size_t> counts;
  for (const Bundle& bundle : hair.bundles) counts.insert(hair.guides[bundle[0]].size());
  return counts;
}

Surface withEveryFaceApart(const Surface& surface) {
  Surface apart{.starts = surface.starts};
  for (const uint32_t vertex : surface.corners) {
    apart.corners.push_back(static_cast<uint32_t>(apart.positions.size()));
    apart.positions.push_back(surface.positions[vertex]);
  }
  return apart;
}

TEST(Solids, InnerCornersKeepTheDomeOfTheCap) {
  const Solid solid = grid(5, 4).extrudeAll(6);
  const Recovered found = recover(solid.surface());
  EXPECT_EQ(found.hairMesh.bundles.size(), 20);
  EXPECT_EQ(found.hairMesh.guides.size(), 30);
  EXPECT_EQ(found.hairMesh.guides.points.size(), 30 * 7);
  EXPECT_EQ(found.rootRule, "open rim");
  expectTrueGuides(found.hairMesh, solid);
}

TEST(Solids, ForksRepeatTheSharedPartAndEndOnTheirOwnLayers) {
  const Solid solid = grid(3, 2).extrudeAll(2).extrude({0, 3}).extrude({0}).extrude({1, 4}, -0.2f);
  const HairMesh hair = recover(solid.surface()).hairMesh;
  EXPECT_EQ(layerCounts(hair), (std::multiset<size_t>{3, 3, 4, 4, 4, 5}));
  EXPECT_EQ(hair.guides.size(), 4 + 4 + 6 + 6);
  expectTrueGuides(hair, solid);
}

TEST(Solids, ABranchMayRiseFromTheMiddleOfACap) {
  const Solid solid = grid(3, 3).extrudeAll(2).extrude({4}).extrude({4});
  const HairMesh hair = recover(solid.surface()).hairMesh;
  EXPECT_EQ(layerCounts(hair), (std::multiset<size_t>{3, 3, 3, 3, 3, 3, 3, 3, 5}));
  expectTrueGuides(hair, solid);
}

TEST(Solids, TrianglesRepeatTheirLastGuideAndLargerCapsAreDivided) {
  const Path points{{0, 0, 0}, {1, 0, 0}, {1.5f, 0, 1}, {0.5f, 0, 2}, {-0.5f, 0, 1}};
  const HairMesh triangle = recover(Solid(points, {{0, 1, 2}}).extrudeAll(2).surface()).hairMesh;
  EXPECT_EQ(triangle.bundles, (std::vector<Bundle>{{0, 1, 2, 2}}));
  const HairMesh pentagon = recover(Solid(points, {{0, 1, 2, 3, 4}}).extrudeAll(2).surface()).hairMesh;
  EXPECT_EQ(pentagon.bundles, (std::vector<Bundle>{{0, 1, 2, 3}, {0, 3, 4, 4}}));
}

TEST(Solids, FacesNeverExtrudedAreScalp) {
  const Recovered found = recover(grid(3, 3).extrude({4}).extrude({4}).surface());
  EXPECT_EQ(layerCounts(found.hairMesh), std::multiset<size_t>{3});
  EXPECT_EQ(found.scalp.triangles.size(), 16);
}

TEST(Solids, ATipScaledToAPointStillGivesFiniteCorners) {
  const Solid solid = grid(2, 2).extrudeAll(1).extrude({0, 1, 2, 3}, 0, 0);
  const HairMesh hair = recover(solid.surface()).hairMesh;
  EXPECT_EQ(hair.bundles.size(), 4);
  expectTrueGuides(hair, solid, 0.33f);
}

TEST(Solids, OrderWindingAndSeamsMakeNoDifference) {
  const Solid solid = grid(3, 3).extrudeAll(2).extrude({0, 1}).extrude({7, 8});
  for (unsigned seed = 0; seed < 20; ++seed) {
    std::mt19937 random(seed);
    std::vector<Face> faces = solid.faces();
    std::ranges::shuffle(faces, random);
    for (Face& face : faces) {
      std::rotate(face.begin(), face.begin() + static_cast<int>(random() % 4), face.end());
      if (random() % 2 == 0) std::ranges::reverse(face);
    }
    const Surface surface = surfaceOf(solid.positions, faces);
    const HairMesh hair = recover(seed % 2 == 0 ? surface : withEveryFaceApart(surface)).hairMesh;
    EXPECT_EQ(layerCounts(hair), (std::multiset<size_t>{3, 3, 3, 3, 3, 4, 4, 4, 4}));
    expectTrueGuides(hair, solid);
  }
}

TEST(Solids, RootFacesPlaceTheInnerRootsExactly) {
  Solid solid = grid(4, 4).extrudeAll(4);
  solid.positions[12].y += 0.4f;  // a bump in the scalp that the cap knows nothing of
  const Recovered found = recover(solid.surface(), surfaceOf(solid.positions, solid.roots));
  EXPECT_EQ(found.rootRule, "named root");
  for (size_t i = 0; i < found.hairMesh.guides.size(); ++i) {
    EXPECT_THAT(std::span(solid.positions).first(25), testing::Contains(found.hairMesh.guides[i].front()));
  }
  expectTrueGuides(found.hairMesh, solid, 0.41f);
}

TEST(Solids, LocksThatShareRootCornersStayApart) {
  const Path row{{0, 0, 0}, {1, 0, 0}, {1, 0, 1}, {0, 0, 1}, {1, 0, 0}, {2, 0, 0}, {2, 0, 1}, {1, 0, 1}};
  const Solid solid = Solid(row, {{0, 1, 2, 3}, {4, 5, 6, 7}}).extrudeAll(2);  // even their walls coincide
  EXPECT_EQ(findPieces(solid.surface()).size(), 2);
  const HairMesh hair = recover(solid.surface()).hairMesh;
  EXPECT_EQ(hair.guides.size(), 8);
  expectTrueGuides(hair, solid);
}

TEST(Solids, APieceThatNoExtrusionMadeIsLeftWhole) {
  const Solid solid = grid(2, 2).extrudeAll(2);
  const auto expectLeft = [&](std::vector<Face> faces, const std::vector<Face>& more) {
    faces.insert(faces.end(), more.begin(), more.end());
    const Recovered found = recover(surfaceOf(solid.positions, faces));
    EXPECT_TRUE(found.hairMesh.empty());
    EXPECT_EQ(found.otherFaces, faces.size());
  };
  expectLeft(solid.faces(), {solid.caps[0]});
  expectLeft(solid.sides, {solid.caps[0]});
  expectLeft(solid.sides, {});
  expectLeft({{0, 1, 4}}, {});
}

TEST(Solids, AStubOnALargeShellIsNoLockOnAScalp) {
  EXPECT_TRUE(recover(grid(9, 9).extrude({40}).surface()).hairMesh.empty());
}

Surface capped(const Solid& solid) {
  Surface surface = solid.surface();
  for (const Face& face : solid.roots) surface.add(face);
  return surface;
}

TEST(Solids, ACappedForkNeedsNoHead) {
  const Solid solid = grid(2, 2).extrudeAll(3).extrude({0, 2}).extrude({0, 2}).extrude({1, 3}, -0.2f);
  const Recovered found = recover(capped(solid));
  EXPECT_EQ(found.rootRule, "the one end that fits");
  EXPECT_EQ(layerCounts(found.hairMesh), (std::multiset<size_t>{5, 5, 6, 6}));
  expectTrueGuides(found.hairMesh, solid);
}

TEST(Solids, ACappedLockWithNoHeadHangsFromItsHigherEnd) {
  const Recovered found = recover(capped(grid(2, 2).extrudeAll(5)));
  EXPECT_EQ(found.rootRule, "higher end");
  ASSERT_EQ(layerCounts(found.hairMesh), (std::multiset<size_t>{6, 6, 6, 6}));
  EXPECT_GT(found.hairMesh.guides[0].front().y, found.hairMesh.guides[0].back().y);
}

TEST(Solids, ACappedLockAlongZHangsFromItsEndThatIsHigherInZ) {
  Surface surface = capped(grid(2, 2).extrudeAll(3));
  for (glm::vec3& position : surface.positions) position = {position.x, -0.2f * position.z, position.y};
  const Recovered found = recover(surface);
  ASSERT_FALSE(found.hairMesh.empty());
  EXPECT_GT(found.hairMesh.guides[0].front().z, found.hairMesh.guides[0].back().z);
}

TEST(Solids, ShortHairWithNoHeadFansOutFromItsSmallerEnd) {
  Path points{{0, 0, 0}};
  std::vector<Face> faces;
  for (uint32_t i = 1; i <= 8; ++i) {
    points.emplace_back(9 * std::cos(0.785f * i), 0, 9 * std::sin(0.785f * i));
    faces.push_back({0, i, i % 8 + 1});
  }
  const Solid solid = Solid(points, faces).extrude({0, 1, 2, 3, 4, 5, 6, 7}, 0, 1.2f);
  const Recovered found = recover(capped(solid));
  ASSERT_EQ(found.hairMesh.bundles.size(), 8);
  expectTrueGuides(found.hairMesh, solid);
}

// The last layer of a lock, drawn together at `apex`: as one vertex, or as an opening of no size.
Surface pointed(Solid solid, glm::vec3 apex, bool merged, bool withRoot) {
  std::vector<Face> faces = solid.sides;
  for (const Face& cap : solid.caps) {
    for (const uint32_t vertex : cap) {
      solid.positions[vertex] = apex;
      for (Face& face : faces) std::ranges::replace(face, vertex, merged ? solid.caps[0][0] : vertex);
    }
  }
  if (withRoot) faces.insert(faces.end(), solid.roots.begin(), solid.roots.end());
  return surfaceOf(solid.positions, faces);
}

TEST(Solids, ALockThatComesToAPointStaysInsideItsMesh) {
  const glm::vec3 apex(1, 14, 1);
  for (const auto& [merged, withRoot] : {std::pair{true, false}, {true, true}, {false, true}}) {
    const Surface surface = pointed(grid(2, 2).extrudeAll(4), apex, merged, withRoot);
    const HairMesh hair = recover(surface).hairMesh;
    ASSERT_EQ(hair.guides.size(), 9) << merged << withRoot;
    for (size_t i = 0; i < hair.guides.size(); ++i) {
      ASSERT_EQ(hair.guides[i].size(), 5);
      EXPECT_EQ(hair.guides[i].back(), apex);
      EXPECT_LT(hair.guides[i].front().y, 0.1f);
    }
  }
}

TEST(Solids, TheWallThatAMirrorLeavesIsIgnored) {
  Solid whole = grid(2, 1);
  whole.extrude({0, 1}, 0, 1).extrude({0, 1}, 0, 1);
  std::vector<Face> faces = whole.faces();
  // The vertices at x = 1, on each layer.
  std::vector<Face> rungs(3);
  for (uint32_t vertex = 0; vertex < whole.positions.size(); ++vertex) {
    if (whole.positions[vertex].x == 1) rungs[whole.paths[vertex].size() - 1].push_back(vertex);
  }
  for (const size_t i : {0, 1}) faces.push_back({rungs[i][0], rungs[i][1], rungs[i + 1][1], rungs[i + 1][0]});
  const Recovered found = recover(surfaceOf(whole.positions, faces));
  EXPECT_EQ(found.hairMesh.bundles.size(), 2);
  expectTrueGuides(found.hairMesh, whole);
}

TEST(Solids, APieceThatIsWrittenTwiceGrowsOnce) {
  const Solid solid = grid(2, 2).extrudeAll(2);
  const Surface once = solid.surface();
  Surface twice = once;
  twice.positions.insert(twice.positions.end(), once.positions.begin(), once.positions.end());
  for (Face face : solid.faces()) {
    for (uint32_t& vertex : face) vertex += once.positions.size();
    twice.add(face);
  }
  ASSERT_FALSE(recover(once).hairMesh.empty());
  EXPECT_EQ(recover(twice).hairMesh.guides.points, recover(once).hairMesh.guides.points);
}

// A box of 12 x 12 x 12 quads a side, with its edges rounded off.
Surface smoothed(float length) {
  constexpr uint32_t kSide = 12;
  Solid solid = grid(kSide, kSide);
  std::vector<size_t> all(solid.caps.size());
  std::iota(all.begin(), all.end(), 0);
  for (uint32_t i = 0; i < kSide; ++i) solid.extrude(all, 0, 1);
  for (size_t i = 0; i < solid.positions.size(); ++i) {
    const glm::vec3 onBox(solid.positions[i].x, solid.paths[i].size() - 1, solid.positions[i].z);
    const glm::vec3 offset = onBox - 0.5f * kSide;
    solid.positions[i] = offset / std::sqrt(glm::length(offset * offset)) * glm::vec3(1, length, 1);
  }
  return capped(solid);
}

TEST(Solids, ASmoothedLockIsHairAndASmoothedCubeIsNot) {
  EXPECT_TRUE(recover(smoothed(1)).hairMesh.empty());
  const HairMesh hair = recover(smoothed(4)).hairMesh;
  ASSERT_FALSE(hair.empty());
  EXPECT_GT(hair.guides[0].front().y - hair.guides[0].back().y, 6);
}

TEST(Solids, ABoxIsNoHair) { EXPECT_TRUE(recover(capped(grid(1, 1).extrudeAll(1))).hairMesh.empty()); }

TEST(Solids, NothingGivesNothing) {
  const Recovered found = recover({});
  EXPECT_TRUE(found.hairMesh.empty());
  EXPECT_EQ(found.otherFaces, 0);
}

TEST(Solids, ADamagedSolidGivesWholeBundlesOrNone) {
  const Solid solid = grid(2, 2).extrudeAll(2).extrude({0}).extrude({1, 3});
  std::mt19937 random(1);
  for (int trial = 0; trial < 2000; ++trial) {
    std::vector<Face> faces = solid.faces();
    const auto from = static_cast<uint32_t>(random() % solid.positions.size());
    const auto to = static_cast<uint32_t>(random() % solid.positions.size());
    for (Face& face : faces) std::ranges::replace(face, from, to);
    if (trial % 2 == 0) faces[random() % faces.size()].pop_back();
    const HairMesh hair = recover(surfaceOf(solid.positions, faces), surfaceOf(solid.positions, solid.roots)).hairMesh;
    for (const Bundle& bundle : hair.bundles) {
      for (const uint32_t guide : bundle) ASSERT_EQ(hair.guides[guide].size(), hair.guides[bundle[0]].size());
    }
    for (const glm::vec3& point : hair.guides.points) ASSERT_LT(glm::length(point), 100);
  }
}

TEST(CarryShape, FollowsAFlatRimThroughAnyTurnWithoutMirroring) {
  const Path shape{{-4, 0, -1}, {4, 0, -1}, {4, 0, 1}, {-4, 0, 1}, {0, 1, 0}};
  const std::vector<Quad> faces{{0, 1, 4, 4}, {1, 2, 4, 4}, {2, 3, 4, 4}, {3, 0, 4, 4}};
  for (int step = 0; step <= 12; ++step) {
    const glm::quat turn = glm::angleAxis(glm::radians(30.0f * step), glm::normalize(glm::vec3(1, 0.2f, 2)));
    const auto moved = [&](glm::vec3 point) { return 3.0f * (turn * point) + glm::vec3(5, 6, 7); };
    std::vector<std::optional<glm::vec3>> targets(5);
    for (size_t i = 0; i < 4; ++i) targets[i] = moved(shape[i]);
    EXPECT_LT(glm::distance(carryShape(faces, shape, targets)[4], moved(shape[4])), 1e-4f);
  }
}

}  // namespace
}  // namespace ringlet

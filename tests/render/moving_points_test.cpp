#include <glm/gtc/matrix_transform.hpp>

#include "render/gpu.hpp"
#include "ringlet/motion.hpp"
#include "support/ball.hpp"
#include "support/bend.hpp"

namespace ringlet::test {
namespace {

constexpr uint64_t kPointBytes = sizeof(glm::vec3);

Strands hangingStrands(uint32_t count) { return controlPoints(Groom{.shape = grownShape(curtain(), count, 15)}); }

Scene litSceneOf(std::initializer_list<decltype(Node::content)> contents) {
  Scene scene;
  for (const auto& content : contents) scene.add({.content = content});
  scene.add({.content = Light{{0.3f, 0.6f, 0.75f}}});
  return scene;
}

// The mean difference of two pictures' bytes, over the pixels that either covers.
double differenceOf(const Image& a, const Image& b) {
  double sum = 0, covered = 0;
  for (size_t i = 0; i < a.rgba.size(); i += 4) {
    const double alpha = std::min(a.rgba[i + 3], b.rgba[i + 3]) / 255.;
    covered += std::max(a.rgba[i + 3], b.rgba[i + 3]) / 255.;
    sum += std::abs(a.rgba[i + 3] - b.rgba[i + 3]);
    for (size_t k = i; k < i + 3; ++k) sum += alpha * std::abs(a.rgba[k] - b.rgba[k]);
  }
  return sum / (4 * covered);
}

gl::Traffic trafficOf(Renderer& renderer, const Scene& scene, const View& view) {
  const gl::Traffic before = gl::traffic();
  renderer.draw(scene, view);
  return {gl::traffic().allocations - before.allocations, gl::traffic().uploadedBytes - before.uploadedBytes};
}

TEST_F(Gpu, MovingStoredStrandsAllocatesNothingAndUploadsOnlyTheirPositions) {
  const Strands strands = hangingStrands(100'000);
  Scene scene = litSceneOf({storedGroom(strands, 1e-5f), storedGroom(hangingStrands(500), 1e-4f), wavyCurtain(500)});
  View view = frontView(64, 0.5f);
  view.lod = Lod::Auto;
  renderer().draw(scene, view);
  const uint64_t still = trafficOf(renderer(), scene, view).uploadedBytes;
  EXPECT_LT(still, 8192);  // the camera, the lights and the materials

  Points& points = scene.get<Groom>(0).points;
  points = Points(strands.points);
  const glm::vec3* memory = points.view().data();
  for (const float step : {0.01f, 0.02f}) {
    movePoints(points, strands.points, [&](glm::vec3 p) { return p + glm::vec3(step, 0, 0); });
    const gl::Traffic moving = trafficOf(renderer(), scene, view);
    EXPECT_EQ(moving.allocations, 0);
    EXPECT_EQ(moving.uploadedBytes - still, kPointBytes * 100'000 * 16);
  }
  EXPECT_EQ(trafficOf(renderer(), scene, view).uploadedBytes, still);

  points.edit(16, 16)[15].x += 0.01f;
  points.edit(1'000'000, 16)[15].x += 0.01f;
  EXPECT_EQ(trafficOf(renderer(), scene, view).uploadedBytes - still, 2 * kPointBytes * 256);
  EXPECT_EQ(points.view().data(), memory);
}

TEST_F(Gpu, BoundHairAndItsSkinMoveWithNoAllocation) {
  const auto mesh = std::make_shared<Mesh>(ball());
  Groom stored = storedGroom(ballHair(6, 24).guides, 1e-3f);
  stored.style = namedStyle("curly", 1);
  Scene scene = litSceneOf({Solid{.mesh = mesh}, stored, groomOf(grownShape(ballHair(6, 24), 500, 15), 1e-3f)});
  Animator animator;
  for (const NodeId groom : {1u, 2u}) {
    animator.bind(scene, groom, 0);
    animator.simulate(scene, groom, {}, {0});
  }
  const View view = frontView(64, 0.6f);
  for (int frame = 0; frame < 4; ++frame) {
    const float angle = 0.01f * static_cast<float>(frame);
    movePoints(scene.get<Solid>(0).points, mesh->positions,
               [&](glm::vec3 p) { return bentAndTwisted(p, angle, angle); });
    animator.advance(scene, 1. / 60);
    const uint64_t allocations = trafficOf(renderer(), scene, view).allocations;
    EXPECT_EQ(frame == 0 ? 0 : allocations, 0) << frame;
  }
}

TEST_F(Gpu, BoundStoredStrandsUploadOnlyTheirSkinAndDrawAsTheCpuCarriesThem) {
  const auto mesh = std::make_shared<Mesh>(ball());
  const Strands strands = controlPoints(Groom{.shape = grownShape(ballHair(8, 32), 5000, 15)});
  const Solid skin{.mesh = mesh, .visible = false, .castsShadows = false};
  Scene scene = litSceneOf({skin, storedGroom(hangingStrands(10), 3e-4f), storedGroom(strands, 3e-4f)});
  const View view = frontView(96, 0.7f);
  const Image atRest = draw(scene, view);
  Animator animator;
  animator.bind(scene, 2, 0);
  uint64_t uploaded = 0;
  for (const float angle : {0.3f, 0.6f}) {
    movePoints(scene.get<Solid>(0).points, mesh->positions,
               [&](glm::vec3 p) { return bentAndTwisted(p, angle, angle); });
    animator.advance(scene, 0);
    uploaded = trafficOf(renderer(), scene, view).uploadedBytes;
  }
  // A position and a turn for each vertex under the hair.
  EXPECT_LT(uploaded - trafficOf(renderer(), scene, view).uploadedBytes, 32 * mesh->positions.size() / 2);

  const Image skinned = draw(scene, view);
  Groom& groom = scene.get<Groom>(2);
  groom.points = Points(controlPoints(groom).points);
  groom.pose.reset();
  const Image expected = draw(scene, view);
  EXPECT_NEAR(summedAlpha(skinned) / summedAlpha(expected), 1, 0.001);
  EXPECT_LT(differenceOf(skinned, expected), 3);
  EXPECT_GT(differenceOf(skinned, atRest), 10);

  groom.points = {};
  animator.advance(scene, 0);
  draw(scene, view);
  groom.pose.reset();
  EXPECT_EQ(draw(scene, view).rgba, atRest.rgba);
}

// Far from where they were made, and nearer to the camera.
glm::vec3 walkedAndBent(glm::vec3 p) { return bentAndTwisted(p, 0.6f, 0.5f) + glm::vec3(30, 0, 20); }

View viewOfTheWalker(Pipeline pipeline) {
  View view = frontView(96, 0.5f, pipeline);
  view.camera.viewFromWorld = glm::translate(view.camera.viewFromWorld, {-30, 0, -20});
  return view;
}

TEST_F(Gpu, MovedStrandsAndSolidsDrawAsIfMadeAfresh) {
  const Strands rest = hangingStrands(3000);
  Mesh mesh = ball();
  for (glm::vec3& position : mesh.positions) position = 0.5f * position + glm::vec3(0.06f, 0, 0.04f);
  Scene moved = litSceneOf({storedGroom(rest, 4e-4f), Solid{.mesh = std::make_shared<Mesh>(mesh)}});
  const Image atRest = draw(moved, frontView(96, 0.5f));
  movePoints(moved.get<Groom>(0).points, rest.points, walkedAndBent);
  movePoints(moved.get<Solid>(1).points, mesh.positions, walkedAndBent);

  Strands walked = rest;
  std::ranges::transform(rest.points, walked.points.begin(), walkedAndBent);
  std::ranges::transform(mesh.positions, mesh.positions.begin(), walkedAndBent);
  const Scene fresh = litSceneOf({storedGroom(walked, 4e-4f), Solid{.mesh = std::make_shared<Mesh>(mesh)}});
  for (const Pipeline pipeline : {Pipeline::Compute, Pipeline::Lines}) {
    const uint32_t frames = pipeline == Pipeline::Lines ? 1 : 8;
    const Image image = draw(moved, viewOfTheWalker(pipeline), frames);
    const Image expected = draw(fresh, viewOfTheWalker(pipeline), frames);
    EXPECT_GT(summedAlpha(expected), 1000);
    EXPECT_NEAR(summedAlpha(image) / summedAlpha(expected), 1, 0.002);
    EXPECT_LT(differenceOf(image, expected), 3);
  }

  draw(moved, viewOfTheWalker(Pipeline::Compute));
  moved.get<Groom>(0).points = moved.get<Solid>(1).points = {};
  EXPECT_EQ(draw(moved, frontView(96, 0.5f)).rgba, atRest.rgba);
}

TEST_F(Gpu, LevelOfDetailKeepsTheCurlsThatPointsPutIntoStraightStrands) {
  Strands straight;
  for (int strand = 0; strand < 8; ++strand) {
    std::vector<glm::vec3> points(100);
    for (int i = 0; i < 100; ++i)
      points[i] = {0.05f * static_cast<float>(strand) - 0.175f, 0.004f * static_cast<float>(i) - 0.2f, 0};
    straight.add(points);
  }
  Scene scene = litSceneOf({storedGroom(straight, 2e-3f)});
  const View exact = frontView(96, 0.5f);
  View view = exact;
  view.lod = Lod::Auto;
  draw(scene, view);
  movePoints(scene.get<Groom>(0).points, straight.points,
             [](glm::vec3 p) { return p + glm::vec3(0.02f * std::sin(200 * p.y), 0, 0); });
  EXPECT_NEAR(summedAlpha(draw(scene, view)) / summedAlpha(draw(scene, exact)), 1, 0.03);
  EXPECT_LT(differenceOf(draw(scene, view), draw(scene, exact)), 5);
}

TEST_F(Gpu, AMeshsOwnNormalsTurnWithItsPoints) {
  Mesh mesh = ball();
  for (const glm::vec3& position : mesh.positions)
    mesh.normals.push_back(glm::normalize(position + glm::vec3(0.05f, 0, 0)));
  const glm::mat4 turn = glm::rotate(glm::mat4(1), 2.f, {0, 0, 1});
  Scene byNode = litSceneOf({Solid{.mesh = std::make_shared<Mesh>(mesh)}}), byPoints = byNode;
  byNode.nodes[0].parentFromNode = turn;
  movePoints(byPoints.get<Solid>(0).points, mesh.positions,
             [&](glm::vec3 p) -> glm::vec3 { return turn * glm::vec4(p, 1); });
  EXPECT_LT(differenceOf(draw(byPoints, frontView(64, 0.25f)), draw(byNode, frontView(64, 0.25f))), 1);
}

TEST_F(Gpu, MovedGuidesGrowAsIfMadeAfresh) {
  HairMesh mesh = curtain();
  Scene moved = litSceneOf({groomOf(grownShape(mesh, 3000, 20), 4e-4f)});
  movePoints(moved.get<Groom>(0).points, mesh.guides.points, walkedAndBent);
  std::ranges::transform(mesh.guides.points, mesh.guides.points.begin(), walkedAndBent);
  const View view = viewOfTheWalker(Pipeline::Compute);
  const Image image = draw(moved, view, 8);
  const Image expected = draw(litSceneOf({groomOf(grownShape(mesh, 3000, 20), 4e-4f)}), view, 8);
  EXPECT_NEAR(summedAlpha(image) / summedAlpha(expected), 1, 0.01);
  EXPECT_LT(differenceOf(image, expected), 5);
}

TEST_F(Gpu, CullingOfMovedStrandsLosesNothingAndIsAsTightAsAfresh) {
  const Strands rest = hangingStrands(3000);
  Strands walked = rest;
  std::ranges::transform(rest.points, walked.points.begin(), walkedAndBent);
  Scene moved = litSceneOf({storedGroom(rest, 2e-4f)}), fresh = litSceneOf({storedGroom(walked, 2e-4f)});
  moved.get<Groom>(0).points = Points(walked.points);
  View view = frontView(64, 0.03f);
  view.camera.viewFromWorld = glm::translate(view.camera.viewFromWorld, {-30, 0, -20.08f});
  view.temporal = false;
  View unculled = view;
  unculled.culling = false;
  const auto evaluatedOf = [&](const Scene& scene) {
    for (int frame = 0; frame < 2; ++frame) renderer().draw(scene, view);  // culling starts from the frame before
    return static_cast<double>(renderer().counts().segmentsEvaluated);
  };
  for (const char* style : {"none", "wet"}) {
    moved.get<Groom>(0).style = fresh.get<Groom>(0).style = namedStyle(style, 1);
    const double evaluated = evaluatedOf(moved);
    const Image culled = renderer().read();
    EXPECT_EQ(draw(moved, unculled).rgba, culled.rgba);
    EXPECT_GT(summedAlpha(culled), 1000);
    EXPECT_LT(evaluated, 0.7 * static_cast<double>(segmentCount(moved)));
    EXPECT_NEAR(evaluated / evaluatedOf(fresh), 1, 0.1);
  }
}

// Its one stretch has more points than llvmpipe lets a loop run, and only the last few are in view.
TEST_F(Gpu, TheEndOfAVeryLongMovedStrandIsNotCulled) {
  constexpr int kPoints = 1'200'000;
  std::vector<glm::vec3> points(kPoints);
  for (int i = 0; i < kPoints; ++i) points[i] = {0.01f * static_cast<float>(i - kPoints + 1), 5, 0};
  Strands yarn;
  yarn.add(points);
  Scene scene = litSceneOf({storedGroom(yarn, 0.01f)});
  movePoints(scene.get<Groom>(0).points, points, [](glm::vec3 p) { return p - glm::vec3(0, 5, 0); });
  EXPECT_NEAR(summedAlpha(draw(scene, frontView(64, 0.64f))), 32, 2);
}

TEST_F(Gpu, AHiddenSolidIsNotDrawnButStillCastsItsShadow) {
  Mesh roof{{{-1, 0.3f, -1}, {1, 0.3f, -1}, {1, 0.3f, 1}, {-1, 0.3f, 1}}, {{0, 1, 2}, {0, 2, 3}}};
  for (glm::vec3& corner : roof.positions) corner = 0.5f * corner + glm::vec3(0, 0.05f, 0);
  Scene scene = litSceneOf({wavyCurtain(2000), Solid{.mesh = std::make_shared<Mesh>(roof), .visible = false}});
  const View view = frontView(64, 0.5f);
  const Image shadowed = draw(scene, view);
  scene.get<Solid>(1).castsShadows = false;
  const Image lit = draw(scene, view);
  EXPECT_NEAR(summedAlpha(shadowed) / summedAlpha(draw(litSceneOf({wavyCurtain(2000)}), view)), 1, 0.001);
  EXPECT_LT(meanColour(shadowed, {0.5f, 0.4f}, 0.05f).r, 0.2f * meanColour(lit, {0.5f, 0.4f}, 0.05f).r);
  scene.get<Solid>(1).visible = true;
  EXPECT_GT(summedAlpha(draw(scene, view)), summedAlpha(lit) + 100);
}

}  // namespace
}  // namespace ringlet::test

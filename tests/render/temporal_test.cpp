#include "render/outputs.hpp"

namespace ringlet::test {
namespace {

// In these views one unit is one pixel.
constexpr int kSide = 96;

// Upright strands side by side, dense enough to be opaque and with enough segments for stochastic coverage.
Strands ribbon() {
  constexpr int kStrands = 1000, kSegments = 12;
  Strands strands;
  std::vector<glm::vec3> points(kSegments + 1);
  for (int strand = 0; strand < kStrands; ++strand) {
    const float x = 10 * (2 * glm::fract(0.618034f * static_cast<float>(strand)) - 1);
    for (int i = 0; i <= kSegments; ++i) {
      points[i] = glm::vec3(x, 5 * i - 30, 0.002f * static_cast<float>(strand));
    }
    strands.add(points);
  }
  return strands;
}

// Thin strands, few enough to leave gaps.
Strands curls() {
  Groom groom = wavyCurtain(600);
  groom.style = namedStyle("curly", 1);
  Strands strands = controlPoints(groom);
  for (glm::vec3& point : strands.points) point *= 200;
  return strands;
}

enum class Mover { Camera, Node, Points };

// Node 0 is the ribbon, which the mover puts this far from the middle of the picture.
struct Shot {
  Shot(Mover how, Pipeline pipeline) : mover(how), view(frontView(kSide, kSide, pipeline)) {}

  void moveTo(glm::vec2 place) {
    const glm::vec3 eye(0, 0, distanceFor(kSide)), offset(place, 0);
    if (mover == Mover::Camera)
      view.camera = cameraOf({.eye = eye - offset, .target = -offset, .fov = kFrontFov}, view.size);
    if (mover == Mover::Node) scene.nodes[0].parentFromNode[3] = glm::vec4(offset, 1);
    if (mover != Mover::Points) return;
    Groom& groom = scene.get<Groom>(0);
    std::vector<glm::vec3> points = groom.shape->stored->points;
    for (glm::vec3& point : points) point += offset;
    groom.points = Points(points);
  }

  Mover mover;
  View view;
  Scene scene = sceneOf(storedGroom(ribbon(), 0.2f));
};

glm::vec2 motionAt(const Renderer& renderer, glm::ivec2 pixel) {
  glm::vec2 motion;
  glGetTextureSubImage(renderer.motion(), 0, pixel.x, pixel.y, 0, 1, 1, 1, GL_RG, GL_FLOAT, sizeof motion, &motion);
  return motion;
}

double meanDifference(const Image& a, const Image& b) {
  double sum = 0;
  for (size_t i = 0; i < a.rgba.size(); ++i) sum += std::abs(a.rgba[i] - b.rgba[i]);
  return sum / static_cast<double>(a.rgba.size());
}

TEST_F(Gpu, MotionVectorsFollowTheCameraTheNodesAndThePoints) {
  for (const Pipeline pipeline : kSplinePipelines) {
    for (const Mover mover : {Mover::Camera, Mover::Node, Mover::Points}) {
      Shot shot(mover, pipeline);
      shot.view.outputs.motion = true;
      draw(shot.scene, shot.view);
      EXPECT_EQ(motionAt(renderer(), {48, 48}), glm::vec2(0));
      shot.moveTo({3, -1.5f});
      renderer().draw(shot.scene, shot.view);
      EXPECT_LT(glm::distance(motionAt(renderer(), {50, 48}), {-3, 1.5f}), 0.1f) << static_cast<int>(mover);
      EXPECT_EQ(motionAt(renderer(), {5, 5}), glm::vec2(0));
    }
  }
}

TEST_F(Gpu, MotionVectorsFollowGrownHairThatSwings) {
  FlatScene scene = sceneOf(wavyCurtain(3000));
  View view = frontView(kSide, 0.4f);
  view.outputs.motion = true;
  draw(scene, view);
  std::vector<glm::vec3> guides = scene.grooms[0].shape->guides.points;
  for (glm::vec3& point : guides) point.x += 4 * 0.4f / kSide;
  scene.grooms[0].points = Points(guides);
  renderer().draw(scene, view);
  EXPECT_LT(glm::distance(motionAt(renderer(), {50, 48}), {-4, 0}), 0.25f);
}

TEST_F(Gpu, HistoryBringsMovingHairCloserToTheConvergedPicture) {
  for (const Mover mover : {Mover::Camera, Mover::Node, Mover::Points}) {
    Shot shot(mover, Pipeline::Compute);
    shot.view.background = {0, 0, 0, 1};
    shot.scene.get<Groom>(0) = storedGroom(curls(), 0.1f);
    renderer().resetHistory();
    for (int frame = -8; frame <= 0; ++frame) {
      shot.moveTo(static_cast<float>(frame) * glm::vec2(2.3f, 0.4f));
      renderer().draw(shot.scene, shot.view);
    }
    const Image blended = renderer().read();
    const Image converged = draw(shot.scene, shot.view, Renderer::kConverged);
    EXPECT_LT(meanDifference(blended, converged), 0.85 * meanDifference(draw(shot.scene, shot.view), converged))
        << static_cast<int>(mover);
  }
}

TEST_F(Gpu, MovingHairLeavesNoGhostOnTheBackgroundOrOnSkin) {
  for (const bool skin : {false, true}) {
    for (const float speed : {0.4f, 1.5f, 6.f}) {
      Shot shot(Mover::Points, Pipeline::Compute);
      shot.scene.get<Light>(1).direction = {0, 0, 1};
      shot.scene.nodes[0].shadowGroup = 1;
      if (skin) shot.scene.add({"skin", wall({0, 0, -5}, kSide)});
      renderer().resetHistory();
      for (int frame = -8; frame <= 0; ++frame) {
        shot.moveTo({static_cast<float>(frame) * speed, 0});
        renderer().draw(shot.scene, shot.view);
      }
      const Image blended = renderer().read(), lone = draw(shot.scene, shot.view);
      constexpr int kTrailingEdge = kSide / 2 - 10, kFilterReach = 3;
      for (int i = 0; i < 4 * (kTrailingEdge - kFilterReach); ++i) {
        const int at = 4 * kSide * (kSide / 2) + i;
        ASSERT_NEAR(blended.rgba[at], lone.rgba[at], 2) << "at " << i / 4 << ", speed " << speed << ", skin " << skin;
      }
    }
  }
}

// Each frame erases only what the last two wrote, so this also tests that nothing is missed.
TEST_F(Gpu, NothingIsLeftAfterACutThatNobodyAnnounced) {
  Shot shot(Mover::Camera, Pipeline::Compute);
  shot.scene.add({"far corner", wall({-45, -45, 0}, 1)});
  renderer().resetHistory();
  for (const float x : {-20.f, -20.f, -20.f, 25.f, 25.f, -5.f, 30.f, 31.f, 0.f, 0.f, 0.f}) {
    shot.moveTo({x, 0});
    const LinearFrame frame = drawLinearWithHistory(renderer(), shot.scene, shot.view);
    const Image picture = renderer().read();
    for (int column = 0; column < kSide; ++column) {
      const float outside = std::abs(static_cast<float>(column) + 0.5f - kSide / 2.f - x) - 10;
      if (std::abs(outside) < 3) continue;
      ASSERT_NEAR(frame.colour[frame.indexOf({column, kSide / 2})].a, outside < 0, outside < 0 ? 0.1 : 0)
          << x << ", " << column;
      ASSERT_EQ(alphaAt(picture, column, kSide / 2) > 0, outside < 0) << x << ", " << column;
    }
  }
}

TEST_F(Gpu, HistoryCanBeResetOrTurnedOff) {
  const FlatScene scene = sceneOf(wavyCurtain(2000));
  View view = frontView(kSide, 0.4f);
  const Image first = draw(scene, view);
  renderer().draw(scene, view);
  EXPECT_NE(renderer().read().rgba, first.rgba);
  EXPECT_EQ(draw(scene, view).rgba, first.rgba);

  view.temporal = false;
  renderer().draw(scene, view);
  const Image afterOthers = renderer().read();
  EXPECT_EQ(draw(scene, view).rgba, afterOthers.rgba);
}

TEST_F(Gpu, AStillSceneSettlesNearTheConvergedPicture) {
  const FlatScene scene = sceneOf(storedGroom(curls(), 0.1f));
  View view = frontView(kSide, kSide);
  view.background = {0, 0, 0, 1};
  const Image converged = draw(scene, view, Renderer::kConverged), lone = draw(scene, view);
  for (int frame = 0; frame < 30; ++frame) renderer().draw(scene, view);
  const Image settled = renderer().read();
  renderer().draw(scene, view);
  EXPECT_LT(meanDifference(settled, converged), 0.6 * meanDifference(lone, converged));
  EXPECT_LT(meanDifference(renderer().read(), settled), 0.1 * meanDifference(lone, converged));
}

}  // namespace
}  // namespace ringlet::test

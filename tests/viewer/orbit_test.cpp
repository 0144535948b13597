#include "viewer/camera/orbit.hpp"

#include <gtest/gtest.h>

#include <glm/gtc/matrix_transform.hpp>

namespace ringlet::viewer {
namespace {

const LookAt kCameras[] = {
    {.eye{0.3f, 0.5f, 2}, .target{0, 0.2f, 0}, .up{0, 1, 0}},
    {.eye{40, -300, 190}, .target{5, 5, 170}, .up{0, 0, 1}, .fov = 60},
    {.eye{0.001f, 0.02f, 0}, .target{0, 0, 0}, .up{-1, 0, 0}, .fov = 10},
};

float distanceOf(const LookAt& camera) { return glm::distance(camera.eye, camera.target); }
float heightOf(const LookAt& camera) { return glm::dot(camera.eye - camera.target, camera.up) / distanceOf(camera); }

// In the units of a drag, from the middle of the picture.
glm::vec2 onScreen(const LookAt& camera, glm::vec3 point) {
  const glm::vec4 seen = glm::lookAt(camera.eye, camera.target, camera.up) * glm::vec4(point, 1);
  return glm::vec2(seen.x, -seen.y) / (-2 * seen.z * std::tan(glm::radians(camera.fov) / 2));
}

TEST(Orbit, KeepsTheTargetAndTheDistance) {
  for (const LookAt& start : kCameras) {
    const LookAt end = orbited(start, {0.37f, -0.21f});
    EXPECT_EQ(end.target, start.target);
    EXPECT_NEAR(distanceOf(end) / distanceOf(start), 1, 1e-5);
  }
}

TEST(Orbit, TurnsAboutTheUpAxisAndComesFullCircle) {
  for (const LookAt& start : kCameras) {
    LookAt camera = start;
    for (int step = 0; step < 20; ++step) {
      camera = orbited(camera, {0.1f, 0});
      EXPECT_NEAR(heightOf(camera), heightOf(start), 1e-4);
    }
    EXPECT_LT(glm::distance(camera.eye, start.eye), 1e-4 * distanceOf(start));
  }
}

TEST(Orbit, TheNearSideFollowsThePointer) {
  for (const LookAt& start : kCameras) {
    const glm::vec3 nearSide = glm::mix(start.target, start.eye, 0.2f);
    EXPECT_GT(onScreen(orbited(start, {0.05f, 0}), nearSide).x, 0.01f);
    EXPECT_GT(onScreen(orbited(start, {0, 0.05f}), nearSide).y, 0.01f);
  }
}

TEST(Orbit, StopsShortOfThePoleAndComesBackOnTheSameSide) {
  const LookAt top = orbited(LookAt{}, {0, 10});
  EXPECT_GT(heightOf(top), 0.999f);
  EXPECT_GT(orbited(top, {0, -0.5f}).eye.z, 0.99f);
}

TEST(Orbit, CanLeaveAViewAlongTheUpAxis) {
  for (const glm::vec3 up : {glm::vec3(0, 1, 0), glm::vec3(0, 0, 1), glm::vec3(-1, 0, 0)}) {
    const LookAt above{.eye = up, .up = up};
    EXPECT_NEAR(heightOf(orbited(above, {0, -0.5f})), 0, 1e-5);
    EXPECT_GT(glm::length(panned(above, {0.1f, 0.1f}).target), 0.01f);
  }
}

TEST(Pan, KeepsTheTargetUnderThePointer) {
  const glm::vec2 drag{0.3f, -0.15f};
  for (const LookAt& start : kCameras) {
    EXPECT_LT(glm::distance(onScreen(panned(start, drag), start.target), drag), 1e-4);
  }
}

TEST(Zoom, IsUndoneByTheOppositeTurn) {
  for (const LookAt& start : kCameras) {
    const float size = distanceOf(start);
    const LookAt close = zoomed(start, 3, size);
    EXPECT_LT(distanceOf(close), 0.9f * size);
    EXPECT_LT(glm::distance(zoomed(close, -3, size).eye, start.eye), 1e-5 * size);
  }
}

TEST(Zoom, NeitherReachesTheTargetNorLosesTheScene) {
  EXPECT_GT(distanceOf(zoomed(LookAt{}, 1e4f, 1)), 1e-4f);
  EXPECT_LT(distanceOf(zoomed(LookAt{}, -1e4f, 1)), 1e3f);
}

}  // namespace
}  // namespace ringlet::viewer

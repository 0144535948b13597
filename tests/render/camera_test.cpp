// The renderer draws with the caller's own matrices.
#include "render/cameras.hpp"
#include "ringlet/error.hpp"

namespace ringlet::test {
namespace {

// Closed and wound outwards, so its back faces are culled.
Solid cubeAt(glm::vec3 middle, float halfSide) {
  Mesh mesh{{},
            {{0, 2, 3},
             {0, 3, 1},
             {4, 5, 7},
             {4, 7, 6},
             {0, 1, 5},
             {0, 5, 4},
             {2, 6, 7},
             {2, 7, 3},
             {0, 4, 6},
             {0, 6, 2},
             {1, 3, 7},
             {1, 7, 5}}};
  for (int i = 0; i < 8; ++i) mesh.positions.push_back(Box{middle - halfSide, middle + halfSide}.corner(i));
  return {std::make_shared<Mesh>(mesh)};
}

// The pixel under the point must have the point's depth, to within a millimetre.
void expectDepthOf(glm::vec3 point, const LinearFrame& frame, const View& view) {
  const glm::vec3 place = windowPlaceOf(view, point);
  const float slack = std::abs(windowPlaceOf(view, point + glm::vec3(0, 0, 1e-3f)).z - place.z);
  EXPECT_NEAR(frame.depth[frame.indexOf(glm::vec2(place))], place.z, slack);
}

TEST_F(Gpu, StrandsLandWhereTheMatricesPutThemAndCoverTheirArea) {
  const glm::vec3 middle(0.05f, 0.03f, 0.1f), half(0.08f, 0.05f, 0);
  for (const Pipeline pipeline : kAllPipelines) {
    for (const NamedView& each : withInfiniteCameras(pipeline)) {
      for (const float width : {0.001f, 0.02f}) {
        SCOPED_TRACE(testing::Message() << each.name << ", pipeline " << static_cast<int>(pipeline) << ", " << width);
        const View& view = each.view;
        const LinearFrame frame =
            drawLinear(renderer(), sceneOf(straightStrand(middle - half, middle + half, width)), view);
        const glm::vec3 place = windowPlaceOf(view, middle);
        EXPECT_LT(glm::distance(frame.centroid(), glm::vec2(place)), 0.7f);

        const float slack = std::abs(windowPlaceOf(view, middle + glm::vec3(0, 0, 1e-3f)).z - place.z);
        for (size_t i = 0; i < frame.depth.size(); ++i) {
          const float far = each.reversed ? 0 : 1;
          ASSERT_NEAR(frame.depth[i], frame.colour[i].a > 0 ? place.z : far, frame.colour[i].a > 0 ? slack : 0) << i;
        }
        if (pipeline == Pipeline::Lines) continue;
        const glm::vec3 pixelsAUnit = windowPlaceOf(view, middle + glm::vec3(1, 1, 0)) - place;
        const float area = 2 * glm::length(half) * width * std::abs(pixelsAUnit.x * pixelsAUnit.y);
        EXPECT_NEAR(frame.sum().a, area, 0.05f * area);
      }
    }
  }
}

TEST_F(Gpu, EveryCameraSeesTheFrontOfASolidAndTheHairBeforeIt) {
  FlatScene scene = sceneOf(straightStrand({-0.1f, 0, 0.08f}, {0.1f, 0, 0.08f}, 0.012f));
  scene.grooms.push_back(straightStrand({-0.1f, 0.04f, -0.1f}, {0.1f, 0.04f, -0.1f}, 0.012f));
  scene.heads = {cubeAt({0, 0, 0}, 0.06f)};
  for (const Pipeline pipeline : kAllPipelines) {
    for (const NamedView& each : withInfiniteCameras(pipeline)) {
      SCOPED_TRACE(testing::Message() << each.name << ", pipeline " << static_cast<int>(pipeline));
      const LinearFrame frame = drawLinear(renderer(), scene, each.view);
      expectDepthOf({0, 0.036f, 0.06f}, frame, each.view);
      expectDepthOf({0.02f, 0, 0.08f}, frame, each.view);
    }
  }
}

TEST_F(Gpu, NothingIsDrawnOutsideTheNearAndFarPlanes) {
  // This strand runs from 0.3 to 1.3 in front of the eye, and the planes are at 0.5 and 1.1.
  const glm::vec3 from(-0.05f, 0, 0.7f), to(0.15f, 0, -0.3f);
  for (const Pipeline pipeline : kAllPipelines) {
    for (const NamedView& each : everyKindOfCamera(pipeline, 1.1f)) {
      SCOPED_TRACE(testing::Message() << each.name << ", pipeline " << static_cast<int>(pipeline));
      FlatScene scene = sceneOf(straightStrand(from, to, 0.002f));
      scene.heads = {wall({0, 0, -0.2f}, 1), wall({0, 0, 0.6f}, 1)};
      const LinearFrame frame = drawLinear(renderer(), scene, each.view);
      Box drawn;
      for (size_t i = 0; i < frame.colour.size(); ++i) {
        if (frame.colour[i].a > 0) drawn.add({frame.middleOf(i), 0});
      }
      const float atNear = windowPlaceOf(each.view, glm::mix(from, to, 0.2f)).x;
      const float atFar = windowPlaceOf(each.view, glm::mix(from, to, 0.8f)).x;
      EXPECT_NEAR(drawn.low.x, std::min(atNear, atFar), 1.5f);
      EXPECT_NEAR(drawn.high.x, std::max(atNear, atFar), 1.5f);
    }
  }
}

TEST_F(Gpu, CullingChangesNoPixelWithAnyCamera) {
  FlatScene scene = sceneOf(wavyCurtain(6000, 8e-4f));
  scene.heads = {wall({0, 0.3f, 0.12f}, 0.3f)};
  for (NamedView each : everyKindOfCamera(Pipeline::Compute, 1.04f)) {
    for (const Lod lod : {Lod::Off, Lod::Auto}) {
      each.view.lod = lod;
      each.view.culling = true;
      const LinearFrame stale = drawLinear(renderer(), scene, each.view);
      const LinearFrame settled = drawLinear(renderer(), scene, each.view);
      const uint64_t culled = renderer().counts().segmentsEvaluated;
      each.view.culling = false;
      const LinearFrame whole = drawLinear(renderer(), scene, each.view);
      EXPECT_TRUE(stale.colour == whole.colour && settled.colour == whole.colour && settled.depth == whole.depth)
          << each.name;
      EXPECT_LT(culled, renderer().counts().segmentsEvaluated) << each.name;
    }
  }
}

// Shadows, highlights and level of detail all depend on the camera. From far enough away, the two kinds must agree.
TEST_F(Gpu, AnOrthographicViewLooksLikeOneFromFarAway) {
  FlatScene scene = sceneOf(wavyCurtain(20000, 1e-4f));
  scene.heads = {wall({0, 0, -0.15f}, 0.18f)};
  scene.ambient = glm::vec3(0.1f);
  for (const Pipeline pipeline : kAllPipelines) {
    View view = frontView(96, 0.4f, pipeline);
    view.lod = Lod::Auto;
    view.camera = {glm::translate(glm::mat4(1), {0, 0, -100}), glm::perspective(0.004f, 1.f, 1.f, 200.f)};
    const Image distant = draw(scene, view);
    const uint64_t segments = renderer().counts().segmentsEvaluated;
    view.camera = {glm::mat4(1), glm::ortho(-0.2f, 0.2f, -0.2f, 0.2f, -1.f, 1.f)};
    const Image parallel = draw(scene, view);
    EXPECT_NEAR(renderer().counts().segmentsEvaluated, segments, 0.2 * segments);
    for (int block = 0; block < 16; ++block) {
      const glm::vec2 middle = (glm::vec2(block % 4, block / 4) + 0.5f) / 4.f;
      const float expected = meanColour(distant, middle, 0.12f).r;
      EXPECT_NEAR(meanColour(parallel, middle, 0.12f).r, expected, 0.06f * expected + 0.002f) << block;
    }
  }
}

TEST_F(Gpu, AFlippedProjectionGivesTheSameLightUpsideDown) {
  FlatScene scene = sceneOf(wavyCurtain(40, 0.012f));
  scene.heads = {cubeAt({0, 0, -0.2f}, 0.12f)};
  View view = frontView(96, 0.4f);
  const Image upright = draw(scene, view);
  view.camera.clipFromView[1].y *= -1;
  const Image flipped = draw(scene, view);
  for (int block = 0; block < 16; ++block) {
    const glm::vec2 middle = (glm::vec2(block % 4, block / 4) + 0.5f) / 4.f;
    const float expected = meanColour(upright, middle, 0.125f).r;
    EXPECT_NEAR(meanColour(flipped, {middle.x, 1 - middle.y}, 0.125f).r, expected, 0.03f * expected + 0.001f) << block;
  }
}

TEST_F(Gpu, MatricesThatAreNoCameraAreRefused) {
  const View good = everyKindOfCamera(Pipeline::Compute)[0].view;
  const glm::mat4 view = good.camera.viewFromWorld, clip = good.camera.clipFromView;
  glm::mat4 oblique = clip, flat = clip, behind = clip, notFinite = clip;
  oblique[0].z = 0.3f;
  flat[3].z = 0;
  behind[2].z = 2;
  notFinite[0].x = NAN;
  const std::pair<Camera, const char*> cases[] = {
      {{view, glm::mat4(0)}, "neither a perspective"},
      {{view, glm::transpose(glm::frustum(0.f, 1.f, 0.f, 1.f, 1.f, 2.f))}, "neither a perspective"},
      {{view, glm::rotate(glm::mat4(1), 0.3f, {0, 0, 1}) * clip}, "neither a perspective"},
      {{view, oblique}, "neither a perspective"},
      {{view, flat}, "neither a perspective"},
      {{view, behind}, "leave nothing in front"},
      {{view, notFinite}, "must be finite"},
      {{glm::transpose(view), clip}, "viewFromWorld"},
      {{glm::scale(view, {1, 2, 1}), clip}, "viewFromWorld"},
      {{glm::mat4(0), clip}, "viewFromWorld"},
      {{view, clip, ClipDepth::NegativeOneToOne, true}, "contradicts"},
  };
  for (const auto& each : cases) {
    View bad = good;
    bad.camera = each.first;
    EXPECT_THAT([&] { renderer().draw({}, bad); }, testing::ThrowsMessage<UsageError>(testing::HasSubstr(each.second)));
  }
}

TEST_F(Gpu, EveryCameraCanSeeNothing) {
  const Scene behind = sceneOf(straightStrand({0, 0, 5}, {0.1f, 0, 5}, 0.01f));
  for (const Pipeline pipeline : kAllPipelines) {
    for (const NamedView& each : withInfiniteCameras(pipeline)) {
      for (const Scene& scene : {Scene{}, behind})
        EXPECT_EQ(drawLinear(renderer(), scene, each.view).sum(), glm::vec4(0)) << each.name;
    }
  }
}

}  // namespace
}  // namespace ringlet::test

// Drawing as part of someone else's frame: under their depth buffer and their OpenGL state.
#include "gl/objects.hpp"
#include "render/cameras.hpp"
#include "ringlet/error.hpp"

namespace ringlet::test {
namespace {

// A host's depth buffer in which a wall at `z` fills the left half. Its sampling state is as awkward as can be.
gl::Handle halfWallDepth(const NamedView& each, float z, GLenum format = GL_DEPTH_COMPONENT32F) {
  const glm::ivec2 size = each.view.size;
  std::vector<float> depths(static_cast<size_t>(size.x) * size.y, each.reversed ? 0.f : 1.f);
  for (size_t row = 0; row < depths.size(); row += size.x) {
    std::fill_n(&depths[row], size.x / 2, windowPlaceOf(each.view, {0, 0, z}).z);
  }
  GLuint name = 0;
  glGenTextures(1, &name);
  glBindTexture(GL_TEXTURE_2D, name);  // its default filter wants mipmaps, and it has none
  const GLenum channels = format == GL_R32F || format == GL_RGBA8 ? GL_RED : GL_DEPTH_COMPONENT;
  glTexImage2D(GL_TEXTURE_2D, 0, static_cast<GLint>(format), size.x, size.y, 0, channels, GL_FLOAT, depths.data());
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
  return {name, [](GLuint texture) { glDeleteTextures(1, &texture); }};
}

// The summed alpha left of the middle, and right of it.
glm::dvec2 alphaByHalf(const LinearFrame& frame) {
  glm::dvec2 sums(0);
  for (size_t i = 0; i < frame.colour.size(); ++i) sums[2 * frame.middleOf(i).x > frame.size.x] += frame.colour[i].a;
  return sums;
}

TEST_F(Gpu, TheHostsDepthHidesWhatIsBehindItWithEveryCamera) {
  FlatScene scene = sceneOf(wavyCurtain(300));
  scene.heads = {wall({0, 0.15f, 0}, 0.04f)};
  for (const Pipeline pipeline : kAllPipelines) {
    for (NamedView each : withInfiniteCameras(pipeline)) {
      SCOPED_TRACE(testing::Message() << each.name << ", pipeline " << static_cast<int>(pipeline));
      const glm::dvec2 open = alphaByHalf(drawLinear(renderer(), scene, each.view));
      ASSERT_GT(std::min(open.x, open.y), 20);
      for (const float z : {0.12f, 0.45f, -0.11f}) {
        const gl::Handle depth = halfWallDepth(each, z);
        each.view.hostDepth = depth.name();
        const glm::dvec2 seen = alphaByHalf(drawLinear(renderer(), scene, each.view));
        EXPECT_NEAR(seen.x, z > 0 ? 0 : open.x, z > 0 ? 0 : 0.01 * open.x) << z;
        EXPECT_NEAR(seen.y, open.y, 0.06 * open.y) << z;  // a strand along the edge is hidden or shown whole
      }
    }
  }
}

// Thin strands, dense ones and alpha-tested ones each reach neighbouring pixels in their own way.
TEST_F(Gpu, NoHairBleedsOverTheHostsSilhouetteAndWhatItHidesIsCulled) {
  for (const Groom& groom : {wavyCurtain(300), wavyCurtain(20, 0.01f), wavyCurtain(20000, 3e-4f)}) {
    for (const Lod lod : {Lod::Off, Lod::Auto}) {
      NamedView each = everyKindOfCamera(Pipeline::Compute)[1];
      each.view.lod = lod;
      const gl::Handle depth = halfWallDepth(each, 0.2f);
      each.view.hostDepth = depth.name();
      for (const uint32_t frames : {3, 1}) {
        const glm::dvec2 seen = alphaByHalf(drawLinear(renderer(), sceneOf(groom), each.view, frames));
        EXPECT_EQ(seen.x, 0);
        EXPECT_GT(seen.y, 20);
      }
      const LinearFrame culled = drawLinear(renderer(), sceneOf(groom), each.view);
      const uint64_t segments = renderer().counts().segmentsEvaluated;
      each.view.culling = false;
      EXPECT_TRUE(drawLinear(renderer(), sceneOf(groom), each.view).colour == culled.colour);
      EXPECT_LT(segments, renderer().counts().segmentsEvaluated);
    }
  }
}

TEST_F(Gpu, HairThatIsCutByTheHostsWallHasNoDepthBehindIt) {
  NamedView each = everyKindOfCamera(Pipeline::Compute)[1];
  const float wallDepth = windowPlaceOf(each.view, {0, 0, 0}).z;
  for (const GLenum format : {GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24, GL_DEPTH24_STENCIL8, GL_R32F}) {
    const gl::Handle depth = halfWallDepth(each, 0, format);
    each.view.hostDepth = depth.name();
    const LinearFrame frame = drawLinear(renderer(), sceneOf(wavyCurtain(100)), each.view);
    int behind[2] = {};
    for (size_t i = 0; i < frame.depth.size(); ++i) {
      behind[2 * frame.middleOf(i).x > frame.size.x] += frame.colour[i].a > 0 && frame.depth[i] < wallDepth - 2e-5f;
    }
    EXPECT_GT(alphaByHalf(frame).x, 20) << format;
    EXPECT_EQ(behind[0], 0) << format;
    EXPECT_GT(behind[1], 20) << format;
  }
}

TEST_F(Gpu, SolidsThatTheHostDrawsOnlyCastShadows) {
  FlatScene scene = sceneOf(wavyCurtain(2000));
  View view = frontView(64, 0.4f);
  const glm::vec4 lit = drawLinear(renderer(), scene, view).sum();
  scene.heads = {wall({0.06f, 0.1f, 0.15f}, 0.4f)};
  scene.heads[0].visible = false;
  const glm::vec4 shadowed = drawLinear(renderer(), scene, view).sum();
  EXPECT_NEAR(shadowed.a, lit.a, 0.01 * lit.a);
  EXPECT_LT(shadowed.r, lit.r / 2);
}

TEST_F(Gpu, AViewThatCannotBeDrawnIsRefused) {
  const NamedView each = everyKindOfCamera(Pipeline::Compute)[0];
  const gl::Handle depth = halfWallDepth(each, 0), colour = halfWallDepth(each, 0, GL_RGBA8);
  const gl::Texture layers(GL_TEXTURE_2D_ARRAY, GL_R32F, {each.view.size, 2});
  const auto expectRefused = [&](const char* message, auto change) {
    View view = each.view;
    change(view);
    EXPECT_THAT([&] { renderer().draw({}, view); }, testing::ThrowsMessage<UsageError>(testing::HasSubstr(message)));
    EXPECT_EQ(renderer().picture(), 0);
  };
  expectRefused("is 144x50, but its hostDepth is 144x96", [&](View& view) {
    view.hostDepth = depth.name();
    view.size.y = 50;
  });
  expectRefused("depth format", [&](View& view) { view.hostDepth = colour.name(); });
  expectRefused("GL_TEXTURE_2D", [&](View& view) { view.hostDepth = layers.name(); });
  expectRefused("not the name", [](View& view) { view.hostDepth = 1'000'000; });
  expectRefused("draft", [](View& view) { view.draft = NAN; });
  expectRefused("shadowDetail", [](View& view) { view.shadowDetail = 0; });
  expectRefused("outputs", [](View& view) { view.outputs.picture = false; });
  EXPECT_THROW(renderer().read(), UsageError);
}

constexpr GLenum kAwkwardFeatures[] = {GL_BLEND,          GL_CULL_FACE,      GL_DEPTH_TEST,       GL_DEPTH_CLAMP,
                                       GL_SCISSOR_TEST,   GL_STENCIL_TEST,   GL_FRAMEBUFFER_SRGB, GL_RASTERIZER_DISCARD,
                                       GL_CLIP_DISTANCE0, GL_COLOR_LOGIC_OP, GL_PRIMITIVE_RESTART};

// While it lives, the context is set up as no pass of Ringlet's would want it.
class AwkwardHost {
 public:
  AwkwardHost() { set(true); }
  ~AwkwardHost() { set(false); }

  static std::vector<GLint> state() {
    std::vector<GLint> values;
    for (const GLenum feature : kAwkwardFeatures) values.push_back(glIsEnabled(feature));
    for (const GLenum name : {GL_CLIP_ORIGIN,
                              GL_CLIP_DEPTH_MODE,
                              GL_DEPTH_FUNC,
                              GL_DEPTH_WRITEMASK,
                              GL_DEPTH_RANGE,
                              GL_COLOR_WRITEMASK,
                              GL_FRONT_FACE,
                              GL_CULL_FACE_MODE,
                              GL_POLYGON_MODE,
                              GL_VIEWPORT,
                              GL_SCISSOR_BOX,
                              GL_SAMPLER_BINDING,
                              GL_ACTIVE_TEXTURE,
                              GL_DRAW_FRAMEBUFFER_BINDING,
                              GL_READ_FRAMEBUFFER_BINDING,
                              GL_VERTEX_ARRAY_BINDING,
                              GL_CURRENT_PROGRAM,
                              GL_PIXEL_PACK_BUFFER_BINDING,
                              GL_PIXEL_UNPACK_BUFFER_BINDING,
                              GL_PACK_ROW_LENGTH,
                              GL_UNPACK_ROW_LENGTH,
                              GL_PATCH_VERTICES}) {
      values.resize(values.size() + 4);
      glGetIntegerv(name, &values[values.size() - 4]);
    }
    return values;
  }

 private:
  void set(bool on) const {
    for (const GLenum feature : kAwkwardFeatures) (on ? glEnable : glDisable)(feature);
    glClipControl(on ? GL_UPPER_LEFT : GL_LOWER_LEFT, on ? GL_ZERO_TO_ONE : GL_NEGATIVE_ONE_TO_ONE);
    glDepthFunc(on ? GL_NEVER : GL_LESS);
    glDepthMask(!on);
    glDepthRange(on, !on);
    glColorMask(!on, !on, GL_TRUE, !on);
    glFrontFace(on ? GL_CW : GL_CCW);
    glCullFace(on ? GL_FRONT_AND_BACK : GL_BACK);
    glPolygonMode(GL_FRONT_AND_BACK, on ? GL_POINT : GL_FILL);
    glViewport(1, 2, 3, 4);
    glScissor(4, 3, 2, 1);
    glBindFramebuffer(GL_FRAMEBUFFER, on ? framebuffer_.name() : 0);
    for (const GLenum target : {GL_PIXEL_PACK_BUFFER, GL_PIXEL_UNPACK_BUFFER})
      glBindBuffer(target, on ? pixels_.name() : 0);
    for (const GLenum name : {GL_PACK_ROW_LENGTH, GL_UNPACK_ROW_LENGTH}) glPixelStorei(name, on ? 1000 : 0);
    for (GLuint unit = 0; unit < 16; ++unit) on ? sampler_.bind(unit) : glBindSampler(unit, 0);
  }

  gl::Framebuffer framebuffer_;
  gl::Buffer pixels_{16};
  gl::PlainSampler sampler_;
};

Solid chequeredWall() {
  Mesh mesh = *wall({0, 0, -0.2f}, 0.15f).mesh;
  mesh.uvs = {{0, 0}, {1, 0}, {0, 1}, {1, 1}};
  mesh.materials.emplace_back().colourMap =
      std::make_shared<Image>(Image{2, 2, {255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 255, 255, 255}});
  mesh.vertexMaterials.assign(4, 0);
  return {std::make_shared<Mesh>(mesh)};
}

TEST_F(Gpu, TheHostsStateChangesNothingAndIsPutBack) {
  for (const Pipeline pipeline : kAllPipelines) {
    FlatScene scene = sceneOf(wavyCurtain(200));
    scene.heads = {chequeredWall()};
    const View view = frontView(64, 0.4f, pipeline);
    const Image plain = draw(scene, view);

    const AwkwardHost host;
    const std::vector<GLint> before = AwkwardHost::state();
    scene.heads = {chequeredWall()};  // so that its map is uploaded again
    EXPECT_EQ(draw(scene, view).rgba, plain.rgba);
    EXPECT_EQ(AwkwardHost::state(), before);
    EXPECT_THROW(renderer().draw(scene, {.camera = {glm::mat4(0)}, .size = {8, 8}}), UsageError);
    EXPECT_EQ(AwkwardHost::state(), before);
  }
}

}  // namespace
}  // namespace ringlet::test

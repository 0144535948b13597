#include "render/passes/shadow_pass.hpp"

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>

#include "render/gpu_scene/lod.hpp"

namespace ringlet {
namespace {

using namespace shader;

// Shadows are cast by a few strands, widened until each covers this much of a texel. More is quicker, and noisier.
constexpr float kCoverage = 0.3f;
constexpr float kLesserCoverage = 0.5f;  // for all lights but the first
constexpr float kFewestStrands = 300;
constexpr float kPointError = 0.25f;  // in texels
constexpr float kShortest = 0.3f;     // the least share of its length that a strand keeps as its curls are straightened
constexpr uint32_t kRunLength = 32;

ShadowCaster casterOf(const GpuScene& gpuScene, uint32_t index, const Frame& frame, uint32_t light,
                      const PackedShadow& shadow) {
  const ShadowView& view = shadow.view;
  const Shape& shape = *gpuScene.grooms()[index]->shape;
  const PackedGroom& packed = gpuScene.packed()[index];
  const glm::mat4 voxelFromLight =
      glm::scale(glm::translate(glm::mat4(1), vec3(view.volumeOffset)), vec3(view.volumeScale));
  const float texelsAUnit = view.volumeScale.x * packed.scale;

  const auto all = static_cast<float>(shape.patches.back().firstStrand + shape.patches.back().strands);
  const float wanted = all * meanWidthOf(packed) * texelsAUnit / (light == 0 ? kCoverage : kLesserCoverage) *
                       std::sqrt(frame.view.draft) / frame.widthScale();
  const float strands = std::ceil(std::min(std::max(inSteps(wanted), kFewestStrands), all));
  const SegmentLod::Level level = gpuScene.segmentLodOf(index).within(inSteps(kPointError / texelsAUnit), kShortest);
  return {.voxelFromGroom = voxelFromLight * shadow.lightFromView * packed.viewFromGroom,
          .groom = index,
          .strands = static_cast<uint>(strands),
          .spans = (drawnSegments(mostSegments(shape), level.share) + kRunLength - 1) / kRunLength,
          .stride = all / strands,
          .segmentShare = level.share,
          .widening = all / strands / level.lengthShare * texelsAUnit};
}

// See shaders/shadow/solid.vert.
void clipToSquares(bool on) {
  for (GLenum side = GL_CLIP_DISTANCE0; side <= GL_CLIP_DISTANCE3; ++side) (on ? glEnable : glDisable)(side);
}

}  // namespace

void ShadowPass::run(gl::Programs& programs, const Frame& frame, const GpuScene& gpuScene, const SolidPass& solids,
                     std::span<const ShadowGroup> shadowGroups, const ShadowLayout& layout) {
  const size_t grooms = gpuScene.grooms().size();
  std::vector<ShadowCaster> casters(std::max<size_t>(frame.packed.lights * grooms, 1));
  for (uint32_t light = 0; light < frame.packed.lights; ++light) {
    const glm::ivec4 size = frame.lights[light].volumeSize;
    for (int shadowGroup = 0; shadowGroup < std::ssize(shadowGroups); ++shadowGroup) {
      for (const uint32_t groom : shadowGroups[shadowGroup].grooms) {
        ShadowCaster& caster = casters[light * grooms + groom];
        caster = casterOf(gpuScene, groom, frame, light, layout.shadows[shadowGroup * frame.packed.lights + light]);
        caster.firstVoxel = size.w + shadowGroup * size.x * size.y * size.z;
      }
    }
  }
  casters_.reserve(CASTER_TEXELS * casters.size());
  casters_.buffer().write<ShadowCaster>(0, casters);
  casters_.texture().bindSampler(INPUT_TEXTURE);

  constexpr size_t kStep = size_t{1} << 18;  // so that the table is seldom made anew as the camera moves
  volumes_.reserve((layout.voxels / kStep + 1) * kStep);
  volumes_.buffer().clear();
  volumes_.texture().bindImage(VOLUME_IMAGE);

  for (const BatchWork& work : gpuScene.work()) {
    gpuScene.bind(work);
    programs.use(variants::splat(work.batch->source()));
    for (uint32_t light = 0; light < frame.packed.lights; ++light) {
      size_t threads = 0;
      for (uint32_t groom = work.firstGroom; groom < work.endGroom; ++groom) {
        const ShadowCaster& caster = casters[light * grooms + groom];
        threads = std::max(threads, size_t{caster.strands} * caster.spans);
      }
      constexpr size_t kLongestRow = 65535;
      const size_t groups = (threads + GROUP - 1) / GROUP;
      const size_t rows = groups / kLongestRow + 1;
      programs.set<uint32_t>("firstCaster", light * grooms + work.firstGroom);
      programs.set<glm::ivec3>("volumeSize", frame.lights[light].volumeSize);
      glDispatchCompute((groups + rows - 1) / rows, rows, work.endGroom - work.firstGroom);
    }
  }
  glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);

  programs.use(variants::sumVolumes());
  programs.set<int32_t>("shadowGroups", static_cast<int32_t>(shadowGroups.size()));
  for (uint32_t light = 0; light < frame.packed.lights; ++light) {
    programs.set<uint32_t>("light", light);
    gl::dispatch(shadowGroups.size() * frame.lights[light].volumeSize.x * frame.lights[light].volumeSize.y, GROUP);
  }
  glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
  drawShadowMap(programs, frame, solids, layout);
}

void ShadowPass::drawShadowMap(gl::Programs& programs, const Frame& frame, const SolidPass& solids,
                               const ShadowLayout& layout) {
  shadowMap_.resize(GL_DEPTH_COMPONENT32F, layout.mapSize);
  framebuffer_.bind(nullptr, &shadowMap_, layout.mapSize);
  const float farthest = 1;
  glClearBufferfv(GL_DEPTH, 0, &farthest);
  glEnable(GL_DEPTH_TEST);
  glEnablei(GL_SCISSOR_TEST, 0);
  programs.use(variants::shadowMap(solids.hasCutOuts()));
  programs.set<glm::vec2>("mapSize", layout.mapSize);
  for (uint32_t light = 0; light < frame.packed.lights; ++light) {
    const auto rowsToBack = static_cast<int>(frame.lights[light].mapRowsToBack);
    const int rows = rowsToBack > 0 ? rowsToBack : layout.mapRows[light + 1] - layout.mapRows[light];
    const auto draw = [&](bool backs) {
      programs.set<bool>("backs", backs);
      glCullFace(backs ? GL_FRONT : GL_BACK);
      glScissorIndexed(0, 0, layout.mapRows[light] + (backs ? rows : 0), layout.mapSize.x, rows);
      solids.drawMeshes(programs, light == 0 ? 2 : 4, SolidPass::SeenBy::Light);
    };
    programs.set<int32_t>("light", static_cast<int32_t>(light));
    clipToSquares(frame.lights[light].position.w != 0);
    if (rowsToBack > 0) draw(true);
    draw(false);
  }
  clipToSquares(false);
  glDisablei(GL_SCISSOR_TEST, 0);
  glDisable(GL_DEPTH_TEST);
  shadowMap_.bindSampler(SHADOW_MAP_TEXTURE);
}

}  // namespace ringlet

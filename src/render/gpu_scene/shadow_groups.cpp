#include "render/gpu_scene/shadow_groups.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "render/gpu_scene/light_space.hpp"

namespace ringlet {
namespace {

using namespace shader;

// For the first light, at a shadow detail of 1.
constexpr float kTexelsAcross = 150;  // along the diagonal of a shadow group's largest groom
constexpr float kPixelsATexel = 3.5f;
constexpr float kTexelsASlab = 2;
constexpr float kPixelsAMapTexel = 1.8f;
constexpr float kLesserLights = 0.5f;  // the share of that resolution that the other lights get
constexpr float kLesserMaps = 0.7f;    // and of that again, since their maps are filtered less widely

constexpr float kMostVoxels = 48e6;  // of all the lights
constexpr int kWidestMap = 4096, kHighestMap = 16384;

// What one light sees of one shadow group, in the light's space.
struct Extent {
  LightSpace space;
  Box hair;
  Box solids;
  glm::vec3 anchor{0.f};  // a place in the shadow group that stays at the corner of a voxel
  float texel = 0;        // of the volume
  float pixel = 0;        // of the picture, at the shadow group
};

Extent extentOf(const ShadowGroup& shadowGroup, const GpuScene& gpuScene, const SolidPass& solids, const Frame& frame,
                uint32_t light) {
  const glm::mat4 viewFromGroup = frame.projection.viewFromWorld * shadowGroup.worldFromGroup;
  const glm::dmat4 groupFromWorld = glm::inverse(glm::dmat4(shadowGroup.worldFromGroup));
  const auto inGroup = [&](const Box& box, const glm::mat4& worldFromNode) {
    return transformed(box, groupFromWorld * glm::dmat4(worldFromNode));
  };
  Box steady;
  float largest = 0;
  for (const uint32_t index : shadowGroup.grooms) {
    const Placed<Groom>& groom = *gpuScene.grooms()[index];
    const Box box = inGroup(steadyBoundsOf(groom), groom.worldFromNode);
    steady.add(box);
    largest = std::max(largest, box.diagonal());
  }
  if (shadowGroup.grooms.empty()) {
    for (const uint32_t index : shadowGroup.solids)
      steady.add(inGroup(solids.boundsOfSolid(index), solids.solids()[index]->worldFromNode));
    largest = steady.diagonal();
  }
  const glm::vec4 middle = viewFromGroup * glm::vec4(steady.centre(), 1);

  Extent extent{LightSpace(frame, light, middle)};
  float widest = 0;
  for (const uint32_t index : shadowGroup.grooms) {
    const Placed<Groom>& groom = *gpuScene.grooms()[index];
    const PackedGroom& packed = gpuScene.packed()[index];
    const float margin = (rippleReach(groom.style) + driftOf(groom)) * packed.scale;
    extent.hair.add(extent.space.boundsOf(envelopeOf(groom)->outline, packed.viewFromGroom, margin));
    widest = std::max(widest, packed.widest * packed.scale);
  }
  for (const uint32_t index : shadowGroup.solids) {
    const glm::mat4 viewFromSolid = frame.projection.viewFromWorld * solids.solids()[index]->worldFromNode;
    extent.solids.add(extent.space.boundsOf({&solids.boundsOfSolid(index), 1}, viewFromSolid));
  }

  // A converged picture has about the same shadows at any size.
  extent.pixel = inSteps((frame.sample.refining ? frame.lodErrorScale : 1) / frame.pixelsAUnitAt(middle.z));
  extent.anchor = extent.space.lightFromView() * middle;
  const float detail = frame.view.shadowDetail * (light < std::min(frame.packed.directLights, 1U) ? 1 : kLesserLights);
  extent.texel = std::max(scaleOf(viewFromGroup) * largest / kTexelsAcross, kPixelsATexel * extent.pixel) / detail;
  extent.texel = std::max(extent.texel, widest);
  extent.pixel /= light == 0 ? detail : kLesserMaps * detail;
  return extent;
}

// Every shadow group's volume has the size that the largest needs, with a border of empty columns.
glm::ivec3 volumeSizeFor(std::span<Extent> extents, float mostVoxels) {
  glm::vec3 size(0);
  for (const Extent& extent : extents) size = glm::max(size, extent.hair.size() / extent.texel);
  size.z /= kTexelsASlab;
  const float excess =
      std::cbrt(std::max(size.x * size.y * size.z * static_cast<float>(extents.size()) / mostVoxels, 1.f));
  for (Extent& extent : extents) extent.texel *= excess;
  return glm::ivec3(glm::ceil(size / excess)) + glm::ivec3(4, 4, 3);
}

float widthOf(const Box& box) { return std::max({box.size().x, box.size().y, box.size().z, 1e-20f}); }

// In the light's space, a box round what the picture can show of the hair and the solids.
Box visibleBounds(const GpuScene& gpuScene, const SolidPass& solids, const Frame& frame, const LightSpace& space) {
  Box visible;
  for (const std::span<const Box> boxes : {gpuScene.viewBounds(), solids.viewBounds()}) {
    for (const Box& box : boxes) {
      const glm::vec4 sides = frame.packed.windowSides * frame.clipW(box.high.z);
      const glm::vec4 nearSides = frame.packed.windowSides * frame.clipW(box.low.z);
      const glm::vec3 low(glm::min(glm::vec2(sides), glm::vec2(nearSides)), frame.packed.nearDepth);
      const glm::vec3 high(std::max(sides.z, nearSides.z), std::max(sides.w, nearSides.w), box.high.z);
      const Box part{glm::max(box.low, low), glm::min(box.high, high)};
      if (glm::any(glm::greaterThan(part.low, part.high))) continue;
      visible.add(space.boundsOf({&part, 1}, glm::mat4(1)));
    }
  }
  return visible;
}

// The part of the light's space that a shadow group's square of the shadow map holds.
struct MapWindow {
  glm::vec3 centre;
  float scale;  // texels a unit
};

// A close view of a whole character's solid would get few texels, so the map holds only what can shadow the picture.
// It moves by whole texels and grows in steps, or the shadows would swim.
MapWindow narrowed(MapWindow whole, const Extent& extent, const Box& visible, float texels) {
  const glm::vec2 low = glm::max(visible.low, extent.solids.low), high = glm::min(visible.high, extent.solids.high);
  if (low.x >= high.x || low.y >= high.y) return whole;
  constexpr float kSlack = 1.06f;  // for both kinds of rounding
  const float fitting = texels / (kSlack * std::max(high.x - low.x, high.y - low.y));
  const float scale = inSteps(std::min(fitting, 1 / (kPixelsAMapTexel * extent.pixel)));
  if (scale <= whole.scale) return whole;
  const glm::vec2 anchor = extent.anchor;
  return {{anchor + glm::round(((low + high) / 2.f - anchor) * scale) / scale, whole.centre.z}, scale};
}

}  // namespace

float inSteps(float value) { return std::exp2(std::round(8 * std::log2(value)) / 8); }

std::vector<ShadowGroup> shadowGroupsOf(const GpuScene& gpuScene, const SolidPass& solids) {
  std::vector<ShadowGroup> shadowGroups;
  const auto groupOf = [&](const auto& member) -> ShadowGroup& {
    const auto found = std::ranges::find(shadowGroups, member.shadowGroup, &ShadowGroup::number);
    if (found != shadowGroups.end()) return *found;
    return shadowGroups.emplace_back(ShadowGroup{member.shadowGroup, member.worldFromNode});
  };
  for (uint32_t i = 0; i < gpuScene.grooms().size(); ++i) groupOf(*gpuScene.grooms()[i]).grooms.push_back(i);
  for (uint32_t i = 0; i < solids.solids().size(); ++i) groupOf(*solids.solids()[i]).solids.push_back(i);
  return shadowGroups;
}

ShadowLayout layOutShadows(std::span<const ShadowGroup> shadowGroups, const GpuScene& gpuScene, const SolidPass& solids,
                           Frame& frame) {
  const uint32_t lights = frame.packed.lights;
  ShadowLayout layout{std::vector<PackedShadow>(shadowGroups.size() * lights)};
  const int columns = std::max(1, static_cast<int>(std::ceil(std::sqrt(shadowGroups.size()))));
  const int rows = (static_cast<int>(shadowGroups.size()) + columns - 1) / columns;
  for (uint32_t light = 0; light < lights; ++light) {
    PackedLight& packed = frame.lights[light];
    const int mapTop = layout.mapRows[light];
    std::vector<Extent> extents;
    float wanted = 0;
    for (const ShadowGroup& shadowGroup : shadowGroups) {
      const Extent& extent = extents.emplace_back(extentOf(shadowGroup, gpuScene, solids, frame, light));
      wanted = std::max(wanted, widthOf(extent.solids) / (kPixelsAMapTexel * extent.pixel));
    }
    const glm::ivec3 size = volumeSizeFor(extents, kMostVoxels / static_cast<float>(lights));
    packed.volumeSize = {size, layout.voxels};
    layout.voxels += shadowGroups.size() * size.x * size.y * size.z;

    // In steps, so that the map is seldom made anew as the camera moves.
    const int widestSquare =
        std::clamp(kHighestMap / (2 * static_cast<int>(lights)) - 32 * columns, 0, kWidestMap) / columns;
    const float largest = std::min(1024 * frame.view.shadowDetail, static_cast<float>(widestSquare));
    const int side = (static_cast<int>(std::min(wanted, largest)) / 32 + 1) * 32;
    packed.mapDepthScale = 1.f / static_cast<float>(side);
    packed.mapReach = static_cast<float>(side) / 2 - 1;

    // The solids' backs tell what blocks the far end of a line to the sky. Frames that must be quick do without.
    const bool hasBacks = !frame.stochastic && packed.direction.w > 0 && !solids.solids().empty();
    packed.mapRowsToBack = hasBacks ? static_cast<float>(rows * side) : 0;

    for (int i = 0; i < std::ssize(shadowGroups); ++i) {
      const Extent& extent = extents[i];
      const glm::vec3 scale = glm::vec3(1, 1, 1 / kTexelsASlab) / extent.texel;
      const glm::vec3 middle = glm::round(glm::vec3(size) / 2.f + (extent.anchor - extent.hair.centre()) * scale) +
                               glm::vec3(frame.jitter, 0);
      const glm::vec2 square = glm::ivec2(i % columns * side, mapTop + i / columns * side) + side / 2;
      const auto texels = static_cast<float>(side - 4);
      MapWindow map{extent.solids.centre(), extent.solids.empty() ? scale.x : texels / widthOf(extent.solids)};
      if (wanted > largest && shadowGroups.size() == 1) {  // with more, one's solids would spill into another's square
        const MapWindow whole =
            std::exchange(map, narrowed(map, extent, visibleBounds(gpuScene, solids, frame, extent.space), texels));
        packed.mapDepthScale *= whole.scale / map.scale;
      }
      const glm::vec3 mapOffset = map.centre * map.scale * glm::vec3(1, 1, packed.mapDepthScale);
      const ShadowView view{{scale, square.x},
                            {middle - extent.anchor * scale, square.y},
                            {glm::vec3(square, 0.5f) - mapOffset, map.scale}};
      layout.shadows[i * lights + light] = {view, extent.space.lightFromView()};
      if (i == 0) packed.firstShadowView = view;
    }
    layout.mapRows[light + 1] = mapTop + rows * side * (hasBacks ? 2 : 1);
    layout.mapSize = glm::max(layout.mapSize, {columns * side, layout.mapRows[light + 1]});
  }
  return layout;
}

}  // namespace ringlet

#include "render/gpu_scene/material_table.hpp"

#include <algorithm>
#include <glm/gtc/color_space.hpp>
#include <glm/trigonometric.hpp>

#include "render/fibre.hpp"
#include "render/fibre_model.hpp"
#include "render/gpu_scene/lod.hpp"

namespace ringlet {

using namespace shader;

namespace {

constexpr size_t kLobeTexels = size_t{FibreModel::AZIMUTHS} * FibreModel::INCLINATIONS;

// Strands cross each other where they coil tightly. This is the share of their length that lies in such coils.
float disorderOf(const Groom& groom, const SegmentLod& segmentLod) {
  constexpr float kTightCoil = 0.006f;  // as a share of the groom's diagonal
  return 1 - segmentLod.within(kTightCoil * steadyBoundsOf(groom).diagonal(), 0).lengthShare;
}

// All but its width, its shadow group and its solids.
PackedMaterial materialOf(const Groom& groom, const SegmentLod& segmentLod, size_t lobeTable) {
  const Fibre& fibre = groom.fibre;
  const bool ownColours = showsOwnColours(groom);
  const float sparseness = sparsenessOf(layersOf(groom));
  const vec3 root = fibre.colour.value_or(glm::convertLinearToSRGB(colourOf(fibre, sparseness)));
  constexpr float kNeverDyed = 2;
  return {
      .colour = {0, 0, sparseness, 0},
      .absorption = {absorptionOf(fibre, sparseness), ownColours || fibre.dye ? fibre.palest : 0},
      .fibre = {longitudinalVariance(fibre), azimuthalScale(fibre), glm::radians(fibre.tilt), lobeTable * kLobeTexels},
      .sheen = {sheenOf(fibre, sparseness), 0},
      .medium = {fibre.grey, focusOf(fibre), absorptionScale(fibre), disorderOf(groom, segmentLod)},
      .root = {root, fibre.dye && !ownColours},
      .tip = {fibre.dye.value_or(root), fibre.dye ? fibre.dyeStart : kNeverDyed}};
}

}  // namespace

void MaterialTable::updateLobes(const GpuScene& gpuScene) {
  std::vector<float> wanted;
  for (const Groom* groom : gpuScene.grooms()) {
    const float scale = azimuthalScale(groom->fibre);
    if (std::ranges::count(wanted, scale) == 0) wanted.push_back(scale);
  }
  if (wanted == scales_) return;
  lobes_.reserve(wanted.size() * kLobeTexels);
  for (size_t i = 0; i < wanted.size(); ++i) lobes_.buffer().write<vec4>(i * kLobeTexels, lobeTable(wanted[i]));
  scales_ = wanted;
}

void MaterialTable::update(const GpuScene& gpuScene, const SolidPass& solids, std::span<const ShadowGroup> shadowGroups,
                           const ShadowLayout& layout, const History& history, Frame& frame) {
  updateLobes(gpuScene);
  const size_t grooms = gpuScene.grooms().size();
  std::vector<PackedMaterial> materials(grooms + solids.solids().size());
  for (size_t shadowGroup = 0; shadowGroup < shadowGroups.size(); ++shadowGroup) {
    const auto number = static_cast<float>(shadowGroup);
    const ShadowGroup& members = shadowGroups[shadowGroup];
    const vec3 albedo = members.solids.empty() ? vec3(0) : solids.solids()[members.solids.front()]->albedo;
    for (const uint32_t index : members.grooms) {
      const Groom& groom = *gpuScene.grooms()[index];
      materials[index] = materialOf(groom, gpuScene.segmentLodOf(index),
                                    std::ranges::find(scales_, azimuthalScale(groom.fibre)) - scales_.begin());
      materials[index].colour +=
          vec4{meanWidthOf(gpuScene.packed()[index]) * gpuScene.packed()[index].scale, 0, 0, number};
    }
    for (const uint32_t index : members.solids) {
      PackedMaterial& material = materials[grooms + index];
      if (!members.grooms.empty()) material = materials[members.grooms.front()];
      material.colour = {solids.solids()[index]->albedo, number};
      material.absorption.w = solids.solids()[index]->colourScale;
      material.sheen.w = (albedo.r + albedo.g + albedo.b) / 3;
    }
    for (const uint32_t index : members.grooms) materials[index].sheen.w = (albedo.r + albedo.g + albedo.b) / 3;
  }

  for (const BatchWork& work : gpuScene.work()) {
    for (uint32_t groom = work.firstGroom; groom < work.endGroom; ++groom) {
      materials[groom].colour.y = work.batch->source().deforming;
    }
  }

  std::vector<glm::mat3x4> reprojections;
  reprojections.reserve(materials.size());
  for (const Placed<Groom>* groom : gpuScene.grooms()) reprojections.push_back(history.reprojectionOf(*groom, frame));
  for (const Placed<Solid>* solid : solids.solids()) reprojections.push_back(history.reprojectionOf(*solid, frame));

  static_assert(sizeof(PackedMaterial) == MATERIAL_TEXELS * sizeof(vec4) &&
                sizeof(PackedShadow) == SHADOW_TEXELS * sizeof(vec4));
  const size_t firstShadow = MATERIAL_TEXELS * materials.size();
  const size_t firstReprojection = firstShadow + SHADOW_TEXELS * layout.shadows.size();
  table_.reserve(firstReprojection + 3 * reprojections.size());
  const auto write = [&](size_t texel, const auto& rows) {
    table_.buffer().write(texel * sizeof(vec4), rows.size() * sizeof rows[0], rows.data());
  };
  write(0, materials);
  write(firstShadow, layout.shadows);
  write(firstReprojection, reprojections);
  frame.packed.firstSolidMaterial = static_cast<int>(grooms);
  frame.packed.firstShadowView = static_cast<int>(firstShadow);
  frame.packed.firstReprojection = static_cast<int>(firstReprojection);
  table_.texture().bindSampler(MATERIAL_TEXTURE);
  lobes_.texture().bindSampler(LOBE_TEXTURE);
}

}  // namespace ringlet

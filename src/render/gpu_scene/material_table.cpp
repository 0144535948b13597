#include "render/gpu_scene/material_table.hpp"

#include <algorithm>
#include <glm/trigonometric.hpp>

#include "render/fibre.hpp"
#include "render/fibre_model.hpp"
#include "render/gpu_scene/lod.hpp"

namespace ringlet {

using namespace shader;

constexpr size_t kLobeTexels = size_t{FibreModel::AZIMUTHS} * FibreModel::INCLINATIONS;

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
    for (const uint32_t index : shadowGroups[shadowGroup].grooms) {
      const Groom& groom = *gpuScene.grooms()[index];
      const Fibre& fibre = groom.fibre;
      const bool coloured = showsOwnColours(groom);
      const size_t table = std::ranges::find(scales_, azimuthalScale(fibre)) - scales_.begin();
      materials[index] = {
          .colour = {meanWidthOf(gpuScene.packed()[index]) * gpuScene.packed()[index].scale, 0, 0, number},
          .absorption = {absorptionOf(fibre), coloured ? 1 / scatteringGain(fibre) : 0},
          .fibre = {longitudinalVariance(fibre), azimuthalScale(fibre), glm::radians(fibre.tilt), table * kLobeTexels}};
    }
    for (const uint32_t index : shadowGroups[shadowGroup].solids) {
      PackedMaterial& material = materials[grooms + index];
      if (!shadowGroups[shadowGroup].grooms.empty()) material = materials[shadowGroups[shadowGroup].grooms.front()];
      material.colour = {solids.solids()[index]->albedo, number};
      material.absorption.w = solids.solids()[index]->colourScale;
    }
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

  static_assert(sizeof(PackedMaterial) == 3 * sizeof(vec4) && sizeof(ShadowView) == sizeof(PackedMaterial));
  table_.reserve(3 * (materials.size() + layout.views.size() + reprojections.size()));
  table_.buffer().write<PackedMaterial>(0, materials);
  table_.buffer().write<ShadowView>(materials.size(), layout.views);
  table_.buffer().write<glm::mat3x4>(materials.size() + layout.views.size(), reprojections);
  if (!shadowGroups.empty()) std::copy_n(layout.views.begin(), MAX_LIGHTS, frame.packed.firstShadowViews);
  frame.packed.firstSolidMaterial = static_cast<int>(grooms);
  frame.packed.firstShadowView = static_cast<int>(3 * materials.size());
  frame.packed.firstReprojection = static_cast<int>(3 * (materials.size() + layout.views.size()));
  table_.texture().bindSampler(MATERIAL_TEXTURE);
  lobes_.texture().bindSampler(LOBE_TEXTURE);
}

}  // namespace ringlet

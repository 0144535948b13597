#include "render/looks.hpp"

#include <algorithm>
#include <glm/trigonometric.hpp>

#include "render/detail.hpp"
#include "render/fibre.hpp"
#include "render/fibre_model.hpp"

namespace ringlet {

using namespace shader;

constexpr size_t kLobeTexels = size_t{FibreModel::AZIMUTHS} * FibreModel::INCLINATIONS;

void Looks::updateLobes(const Stage& stage) {
  std::vector<float> wanted;
  for (const Groom* groom : stage.grooms()) {
    const float scale = azimuthalScale(groom->fibre);
    if (std::ranges::count(wanted, scale) == 0) wanted.push_back(scale);
  }
  if (wanted == scales_) return;
  lobes_.reserve(wanted.size() * kLobeTexels);
  for (size_t i = 0; i < wanted.size(); ++i) lobes_.buffer().write<vec4>(i * kLobeTexels, lobeTable(wanted[i]));
  scales_ = wanted;
}

void Looks::update(const Stage& stage, const HeadPass& heads, std::span<const Subject> subjects,
                   const ShadowLayout& layout, Frame& frame) {
  updateLobes(stage);
  const size_t grooms = stage.grooms().size();
  std::vector<PackedMaterial> materials(grooms + heads.heads().size());
  for (size_t subject = 0; subject < subjects.size(); ++subject) {
    const auto number = static_cast<float>(subject);
    for (const uint32_t index : subjects[subject].grooms) {
      const Groom& groom = *stage.grooms()[index];
      const Fibre& fibre = groom.fibre;
      const bool painted = showsOwnColours(groom);
      const size_t table = std::ranges::find(scales_, azimuthalScale(fibre)) - scales_.begin();
      materials[index] = {
          .colour = {meanWidthOf(stage.packed()[index]) * stage.packed()[index].scale, 0, 0, number},
          .absorption = {absorptionOf(fibre), painted ? 1 / scatteringGain(fibre) : 0},
          .fibre = {longitudinalVariance(fibre), azimuthalScale(fibre), glm::radians(fibre.tilt), table * kLobeTexels}};
    }
    for (const uint32_t index : subjects[subject].heads) {
      PackedMaterial& material = materials[grooms + index];
      if (!subjects[subject].grooms.empty()) material = materials[subjects[subject].grooms.front()];
      material.colour = {heads.heads()[index]->albedo, number};
      material.absorption.w = heads.heads()[index]->paintScale;
    }
  }

  static_assert(sizeof(PackedMaterial) == 3 * sizeof(vec4) && sizeof(ShadowView) == sizeof(PackedMaterial));
  looks_.reserve(3 * (materials.size() + layout.views.size()));
  looks_.buffer().write<PackedMaterial>(0, materials);
  looks_.buffer().write<ShadowView>(materials.size(), layout.views);
  if (!subjects.empty()) std::copy_n(layout.views.begin(), MAX_LIGHTS, frame.packed.firstShadowViews);
  frame.packed.firstHeadMaterial = static_cast<int>(grooms);
  frame.packed.firstShadowView = static_cast<int>(3 * materials.size());
  looks_.texture().bindSampler(LOOKS_TEXTURE);
  lobes_.texture().bindSampler(LOBE_TEXTURE);
}

}  // namespace ringlet

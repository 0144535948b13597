#pragma once

#include "render/gpu_scene/gpu_scene.hpp"
#include "render/passes/solid_pass.hpp"

namespace ringlet {

// The grooms and solids that shadow each other. See Node::shadowGroup.
struct ShadowGroup {
  uint32_t number;
  glm::mat4 worldFromGroup;      // that of its first member, with which its voxels move
  std::vector<uint32_t> grooms;  // as the GPU scene numbers them
  std::vector<uint32_t> solids;  // as the solid pass does
};

std::vector<ShadowGroup> shadowGroupsOf(const GpuScene& gpuScene, const SolidPass& solids);

// Where each shadow group lies in each light's volumes and shadow map.
struct ShadowLayout {
  std::vector<shader::PackedShadow> shadows;  // for each shadow group, one for each light
  size_t voxels = 0;
  glm::ivec2 mapSize{1};
  std::array<int, shader::MOST_LIGHTS + 1> mapRows{};  // where each light's rows of the map start, and the last's end
};

// Sizes shadows to the shadow groups and to their size on screen, and notes the sizes in the frame.
ShadowLayout layOutShadows(std::span<const ShadowGroup> shadowGroups, const GpuScene& gpuScene, const SolidPass& solids,
                           Frame& frame);

// Rounds to an eighth of an octave. Shadows' resolutions change in such steps, or shadows would swim as the camera
// moves.
float inSteps(float value);

}  // namespace ringlet

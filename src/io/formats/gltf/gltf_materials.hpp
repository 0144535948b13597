#pragma once

#include <glm/mat3x2.hpp>

#include "io/formats/gltf/gltf_file.hpp"
#include "io/models/model_pictures.hpp"

namespace ringlet::io {

struct GltfMaterial {
  Material material;
  int uvSet = 0;
  glm::mat3x2 ourUvFromFiles{1, 0, 0, -1, 0, 1};  // glTF's V runs down a picture, and ours runs up
};

GltfMaterial readGltfMaterial(const GltfFile& file, const tinygltf::Material& material, ModelPictures& pictures);

}  // namespace ringlet::io

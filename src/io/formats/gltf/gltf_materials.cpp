#include "io/formats/gltf/gltf_materials.hpp"

#include <cmath>
#include <glm/mat3x3.hpp>

#include "io/bytes/text.hpp"

namespace ringlet::io {
namespace {

using tinygltf::Value;

// The value of an extension or of an object's key, or an empty one.
Value memberOf(const tinygltf::ExtensionMap& extensions, const std::string& name) {
  const auto found = extensions.find(name);
  return found == extensions.end() ? Value() : found->second;
}
Value memberOf(const Value& object, const std::string& key) { return object.Has(key) ? object.Get(key) : Value(); }

float numberOr(const Value& value, float fallback) {
  return value.IsNumber() ? static_cast<float>(value.GetNumberAsDouble()) : fallback;
}

int indexOr(const Value& value, int fallback) { return value.IsInt() ? value.Get<int>() : fallback; }

glm::vec3 vectorOr(const Value& array, float fallback) {
  glm::vec3 vector(fallback);
  for (int i = 0; i < 3 && i < static_cast<int>(array.ArrayLen()); ++i) vector[i] = numberOr(array.Get(i), fallback);
  return vector;
}

// KHR_texture_transform.
glm::mat3 uvTransformOf(const Value& transform) {
  const glm::vec3 offset = vectorOr(memberOf(transform, "offset"), 0),
                  scale = vectorOr(memberOf(transform, "scale"), 1);
  const float angle = numberOr(memberOf(transform, "rotation"), 0), c = std::cos(angle), s = std::sin(angle);
  return {scale.x * glm::vec3(c, -s, 0), scale.y * glm::vec3(s, c, 0), glm::vec3(offset.x, offset.y, 1)};
}

Texture pictureOfTexture(const GltfFile& file, int texture, ModelPictures& pictures) {
  const int index = texture < 0 ? -1 : file.item(file.model.textures, texture, "texture").source;
  if (index < 0) return nullptr;
  const tinygltf::Image& image = file.item(file.model.images, index, "image");
  const std::string name = fmt::format("image {}", index);
  if (image.bufferView >= 0) return pictures.embedded(name, file.bytesOfView(image.bufferView));
  if (image.image.empty()) return pictures.named(percentDecoded(image.uri));
  return pictures.embedded(name, {reinterpret_cast<const char*>(image.image.data()), image.image.size()});
}

}  // namespace

GltfMaterial readGltfMaterial(const GltfFile& file, const tinygltf::Material& material, ModelPictures& pictures) {
  const tinygltf::PbrMetallicRoughness& pbr = material.pbrMetallicRoughness;
  const std::vector<double>& factor = pbr.baseColorFactor;
  glm::vec3 colour = factor.size() < 3 ? glm::vec3(1) : glm::vec3(factor[0], factor[1], factor[2]);
  int texture = pbr.baseColorTexture.index;
  // Many older files from model sites have this in place of the base colour.
  if (const Value glossy = memberOf(material.extensions, "KHR_materials_pbrSpecularGlossiness"); glossy.IsObject()) {
    colour = vectorOr(memberOf(glossy, "diffuseFactor"), 1);
    texture = indexOr(memberOf(memberOf(glossy, "diffuseTexture"), "index"), texture);
  }
  const Value transform = memberOf(pbr.baseColorTexture.extensions, "KHR_texture_transform");
  GltfMaterial result{
      pictures.materialOf(colour, pictureOfTexture(file, texture, pictures), nullptr, material.alphaMode != "OPAQUE"),
      indexOr(memberOf(transform, "texCoord"), pbr.baseColorTexture.texCoord)};
  // A plain film that is mostly clear, such as a cornea or a lens, must not hide what is behind it.
  if (material.alphaMode == "BLEND" && texture < 0 && factor.size() == 4 && factor[3] < 0.5) {
    const auto alpha = static_cast<uint8_t>(255 * std::max(factor[3], 0.));
    result.material.opacityMap = std::make_shared<const Image>(Image{1, 1, {255, 255, 255, alpha}});
  }
  result.ourUvFromFiles = result.ourUvFromFiles * uvTransformOf(transform);
  return result;
}

}  // namespace ringlet::io

#include "render/gpu_scene/solid_maps.hpp"

#include <algorithm>
#include <set>

#include "render/frame.hpp"

namespace ringlet {
namespace {

// Eight maps of 4096 x 4096, or 716 MB with their mipmaps, which leaves room for the hair on a GPU of 2 GB.
constexpr int64_t kMostMapTexels = int64_t{1} << 27;

glm::ivec2 halvedSize(glm::ivec2 size) { return (size + 1) / 2; }

int64_t texelsWithin(const Image& image, int side) {
  glm::ivec2 size(image.width, image.height);
  while (std::max(size.x, size.y) > side) size = halvedSize(size);
  return int64_t{size.x} * size.y;
}

// The longest side that a map may keep, so that only the largest lose detail.
int longestMapSide(const std::set<const Image*>& images) {
  for (auto side = static_cast<int>(gl::limit(GL_MAX_TEXTURE_SIZE));; side /= 2) {
    int64_t texels = 0;
    for (const Image* image : images) texels += texelsWithin(*image, side);
    if (texels <= kMostMapTexels) return side;
  }
}

Image halved(const Image& image) {
  const glm::ivec2 size = halvedSize({image.width, image.height});
  Image half{size.x, size.y};
  half.rgba.reserve(size_t{4} * size.x * size.y);
  for (int y = 0; y < image.height; y += 2) {
    const uint8_t* upper = &image.rgba[size_t{4} * image.width * y];
    const uint8_t* lower = &image.rgba[size_t{4} * image.width * std::min(y + 1, image.height - 1)];
    for (int x = 0; x < image.width; x += 2) {
      const int left = 4 * x, right = 4 * std::min(x + 1, image.width - 1);
      for (int i = 0; i < 4; ++i) {
        half.rgba.push_back((upper[left + i] + upper[right + i] + lower[left + i] + lower[right + i] + 2) / 4);
      }
    }
  }
  return half;
}

gl::Texture textureWithin(const Image& image, int side) {
  return std::max(image.width, image.height) > side ? textureWithin(halved(image), side) : gl::Texture(image);
}

}  // namespace

SolidMaps::SolidMaps(std::span<const Material> materials) {
  std::set<const Image*> images;
  for (const Material& material : materials) images.insert({material.colourMap.get(), material.opacityMap.get()});
  images.erase(nullptr);
  const int side = longestMapSide(images);
  for (const Image* image : images) textures_.emplace(image, textureWithin(*image, side));
  textures_.emplace(nullptr, Image{1, 1, {255, 255, 255, 255}});
}

void SolidMaps::bind(const Material& material) const {
  textures_.at(material.colourMap.get()).bindSampler(shader::COLOUR_MAP_TEXTURE);
  textures_.at(material.opacityMap.get()).bindSampler(shader::OPACITY_MAP_TEXTURE);
}

}  // namespace ringlet

#include "io/pictures/textures.hpp"

#include <algorithm>

#include "core/limits.hpp"
#include "io/pictures/picture.hpp"

namespace ringlet::io {
namespace {

// Compression leaves an alpha a few steps short of either end.
bool hasUsefulAlpha(const Image& image) {
  constexpr uint8_t kNoise = 5;
  uint8_t least = 255;
  uint8_t most = 0;
  for (size_t i = 3; i < image.rgba.size(); i += 4) {
    least = std::min(least, image.rgba[i]);
    most = std::max(most, image.rgba[i]);
  }
  return least < 255 - kNoise && most > kNoise;
}

Image withGreyAsAlpha(Image image) {
  std::vector<uint8_t>& rgba = image.rgba;
  for (size_t i = 0; i < rgba.size(); i += 4) rgba[i + 3] = std::max({rgba[i], rgba[i + 1], rgba[i + 2]});
  return image;
}

Texture opacityFrom(const Texture& picture, bool greyMayServe) {
  if (hasUsefulAlpha(*picture)) return picture;
  if (!greyMayServe) return nullptr;
  Image mask = withGreyAsAlpha(*picture);
  return hasUsefulAlpha(mask) ? std::make_shared<const Image>(std::move(mask)) : nullptr;
}

}  // namespace

Texture Textures::read(const std::filesystem::path& path) {
  std::error_code error;
  const std::filesystem::path canonical = std::filesystem::canonical(path, error);
  const auto [entry, isNew] = pictures_.try_emplace(error ? path : canonical);
  if (!isNew) return entry->second;

  Source source(path);
  if (pixels_ >= limits::kTexturePixelsOfModel) {
    source.fail("the textures before it reach the limit for one model, {} pixels", limits::kTexturePixelsOfModel);
  }
  entry->second = std::make_shared<const Image>(readPicture(source));
  pixels_ += entry->second->rgba.size() / 4;
  return entry->second;
}

Texture Textures::opacityOf(const Texture& opacityMap, const Texture& colourMap) {
  for (const Texture& picture : {opacityMap, colourMap}) {
    if (!picture) continue;
    // Exporters name the colour map as the opacity map even if it has no alpha, and dark hair is not clear.
    const bool greyMayServe = picture != colourMap;
    const auto [entry, isNew] = opacities_.try_emplace({picture, greyMayServe});
    if (isNew) entry->second = opacityFrom(picture, greyMayServe);
    if (entry->second) return entry->second;
  }
  return nullptr;
}

}  // namespace ringlet::io

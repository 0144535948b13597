#include "io/pictures/textures.hpp"

#include <algorithm>

#include "core/limits.hpp"
#include "io/bytes/text.hpp"
#include "io/pictures/picture.hpp"
#include "io/tidy/srgb.hpp"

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

std::optional<std::filesystem::path> findPicture(FileFinder& finder, const std::string& name,
                                                 std::span<const std::filesystem::path> folders) {
  const std::vector<std::filesystem::path> found = finder.find(name, folders, kPictureExtensions);
  if (found.empty()) return std::nullopt;
  const auto readable = std::ranges::find_if(found, [](const std::filesystem::path& path) {
    return std::ranges::count(kPictureExtensions, lowerCase(path.extension().string())) > 0;
  });
  return readable == found.end() ? found.front() : *readable;
}

void Textures::checkRoom(const std::string& name) const {
  if (pixels_ < limits::kTexturePixelsOfModel) return;
  throw Error(fmt::format("{}: the textures before it reach the limit for one model, {} pixels", name,
                          limits::kTexturePixelsOfModel));
}

Texture Textures::kept(Source& source) {
  checkRoom(source.name());
  Texture picture = std::make_shared<const Image>(readPicture(source));
  pixels_ += picture->rgba.size() / 4;
  return picture;
}

Texture Textures::read(const std::filesystem::path& path) {
  std::error_code error;
  const std::filesystem::path canonical = std::filesystem::canonical(path, error);
  const auto [entry, isNew] = pictures_.try_emplace(error ? path : canonical);
  if (!isNew) return entry->second;
  Source source(path);
  return entry->second = kept(source);
}

Texture Textures::decode(const std::string& name, std::string_view bytes) {
  const auto [entry, isNew] = embedded_.try_emplace(name);
  if (!isNew) return entry->second;
  Source source(bytes, name);
  return entry->second = kept(source);
}

Texture Textures::tinted(const Texture& picture, glm::vec3 colour) {
  colour = srgbFromLinear(colour);  // which also leaves no NaN
  if (colour == glm::vec3(1)) return picture;
  Texture& known = tinted_[{picture, colour.r, colour.g, colour.b}];
  if (known) return known;
  checkRoom("a tinted picture");
  std::array<glm::vec3, 256> products{};
  for (size_t i = 0; i < products.size(); ++i) {
    products[i] =
        255.f * srgbFromLinear(linearFromSrgb(colour) * linearFromSrgb(glm::vec3(static_cast<float>(i) / 255))) + 0.5f;
  }
  Image image = *picture;
  for (size_t i = 0; i < image.rgba.size(); i += 4) {
    for (int channel = 0; channel < 3; ++channel) {
      image.rgba[i + channel] = static_cast<uint8_t>(products[image.rgba[i + channel]][channel]);
    }
  }
  pixels_ += image.rgba.size() / 4;
  return known = std::make_shared<const Image>(std::move(image));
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

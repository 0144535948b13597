#include "io/models/model_pictures.hpp"

#include <algorithm>
#include <array>

#include "io/tidy/srgb.hpp"

namespace ringlet::io {

bool isUrl(std::string_view name) { return name.find("://") != std::string_view::npos || name.starts_with("//"); }

template <class Read>
Texture ModelPictures::attempt(Read read) try {
  return read();
} catch (const Error& error) {
  const std::string warning = fmt::format("a picture is not used: {}", error.what());
  if (std::ranges::count(warnings_, warning) == 0) warnings_.push_back(warning);
  return nullptr;
}

Texture ModelPictures::embedded(const std::string& name, std::string_view bytes) {
  return attempt([&] { return textures_.decode(name, bytes); });
}

Texture ModelPictures::named(const std::string& file) {
  return attempt([&] {
    if (isUrl(file)) throw Error(fmt::format("\"{:.200}\" is a URL, and Ringlet downloads nothing", file));
    const std::array folders{model_.path().parent_path()};
    const auto found = model_.path().empty() ? std::nullopt : findPicture(finder_, file, folders);
    if (!found) throw Error(fmt::format("\"{:.200}\" is missing", file));
    return textures_.read(*found);
  });
}

Material ModelPictures::materialOf(glm::vec3 linearColour, const Texture& colourMap, const Texture& opacityMap,
                                   bool hasAlpha) {
  const Texture tinted = colourMap ? attempt([&] { return textures_.tinted(colourMap, linearColour); }) : nullptr;
  const Texture ownAlpha = hasAlpha ? tinted : nullptr;
  return {srgbFromLinear(linearColour), tinted,
          textures_.opacityOf(opacityMap == colourMap ? nullptr : opacityMap, ownAlpha)};
}

}  // namespace ringlet::io

#pragma once

#include <filesystem>
#include <glm/vec3.hpp>
#include <map>
#include <memory>
#include <optional>

#include "io/bytes/file_finder.hpp"
#include "io/bytes/source.hpp"
#include "ringlet/image.hpp"

namespace ringlet::io {

using Texture = std::shared_ptr<const Image>;

constexpr std::string_view kPictureExtensions[] = {".png", ".tga", ".jpg", ".jpeg", ".bmp"};

// The file that a model means by this name. Beside a .dds or .psd there is often a copy that can be read.
std::optional<std::filesystem::path> findPicture(FileFinder& finder, const std::string& name,
                                                 std::span<const std::filesystem::path> folders);

// The pictures of one model, each decoded once.
class Textures {
 public:
  // These throw Error for a picture that cannot be read. Asked for it again, they return null.
  Texture read(const std::filesystem::path& path);
  Texture decode(const std::string& name, std::string_view bytes);

  // The picture times a linear colour. Throws Error once the model has too many pixels.
  Texture tinted(const Texture& picture, glm::vec3 colour);

  // A picture whose alpha is a material's opacity: the alpha of its opacity map, or else the grey of that, or else the
  // alpha of its colour map. Either may be null. Null if all would be opaque, or all transparent, which nobody means.
  Texture opacityOf(const Texture& opacityMap, const Texture& colourMap);

 private:
  Texture kept(Source& source);
  void checkRoom(const std::string& name) const;

  std::map<std::string, Texture> embedded_;
  std::map<std::tuple<Texture, float, float, float>, Texture> tinted_;
  std::map<std::filesystem::path, Texture> pictures_;
  std::map<std::pair<Texture, bool>, Texture> opacities_;  // by picture, and whether its grey may serve
  uint64_t pixels_ = 0;
};

}  // namespace ringlet::io

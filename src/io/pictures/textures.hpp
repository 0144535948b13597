#pragma once

#include <filesystem>
#include <map>
#include <memory>

#include "ringlet/image.hpp"

namespace ringlet::io {

using Texture = std::shared_ptr<const Image>;

// The pictures of one model, each decoded once.
class Textures {
 public:
  // Throws Error for a picture that cannot be read. Asked for it again, returns null.
  Texture read(const std::filesystem::path& path);

  // A picture whose alpha is a material's opacity: the alpha of its opacity map, or else the grey of that, or else the
  // alpha of its colour map. Either may be null. Null if all would be opaque, or all transparent, which nobody means.
  Texture opacityOf(const Texture& opacityMap, const Texture& colourMap);

 private:
  std::map<std::filesystem::path, Texture> pictures_;
  std::map<std::pair<Texture, bool>, Texture> opacities_;  // by picture, and whether its grey may serve
  uint64_t pixels_ = 0;
};

}  // namespace ringlet::io

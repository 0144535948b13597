#pragma once

#include "io/bytes/file_finder.hpp"
#include "io/bytes/source.hpp"
#include "io/pictures/textures.hpp"
#include "ringlet/mesh.hpp"

namespace ringlet::io {

bool isUrl(std::string_view name);

// The pictures of one glTF or FBX file. One that is missing or unreadable gets a warning, and is null.
class ModelPictures {
 public:
  ModelPictures(const Source& model, std::vector<std::string>& warnings) : model_(model), warnings_(warnings) {}

  // `name` tells it from the model's other pictures.
  Texture embedded(const std::string& name, std::string_view bytes);
  Texture named(const std::string& file);

  // A colour multiplies the colour map. `opacityMap` and `hasAlpha` say where the opacity may come from.
  Material materialOf(glm::vec3 linearColour, const Texture& colourMap, const Texture& opacityMap, bool hasAlpha);

 private:
  template <class Read>
  Texture attempt(Read read);

  const Source& model_;
  std::vector<std::string>& warnings_;
  FileFinder finder_;
  Textures textures_;
};

}  // namespace ringlet::io

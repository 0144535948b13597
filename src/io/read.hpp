#pragma once

#include <filesystem>
#include <memory>
#include <string_view>

#include "groom/model.hpp"
#include "io/bytes/progress.hpp"

// Reading hair and heads. The format is judged by content, then by extension. A bad file throws Error, with a
// message that starts with its name; what could be worked round is in Model::warnings, each with that name too.
namespace ringlet::io {

struct ReadOptions {
  bool flip = false;    // swaps roots and tips
  uint32_t stride = 0;  // points a strand, in a file of loose points; 0 to find it
  PartChoices parts;
  std::optional<glm::vec3> up;  // to comb a surface by; guessed if it is not given
  Progress progress;
  std::vector<std::shared_ptr<const Mesh>> heads;  // to tell roots from tips by
};

// A file with faces but no hair gives a model with only a head.
Model readModel(const std::filesystem::path& path, const ReadOptions& options = {});
Model parseModel(std::string_view bytes, const std::string& name, const ReadOptions& options = {});

// All of a file's faces as one solid, whatever they are named.
Mesh readMesh(const std::filesystem::path& path);
Mesh parseMesh(std::string_view bytes, const std::string& name);

}  // namespace ringlet::io

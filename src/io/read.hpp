#pragma once

#include <filesystem>
#include <memory>
#include <string_view>

#include "groom/model.hpp"
#include "ringlet/files.hpp"

// Reading hair and heads. The format is judged by content, then by extension. A bad file throws Error, with a
// message that starts with its name; what could be worked round is in Model::warnings, each with that name too.
namespace ringlet::io {

using ringlet::ReadOptions;

Reading readingOf(Model model, const std::string& name);

// A file with faces but no hair gives a model with only a head.
Model readModel(const std::filesystem::path& path, const ReadOptions& options = {});
Model parseModel(std::string_view bytes, const std::string& name, const ReadOptions& options = {});

// All of a file's faces as one solid, whatever they are named.
Mesh readMesh(const std::filesystem::path& path);
Mesh parseMesh(std::string_view bytes, const std::string& name);

}  // namespace ringlet::io

#pragma once

#include "ringlet/files.hpp"

namespace ringlet::io {

// All of a file's faces as one solid, whatever they are named. They fail as readScene and parseScene do.
Mesh readMesh(const std::filesystem::path& path);
Mesh parseMesh(std::string_view bytes, const std::string& name);

}  // namespace ringlet::io

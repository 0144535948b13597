#pragma once

#include <filesystem>

namespace ringlet::io {

// Whether writeMaps takes this extension.
bool holdsMaps(const std::filesystem::path& path);

}  // namespace ringlet::io

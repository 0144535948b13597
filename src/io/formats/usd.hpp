#pragma once

#include "io/caches/cache.hpp"

// USD is read by Pixar's own library, which only the Python package has.
namespace ringlet::io {

using UsdOpener = std::shared_ptr<const Cache> (*)(const std::filesystem::path&);

// Until this is called, reading a USD file throws an Error that says what to install.
void setUsdOpener(UsdOpener opener);

bool looksLikeUsda(std::string_view start);
bool looksLikeUsdc(std::string_view start);
bool looksLikeUsdz(std::string_view start);
Reading readUsd(Source& source, const ReadOptions& options);
Mesh readUsdMesh(Source& source);

}  // namespace ringlet::io

#pragma once

#include <set>

#include "io/bytes/source.hpp"
#include "ringlet/files.hpp"

namespace ringlet::io {

CameraFile readNerfCameras(Source& source, std::optional<glm::ivec2> size);
CameraFile readColmapCameras(const std::filesystem::path& folder);

// Why the renderer could not draw with it. Empty if it can.
std::string faultOf(const Pinhole& camera);

// `terms` name what is ignored.
void warnOfDistortion(const std::string& file, const std::set<std::string>& terms, CameraFile& cameras);

}  // namespace ringlet::io

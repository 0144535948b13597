#include "io/cameras/cameras.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <glm/matrix.hpp>

#include "core/limits.hpp"
#include "io/bytes/text.hpp"

namespace ringlet {

std::string io::faultOf(const Pinhole& camera) {
  constexpr float kSlack = 0.005f;
  if (std::min(camera.size.x, camera.size.y) < 1 || std::max(camera.size.x, camera.size.y) > limits::kPictureSide) {
    return fmt::format("its size must be from 1 to {} pixels each way", limits::kPictureSide);
  }
  const glm::vec2 focal = camera.focalLength;
  if (!(focal.x > 0 && focal.y > 0) || !std::isfinite(focal.x + focal.y + camera.centre.x + camera.centre.y)) {
    return "its focal lengths must be more than 0, and they and its centre finite";
  }
  const glm::mat4& matrix = camera.cameraFromWorld;
  const glm::mat3 axes = glm::mat3(matrix) / glm::length(glm::vec3(matrix[0]));
  const glm::mat3 error = glm::transpose(axes) * axes - glm::mat3(1);
  const bool isRigid = glm::length(error[0]) + glm::length(error[1]) + glm::length(error[2]) < kSlack &&
                       glm::distance(glm::transpose(matrix)[3], glm::vec4(0, 0, 0, 1)) < kSlack &&
                       std::isfinite(glm::length(matrix[3]));
  return isRigid ? "" : "its matrix must be a rotation and a translation, with 0 0 0 1 as its last row";
}

void io::warnOfDistortion(const std::string& file, const std::set<std::string>& terms, CameraFile& cameras) {
  if (terms.empty()) return;
  cameras.warnings.push_back(
      fmt::format("{}: lens distortion ({}) is ignored, so undistort the photographs before comparing", file,
                  fmt::join(terms, ", ")));
}

CameraFile readCameras(const std::filesystem::path& path, std::optional<glm::ivec2> size) {
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored)) {
    const bool isNerf = std::filesystem::exists(path / "transforms.json", ignored) &&
                        !std::filesystem::exists(path / "cameras.txt", ignored);
    return isNerf ? readCameras(path / "transforms.json", size) : io::readColmapCameras(path);
  }
  const std::string stem = io::lowerCase(path.stem().string());
  if ((stem == "cameras" || stem == "images") && path.extension() != ".json")
    return io::readColmapCameras(path.parent_path());
  io::Source source(path);
  return io::readNerfCameras(source, size);
}

}  // namespace ringlet

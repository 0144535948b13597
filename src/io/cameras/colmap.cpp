// COLMAP's text model. Its pixels and axes are those of Pinhole.

#include <algorithm>
#include <glm/gtc/quaternion.hpp>
#include <map>

#include "io/bytes/words.hpp"
#include "io/cameras/cameras.hpp"

namespace ringlet::io {
namespace {

namespace fs = std::filesystem;

// Every model's parameters start with one focal length or two, and then the centre. The rest are distortion.
bool hasOneFocalLength(std::string_view model) { return model.starts_with("SIMPLE_") || model.starts_with("RADIAL"); }

std::map<uint32_t, Pinhole> readIntrinsics(const fs::path& path, CameraFile& file) {
  Source source(path);
  std::map<uint32_t, Pinhole> cameras;
  std::set<std::string> distorted;
  for (Words words(source); words.nextLine();) {
    Pinhole& camera = cameras[words.count()];
    const std::string model(words.word());
    for (const int axis : {0, 1}) camera.size[axis] = static_cast<int>(std::min<uint32_t>(words.count(), INT32_MAX));
    camera.focalLength.x = words.number<float>();
    camera.focalLength.y = hasOneFocalLength(model) ? camera.focalLength.x : words.number<float>();
    for (const int axis : {0, 1}) camera.centre[axis] = words.number<float>();
    if (const std::string fault = faultOf(camera); !fault.empty()) words.fail("{}", fault);
    if (model.find("FISHEYE") != std::string::npos) distorted.insert(model);
    while (!words.restOfLine().empty()) {
      if (words.number<double>() != 0) distorted.insert(model);
    }
  }
  warnOfDistortion(source.name(), distorted, file);
  return cameras;
}

// Each image's line is followed by one of its points, as X Y ID, which may be empty or left out.
bool listsPoints(std::string_view line) {
  size_t count = 0;
  for (; !line.empty(); ++count) {
    if (!parseNumber<double>(takeWord(line))) return false;
  }
  return count % 3 == 0;
}

fs::path modelFolderIn(const fs::path& folder) {
  std::error_code ignored;
  for (const char* inner : {".", "sparse/0", "sparse", "0"}) {
    fs::path model = (folder / inner).lexically_normal();
    if (fs::exists(model / "cameras.txt", ignored)) return model;
    if (fs::exists(model / "cameras.bin", ignored)) {
      throw Error(
          fmt::format("{}: this model is binary; make its text files with `colmap model_converter --output_type TXT`",
                      model.string()));
    }
  }
  throw Error(fmt::format("{}: holds neither COLMAP's cameras.txt nor a transforms.json",
                          folder.empty() ? "." : folder.string()));
}

}  // namespace

CameraFile readColmapCameras(const fs::path& folder) {
  const fs::path model = modelFolderIn(folder);
  CameraFile file;
  const std::map<uint32_t, Pinhole> intrinsics = readIntrinsics(model / "cameras.txt", file);
  Source source(model / "images.txt");
  for (Words words(source); words.nextLine();) {
    if (!file.shots.empty() && listsPoints(words.restOfLine())) continue;
    words.count();
    glm::dquat rotation;
    glm::dvec3 translation;
    for (double* value :
         {&rotation.w, &rotation.x, &rotation.y, &rotation.z, &translation.x, &translation.y, &translation.z})
      *value = words.number<double>();
    const uint32_t id = words.count();
    if (!intrinsics.contains(id)) words.fail("the image uses camera {}, which is not in cameras.txt", id);
    Pinhole camera = intrinsics.at(id);
    camera.cameraFromWorld = glm::mat4_cast(rotation / glm::length(rotation));
    camera.cameraFromWorld[3] = glm::vec4(translation, 1);
    if (const std::string fault = faultOf(camera); !fault.empty()) words.fail("{}", fault);
    file.shots.push_back({std::string(words.restOfLine()), camera});
  }
  if (file.shots.empty()) source.fail("the file lists no images");
  return file;
}

}  // namespace ringlet::io

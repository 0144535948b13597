// NeRF's transforms.json, with what instant-ngp and nerfstudio add. Its pixels are those of Pinhole, but its matrices
// take the camera to the world, with Y up and Z backwards.

#include <cmath>
#include <glm/gtc/matrix_transform.hpp>
#include <nlohmann/json.hpp>

#include "io/bytes/text.hpp"
#include "io/cameras/cameras.hpp"
#include "io/pictures/picture.hpp"
#include "io/pictures/textures.hpp"

namespace ringlet::io {
namespace {

using Json = nlohmann::json;

// One frame's values, or else the file's.
class NerfFrame {
 public:
  NerfFrame(const Source& source, const Json& file, size_t index)
      : source_(source), file_(file), frame_(file["frames"][index]), index_(index) {}

  const Json* find(const char* key) const {
    for (const Json* owner : {&frame_, &file_}) {
      if (owner->contains(key) && !(*owner)[key].is_null()) return &(*owner)[key];
    }
    return nullptr;
  }

  std::optional<double> number(const char* key) const {
    const Json* value = find(key);
    if (value && !value->is_number()) fail(fmt::format("'{}' is not a number", key));
    return value ? std::optional(value->get<double>()) : std::nullopt;
  }

  std::string text(const char* key) const {
    const Json* value = find(key);
    return value && value->is_string() ? value->get<std::string>() : "";
  }

  std::optional<glm::ivec2> size() const {
    const std::optional<double> width = number("w"), height = number("h");
    if (!width || !height) return std::nullopt;
    return glm::round(glm::clamp(glm::dvec2(*width, *height), 0., 1e9));
  }

  Pinhole camera(glm::ivec2 size) const {
    const auto focalLength = [&](const char* key, const char* angleKey, int pixels) {
      const std::optional<double> given = number(key), angle = number(angleKey);
      return given || !angle ? given : pixels / 2. / std::tan(*angle / 2);
    };
    const std::optional<double> x = focalLength("fl_x", "camera_angle_x", size.x),
                                y = focalLength("fl_y", "camera_angle_y", size.y);
    if (!x && !y) fail("it has neither fl_x nor camera_angle_x");
    const Pinhole result{glm::inverse(glm::scale(worldFromCamera(), {1, -1, -1})),
                         {x.value_or(y.value_or(0)), y.value_or(x.value_or(0))},
                         {number("cx").value_or(size.x / 2.), number("cy").value_or(size.y / 2.)},
                         size};
    if (const std::string fault = faultOf(result); !fault.empty()) fail(fault);
    return result;
  }

  void addDistortion(std::set<std::string>& terms) const {
    for (const char* key : {"k1", "k2", "k3", "k4", "p1", "p2"}) {
      if (number(key).value_or(0) != 0) terms.insert(key);
    }
    const std::string model = text("camera_model");
    if (!model.empty() && model != "OPENCV" && !model.ends_with("PINHOLE") && !model.ends_with("RADIAL"))
      terms.insert(model);
    if (const Json* fisheye = find("is_fisheye"); fisheye && *fisheye == true) terms.insert("is_fisheye");
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const { source_.fail("frame {}: {}", index_, cause); }

  glm::dmat4 worldFromCamera() const {
    const Json* rows = find("transform_matrix");
    const auto isRow = [](const Json& row) {
      return row.is_array() && row.size() == 4 &&
             std::all_of(row.begin(), row.end(), [](const Json& each) { return each.is_number(); });
    };
    if (!rows || !rows->is_array() || rows->size() < 3 || rows->size() > 4 ||
        !std::all_of(rows->begin(), rows->end(), isRow)) {
      fail("its transform_matrix is not three or four rows of four numbers");
    }
    glm::dmat4 matrix(1);
    for (int row = 0; row < std::ssize(*rows); ++row) {
      for (int column = 0; column < 4; ++column) matrix[column][row] = (*rows)[row][column].get<double>();
    }
    return matrix;
  }

  const Source& source_;
  const Json &file_, &frame_;
  size_t index_;
};

// The original data set names its photographs with no extension, and they are all of this size.
glm::ivec2 sizeOfPhotograph(const Source& source, const std::string& name) {
  constexpr glm::ivec2 kOfNerfSynthetic(800);
  FileFinder finder;
  try {
    const auto path = findPicture(finder, name, std::array{source.path().parent_path()});
    if (!path) return kOfNerfSynthetic;
    Source picture(*path);
    const Image image = readPicture(picture);
    return {image.width, image.height};
  } catch (const Error&) {
    return kOfNerfSynthetic;
  }
}

}  // namespace

CameraFile readNerfCameras(Source& source, std::optional<glm::ivec2> size) {
  Json json;
  try {
    json = Json::parse(decodeText(source.rest()), nullptr, true, /*ignore_comments=*/true);
  } catch (const Json::exception& error) {
    const std::string_view message = error.what();
    source.fail("not a readable transforms.json: {:.200}", asUtf8(message.substr(message.find(' ') + 1)));
  }
  if (!json.contains("frames") || !json["frames"].is_array() || json["frames"].empty())
    source.fail("the file has no list of 'frames'");
  CameraFile file;
  std::set<std::string> distortion;
  for (size_t i = 0; i < json["frames"].size(); ++i) {
    const NerfFrame frame(source, json, i);
    const std::optional<glm::ivec2> own = frame.size();
    if (!own && !size) size = sizeOfPhotograph(source, frame.text("file_path"));
    file.shots.push_back({frame.text("file_path"), frame.camera(own.value_or(size.value_or(glm::ivec2(0))))});
    frame.addDistortion(distortion);
  }
  warnOfDistortion(source.name(), distortion, file);
  return file;
}

}  // namespace ringlet::io

#include "python/stage.hpp"

#include "app/scene_file/given.hpp"
#include "ringlet/error.hpp"

namespace ringlet::python {
namespace {

// They stand for the file's name in messages, so they are the names of the arguments.
constexpr const char *kStrandsName = "strands", *kMeshName = "mesh.obj";

std::optional<Placed<Groom>> onlyStoredGroom(const Loaded& loaded) {
  const std::vector<Placed<Groom>> grooms = placed<Groom>(loaded.scene);
  if (grooms.size() != 1 || hairMeshOf(*grooms.front().shape) || !loaded.recordings.empty()) return std::nullopt;
  return grooms.front().worldFromNode == glm::mat4(1) ? std::optional(grooms.front()) : std::nullopt;
}

}  // namespace

Stage::Stage(std::vector<Assignment> assignments, InMemory hair) {
  Settings settings = givenBy(std::move(assignments)).settings;
  const std::string name = hair.index() == 0                           ? ""
                           : std::holds_alternative<std::string>(hair) ? kMeshName
                                                                       : kStrandsName;
  if (!name.empty()) settings.files.insert(settings.files.begin(), name);
  const auto read = [&](const std::string& file, const ReadOptions& options) {
    return file == name && hair.index() != 0 ? readMemory(std::exchange(hair, {}), options) : readScene(file, options);
  };
  const Loaded loaded = loadThrough(read, settings);
  askedSize_ = settings.size;
  project_ = makeProject(std::move(settings), loaded);
}

Reading Stage::readMemory(InMemory hair, const ReadOptions& options) {
  if (const auto* obj = std::get_if<std::string>(&hair)) return parseScene(*obj, kMeshName, options);
  auto& file = std::get<io::StrandFile>(hair);
  Strands strands = file.strands;
  Reading reading = io::readingOf(std::move(file), io::Source({}, kStrandsName), options);
  io::StrandMotion motion(reading, strands, options.flip);
  given_ = Given{reading.scene, std::move(strands), std::move(motion)};
  return reading;
}

Export Stage::exportAt(std::optional<double> seconds, const ExportOptions& options) {
  const std::scoped_lock lock(mutex_);
  const bool timed = seconds || !project_.loaded.recordings.empty();
  return exportOf(timed ? animation_.at(project_, seconds.value_or(0)).scene : project_.still.scene, project_, options);
}

Moment Stage::momentAt(double seconds, const std::optional<Pinhole>& camera, std::optional<glm::ivec2> size) {
  const std::scoped_lock lock(mutex_);
  Settings settings = project_.settings;
  settings.size = size && !camera ? size : askedSize_;
  if (settings != project_.settings) project_ = withSettings(project_, std::move(settings));
  Moment moment = animation_.at(project_, seconds);
  if (camera) {
    moment.view.size = size.value_or(camera->size);
    moment.view.camera = cameraOf(*camera, boundsOf(moment.scene));
  }
  return moment;
}

std::vector<int32_t> Stage::movableCounts() {
  const std::scoped_lock lock(mutex_);
  const std::optional<Placed<Groom>> groom = onlyStoredGroom(project_.loaded);
  if (!groom) return {};
  const Strands& strands = given_ ? given_->strands : pathsOf(*groom->shape);
  std::vector<int32_t> counts(strands.size());
  for (size_t i = 0; i < counts.size(); ++i) counts[i] = static_cast<int32_t>(strands[i].size());
  return counts;
}

void Stage::move(std::vector<glm::vec3> points) {
  const std::scoped_lock lock(mutex_);
  const std::optional<Placed<Groom>> groom = onlyStoredGroom(project_.loaded);
  if (!groom || points.size() != (given_ ? given_->strands : pathsOf(*groom->shape)).points.size()) {
    throw UsageError("points: there must be one for each point of the stored strands");
  }
  if (given_) {
    Scene scene = given_->scene;
    given_->strands.points = std::move(points);
    given_->motion.pose(scene, given_->strands);
    const Groom moved = placed<Groom>(scene).at(0);
    const std::span<const glm::vec3> tidied = moved.points.empty() ? pathsOf(*moved.shape).points : moved.points.view();
    points.assign(tidied.begin(), tidied.end());
  }
  // Settings that thin, resample or simulate the strands need them as a new shape.
  if (auto& drawn = project_.still.scene.get<Groom>(groom->node);
      drawn.shape == groom->shape && !isAnimated(project_)) {
    drawn.points = Points(std::move(points));
    return;
  }
  Strands strands = pathsOf(*groom->shape);
  strands.points = std::move(points);
  project_ = withShape(project_, groom->node, storedShape(std::move(strands)));
}

}  // namespace ringlet::python

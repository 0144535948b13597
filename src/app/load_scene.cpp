#include "app/project.hpp"
#include "app/scene_file/given.hpp"
#include "ringlet/load.hpp"

namespace ringlet {

LoadedScene loadScene(const std::vector<std::string>& files, const std::vector<std::string>& settings) {
  std::vector<Assignment> assignments;
  assignments.reserve(files.size() + settings.size());
  for (const std::string& file : files) assignments.push_back({&findSetting("scene.files"), file});
  for (const std::string& setting : settings) assignments.push_back(assignmentOf(setting));
  const Settings given = givenBy(std::move(assignments)).settings;
  Project project = makeProject(given, load(given));
  return {std::move(project.still.scene), project.still.view, std::move(project.loaded.warnings)};
}

}  // namespace ringlet

#include "viewer/editing/rescue.hpp"

#include <fmt/core.h>

#include "app/scene_file/scene_file.hpp"
#include "io/bytes/system.hpp"

namespace ringlet::viewer {
namespace {

// "bob-rescued.obj", or "bob-rescued-2.obj" if that is taken.
std::filesystem::path rescuePathFor(const std::filesystem::path& folder, const std::filesystem::path& original) {
  std::error_code ignored;
  for (int copy = 1;; ++copy) {
    std::filesystem::path path =
        folder / fmt::format("{}-rescued{}{}", original.stem().string(), copy > 1 ? fmt::format("-{}", copy) : "",
                             original.extension().string());
    if (!std::filesystem::exists(path, ignored)) return path;
  }
}

template <class Save>
bool rescue(const std::filesystem::path& original, Save save, std::string& message) {
  for (const std::filesystem::path& folder : {original.parent_path(), io::homeFolder()}) {
    try {
      const std::filesystem::path path = rescuePathFor(folder, original);
      save(path);
      message += "; your unsaved edits are in " + path.string();
      return true;
    } catch (const std::exception& error) {
      message += fmt::format("; {}", error.what());
    }
  }
  return false;
}

}  // namespace

std::string rescueEdits(const Document& document, Editor& editor, const Session& session) {
  std::string message;
  while (const std::optional<NodeId> hair = editor.unsaved() ? editor.hairToSave() : std::nullopt) {
    const auto save = [&](const std::filesystem::path& path) { editor.save(document, *hair, path); };
    if (!rescue(editor.suggestedPath(document, *hair), save, message)) break;
  }
  if (session.hasNewSettings()) {
    const std::string name = std::filesystem::path(nameOf(document)).stem().string() + ".toml";
    const auto save = [&](const std::filesystem::path& path) { writeSceneFile(path.string(), document.settings); };
    rescue(session.sceneFile().empty() ? name : session.sceneFile(), save, message);
  }
  return message;
}

}  // namespace ringlet::viewer

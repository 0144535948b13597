#include "io/bytes/file_finder.hpp"

#include <algorithm>

#include "io/bytes/text.hpp"

namespace ringlet::io {
namespace {

using Path = FileFinder::Path;

// A name on disk may be in a code page, and is then misspelt just as it is in the model.
std::string foldedName(const std::string& name) { return lowerCase(decodeText(name)); }

void addIfRegularFile(const Path& path, std::vector<Path>& found) {
  std::error_code ignored;
  if (std::filesystem::is_regular_file(path, ignored) && std::ranges::count(found, path) == 0) found.push_back(path);
}

}  // namespace

std::vector<Path> FileFinder::find(std::string name, std::span<const Path> folders, Extensions extensions) {
  constexpr size_t kLongestPath = 1024;  // trying every tail takes the square of the length
  if (name.size() > kLongestPath) return {};
  std::ranges::replace(name, '\\', '/');
  std::vector<std::string> steps;
  for (const Path& step : Path(name).relative_path()) {
    if (!step.empty() && step != ".") steps.push_back(step.string());
  }
  if (steps.empty()) return {};

  std::vector<Path> found;
  if (name.starts_with('/')) addIfRegularFile(name, found);
  collect(steps, folders, found);
  const std::string stem = Path(steps.back()).stem().string();
  for (const std::string_view extension : extensions) {
    steps.back() = stem + std::string(extension);
    collect(steps, folders, found);
  }
  return found;
}

std::vector<Path> FileFinder::namesakes(const Path& file, Extensions extensions) {
  std::vector<Path> found;
  for (const std::string_view extension : extensions) {
    addIfRegularFile(entryOf(file.parent_path(), file.stem().string().append(extension)), found);
  }
  return found;
}

void FileFinder::collect(Steps steps, std::span<const Path> folders, std::vector<Path>& found) {
  // Model sites put the model in `source` and its pictures in `textures` beside that.
  static const std::vector<std::string> kDetours[] = {{}, {"textures"}, {"..", "textures"}};
  for (const Steps detour : kDetours) {
    for (size_t first = 0; first < steps.size(); ++first) {
      for (const Path& folder : folders) {
        std::vector<std::string> route(detour.begin(), detour.end());
        route.insert(route.end(), steps.begin() + static_cast<ptrdiff_t>(first), steps.end());
        addIfRegularFile(follow(folder, route), found);
      }
    }
  }
}

// Empty if a step leads nowhere.
Path FileFinder::follow(Path folder, Steps steps) {
  for (const std::string& step : steps) {
    folder = entryOf(folder, step);
    if (folder.empty()) break;
  }
  return folder;
}

// Empty if there is none.
Path FileFinder::entryOf(const Path& folder, const std::string& name) {
  std::error_code error;
  if (std::filesystem::exists(folder / name, error)) return folder / name;
  const auto [listing, isNew] = listings_.try_emplace(folder);
  if (isNew) {
    std::filesystem::directory_iterator entry(folder.empty() ? "." : folder, error);
    for (; !error && entry != std::filesystem::directory_iterator(); entry.increment(error)) {
      const Path entryName = entry->path().filename();
      Path& kept = listing->second[foldedName(entryName.string())];
      kept = std::max(kept, entryName);  // the same one of two, in whatever order they are listed
    }
  }
  const auto match = listing->second.find(foldedName(name));
  return match == listing->second.end() ? Path() : folder / match->second;
}

}  // namespace ringlet::io

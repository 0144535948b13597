#pragma once

#include <filesystem>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ringlet::io {

// Finds the files that a model names, though it was saved on another computer and its folders have been rearranged.
// Only regular files are found.
class FileFinder {
 public:
  using Path = std::filesystem::path;
  using Extensions = std::span<const std::string_view>;  // in lower case, with the dot

  // The files that the name may mean, likeliest first: its path from each folder, then ever shorter tails of that,
  // there or in a `textures` folder; then all this with the other extensions. Slashes may lean either way, and the
  // case of ASCII letters need not match.
  std::vector<Path> find(std::string name, std::span<const Path> folders, Extensions extensions);

  // The files beside this one that have its stem and one of the extensions.
  std::vector<Path> namesakes(const Path& file, Extensions extensions);

 private:
  using Steps = std::span<const std::string>;

  void collect(Steps steps, std::span<const Path> folders, std::vector<Path>& found);
  Path follow(Path folder, Steps steps);
  Path entryOf(const Path& folder, const std::string& name);

  std::map<Path, std::map<std::string, Path>> listings_;  // of each folder, by name in lower case
};

}  // namespace ringlet::io

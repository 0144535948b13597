#pragma once

#include <array>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace ringlet::viewer {

// A dialog for choosing a file. It remembers its folder, which at first is the working folder.
class Browser {
 public:
  struct Request {
    std::string title, verb;
    std::vector<std::string> extensions;  // of the files to list, in lower case
    std::string stem;                     // if given, a file is to be written, and the first extension is its default
  };

  void open(Request request);
  bool isOpen() const { return request_.has_value(); }

  // Call it every ImGui frame. If `choose` throws, the dialog shows why and stays. `options` adds to the last row.
  void show(const std::function<void(const std::string&)>& choose, const std::function<void()>& options);

 private:
  struct Entry {
    bool isFile;  // first, so that folders sort before files
    std::string lowerName, name;
    uintmax_t bytes = 0;

    auto operator<=>(const Entry&) const = default;
  };

  void enter(const std::filesystem::path& folder);
  void setName(std::string_view name);
  void folderRow();
  bool entryList();
  bool accept(const std::function<void(const std::string&)>& choose);

  std::optional<Request> request_;
  std::filesystem::path folder_ = ".";
  std::vector<Entry> entries_;
  std::array<char, 4096> name_{};
  std::string problem_;
  bool allFiles_ = false;
  bool focusName_ = false;
};

}  // namespace ringlet::viewer

#include "viewer/panels/browser.hpp"

#include <GLFW/glfw3.h>
#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "io/bytes/system.hpp"
#include "io/bytes/text.hpp"
#include "viewer/panels/widgets.hpp"
#include "viewer/window/theme.hpp"

namespace ringlet::viewer {
namespace {

namespace fs = std::filesystem;

std::string sizeInWords(uintmax_t bytes) {
  const auto size = static_cast<double>(bytes);
  return size < 1e6 ? fmt::format("{:.1f} kB", size / 1e3) : fmt::format("{:.1f} MB", size / 1e6);
}

}  // namespace

void Browser::open(Request request) {
  request_ = std::move(request);
  setName(request_->stem.empty() ? "" : request_->stem + request_->extensions.front());
  enter(folder_);
  focusName_ = true;
}

void Browser::setName(std::string_view name) {
  name_.fill('\0');
  name.copy(name_.data(), name_.size() - 1);
}

void Browser::enter(const fs::path& folder) {
  std::error_code error, ignored;
  fs::path place = fs::canonical(folder, error);
  std::vector<Entry> entries;
  for (fs::directory_iterator i(place, error); !error && i != fs::directory_iterator(); i.increment(error)) {
    const std::string name = i->path().filename().string();
    const bool isFile = !i->is_directory(ignored);
    const bool fits = std::ranges::count(request_->extensions, io::lowerCase(i->path().extension().string())) > 0;
    if (!allFiles_ && (name.starts_with('.') || (isFile && !fits))) continue;
    entries.push_back({isFile, io::lowerCase(name), name, i->is_regular_file(ignored) ? i->file_size(ignored) : 0});
  }
  problem_ = error ? fmt::format("{}: {}", folder.string(), error.message()) : "";
  if (error) return;
  std::ranges::sort(entries);
  entries_ = std::move(entries);
  folder_ = std::move(place);
}

void Browser::show(const std::function<void(const std::string&)>& choose, const std::function<void()>& options) {
  if (!request_ || !beginDialog(request_->title.c_str(), {em(42), em(32)})) return;
  folderRow();
  bool chosen = entryList();

  if (std::exchange(focusName_, false)) ImGui::SetKeyboardFocusHere();
  ImGui::SetNextItemWidth(-FLT_MIN);
  chosen |= ImGui::InputTextWithHint("##name", "a name, or a whole path", name_.data(), name_.size(),
                                     ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);
  if (problem_.empty()) {
    ImGui::TextDisabled("%s", fmt::format("{}", fmt::join(request_->extensions, "  ")).c_str());
  } else {
    ImGui::TextColored(theme::kAccent, "%s", problem_.c_str());
    tooltip(problem_);
  }
  chosen |= ImGui::Button(request_->verb.c_str(), {em(6), 0});
  ImGui::SameLine();
  const bool cancelled = ImGui::Button("Cancel", {em(6), 0}) || keyPressed(GLFW_KEY_ESCAPE);
  options();
  if (cancelled || (chosen && accept(choose))) {
    request_.reset();
    ImGui::CloseCurrentPopup();
  }
  ImGui::EndPopup();
}

void Browser::folderRow() {
  if (ImGui::Button("Up")) enter(folder_.parent_path());
  ImGui::SameLine();
  if (ImGui::Button("Home")) enter(io::homeFolder());
  ImGui::SameLine();
  if (ImGui::Checkbox("All files", &allFiles_)) enter(folder_);
  tooltip("Also list hidden files, and those with other extensions.");
  ImGui::SameLine(0, em(1.5f));
  dimText(folder_.string());
}

// Returns whether a file was double-clicked.
bool Browser::entryList() {
  bool chosen = false;
  std::optional<fs::path> next;
  const float below = 2 * ImGui::GetFrameHeightWithSpacing() + ImGui::GetTextLineHeightWithSpacing();
  beginBorderedChild(folder_.string().c_str(), {0, -below});  // named so that each folder has its own scroll
  if (entries_.empty()) dimText("No files of these kinds here.");
  ImGuiListClipper inSight;
  inSight.Begin(static_cast<int>(entries_.size()));
  while (inSight.Step()) {
    for (int i = inSight.DisplayStart; i < inSight.DisplayEnd; ++i) {
      const Entry& entry = entries_[i];
      const float start = ImGui::GetCursorPosX();
      ImGui::PushID(i);
      // The name is drawn apart, since ImGui would cut a label at "##".
      if (selectableInDialog("##entry", entry.name == name_.data())) {
        const bool twice = ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left);
        if (entry.isFile) {
          chosen = twice && entry.name == name_.data();
          setName(entry.name);
        } else if (!twice) {  // a double click's first half has already entered a folder
          next = folder_ / entry.name;
        }
      }
      ImGui::PopID();
      ImGui::SameLine(start);
      text(entry.isFile ? entry.name : entry.name + "/");
      if (entry.isFile) textAtRight(sizeInWords(entry.bytes));
    }
  }
  ImGui::EndChild();
  if (next) enter(*next);
  return chosen;
}

// Returns whether the dialog is done.
bool Browser::accept(const std::function<void(const std::string&)>& choose) {
  focusName_ = true;
  const std::string_view name = name_.data();
  fs::path path = name.starts_with("~/") ? io::homeFolder() / name.substr(2) : folder_ / name;
  if (std::error_code ignored; fs::is_directory(path, ignored)) {
    setName("");
    enter(path);
    return false;
  }
  if (!request_->stem.empty() && !path.has_extension()) path += request_->extensions.front();
  try {
    choose(path.string());
  } catch (const std::exception& error) {
    problem_ = error.what();
    return false;
  }
  folder_ = path.parent_path();
  return true;
}

}  // namespace ringlet::viewer

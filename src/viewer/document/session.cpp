#include "viewer/document/session.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "app/scene_file/scene_file.hpp"
#include "ringlet/error.hpp"
#include "viewer/drawing/pacer.hpp"

namespace ringlet::viewer {
namespace {

constexpr double kBetweenProgressReports = 0.05;

void listFiles(const Settings& settings, std::vector<std::string>& paths) {
  paths.insert(paths.end(), settings.files.begin(), settings.files.end());
  paths.insert(paths.end(), settings.heads.begin(), settings.heads.end());
  if (settings.environment) paths.push_back(*settings.environment);
  for (const PlacedGroom& groom : settings.grooms) listFiles(groom.settings, paths);
}

Watcher watcherOf(const Settings& settings, const std::string& sceneFile) {
  std::vector<std::string> paths;
  if (!sceneFile.empty()) paths.push_back(sceneFile);
  listFiles(settings, paths);
  return Watcher(std::move(paths));
}

// Makes in `settings` the changes that lead from `before` to `after`.
Settings withChanges(Settings settings, const Settings& before, const Settings& after) {
  for (const Setting& setting : settingTable()) {
    const std::optional<std::string> value = setting.get(after);
    if (value == setting.get(before)) continue;
    setting.reset(settings);
    if (!value) continue;
    for (const std::string& item : setting.items ? setting.items(after) : std::vector{*value}) {
      setting.set(settings, item);
    }
  }
  if (after.grooms != before.grooms) settings.grooms = after.grooms;
  if (after.lights != before.lights) settings.lights = after.lights;
  return settings;
}

// With the camera where it is, so that it no longer follows the hair's bounds.
Settings withCameraPinned(Settings settings, const Document& document) {
  settings.eye = document.effective.eye;
  settings.target = document.effective.target;
  return settings;
}

// The advice for a mesh with no hair is "FILE: ...; to use it as a head, give --head FILE". Here that is a menu item.
std::string wordedForWindow(std::string message) {
  constexpr std::string_view kFlag = "give --head ";
  const size_t advice = message.find(kFlag);
  if (advice == std::string::npos) return message;
  const size_t fileLength = message.find(": this is a mesh");
  if (fileLength > advice) return message;
  return message.replace(advice, kFlag.size() + fileLength, "choose File > Add a head");
}

}  // namespace

Session::Session(Document& document, const std::string& sceneFile, std::function<bool()> meshUnsaved)
    : document_(document),
      meshUnsaved_(std::move(meshUnsaved)),
      origin_{.sceneFile = sceneFile, .saved = document.settings},
      watcher_(watcherOf(document.settings, sceneFile)) {
  if (!sceneFile.empty()) attempt([&] { origin_.inFile = readSceneFile(sceneFile); });
}

void Session::open(const std::vector<std::string>& paths) {
  guard("Discard and open", [this, paths] {
    if (std::ranges::none_of(paths, isSceneFile)) return openSettings({.files = paths}, "");
    if (paths.size() > 1) throw Error("a scene file is opened by itself, not together with other files");
    openSettings(readSceneFile(paths.front()), paths.front());
  });
}

void Session::openPreset(std::string_view name) {
  guard("Discard and open", [this, preset = std::string(name)] { openSettings({.preset = preset}, ""); });
}

void Session::openSettings(Settings settings, const std::string& sceneFile) {
  Origin origin{sceneFile, settings, settings};
  settings.size = document_.settings.size;
  start(std::move(origin), settings, /*keepsCamera=*/false);
}

void Session::addHead(const std::string& path) {
  Settings settings = document_.settings;
  settings.heads.push_back(path);
  edit(document_, settings);
}

void Session::reload() {
  guardMesh("Reloading", "Discard and reload", [this] { startReload(); });
}

// Of a scene file, only what has changed in it is taken, so the user's own settings stay.
void Session::startReload() {
  Origin origin = origin_;
  if (!origin.sceneFile.empty()) origin.inFile = readSceneFile(origin.sceneFile);
  origin.saved = withChanges(origin.saved, origin_.inFile, origin.inFile);
  Settings settings = withChanges(document_.settings, origin_.inFile, origin.inFile);
  const bool fileMovesCamera = withCameraOf(origin_.inFile, origin.inFile) != origin_.inFile;
  if (fileMovesCamera) settings = withCameraOf(settings, origin.inFile);
  start(origin, settings, !fileMovesCamera);
  watcher_ = load_.watcher;  // even if it fails: the file that is missing may yet come
}

void Session::start(Origin origin, const Settings& settings, bool keepsCamera) {
  Watcher watcher = watcherOf(settings, origin.sceneFile);
  load_ = {std::move(origin), settings, document_.settings, std::move(watcher), keepsCamera};
  loader_.start(settings);
}

void Session::finish(Project project) {
  Settings settings = load_.settings;
  if (load_.keepsCamera) {
    settings = withCameraPinned(withChanges(settings, load_.shownAtStart, document_.settings), document_);
    project.loaded.up = document_.loaded.up;  // a new guess would roll the camera
  }
  settings.size = document_.settings.size;
  // The camera is framed again in any case, since its up axis may have been changed just above.
  const Stale stale = staleBetween(project.settings, settings);
  project.settings = settings;
  adopt(document_, refreshed(std::move(project), std::max(stale, Stale::Camera)));
  origin_ = load_.origin;
  watcher_ = load_.watcher;
  meshWasUnsaved_ = false;
}

bool Session::saveScene(const std::string& path) {
  return attempt([&] {
    Settings settings = withCameraPinned(document_.settings, document_);
    if (!settings.files.empty()) settings.up = document_.effective.up;
    writeSceneFile(path, settings);
    origin_ = {path, readSceneFile(path), document_.settings};
    watcher_ = watcherOf(settings, path);
  });
}

// Settings count as edits only where there is a scene file to keep them in.
bool Session::unsaved() const { return meshUnsaved_() || (!origin_.sceneFile.empty() && hasNewSettings()); }

bool Session::hasNewSettings() const {
  Settings settings = withCameraOf(document_.settings, origin_.saved);
  settings.size = origin_.saved.size;
  return settings != origin_.saved;
}

void Session::guard(std::string yes, std::function<void()> action) {
  if (!unsaved()) return void(attempt(action));
  const std::string what = meshUnsaved_() ? "The hair mesh" : origin_.sceneFile;
  ask({what + " has unsaved edits.", std::move(yes), std::move(action)});
}

void Session::guardMesh(std::string words, std::string yes, std::function<void()> action) {
  if (!meshUnsaved_()) return void(attempt(action));
  ask({fmt::format("{} would lose your unsaved edits to the hair mesh.", words), std::move(yes), std::move(action)});
}

void Session::answer(bool yes) {
  const std::optional<Question> question = std::exchange(question_, std::nullopt);
  if (question && yes) attempt(question->action);
}

bool Session::update(double now) {
  // The editor's own save needs no reload, which would end its history.
  if (const bool edited = meshUnsaved_(); std::exchange(meshWasUnsaved_, edited) && !edited) {
    watcher_.ignoreChangesSoFar();
  }

  bool news = true;
  if (activity()) {
    attempt([&] {
      if (auto project = loader_.take()) finish(std::move(*project));
    });
  } else if (!question_ && watcher_.changed(now)) {
    guardMesh("A file has changed on disk. Reloading it", "Discard and reload", [this] { startReload(); });
  } else {
    news = false;
  }

  if (const auto wanted = std::exchange(document_.wanted, std::nullopt)) {
    const bool keepsCamera = sameHair(*wanted, document_.settings);
    guardMesh("This reads the files again, which", "Discard and go on",
              [=, this] { start(origin_, *wanted, keepsCamera); });
    news = true;
  }
  return news;
}

const Settings& Session::awaited() const {
  const Settings& next = document_.wanted ? *document_.wanted : activity() ? load_.settings : document_.settings;
  return sameHair(next, document_.settings) ? next : document_.settings;
}

double Session::due(double now) const {
  if (document_.wanted) return now;
  if (activity()) return now + kBetweenProgressReports;
  return question_ ? kNever : watcher_.due();
}

bool Session::attempt(const std::function<void()>& action) {
  try {
    action();
    return true;
  } catch (const std::exception& error) {
    document_.error = wordedForWindow(error.what());
    return false;
  }
}

}  // namespace ringlet::viewer

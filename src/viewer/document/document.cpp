#include "viewer/document/document.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <exception>
#include <filesystem>

namespace ringlet::viewer {
namespace {

// Some settings exclude or override others. The one that the user touched last wins.
void dropOverruled(const Settings& old, Settings& next) {
  if (next.preset && next.preset != old.preset) next.files.clear();
  if (!next.files.empty() && next.files != old.files) next.preset.reset();
  if (!sameOrbit(next, old)) next.eye.reset();
  if (next.preset != old.preset || next.files != old.files) next.eye = next.target = std::nullopt;
}

Settings withValuesOf(Settings settings, const Settings& other, std::initializer_list<std::string_view> keys) {
  for (const std::string_view key : keys) {
    const Setting& setting = findSetting(key);
    setting.reset(settings);
    if (const auto value = setting.get(other)) setting.set(settings, *value);
  }
  return settings;
}

bool sameConditions(const Settings& a, const Settings& b) {
  return a == withValuesOf(b, a, {"hair.curve", "picture.pipeline", "picture.lod", "hair.strands"});
}

void show(Document& document, Project project) {
  document.effective = effectiveSettings(project);
  document.shown = project.still;
  static_cast<Project&>(document) = std::move(project);
}

// Empty if every file has hair.
std::string adviceOnHairless(const Loaded& loaded) {
  const auto file = std::ranges::find(loaded.files, false, &FileParts::hasHair);
  if (file == loaded.files.end()) return "";
  return fmt::format(
      "{}: no part of this mesh is hair. Under Parts, click Hair beside one; or to use it as a head, open the hair and "
      "choose File > Add a head.",
      std::filesystem::path(file->file).filename().string());
}

}  // namespace

Document openDocument(Project project) {
  Document document;
  document.error = adviceOnHairless(project.loaded);
  show(document, std::move(project));
  return document;
}

void edit(Document& document, Settings settings) {
  dropOverruled(document.settings, settings);
  if (settings == document.settings) return;
  if (staleBetween(document.settings, settings) == Stale::Files) {
    document.wanted = settings;
    return;
  }
  try {
    const bool comparable = sameConditions(settings, document.settings);
    show(document, withSettings(document, settings));
    ++document.revision;
    if (!comparable) ++document.conditions;
  } catch (const std::exception& error) {
    document.error = error.what();
  }
}

void replaceShape(Document& document, NodeId node, const std::shared_ptr<const Shape>& shape) {
  document.settings.eye = document.effective.eye;
  document.settings.target = document.effective.target;
  show(document, withShape(document, node, shape));
  ++document.revision;
  ++document.conditions;
}

void moveCamera(Document& document, const LookAt& camera) {
  Settings settings = document.settings;
  settings.eye = camera.eye;
  settings.target = camera.target;
  edit(document, settings);
}

void adopt(Document& document, Project project) {
  Document next = openDocument(std::move(project));
  next.revision = document.revision + 1;
  next.conditions = document.conditions + 1;
  document = std::move(next);
}

Settings withCameraOf(Settings settings, const Settings& other) {
  settings.eye = other.eye;
  settings.target = other.target;
  return withValuesOf(std::move(settings), other, {"camera.fov", "camera.azimuth", "camera.elevation", "camera.zoom"});
}

std::string nameOf(const Document& document) {
  const auto& files = document.settings.files;
  return files.empty() ? document.loaded.preset : std::filesystem::path(files.front()).filename().string();
}

}  // namespace ringlet::viewer

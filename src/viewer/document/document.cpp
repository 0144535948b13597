#include "viewer/document/document.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <exception>
#include <filesystem>
#include <tuple>

namespace ringlet::viewer {
namespace {

// Some settings exclude or override others. The one that the user touched last wins.
void dropOverruled(const Settings& old, Settings& next) {
  if (next.preset && next.preset != old.preset) next.files.clear();
  if (!next.files.empty() && next.files != old.files) next.preset.reset();
  if (std::tie(next.azimuth, next.elevation, next.zoom) != std::tie(old.azimuth, old.elevation, old.zoom)) {
    next.eye.reset();
  }
  if (next.preset != old.preset || next.files != old.files) next.eye = next.target = std::nullopt;
}

bool sameConditions(const Settings& a, Settings b) {
  std::tie(b.curve, b.pipeline, b.lod, b.strands) = std::tie(a.curve, a.pipeline, a.lod, a.strands);
  return a == b;
}

// Empty if every file has hair.
std::string adviceOnHairless(const Sources& sources) {
  const auto file = std::ranges::find(sources.files, false, &FileParts::hasHair);
  if (file == sources.files.end()) return "";
  return fmt::format(
      "{}: no part of this mesh is hair. Under Parts, click Hair beside one; or to use it as a head, open the hair and "
      "choose File > Add a head.",
      std::filesystem::path(file->file).filename().string());
}

}  // namespace

Document openDocument(const Settings& settings, const Sources& sources) {
  Document document{.settings = settings, .sources = sources, .error = adviceOnHairless(sources)};
  document.scene = buildScene(document.sources, settings);
  document.view = buildView(document.sources, document.scene, settings);
  document.effective = effectiveSettings(document.sources, document.scene, settings);
  return document;
}

void edit(Document& document, Settings settings) {
  dropOverruled(document.settings, settings);
  if (settings == document.settings) return;
  if (!sameSources(settings, document.settings)) {
    document.wanted = settings;
    return;
  }
  try {
    Document next = openDocument(settings, document.sources);
    next.wanted = document.wanted;
    next.revision = document.revision + 1;
    next.conditions = document.conditions + (sameConditions(settings, document.settings) ? 0 : 1);
    next.error = document.error;
    document = std::move(next);
  } catch (const std::exception& error) {
    document.error = error.what();
  }
}

void replaceHairMesh(Document& document, size_t index, std::shared_ptr<const HairMesh> mesh) {
  HairSource& hair = document.sources.hair.at(index);
  hair.mesh = std::move(mesh);
  hair.built = {};
  document.settings.eye = document.effective.eye;
  document.settings.target = document.effective.target;
  document.scene = buildScene(document.sources, document.settings);
  ++document.revision;
  ++document.conditions;
}

void moveCamera(Document& document, const LookAt& camera) {
  Settings settings = document.settings;
  settings.eye = camera.eye;
  settings.target = camera.target;
  edit(document, settings);
}

void adopt(Document& document, const Settings& settings, const Sources& sources) {
  Document next = openDocument(settings, sources);
  next.revision = document.revision + 1;
  next.conditions = document.conditions + 1;
  document = std::move(next);
}

Settings withCameraOf(Settings settings, const Settings& other) {
  const auto camera = [](auto& s) { return std::tie(s.eye, s.target, s.fov, s.azimuth, s.elevation, s.zoom); };
  camera(settings) = camera(other);
  return settings;
}

std::string nameOf(const Document& document) {
  const auto& files = document.settings.files;
  return files.empty() ? document.sources.preset : std::filesystem::path(files.front()).filename().string();
}

}  // namespace ringlet::viewer

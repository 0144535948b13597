#include "viewer/document/outputs.hpp"

#include <fmt/core.h>

#include "app/export.hpp"
#include "gl/context.hpp"
#include "io/pictures/png.hpp"
#include "viewer/drawing/pacer.hpp"

namespace ringlet::viewer {
namespace {

constexpr double kNoticeLasts = 5;
constexpr double kBetweenLooksAtExport = 0.1;

std::string writeControlPoints(const std::string& path, const Scene& scene, const Project& project) {
  Export exported = exportOf(scene, project);
  std::ranges::move(writeStrands(path, exported.strands, exported.options), std::back_inserter(exported.warnings));
  std::string notice = fmt::format("Wrote {} ({} strands)", path, exported.strands.size());
  for (const std::string& warning : exported.warnings) notice += "\n" + warning;
  return notice;
}

}  // namespace

void Outputs::screenshot(const Document& document, const std::string& path, bool transparent) {
  View view = document.shown.view;
  if (transparent) view.background = glm::vec4(0);
  // As many frames as `render` takes, so that it gives the same picture.
  shot_ = Shot{path, document.shown.scene, view, view.pipeline == Pipeline::Lines ? 1 : Renderer::kConverged};
}

void Outputs::exportStrands(const Document& document, const std::string& path) {
  export_ = std::async(std::launch::async, writeControlPoints, path, document.shown.scene, Project(document));
}

bool Outputs::update(Document& document, double now) {
  const bool busy = activity().has_value();
  try {
    if (shot_) drawShot(now);
    if (isReady(export_)) announce(export_.get(), now);
  } catch (const std::exception& error) {
    shot_.reset();
    document.error = error.what();
  }
  const bool noticeEnded = !notice_.empty() && now >= noticeEnds_;
  if (noticeEnded) notice_.clear();
  return busy || noticeEnded;
}

void Outputs::drawShot(double now) {
  Shot& shot = *shot_;
  if (!shot.renderer) shot.renderer = std::make_unique<Renderer>();
  shot.renderer->draw(shot.scene, shot.view, shot.drawn);
  gl::finish();
  if (++shot.drawn < shot.frames) return;
  io::writePng(shot.path, shot.renderer->read());
  announce(fmt::format("Wrote {} ({}x{})", shot.path, shot.view.size.x, shot.view.size.y), now);
  shot_.reset();
}

double Outputs::due(double now) const {
  if (shot_) return now;
  if (export_.valid()) return now + kBetweenLooksAtExport;
  return notice_.empty() ? kNever : noticeEnds_;
}

std::optional<Activity> Outputs::activity() const {
  if (shot_) return Activity{"Drawing the screenshot", static_cast<double>(shot_->drawn) / shot_->frames};
  if (export_.valid()) return Activity{"Exporting strands"};
  return std::nullopt;
}

void Outputs::announce(std::string words, double now) {
  notice_ = std::move(words);
  noticeEnds_ = now + kNoticeLasts;
}

}  // namespace ringlet::viewer

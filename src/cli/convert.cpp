#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <stdexcept>

#include "app/animation.hpp"
#include "app/export.hpp"
#include "app/text.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/frames.hpp"
#include "cli/prepare.hpp"
#include "gl/context.hpp"
#include "groom/shape.hpp"
#include "io/bytes/text.hpp"
#include "io/formats/obj/obj_layers.hpp"
#include "io/write.hpp"
#include "ringlet/curve/curve.hpp"
#include "ringlet/error.hpp"
#include "ringlet/renderer.hpp"

namespace ringlet::cli {
namespace {

// Nothing for the CPU.
std::optional<Pipeline> pipelineNamed(const std::string& on) {
  if (on == "cpu") return std::nullopt;
  for (const Pipeline pipeline : {Pipeline::Compute, Pipeline::Tessellation}) {
    if (on == nameOf(pipeline)) return pipeline;
  }
  throw UsageError(fmt::format("--on takes cpu, compute or tessellation, not '{}'", on));
}

std::string firstFileOf(const Loaded& loaded) { return placed<Groom>(loaded.scene).front().origin->file; }

// All the solids as one mesh, each where it stands.
Mesh joinedSolids(const Scene& scene) {
  Mesh all;
  for (const Placed<Solid>& solid : placed<Solid>(scene)) {
    Mesh part = *solid.mesh;
    if (solid.worldFromNode != glm::mat4(1)) {
      for (glm::vec3& point : part.positions) point = solid.worldFromNode * glm::vec4(point, 1);
    }
    append(all, part);
  }
  return all;
}

void convertToLayers(const Settings& settings, const ConvertOptions& options) {
  if (options.guides || options.samples || options.on != "cpu") {
    throw UsageError("--layers writes no strands, so it takes no --guides, --samples or --on");
  }
  if (options.withGuides || options.simplify || options.time || options.frames) {
    throw UsageError(
        "--layers writes the hair mesh at rest, so it takes no --with-guides, --simplify, --time or --frames");
  }
  if (io::lowerCase(std::filesystem::path(options.output).extension().string()) != ".obj") {
    throw UsageError(fmt::format("--layers writes an .obj file, not '{}'", options.output));
  }
  checkOutput(options.output);

  const Loaded loaded = loadAloud(settings);
  HairMesh hair;
  std::vector<std::string> leftOut;
  for (const Placed<Groom>& groom : placed<Groom>(loaded.scene)) {
    if (std::optional<HairMesh> mesh = hairMeshOf(*groom.shape)) {
      transform(mesh->guides, groom.worldFromNode);
      append(hair, *mesh);
    } else {
      leftOut.push_back(groom.origin->file + ": --layers leaves out its stored strands");
    }
  }
  if (hair.empty()) throw Error(firstFileOf(loaded) + ": --layers needs a hair mesh, and this holds stored strands");
  io::writeHairMesh(options.output, hair, joinedSolids(loaded.scene));
  warn(leftOut);
  say(fmt::format("wrote {} ({} bundles, {} guides)", options.output, hair.bundles.size(), hair.guides.size()));
}

// Makes the strands of one frame after another, and says each warning once.
class Converter {
 public:
  Converter(Project project, const ConvertOptions& options, std::optional<Pipeline> pipeline)
      : project_(std::move(project)), options_(options), wanted_{options.guides,     io::holdsFrames(options.output),
                                                                 options.withGuides, options.simplify,
                                                                 options.samples,    pipeline} {
    if (pipeline) context_.emplace(options.device);
    if (frameRangeOf(options.frames).count() > 1 && !isAnimated(project_))
      say("warning: nothing moves, so every frame is the same");
  }

  void writeFrame(const std::string& path, int frame) {
    const Export exported = exportAt(frame);
    warnOnce(writeStrands(path, exported.strands, exported.options), path);
    say(fmt::format("wrote {} ({})", path, countsOf(exported.strands)));
  }

  void writeSamples(const FrameRange& range) {
    const Progress progress("Writing", range.count());
    Export first = exportAt(range.first);
    const std::string counts = countsOf(first.strands);
    const auto strandsAt = [&](size_t frame) {
      progress.show(frame);
      return frame == 0 ? std::move(first.strands) : exportAt(range.first + static_cast<int>(frame)).strands;
    };
    writeStrandFrames(options_.output, {static_cast<size_t>(range.count()), range.first / fps_, fps_, strandsAt},
                      first.options);
    say(fmt::format("wrote {} ({}, {})", options_.output, counts, counted(range.count(), "frame")));
  }

 private:
  static std::string countsOf(const Strands& strands) {
    return fmt::format("{}, {}", counted(strands.size(), "strand"), counted(strands.points.size(), "point"));
  }

  // A scene whose head has keys stays where it was built, unless a time is asked for.
  Export exportAt(int frame) {
    const bool timed = options_.time || options_.frames || !project_.loaded.recordings.empty();
    const Scene scene =
        timed ? animation_.at(project_, options_.time.value_or(0) + frame / fps_).scene : project_.still.scene;
    Export exported = exportOf(scene, project_, wanted_);
    if (options_.simplify && io::holdsFrames(options_.output)) addSimplifyingWarnings(exported);
    for (std::string& warning : exported.warnings) warning.insert(0, options_.output + ": ");
    for (const Groom& groom : placed<Groom>(scene)) {
      if (!groom.origin->lostKnots) continue;
      exported.warnings.push_back(
          groom.origin->file +
          ": its knots, handles or mixed curve types are left out; --samples 1 keeps the curves' shape");
    }
    warnOnce(exported.warnings, options_.output);
    return exported;
  }

  void addSimplifyingWarnings(Export& exported) const {
    const std::string& basis = exported.options.basis;
    const auto isBasis = [&](const char* name) { return curveNamed(name) == curveNamed(basis); };
    if (!basis.empty() && std::ranges::none_of(std::array{"linear", "b-spline", "uniform"}, isBasis)) {
      exported.warnings.push_back(fmt::format(
          "Alembic has no curve {}, so other programs will stray beyond the tolerance; for them, give --curve uniform",
          basis));
    }
    if (frameRangeOf(options_.frames).count() > 1) {
      exported.warnings.emplace_back("--simplify keeps other points in each frame, so frames cannot be blended");
    }
  }

  void warnOnce(std::span<const std::string> warnings, const std::string& path) {
    for (const std::string& warning : warnings) {
      if (said_.insert(warning.substr(warning.starts_with(path) ? path.size() : 0)).second) warn({&warning, 1});
    }
  }

  Project project_;
  const ConvertOptions& options_;
  ExportOptions wanted_;
  double fps_ = fieldsOf<Motion>(project_.settings).fps;
  std::optional<gl::HeadlessContext> context_;
  Animation animation_;
  std::set<std::string> said_;
};

// The first strand or guide that the curve cannot take. If it takes them all, growing or styling is at fault.
std::string placeRefused(const Loaded& loaded, const curve::Type& curve) {
  for (const Groom& groom : placed<Groom>(loaded.scene)) {
    const Strands& paths = pathsOf(*groom.shape);
    for (size_t i = 0; i < paths.size(); ++i) {
      try {
        std::vector<curve::Knot<float>> knots;
        curve::fit<float>(curve, paths[i], paths.isClosed(i), knots);
      } catch (const std::invalid_argument&) {
        return fmt::format("{}: {} {}", groom.origin->file, groom.shape->grown() ? "guide" : "strand", i + 1);
      }
    }
  }
  return firstFileOf(loaded) + ": a grown or styled strand";
}

}  // namespace

void convert(const Settings& given, const ConvertOptions& options) {
  if (options.layers) return convertToLayers(given, options);
  const std::optional<Pipeline> pipeline = pipelineNamed(options.on);
  if (pipeline) {
    checkGpuCurve(given.curve);
    if (options.guides) throw UsageError("guides are fitted on the CPU, so --guides needs --on cpu");
  }
  const FrameRange range = frameRangeOf(options.frames);
  const bool asSamples = options.frames && io::holdsFrames(options.output);
  const auto pathOf = [&](int frame) {
    return options.frames && !asSamples ? frameName(options.output, frame) : options.output;
  };
  io::checkWritable(pathOf(range.first));
  checkOutput(pathOf(range.first));

  Settings settings = given;
  settings.controlPoints |= !options.samples && !options.simplify && !given.segments;
  const Loaded loaded = loadAloud(settings);
  try {
    Converter converter(build(settings, loaded), options, pipeline);
    if (asSamples) return converter.writeSamples(range);
    for (int frame = range.first; frame <= range.last; ++frame) converter.writeFrame(pathOf(frame), frame);
  } catch (const std::invalid_argument& refusal) {
    if (!settings.curve) throw;
    throw Error(fmt::format("{}: {}", placeRefused(loaded, curveNamed(*settings.curve)), refusal.what()));
  }
}

}  // namespace ringlet::cli

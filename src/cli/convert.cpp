#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "app/export.hpp"
#include "app/text.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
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

Strands strandsOf(const Placed<Groom>& groom, const ConvertOptions& options, std::optional<Pipeline> pipeline) {
  const uint64_t segments = options.guides ? totalSegments(groom.shape->guides) : groom.shape->segments;
  if (segments * options.samples.value_or(1) + groom.shape->strands > UINT32_MAX) {
    throw Error("that would be too many points to store; try fewer strands, segments or samples");
  }
  if (pipeline) {
    Strands sampled = sampleOnGpu(groom, options.samples.value_or(1), *pipeline);
    transform(sampled, groom.worldFromNode);
    return sampled;
  }
  Strands strands = options.guides ? pathsOf(*groom.shape) : controlPoints(groom);
  if (options.guides) transform(strands, groom.worldFromNode);
  if (options.samples) strands = sampleCurves(strands, groom.curve, *options.samples);
  return strands;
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

void convertToStrands(const Loaded& loaded, const Settings& settings, const ConvertOptions& options,
                      std::optional<Pipeline> pipeline) {
  const Scene scene = build(settings, loaded).still.scene;
  std::optional<gl::HeadlessContext> context;
  if (pipeline) context.emplace();

  std::vector<GroomStrands> parts;
  const std::vector<Placed<Groom>> grooms = placed<Groom>(scene);
  for (const Placed<Groom>& groom : grooms) {
    if (options.guides && !groom.shape->grown()) continue;
    parts.push_back({strandsOf(groom, options, pipeline), &groom});
  }
  if (parts.empty()) {
    throw Error(fmt::format("{}: --guides needs a hair mesh, and this holds stored strands", firstFileOf(loaded)));
  }

  const Exported exported =
      exportGrooms(options.output, std::move(parts), settings, directionOf(settings.up.value_or(loaded.up)),
                   options.samples ? "" : basisOf(scene, settings));
  warn(exported.warnings);
  say(fmt::format("wrote {} ({}, {})", options.output, counted(exported.strands, "strand"),
                  counted(exported.points, "point")));
}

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

void convert(const Settings& settings, const ConvertOptions& options) {
  if (options.layers) return convertToLayers(settings, options);
  const std::optional<Pipeline> pipeline = pipelineNamed(options.on);
  if (pipeline) {
    checkGpuCurve(settings.curve);
    if (options.guides) throw UsageError("guides are fitted on the CPU, so --guides needs --on cpu");
  }
  io::checkWritable(options.output);
  checkOutput(options.output);

  const Loaded loaded = loadAloud(settings);
  try {
    convertToStrands(loaded, settings, options, pipeline);
  } catch (const std::invalid_argument& refusal) {
    if (!settings.curve) throw;
    throw Error(fmt::format("{}: {}", placeRefused(loaded, curveNamed(*settings.curve)), refusal.what()));
  }
}

}  // namespace ringlet::cli

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "app/export.hpp"
#include "app/text.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/prepare.hpp"
#include "gl/context.hpp"
#include "groom/hair_mesh.hpp"
#include "io/bytes/text.hpp"
#include "io/formats/obj/obj_layers.hpp"
#include "io/write.hpp"
#include "render/sample.hpp"
#include "ringlet/error.hpp"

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

Strands strandsOf(const Groom& groom, const ConvertOptions& options, std::optional<Pipeline> pipeline) {
  const uint64_t segments = options.guides ? totalSegments(groom.shape->guides) : groom.shape->segments;
  if (segments * options.samples.value_or(1) + groom.shape->strands > UINT32_MAX) {
    throw Error("that would be too many points to store; try fewer strands, segments or samples");
  }
  if (pipeline) return sampleOnGpu(groom, options.samples.value_or(1), *pipeline);
  Strands strands = options.guides ? groom.shape->guides : controlPoints(groom);
  if (options.guides) moveToWorld(groom, strands);
  if (options.samples) strands = sampleCurves(strands, groom.pose->curve, *options.samples);
  return strands;
}

// The curve type that the written points are meant for, if they are meant for one.
std::string basisOf(const Sources& sources, const Settings& settings, const ConvertOptions& options) {
  if (options.samples) return {};
  return settings.curve.value_or(sources.hair.front().basis);
}

void transform(std::vector<glm::vec3>& points, const glm::mat4& matrix) {
  if (matrix == glm::mat4(1)) return;
  for (glm::vec3& point : points) point = matrix * glm::vec4(point, 1);
}

// Each hair mesh, wherever it stands.
HairMesh placedHairMeshes(const Sources& sources) {
  std::vector<Instance> instances = sources.instances;
  if (instances.empty()) {
    for (size_t i = 0; i < sources.hair.size(); ++i) instances.push_back({.hair = i});
  }
  HairMesh all;
  for (const Instance& instance : instances) {
    if (!sources.hair[instance.hair].mesh) continue;
    HairMesh mesh = *sources.hair[instance.hair].mesh;
    transform(mesh.guides.points, instance.worldFromSource);
    append(all, mesh);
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

  const Sources sources = load(settings);
  const HairMesh hair = placedHairMeshes(sources);
  std::vector<std::string> leftOut;
  for (const HairSource& source : sources.hair) {
    if (source.stored) leftOut.push_back(source.name + ": --layers leaves out its stored strands");
  }
  if (hair.empty()) {
    throw Error(
        fmt::format("{}: --layers needs a hair mesh, and this holds stored strands", sources.hair.front().name));
  }
  Mesh head;
  for (const Head& placed : buildScene(sources, settings).heads) {
    Mesh part = *placed.mesh;
    transform(part.positions, placed.worldFromMesh);
    append(head, part);
  }
  io::writeHairMesh(options.output, hair, head);
  warn(leftOut);
  say(fmt::format("wrote {} ({} bundles, {} guides)", options.output, hair.bundles.size(), hair.guides.size()));
}

void convertToStrands(const Sources& sources, const Settings& settings, const ConvertOptions& options,
                      std::optional<Pipeline> pipeline) {
  const Scene scene = build(sources, settings);
  std::optional<gl::HeadlessContext> context;
  if (pipeline) context.emplace();

  std::vector<GroomStrands> parts;
  for (const Groom& groom : scene.grooms) {
    if (options.guides && !groom.shape->grown()) continue;
    parts.push_back({strandsOf(groom, options, pipeline), &groom});
  }
  if (parts.empty()) {
    throw Error(
        fmt::format("{}: --guides needs a hair mesh, and this holds stored strands", sources.hair.front().name));
  }

  const Exported exported =
      exportGrooms(options.output, std::move(parts), settings, directionOf(settings.up.value_or(sources.up)),
                   basisOf(sources, settings, options));
  warn(exported.warnings);
  say(fmt::format("wrote {} ({}, {})", options.output, counted(exported.strands, "strand"),
                  counted(exported.points, "point")));
}

// The first strand or guide that the curve cannot take. If it takes them all, growing or styling is at fault.
std::string placeRefused(const Sources& sources, const curve::Type& curve) {
  for (const HairSource& hair : sources.hair) {
    const Strands& paths = hair.paths();
    for (size_t i = 0; i < paths.size(); ++i) {
      try {
        std::vector<curve::Knot<float>> knots;
        curve::fit<float>(curve, paths[i], paths.isClosed(i), knots);
      } catch (const std::invalid_argument&) {
        return fmt::format("{}: {} {}", hair.name, hair.mesh ? "guide" : "strand", i + 1);
      }
    }
  }
  return sources.hair.front().name + ": a grown or styled strand";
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

  const Sources sources = load(settings);
  try {
    convertToStrands(sources, settings, options, pipeline);
  } catch (const std::invalid_argument& refusal) {
    if (!settings.curve) throw;
    throw Error(fmt::format("{}: {}", placeRefused(sources, curveNamed(*settings.curve)), refusal.what()));
  }
}

}  // namespace ringlet::cli

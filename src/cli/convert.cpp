#include <fmt/core.h>

#include <algorithm>
#include <glm/gtc/color_space.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/prepare.hpp"
#include "gl/context.hpp"
#include "groom/error.hpp"
#include "groom/find_hair.hpp"
#include "io/obj_layers.hpp"
#include "io/text.hpp"
#include "io/write.hpp"
#include "render/fibre.hpp"
#include "render/sample.hpp"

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

// Files hold an sRGB colour, not pigments.
glm::vec3 fileColour(const Fibre& fibre) { return fibre.colour.value_or(glm::convertLinearToSRGB(colourOf(fibre))); }

std::vector<float> taperedWidths(const Strands& strands, const Groom& groom) {
  std::vector<float> widths;
  widths.reserve(strands.points.size());
  for (size_t strand = 0; strand < strands.size(); ++strand) {
    const auto segments = static_cast<float>(std::max(strands.segments(strand), 1u));
    for (size_t i = 0; i < strands[strand].size(); ++i) {
      widths.push_back(scaleOf(groom) * glm::mix(groom.rootWidth, groom.tipWidth, static_cast<float>(i) / segments));
    }
  }
  return widths;
}

// One groom's strands, as they are to be written.
struct Part {
  Strands strands;
  const Groom* groom;
};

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

// A file's own widths and colours pass through unless the user replaced them.
void applyAttributes(Part& part, const Settings& settings) {
  const bool ownWidths = std::ranges::any_of(
      settings.grooms, [](const PlacedGroom& groom) { return groom.settings.width || groom.settings.tipWidth; });
  if (settings.width || settings.tipWidth) part.strands.widths.clear();
  if (settings.tipWidth || (ownWidths && !part.groom->storedWidths))
    part.strands.widths = taperedWidths(part.strands, *part.groom);
  if (!part.groom->fibre.storedColours) part.strands.colours.clear();
}

Strands joined(std::vector<Part> parts) {
  if (parts.size() == 1) return std::move(parts.front().strands);
  const Groom& first = *parts.front().groom;
  const bool widths = std::ranges::any_of(
      parts, [&](const Part& part) { return !part.strands.widths.empty() || scaleOf(*part.groom) != scaleOf(first); });
  const bool colours = std::ranges::any_of(parts, [&](const Part& part) {
    return !part.strands.colours.empty() || fileColour(part.groom->fibre) != fileColour(first.fibre);
  });
  Strands all;
  for (auto& [strands, groom] : parts) {
    if (widths && strands.widths.empty()) strands.widths = taperedWidths(strands, *groom);
    if (colours && strands.colours.empty()) strands.colours.assign(strands.points.size(), fileColour(groom->fibre));
    for (size_t i = 0; i < strands.size(); ++i) all.add(strands[i], strands.isClosed(i));
    all.widths.insert(all.widths.end(), strands.widths.begin(), strands.widths.end());
    all.colours.insert(all.colours.end(), strands.colours.begin(), strands.colours.end());
  }
  return all;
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
  const Scene scene = build(sources, settings);
  std::optional<gl::HeadlessContext> context;
  if (pipeline) context.emplace();

  std::vector<Part> parts;
  for (const Groom& groom : scene.grooms) {
    if (options.guides && !groom.shape->grown()) continue;
    applyAttributes(parts.emplace_back(Part{strandsOf(groom, options, pipeline), &groom}), settings);
  }
  if (parts.empty()) {
    throw Error(
        fmt::format("{}: --guides needs a hair mesh, and this holds stored strands", sources.hair.front().name));
  }

  const Groom& first = *parts.front().groom;
  const Strands strands = joined(std::move(parts));
  warn(io::writeStrands(options.output, strands,
                        {.width = scaleOf(first) * first.rootWidth,
                         .colour = fileColour(first.fibre),
                         .up = directionOf(settings.up.value_or(sources.up)),
                         .basis = basisOf(sources, settings, options)}));
  say(fmt::format("wrote {} ({} strands, {} points)", options.output, strands.size(), strands.points.size()));
}

}  // namespace ringlet::cli

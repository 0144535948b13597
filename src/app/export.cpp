#include "app/export.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <glm/gtc/color_space.hpp>
#include <map>
#include <set>

#include "app/build/apply.hpp"
#include "groom/fibre.hpp"
#include "groom/groom.hpp"
#include "groom/pose.hpp"
#include "ringlet/error.hpp"
#include "ringlet/renderer.hpp"

namespace ringlet {
namespace {

// One groom's strands, as they are to be written.
struct GroomStrands {
  Strands strands;
  const Placed<Groom>* groom;
};

// Files hold an sRGB colour, not pigments.
glm::vec3 fileColour(const Fibre& fibre) { return fibre.colour.value_or(glm::convertLinearToSRGB(colourOf(fibre))); }

std::vector<float> taperedWidths(const Strands& strands, const Placed<Groom>& groom) {
  std::vector<float> widths;
  widths.reserve(strands.points.size());
  for (size_t strand = 0; strand < strands.size(); ++strand) {
    const auto segments = static_cast<float>(std::max(strands.segments(strand), 1u));
    for (size_t i = 0; i < strands[strand].size(); ++i) {
      widths.push_back(scaleOf(groom.worldFromNode) *
                       glm::mix(groom.rootWidth, groom.tipWidth, static_cast<float>(i) / segments));
    }
  }
  return widths;
}

// A file's own widths and colours pass through unless the user replaced them, or they are not to be believed.
void applyAttributes(GroomStrands& part, const Settings& settings) {
  const bool ownWidths = std::ranges::any_of(
      settings.grooms, [](const PlacedGroom& groom) { return groom.settings.width || groom.settings.tipWidth; });
  Attributes& attributes = part.strands.attributes;
  if (!part.groom->storedWidths) attributes.erase(attr::kWidth.name);
  if (settings.tipWidth || (ownWidths && !part.groom->storedWidths))
    attributes.set(attr::kWidth, taperedWidths(part.strands, *part.groom));
  if (!part.groom->fibre.storedColours) attributes.erase(attr::kColour.name);
}

// One file cannot hold an attribute in two scopes or types. Returns a warning for each that is dropped.
std::vector<std::string> dropClashingAttributes(std::span<GroomStrands> parts) {
  std::map<std::string_view, const Attribute*> first;
  std::set<std::string> clashing;
  for (const GroomStrands& part : parts) {
    for (const Attribute& attribute : part.strands.attributes) {
      if (!first.emplace(attribute.name, &attribute).first->second->isLike(attribute)) clashing.insert(attribute.name);
    }
  }
  std::vector<std::string> warnings;
  for (const std::string& name : clashing) {
    for (GroomStrands& part : parts) part.strands.attributes.erase(name);
    warnings.push_back(
        fmt::format("left out the attribute '{}', whose scope or type differs from groom to groom", name));
  }
  return warnings;
}

// Where only some parts have widths, colours or groups, the others get those that they are drawn and listed with.
Strands joined(std::vector<GroomStrands> parts) {
  if (parts.size() == 1) return std::move(parts.front().strands);
  const Placed<Groom>& first = *parts.front().groom;
  const bool widths = std::ranges::any_of(parts, [&](const GroomStrands& part) {
    return !part.strands.widths().empty() || scaleOf(part.groom->worldFromNode) != scaleOf(first.worldFromNode);
  });
  const bool colours = std::ranges::any_of(parts, [&](const GroomStrands& part) {
    return !part.strands.colours().empty() || fileColour(part.groom->fibre) != fileColour(first.fibre);
  });
  const bool groups = std::ranges::any_of(
      parts, [](const GroomStrands& part) { return part.strands.attributes.find(attr::kGroup.name) != nullptr; });
  const auto unnamed = std::make_shared<std::vector<std::string>>(1, std::string(kUnnamedStrands));
  Strands all;
  for (auto& [strands, groom] : parts) {
    Attributes& attributes = strands.attributes;
    if (widths && strands.widths().empty()) attributes.set(attr::kWidth, taperedWidths(strands, *groom));
    if (colours && strands.colours().empty()) {
      attributes.set(attr::kColour, std::vector(strands.points.size(), fileColour(groom->fibre)));
    }
    if (groups && attributes[attr::kGroup].empty())
      attributes.set(attr::kGroup, std::vector<int32_t>(strands.size()), unnamed);
    append(all, strands);
  }
  // Groups are written in the order of their numbers, which should be the order in which they first appear.
  if (groups) all.attributes.set(withDistinctLabels(*all.attributes.find(attr::kGroup.name)));
  return all;
}

Strands guidesToWrite(const Placed<Groom>& groom, bool marked) {
  Strands guides = pathsOf(*groom.shape);
  guides.points = swungGuidesOf(groom);
  if (marked) guides.attributes.set(attr::kGuide, std::vector(guides.size(), 1));
  return guides;
}

Strands strandsToWrite(const Placed<Groom>& groom, const ExportOptions& options, bool guides) {
  const uint64_t segments = guides ? totalSegments(groom.shape->guides) : groom.shape->segments;
  if (segments * options.samples.value_or(1) + groom.shape->strands > UINT32_MAX) {
    throw Error("that would be too many points to store; try fewer strands, segments or samples");
  }
  const bool onGpu = options.pipeline && !guides;
  Strands strands = guides  ? guidesToWrite(groom, options.marksGuides || options.withGuides)
                    : onGpu ? sampleOnGpu(groom, options.simplify ? 1 : options.samples.value_or(1), *options.pipeline)
                            : controlPoints(static_cast<const Groom&>(groom));
  transform(strands, groom.worldFromNode);
  if (options.simplify) strands = simplified(strands, groom.curve, *options.simplify);
  if (!options.samples || (onGpu && !options.simplify)) return strands;
  if (!onGpu) return sampleCurves(strands, groom.curve, *options.samples);
  return sampleOnGpu({storedShape(std::move(strands)), groom.curve}, *options.samples, *options.pipeline);
}

// The curve type to name in a file: the one that the user or the hair's own file named, if it is every groom's.
// Simplified strands need theirs, even if nobody named it.
std::string basisOf(std::span<const Placed<Groom>> grooms, const Settings& settings, const ExportOptions& options) {
  const auto differs = [&](const Groom& groom) { return groom.curve != grooms.front().curve; };
  if (options.samples || std::ranges::any_of(grooms, differs)) return {};
  const std::string named = settings.curve.value_or(grooms.front().origin->basis);
  const curve::Type meant = named.empty() ? curve::Type() : curveNamed(named);
  // A [[groom]] may have its own.
  return meant == grooms.front().curve && !(named.empty() && options.simplify) ? named : grooms.front().curve.name();
}

// As the user or the file says, or else metres, centimetres or millimetres: whichever makes it most like a head of
// hair.
float metresPerUnitOf(const Project& project, const Origin& origin) {
  if (project.settings.unitsPerMetre) return 1 / *project.settings.unitsPerMetre;
  if (origin.metresPerUnit) return *origin.metresPerUnit;
  const float guess = unitsPerMetreOf(project.loaded, project.settings);
  return guess < 10 ? 1 : guess < 316 ? 0.01f : 0.001f;
}

}  // namespace

Export exportOf(const Scene& scene, const Project& project, const ExportOptions& options) {
  const Settings& settings = project.settings;
  const std::vector<Placed<Groom>> grooms = placed<Groom>(scene), atRest = placed<Groom>(project.still.scene);
  if (atRest.empty()) throw Error("there are no strands to write");
  std::vector<GroomStrands> parts;
  for (const Placed<Groom>& groom : grooms) {
    if (!options.guides) parts.push_back({strandsToWrite(groom, options, false), &groom});
  }
  for (const Placed<Groom>& groom : grooms) {
    if ((options.guides || options.withGuides) && groom.shape->grown())
      parts.push_back({strandsToWrite(groom, options, true), &groom});
  }
  if (options.guides && parts.empty()) {
    throw Error(atRest.front().origin->file + ": --guides needs a hair mesh, and this holds stored strands");
  }

  const Placed<Groom>& first = parts.empty() ? atRest.front() : *parts.front().groom;
  Export result{.options = {.width = scaleOf(first.worldFromNode) * first.rootWidth,
                            .colour = fileColour(first.fibre),
                            .up = project.still.lookAt.up,
                            .basis = basisOf(atRest, settings, options),
                            .metresPerUnit = metresPerUnitOf(project, *first.origin)}};
  for (GroomStrands& part : parts) applyAttributes(part, settings);
  result.warnings = dropClashingAttributes(parts);
  if (options.withGuides && std::ranges::none_of(atRest, [](const Groom& groom) { return groom.shape->grown(); })) {
    result.warnings.emplace_back("--with-guides adds nothing, since these strands are stored and not grown");
  }
  if (!parts.empty()) result.strands = joined(std::move(parts));
  return result;
}

}  // namespace ringlet

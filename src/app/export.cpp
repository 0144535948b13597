#include "app/export.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <glm/gtc/color_space.hpp>
#include <map>
#include <set>

#include "groom/fibre.hpp"
#include "groom/groom.hpp"
#include "ringlet/files.hpp"

namespace ringlet {
namespace {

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
std::vector<std::string> dropClashingAttributes(std::span<GroomStrands> parts, const std::string& path) {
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
        fmt::format("{}: left out the attribute '{}', whose scope or type differs from groom to groom", path, name));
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

}  // namespace

std::string basisOf(const Scene& scene, const Settings& settings) {
  const std::vector<Placed<Groom>> grooms = placed<Groom>(scene);
  const auto differs = [&](const Groom& groom) { return groom.curve != grooms.front().curve; };
  if (grooms.empty() || std::ranges::any_of(grooms, differs)) return {};
  const std::string named = settings.curve.value_or(grooms.front().origin->basis);
  const curve::Type meant = named.empty() ? curve::Type() : curveNamed(named);
  return meant == grooms.front().curve ? named : grooms.front().curve.name();  // a [[groom]] may have its own
}

Exported exportGrooms(const std::string& path, std::vector<GroomStrands> parts, const Settings& settings, glm::vec3 up,
                      const std::string& basis) {
  for (GroomStrands& part : parts) applyAttributes(part, settings);
  const Placed<Groom>& first = *parts.front().groom;
  std::vector<std::string> warnings = dropClashingAttributes(parts, path);
  const Strands strands = joined(std::move(parts));
  const WriteOptions options{.width = scaleOf(first.worldFromNode) * first.rootWidth,
                             .colour = fileColour(first.fibre),
                             .up = up,
                             .basis = basis};
  std::ranges::move(writeStrands(path, strands, options), std::back_inserter(warnings));
  return {strands.size(), strands.points.size(), std::move(warnings)};
}

}  // namespace ringlet

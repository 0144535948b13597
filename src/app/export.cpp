#include "app/export.hpp"

#include <algorithm>
#include <glm/gtc/color_space.hpp>
#include <map>

#include "io/write.hpp"
#include "render/fibre.hpp"

namespace ringlet {
namespace {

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

// A file's own widths and colours pass through unless the user replaced them, or they are not to be believed.
void applyAttributes(GroomStrands& part, const Settings& settings) {
  const bool ownWidths = std::ranges::any_of(
      settings.grooms, [](const PlacedGroom& groom) { return groom.settings.width || groom.settings.tipWidth; });
  if (!part.groom->storedWidths) part.strands.widths.clear();
  if (settings.tipWidth || (ownWidths && !part.groom->storedWidths))
    part.strands.widths = taperedWidths(part.strands, *part.groom);
  if (!part.groom->fibre.storedColours) part.strands.colours.clear();
}

// Groups of the same name in several parts become one.
void joinGroups(std::span<const GroomStrands> parts, Strands& all) {
  if (std::ranges::all_of(parts, [](const GroomStrands& part) { return part.strands.groups.empty(); })) return;
  std::map<std::string_view, uint32_t> numbers;
  std::vector<std::string> names;
  for (const auto& [strands, groom] : parts) {
    for (size_t i = 0; i < strands.size(); ++i) {
      const auto [entry, isNew] = numbers.try_emplace(strands.groupName(i), numbers.size());
      if (isNew) names.emplace_back(entry->first);
      all.groups.push_back(entry->second);
    }
  }
  all.groupNames = std::make_shared<std::vector<std::string>>(std::move(names));
}

Strands joined(std::vector<GroomStrands> parts) {
  if (parts.size() == 1) return std::move(parts.front().strands);
  const Groom& first = *parts.front().groom;
  const bool widths = std::ranges::any_of(parts, [&](const GroomStrands& part) {
    return !part.strands.widths.empty() || scaleOf(*part.groom) != scaleOf(first);
  });
  const bool colours = std::ranges::any_of(parts, [&](const GroomStrands& part) {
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
  joinGroups(parts, all);
  return all;
}

}  // namespace

Exported exportGrooms(const std::string& path, std::vector<GroomStrands> parts, const Settings& settings, glm::vec3 up,
                      const std::string& basis) {
  for (GroomStrands& part : parts) applyAttributes(part, settings);
  const Groom& first = *parts.front().groom;
  const Strands strands = joined(std::move(parts));
  const io::WriteOptions options{
      .width = scaleOf(first) * first.rootWidth, .colour = fileColour(first.fibre), .up = up, .basis = basis};
  return {strands.size(), strands.points.size(), io::writeStrands(path, strands, options)};
}

}  // namespace ringlet

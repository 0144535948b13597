#include "io/tidy/strand_parts.hpp"

#include <algorithm>
#include <map>

#include "import/part_choices.hpp"

namespace ringlet::io {
namespace {

std::vector<std::string> namesOfGroups(const Strands& strands) {
  const Attribute* groups = strands.attributes.find(attr::kGroup.name);
  return groups ? *groups->labels : std::vector{std::string(kUnnamedStrands)};
}

Part strandPart(PartNames names, const PartChoices& choices) {
  const std::optional<PartRole> chosen = chosenRole(choices, names);
  return {.name = names.front(),
          .role = chosen.value_or(PartRole::Hair) == PartRole::Hair ? PartRole::Hair : PartRole::Skipped,
          .reason = !chosen                     ? "it is strands"
                    : chosen == PartRole::Solid ? "strands cannot be solid"
                                                : "asked for",
          .flipped = isChosenToFlip(choices, names)};
}

// For each group, its part.
std::vector<Part*> partsOfGroups(const Strands& strands, std::span<Part> allParts) {
  std::map<std::string_view, Part*> byName;
  for (Part& part : allParts) {
    if (part.triangles == 0) byName[part.name] = &part;
  }
  std::vector<Part*> parts;
  for (const std::string& name : namesOfGroups(strands)) parts.push_back(byName.at(name));
  return parts;
}

}  // namespace

void addStrandParts(Strands& strands, const PartChoices& choices, std::vector<Part>& allParts,
                    std::span<const std::vector<std::string>> aliases) {
  if (strands.points.empty()) return;
  const size_t first = allParts.size();
  for (const std::string& name : namesOfGroups(strands)) {
    std::vector names{name};
    if (!aliases.empty()) std::ranges::copy(aliases[allParts.size() - first], std::back_inserter(names));
    allParts.push_back(strandPart(names, choices));
  }
  const std::span<Part> parts = std::span(allParts).subspan(first);
  for (size_t i = 0; i < strands.size(); ++i) ++parts[strands.groupOf(i)].strands;
  keepStrands(strands, [&](size_t i) { return parts[strands.groupOf(i)].role == PartRole::Hair; });
}

void flipStrandParts(Strands& strands, std::span<Part> allParts) {
  if (strands.empty()) return;
  const std::vector<Part*> parts = partsOfGroups(strands, allParts);
  for (size_t i = 0; i < strands.size(); ++i) {
    if (parts[strands.groupOf(i)]->flipped) flip(strands, i);
  }
}

void countStrandsOfParts(const Strands& strands, std::span<Part> allParts) {
  if (strands.empty()) return;
  const std::vector<Part*> parts = partsOfGroups(strands, allParts);
  for (Part* part : parts) {
    if (part->role == PartRole::Hair) part->strands = 0;
  }
  for (size_t i = 0; i < strands.size(); ++i) ++parts[strands.groupOf(i)]->strands;
}

}  // namespace ringlet::io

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
std::vector<Part*> partsOfGroups(Model& model) {
  std::map<std::string_view, Part*> byName;
  for (Part& part : model.parts) {
    if (part.triangles == 0) byName[part.name] = &part;
  }
  std::vector<Part*> parts;
  for (const std::string& name : namesOfGroups(model.strands)) parts.push_back(byName.at(name));
  return parts;
}

}  // namespace

void addStrandParts(Model& model, const PartChoices& choices, std::span<const std::vector<std::string>> aliases) {
  if (model.strands.empty()) return;
  const size_t first = model.parts.size();
  for (const std::string& name : namesOfGroups(model.strands)) {
    std::vector names{name};
    if (!aliases.empty()) std::ranges::copy(aliases[model.parts.size() - first], std::back_inserter(names));
    model.parts.push_back(strandPart(names, choices));
  }
  const std::span<Part> parts = std::span(model.parts).subspan(first);
  for (size_t i = 0; i < model.strands.size(); ++i) ++parts[model.strands.groupOf(i)].strands;
  keepStrands(model.strands, [&](size_t i) { return parts[model.strands.groupOf(i)].role == PartRole::Hair; });
}

void flipStrandParts(Model& model) {
  if (model.strands.empty()) return;
  const std::vector<Part*> parts = partsOfGroups(model);
  for (size_t i = 0; i < model.strands.size(); ++i) {
    if (parts[model.strands.groupOf(i)]->flipped) flip(model.strands, i);
  }
}

void countStrandsOfParts(Model& model) {
  if (model.strands.empty()) return;
  const std::vector<Part*> parts = partsOfGroups(model);
  for (Part* part : parts) {
    if (part->role == PartRole::Hair) part->strands = 0;
  }
  for (size_t i = 0; i < model.strands.size(); ++i) ++parts[model.strands.groupOf(i)]->strands;
}

}  // namespace ringlet::io

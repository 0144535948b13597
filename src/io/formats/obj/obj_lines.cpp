#include "io/formats/obj/obj_lines.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "import/part_choices.hpp"
#include "import/stray_edges.hpp"
#include "io/bytes/text.hpp"
#include "io/tidy/colours.hpp"
#include "io/tidy/strand_parts.hpp"

namespace ringlet::io {
namespace {

// "Hair", or "Hair/Fringe". Maya and others have a group named default, which says nothing.
std::string lineOwnerOf(const ObjNames& names) {
  if (names.groups.empty() || names.groups == "default" || names.groups == names.object) return names.object;
  return names.object.empty() ? names.groups : names.object + '/' + names.groups;
}

// What exporters call the grey material of an object that has none.
bool isStandInMaterial(const std::string& name) {
  constexpr std::string_view kNames[] = {"none", "(null)", "default", "initialshadinggroup", "lambert1"};
  return std::ranges::count(kNames, lowerCase(name)) > 0;
}

// One a polyline, or none if no material gives one.
std::vector<glm::vec3> lineColoursOf(const ObjFile& file) {
  std::vector<glm::vec3> colours;
  for (uint32_t line = 0; line < file.polylines.size(); ++line) {
    const ObjNames& names = file.names[file.polylines.groups[line]];
    const std::optional<glm::vec3>& colour = file.textured.materials[names.materialIndex].colour;
    if (!colour || isStandInMaterial(names.material)) continue;
    colours.resize(file.polylines.size(), kUnpaintedHair);
    colours[line] = *colour;
  }
  return colours;
}

// The groups come as indices into the file's names, which repeat. This numbers the distinct ones in order of their
// first use, and returns them.
std::vector<const ObjNames*> mergeLineGroups(const ObjFile& file, std::span<int32_t> groups) {
  std::vector<const ObjNames*> distinct;
  std::map<std::pair<std::string, uint32_t>, uint32_t> numbers;
  std::vector<uint32_t> known(file.names.size(), kNoIndex);
  for (int32_t& group : groups) {
    if (known[group] == kNoIndex) {
      const ObjNames& names = file.names[group];
      const auto [entry, isNew] = numbers.try_emplace({lineOwnerOf(names), names.materialIndex}, distinct.size());
      if (isNew) distinct.push_back(&names);
      known[group] = entry->second;
    }
    group = static_cast<int32_t>(known[group]);
  }
  return distinct;
}

// The material is in a name only where it is needed to tell parts apart.
std::vector<std::string> linePartNames(std::span<const ObjNames* const> groups, std::span<const Part> otherParts) {
  std::map<std::string, size_t> uses;
  for (const ObjNames* names : groups) ++uses[lineOwnerOf(*names)];
  std::set<std::string> taken;
  for (const Part& part : otherParts) taken.insert(part.name);

  std::vector<std::string> partNames;
  for (const ObjNames* names : groups) {
    std::string name = lineOwnerOf(*names);
    if (uses[name] > 1 && !names->material.empty()) name += (name.empty() ? "" : "/") + names->material;
    if (name.empty()) name = kUnnamedStrands;
    while (!taken.insert(name).second) name += " (lines)";
    partNames.push_back(std::move(name));
  }
  return partNames;
}

}  // namespace

Strands strandsOfObjLines(const ObjFile& file, const PartChoices& choices, std::vector<Part>& parts) {
  const Surface& surface = file.textured.surface;
  Attributes ofVertices, ofLines;
  ofVertices.set(attr::kColour, file.colours);
  ofLines.set(attr::kColour, lineColoursOf(file));
  ofLines.set(attr::kGroup, std::vector<int32_t>(file.polylines.groups.begin(), file.polylines.groups.end()));
  Strands strands = chainPolylines(file.polylines, surface.positions, ofVertices, ofLines);
  dropStrayEdges(strands, surface);

  const std::span<const int32_t> indices = strands.attributes[attr::kGroup];
  std::vector<int32_t> numbers(indices.begin(), indices.end());
  const std::vector<const ObjNames*> groups = mergeLineGroups(file, numbers);
  strands.attributes.set(attr::kGroup, std::move(numbers),
                         std::make_shared<std::vector<std::string>>(linePartNames(groups, parts)));
  std::vector<std::vector<std::string>> aliases(groups.size());
  std::ranges::transform(groups, aliases.begin(), [](const ObjNames* names) {
    return aliasesOf(names->object, names->groups, names->material);
  });
  addStrandParts(strands, choices, parts, aliases);
  return strands;
}

}  // namespace ringlet::io

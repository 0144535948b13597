#include "import/part_choices.hpp"

#include <algorithm>

#include "import/glob.hpp"

namespace ringlet {
namespace {

// A name such as "Hair[1]" also fits itself.
bool fitsAnyName(const std::string& pattern, PartNames names) {
  return std::ranges::any_of(names,
                             [&](const std::string& name) { return pattern == name || matchesGlob(pattern, name); });
}

bool anyPatternFits(std::span<const std::string> patterns, PartNames names) {
  return std::ranges::count(patterns, patternForOnly(names.front())) > 0 ||
         std::ranges::any_of(patterns, [&](const std::string& pattern) { return fitsAnyName(pattern, names); });
}

}  // namespace

std::vector<std::string> aliasesOf(const std::string& object, const std::string& groups, const std::string& material) {
  std::vector<std::string> aliases{object, groups, material};
  for (size_t first = 0, end = 0; first < groups.size(); first = end + 1) {
    end = std::min(groups.find(' ', first), groups.size());
    aliases.push_back(groups.substr(first, end - first));
  }
  std::erase(aliases, "");
  return aliases;
}

std::string patternForOnly(const std::string& partName) { return '=' + partName; }

std::optional<PartRole> chosenRole(const PartChoices& choices, PartNames names) {
  const std::pair<std::span<const std::string>, PartRole> lists[] = {
      {choices.skip, PartRole::Skipped}, {choices.solid, PartRole::Solid}, {choices.hair, PartRole::Hair}};
  for (const std::string& own : {patternForOnly(names.front()), globFor(names.front())}) {
    for (const auto& [patterns, role] : lists) {
      if (std::ranges::count(patterns, own) > 0) return role;
    }
  }
  for (const auto& [patterns, role] : lists) {
    if (anyPatternFits(patterns, names)) return role;
  }
  return std::nullopt;
}

bool isChosenToFlip(const PartChoices& choices, PartNames names) { return anyPatternFits(choices.flip, names); }

std::vector<std::string> describeUnusedPatterns(const PartChoices& choices, PartNames names) {
  std::vector<std::string> warnings;
  for (const auto* patterns : {&choices.hair, &choices.solid, &choices.skip, &choices.flip}) {
    for (const std::string& pattern : *patterns) {
      if (fitsAnyName(pattern, names) || std::ranges::count(names, pattern, patternForOnly) > 0) continue;
      warnings.push_back("no part fits the pattern '" + pattern + "'; 'ringlet info' lists the parts");
    }
  }
  return warnings;
}

}  // namespace ringlet

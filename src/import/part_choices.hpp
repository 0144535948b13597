#pragma once

#include <optional>
#include <span>

#include "ringlet/part.hpp"

namespace ringlet {

// All that a part is called: its own name first, then those of its object, groups and material.
using PartNames = std::span<const std::string>;

// The names that a pattern may fit besides a part's own. `groups` are separated by spaces, and count both together
// and one by one.
std::vector<std::string> aliasesOf(const std::string& object, const std::string& groups, const std::string& material);

// "=NAME" fits this one part, where NAME would also fit those whose object, group or material is called so.
std::string patternForOnly(const std::string& partName);

// The role that the user asked for, if any. A pattern for only this part outranks its own name, and that outranks wider
// patterns; after that, skipping outranks solid, and solid outranks hair.
std::optional<PartRole> chosenRole(const PartChoices& choices, PartNames names);

bool isChosenToFlip(const PartChoices& choices, PartNames names);

// A warning for each pattern that fits none of these names.
std::vector<std::string> describeUnusedPatterns(const PartChoices& choices, PartNames names);

}  // namespace ringlet

#pragma once

#include <optional>
#include <span>

#include "groom/part.hpp"

namespace ringlet {

// All that a part is called: its own name first, then those of its object, groups and material.
using PartNames = std::span<const std::string>;

// "=NAME" fits this one part, where NAME would also fit those whose object, group or material is called so.
std::string patternForOnly(const std::string& partName);

// The role that the user asked for, if any. A pattern for only this part outranks its own name, and that outranks wider
// patterns; after that, skipping outranks solid, and solid outranks hair.
std::optional<PartRole> chosenRole(const PartChoices& choices, PartNames names);

bool isChosenToFlip(const PartChoices& choices, PartNames names);

// The patterns that fit none of these names.
std::vector<std::string> unusedPatterns(const PartChoices& choices, PartNames names);

}  // namespace ringlet

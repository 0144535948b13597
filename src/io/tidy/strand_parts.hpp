#pragma once

#include <span>
#include <string_view>

#include "groom/model.hpp"

namespace ringlet::io {

// Appends a part for each group of the model's strands, or one for all if they have no groups, and drops the strands
// of those that are chosen not to be hair. `aliases` has the other names that each may be chosen by, or is empty.
void addStrandParts(Model& model, const PartChoices& choices, std::span<const std::vector<std::string>> aliases = {});

// Turns the strands of the parts that are marked as flipped.
void flipStrandParts(Model& model);

// Brings the parts' counts up to date, after strands have been dropped.
void countStrandsOfParts(Model& model);

}  // namespace ringlet::io

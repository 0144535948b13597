#pragma once

#include <span>
#include <string_view>

#include "groom/strands.hpp"
#include "ringlet/part.hpp"

namespace ringlet::io {

// Appends a part for each group of the strands, or one for all if they have no groups, and drops the strands
// of those that are chosen not to be hair. `aliases` has the other names that each may be chosen by, or is empty.
void addStrandParts(Strands& strands, const PartChoices& choices, std::vector<Part>& allParts,
                    std::span<const std::vector<std::string>> aliases = {});

// Turns the strands of the parts that are marked as flipped.
void flipStrandParts(Strands& strands, std::span<Part> allParts);

// Brings the parts' counts up to date, after strands have been dropped.
void countStrandsOfParts(const Strands& strands, std::span<Part> allParts);

}  // namespace ringlet::io

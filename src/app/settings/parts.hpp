#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ringlet/part.hpp"

namespace ringlet {

// The parts of one file that was given as hair.
struct FileParts {
  std::string file;
  std::vector<Part> parts;
  bool hasHair = true;
  std::optional<size_t> groom;  // in Settings::grooms; nothing for the scene's own files
};

// "hair", "solid" or "skipped"
std::string_view nameOf(PartRole role);

// "2400 triangles", "1 strand", or one of each with a comma between.
std::string describeSize(const Part& part);

// Takes the pattern out of the lists of all three roles.
void forgetRole(PartChoices& choices, const std::string& pattern);

// Takes from `under` each pattern to which `over` gives a role, and the one for only the part of that name.
void giveWay(PartChoices& under, const PartChoices& over);

// The patterns of both. One that both have takes its role from `over`.
PartChoices combined(PartChoices under, const PartChoices& over);

}  // namespace ringlet

#pragma once

#include <string>
#include <vector>

namespace ringlet {

enum class PartRole { Hair, Solid, Skipped };

// The faces or lines of a file that have one object, group and material.
struct Part {
  std::string name;  // no other part of the file has it
  PartRole role = PartRole::Hair;
  std::string reason;    // for the role, in a few words: "its name", "its shape", "asked for"
  bool flipped = false;  // by PartChoices::flip
  size_t triangles = 0;
  size_t strands = 0;
};

// What the user says about parts, whatever the guess. Each is a list of globs, which are matched against a part's own
// name and those of its object, groups and material.
struct PartChoices {
  std::vector<std::string> hair, solid, skip;
  std::vector<std::string> flip;  // swaps roots and tips

  bool operator==(const PartChoices&) const = default;
};

}  // namespace ringlet

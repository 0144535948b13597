#include "app/settings/parts.hpp"

#include "app/text.hpp"
#include "import/part_choices.hpp"

namespace ringlet {

std::string_view nameOf(PartRole role) {
  switch (role) {
    case PartRole::Hair: return "hair";
    case PartRole::Solid: return "solid";
    case PartRole::Skipped: return "skipped";
  }
  return {};
}

std::string describeSize(const Part& part) {
  if (part.strands == 0) return counted(part.triangles, "triangle");
  if (part.triangles == 0) return counted(part.strands, "strand");
  return counted(part.triangles, "triangle") + ", " + counted(part.strands, "strand");
}

void forgetRole(PartChoices& choices, const std::string& pattern) {
  for (auto* patterns : {&choices.hair, &choices.solid, &choices.skip}) std::erase(*patterns, pattern);
}

void giveWay(PartChoices& under, const PartChoices& over) {
  for (const auto* patterns : {&over.hair, &over.solid, &over.skip}) {
    for (const std::string& pattern : *patterns) {
      forgetRole(under, pattern);
      forgetRole(under, patternForOnly(pattern));
    }
  }
}

PartChoices combined(PartChoices under, const PartChoices& over) {
  giveWay(under, over);
  for (const auto list : {&PartChoices::hair, &PartChoices::solid, &PartChoices::skip, &PartChoices::flip}) {
    (under.*list).insert((under.*list).end(), (over.*list).begin(), (over.*list).end());
  }
  return under;
}

}  // namespace ringlet

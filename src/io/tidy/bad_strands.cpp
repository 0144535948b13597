#include "io/tidy/bad_strands.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace ringlet::io {
namespace {

bool isFinite(float value) { return std::isfinite(value); }
bool isFinite(glm::vec3 v) { return isFinite(v.x) && isFinite(v.y) && isFinite(v.z); }

// Only what is drawn counts. Other attributes may well use NaN for "unknown".
bool isFinite(const Strands& strands, size_t strand) {
  const auto allFinite = [&](const auto& values) {
    return values.empty() ||
           std::all_of(values.begin() + strands.starts[strand], values.begin() + strands.starts[strand + 1],
                       [](auto value) { return isFinite(value); });
  };
  return allFinite(strands.points) && allFinite(strands.widths()) && allFinite(strands.colours());
}

bool areAllBald(const Strands& strands) {
  for (size_t i = 0; i < strands.size(); ++i) {
    if (!isBald(strands[i])) return false;
  }
  return true;
}

}  // namespace

void dropBadStrands(Strands& strands, std::vector<std::string>& warnings) {
  const auto keep = [&](auto isKept, std::string_view fault) {
    const size_t count = strands.size();
    if (const size_t dropped = keepStrands(strands, isKept)) {
      warnings.push_back(fmt::format("dropped {} of {} strands for {}", dropped, count, fault));
    }
  };
  keep([&](size_t i) { return !strands[i].empty(); }, "having no points");
  keep([&](size_t i) { return isFinite(strands, i); }, "NaN or infinite values");
  if (!strands.empty() && areAllBald(strands)) {
    warnings.emplace_back("every strand is a single point, so none can be seen");
  }
}

}  // namespace ringlet::io

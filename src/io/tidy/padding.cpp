#include "io/tidy/padding.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vector_relational.hpp>

namespace ringlet::io {
namespace {

using IsFiller = bool (*)(glm::vec3);

bool isZeroRow(glm::vec3 point) { return point == glm::vec3(0); }
bool isNanRow(glm::vec3 point) { return glm::all(glm::isnan(point)); }

std::span<const glm::vec3> withoutFiller(std::span<const glm::vec3> strand, IsFiller isFiller) {
  while (!strand.empty() && isFiller(strand.back())) strand = strand.first(strand.size() - 1);
  return strand;
}

// Whether the step on to the origin is out of keeping with the strand's own steps.
bool leapsToOrigin(std::span<const glm::vec3> strand) {
  float longest = 0;
  for (size_t i = 1; i < strand.size(); ++i) longest = std::max(longest, glm::distance(strand[i - 1], strand[i]));
  return longest > 0 && glm::length(strand.back()) > 3 * longest;
}

// Most of the strands that end at the origin stay there for several rows, or leap to it.
bool isPaddedWithZeros(const Strands& strands) {
  int64_t votes = 0;
  for (size_t i = 0; i < strands.size(); ++i) {
    const auto own = withoutFiller(strands[i], isZeroRow);
    if (own.empty() || own.size() == strands[i].size()) continue;
    votes += own.size() + 1 < strands[i].size() || leapsToOrigin(own) ? 1 : -1;
  }
  return votes > 0;
}

// A simulation that blows up leaves NaN at the tips too, but only of a few strands.
bool isPaddedWithNan(const Strands& strands) {
  size_t padded = 0;
  for (size_t i = 0; i < strands.size(); ++i) padded += isNanRow(strands[i].back()) && !isNanRow(strands[i].front());
  return padded > std::max<size_t>(1, strands.size() / 10);
}

bool isArrayOfStrands(const Strands& strands) {
  for (size_t i = 0; i < strands.size(); ++i) {
    if (strands[i].empty() || strands[i].size() != strands[0].size() || strands.isClosed(i)) return false;
  }
  return strands.size() > 1;
}

Strands unpadded(const Strands& strands, IsFiller isFiller) {
  Strands result;
  AttributeBuilder attributes(strands.attributes);
  for (size_t i = 0; i < strands.size(); ++i) {
    const auto own = withoutFiller(strands[i], isFiller);
    if (own.empty()) continue;
    result.add(own);
    attributes.copy(Per::Strand, i);
    attributes.copy(Per::Point, strands.starts[i], own.size());
  }
  attributes.finish(result.attributes);
  return result;
}

}  // namespace

void dropPadding(Strands& strands, std::vector<std::string>& warnings) {
  if (!isArrayOfStrands(strands)) return;
  const bool zeros = isPaddedWithZeros(strands);
  if (!zeros && !isPaddedWithNan(strands)) return;
  const size_t rows = strands.points.size();
  strands = unpadded(strands, zeros ? isZeroRow : isNanRow);
  warnings.push_back(fmt::format("dropped {} rows of {} that pad the strands to one length",
                                 rows - strands.points.size(), zeros ? "zeros" : "NaN"));
}

}  // namespace ringlet::io

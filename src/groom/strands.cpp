#include "groom/strands.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <glm/geometric.hpp>

#include "core/limits.hpp"
#include "ringlet/error.hpp"

namespace ringlet {

uint32_t Strands::segments(size_t strand) const {
  const uint32_t count = starts[strand + 1] - starts[strand];
  if (count < 2) return 0;
  return isClosed(strand) ? count : count - 1;
}

int32_t Strands::groupOf(size_t strand) const {
  const std::span<const int32_t> groups = attributes[attr::kGroup];
  return groups.empty() ? 0 : groups[strand];
}

std::string Strands::groupName(size_t strand) const {
  const Attribute* groups = attributes.find(attr::kGroup.name);
  return groups ? groups->labelOf(groupOf(strand)) : std::string(kUnnamedStrands);
}

void Strands::add(std::span<const glm::vec3> strand, bool isLoop) {
  if (isLoop || !closed.empty()) {
    closed.resize(size());
    closed.push_back(isLoop);
  }
  points.insert(points.end(), strand.begin(), strand.end());
  starts.push_back(static_cast<uint32_t>(points.size()));
}

void Strands::check() const {
  if (starts.empty() || starts.front() != 0 || starts.back() != points.size() || !std::ranges::is_sorted(starts)) {
    throw Error(fmt::format("the strands' starts must rise from 0 to the number of points, {}", points.size()));
  }
  if (!closed.empty() && closed.size() != size()) {
    throw Error(fmt::format("there are {} strands, but `closed` has {} values", size(), closed.size()));
  }
  attributes.check(size(), points.size());
}

void checkPointCount(uint64_t points) {
  if (points > limits::kPoints) {
    throw Error(fmt::format("that makes {} points, and at most {} can be held at once", points, limits::kPoints));
  }
}

uint64_t totalSegments(const Strands& strands) {
  uint64_t total = 0;
  for (size_t i = 0; i < strands.size(); ++i) total += strands.segments(i);
  return total;
}

float polylineLength(std::span<const glm::vec3> points) {
  double length = 0;
  for (size_t i = 1; i < points.size(); ++i) length += glm::distance(points[i - 1], points[i]);
  return static_cast<float>(length);
}

bool isBald(std::span<const glm::vec3> strand) {
  return std::ranges::adjacent_find(strand, std::not_equal_to()) == strand.end();
}

void flip(Strands& strands) {
  for (size_t i = 0; i < strands.size(); ++i) flip(strands, i);
}

void flip(Strands& strands, size_t strand) {
  const auto reverse = [&](auto values) {
    std::reverse(values.begin() + strands.starts[strand], values.begin() + strands.starts[strand + 1]);
  };
  reverse(std::span(strands.points));
  for (const Attribute& attribute : strands.attributes) {
    if (attribute.scope != Per::Point) continue;
    const auto reverseValues = [&]<class T>(const std::vector<T>&) {
      reverse(strands.attributes.edit(AttributeKey<T>{attribute.name, Per::Point}));
    };
    std::visit(reverseValues, attribute.values);
  }
}

Strands select(const Strands& strands, std::span<const uint32_t> chosen) {
  size_t points = 0;
  for (const uint32_t i : chosen) points += strands[i].size();
  Strands result;
  AttributeBuilder attributes(strands.attributes);
  result.points.reserve(points);
  attributes.reserve(Per::Point, points);
  for (const uint32_t i : chosen) {
    result.add(strands[i], strands.isClosed(i));
    attributes.copy(Per::Point, strands.starts[i], strands[i].size());
  }
  attributes.gather(Per::Strand, chosen);
  attributes.finish(result.attributes);
  return result;
}

void append(Strands& whole, const Strands& part) {
  checkPointCount(whole.points.size() + part.points.size());
  append(whole.attributes, {whole.size(), whole.points.size()}, part.attributes, {part.size(), part.points.size()});
  for (size_t i = 0; i < part.size(); ++i) whole.add(part[i], part.isClosed(i));
}

}  // namespace ringlet

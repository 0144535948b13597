#pragma once

#include "ringlet/strands.hpp"

namespace ringlet::test {

// Gives each point the value that valueAt(point) returns.
template <class T, class ValueAt>
void setAtPoints(Strands& strands, AttributeKey<T> key, ValueAt valueAt) {
  std::vector<T> values;
  for (const glm::vec3& point : strands.points) values.push_back(valueAt(point));
  strands.attributes.set(key, std::move(values));
}

// Not all of GoogleTest's matchers take a span.
template <class T>
std::vector<T> copyOf(std::span<const T> values) {
  return {values.begin(), values.end()};
}

}  // namespace ringlet::test

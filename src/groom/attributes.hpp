#pragma once

#include <algorithm>
#include <array>

#include "ringlet/attributes.hpp"

// How attributes pass from strands to the strands that are made from them. Nothing here knows an attribute's name.
namespace ringlet {

// "a vec3 for each point"
std::string describeKind(const Attribute& attribute);

// Whether Attributes::set would refuse it for having a well-known name, but not that name's scope and type.
bool misusesWellKnownName(const Attribute& attribute);

// A new strand or point, as a weighted mean of N old ones.
template <size_t N>
struct Blend {
  std::array<uint32_t, N> sources;
  std::array<float, N> weights;  // they sum to 1
  uint32_t nearest;              // the source that gives its integers
};

// The place at a share `t` of the way from one source to another.
inline Blend<2> blendBetween(uint32_t from, uint32_t to, float t) {
  return {{from, to}, {1 - t, t}, t > 0.5f ? to : from};
}

// Summed as differences from the first source, so that equal values stay exact, as do points far from the origin.
template <class T, size_t N>
T blended(std::span<const T> values, const Blend<N>& blend) {
  if constexpr (std::is_integral_v<T>) {
    return values[blend.nearest];
  } else {
    const T first = values[blend.sources[0]];
    T change(0);
    for (size_t i = 1; i < N; ++i) {
      // A source with no weight must not pass on its NaN.
      if (blend.weights[i] != 0) change += blend.weights[i] * (values[blend.sources[i]] - first);
    }
    return first + change;
  }
}

// Makes the attributes of new strands from those of old ones, which must outlive it. Each call appends values for some
// new strands or points to every attribute of that scope.
class AttributeBuilder {
 public:
  explicit AttributeBuilder(const Attributes& source);

  // Whether any attribute has the scope. If none has, the caller can save the work of finding sources.
  bool has(Per scope) const;
  void reserve(Per scope, size_t count);

  // Copies a run of values.
  void copy(Per scope, size_t first, size_t count = 1);
  // Copies the values at the given places.
  void gather(Per scope, std::span<const uint32_t> sources);
  // N is 2 along a strand, 4 across a bundle, or 8 for both.
  template <size_t N>
  void blend(Per scope, std::span<const Blend<N>> blends);

  // Moves the new attributes into `target`, in place of any of the same names.
  void finish(Attributes& target);

 private:
  template <class Append>
  void forEach(Per scope, Append append);

  const Attributes& source_;
  std::vector<Attribute> built_;
};

// How many values an attribute of each scope has.
struct AttributeCounts {
  size_t strands = 0, points = 0;

  size_t of(Per scope) const { return scope == Per::Strand ? strands : points; }
};

// Appends the values of `part` to those of `whole`. Where only one has an attribute, the other's values are zero, or
// have an empty label. Equal labels become one. Throws UsageError if a name has two scopes or types.
void append(Attributes& whole, AttributeCounts wholeCounts, const Attributes& part, AttributeCounts partCounts);

// An integer attribute with the same texts, numbered in the order of their first use, and none twice or unused.
Attribute withDistinctLabels(const Attribute& integers);

}  // namespace ringlet

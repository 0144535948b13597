#pragma once

#include <cstdint>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "ringlet/api.hpp"

// Named values that travel with strands through thinning, filling, resampling, growing and writing.
//
//     constexpr AttributeKey<float> kWetness{"wetness", Per::Point};
//     strands.attributes.set(kWetness, values);
//     std::span<const float> wetness = strands.attributes[kWetness];
//
// A new strand or point blends the values of those that it lies between. Integers are never blended: it takes the
// nearest one's.
namespace ringlet {

// An attribute's scope: whether it has a value for each strand, or for each point.
enum class Per { Strand, Point };

using AttributeValues = std::variant<std::vector<float>, std::vector<glm::vec2>, std::vector<glm::vec3>,
                                     std::vector<glm::vec4>, std::vector<int32_t>>;

// The texts that the values 0, 1, 2, ... of an integer attribute stand for. Copies of the attribute share them.
using AttributeLabels = std::shared_ptr<const std::vector<std::string>>;

// An attribute's name, scope and type. It does not own the name.
template <class T>
struct AttributeKey {
  std::string_view name;
  Per scope;
};

// The well-known attributes. Their names take no other scope or type.
namespace attr {
constexpr AttributeKey<float> kWidth{"width", Per::Point};          // a diameter, which scales with the points
constexpr AttributeKey<glm::vec3> kColour{"colour", Per::Point};    // sRGB, from 0 to 1
constexpr AttributeKey<int32_t> kGroup{"group", Per::Strand};       // labelled with the names of a file's parts
constexpr AttributeKey<glm::vec2> kRootUv{"root_uv", Per::Strand};  // the root's place on the scalp's texture
constexpr AttributeKey<int32_t> kId{"id", Per::Strand};             // a filled or grown strand has its nearest guide's
constexpr AttributeKey<int32_t> kGuide{"guide", Per::Strand};  // 1 if an engine should simulate it, and not draw it
}  // namespace attr

struct RINGLET_API Attribute {
  std::string name;  // any UTF-8 text but the empty one
  Per scope = Per::Point;
  AttributeValues values;
  AttributeLabels labels;  // optional, and only for integers

  size_t size() const;

  // The text that an integer stands for: its label, or else its digits.
  std::string labelOf(int32_t value) const;

  // Whether the two have the same scope and type.
  bool isLike(const Attribute& other) const { return scope == other.scope && values.index() == other.values.index(); }
};

// Attributes with distinct names, in the order in which they were first set. None is ever empty.
class RINGLET_API Attributes {
 public:
  // The values, or none if no attribute has the name. They last until it is set again or erased.
  // Throws UsageError if the attribute has another scope or type than the key.
  template <class T>
  std::span<const T> operator[](AttributeKey<T> key) const {
    const Attribute* found = find(key.name);
    if (!found) return {};
    const auto* values = std::get_if<std::vector<T>>(&found->values);
    if (!values || found->scope != key.scope) refuseKey(*found);
    return *values;
  }

  // The same values, to be changed in place.
  template <class T>
  std::span<T> edit(AttributeKey<T> key) {
    const std::span<const T> values = (*this)[key];
    return {const_cast<T*>(values.data()), values.size()};
  }

  // Adds an attribute, or replaces the one of that name. With no values, it erases that one. Throws UsageError for an
  // empty name, labels on anything but integers, or a well-known name with the wrong scope or type.
  void set(Attribute attribute);
  template <class T>
  void set(AttributeKey<T> key, std::vector<T> values, AttributeLabels labels = {}) {
    set({std::string(key.name), key.scope, std::move(values), std::move(labels)});
  }

  void erase(std::string_view name);

  // Null if no attribute has the name.
  const Attribute* find(std::string_view name) const;

  // Moves the attributes out, and leaves none.
  std::vector<Attribute> release() { return std::exchange(all_, {}); }

  bool empty() const { return all_.empty(); }
  size_t size() const { return all_.size(); }
  auto begin() const { return all_.begin(); }
  auto end() const { return all_.end(); }

  // Throws Error, naming the attribute, unless each has a value for every strand or point, and every labelled value has
  // a label.
  void check(size_t strands, size_t points) const;

 private:
  [[noreturn]] static void refuseKey(const Attribute& actual);

  std::vector<Attribute> all_;
};

}  // namespace ringlet

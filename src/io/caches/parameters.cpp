#include "io/caches/parameters.hpp"

#include <algorithm>

#include "groom/attributes.hpp"
#include "io/bytes/text.hpp"
#include "io/caches/groom_schema.hpp"
#include "io/tidy/srgb.hpp"

namespace ringlet::io {
namespace {

// The same attribute with `count` values, each made from the old ones by `valueAt(old, index)`.
template <class ValueAt>
Attribute remade(Attribute attribute, Per scope, size_t count, ValueAt valueAt) {
  const auto remake = [&]<class T>(std::vector<T>& old) {
    std::vector<T> values(count);
    for (size_t i = 0; i < count; ++i) values[i] = valueAt(std::span<const T>(old), i);
    old = std::move(values);
  };
  std::visit(remake, attribute.values);
  attribute.scope = scope;
  return attribute;
}

// Stretches each strand's run of values along its points. `runLength` gives that from the number of its points.
template <class RunLength>
std::optional<Attribute> alongStrands(const Attribute& attribute, const Strands& strands, RunLength runLength) {
  std::vector<uint32_t> firsts{0};
  for (size_t i = 0; i < strands.size(); ++i)
    firsts.push_back(firsts.back() + std::max(runLength(std::ssize(strands[i])), ptrdiff_t{1}));
  if (firsts.back() != attribute.size()) return std::nullopt;
  size_t strand = 0;
  return remade(attribute, Per::Point, strands.points.size(), [&](auto old, size_t point) {
    while (point >= strands.starts[strand + 1]) ++strand;
    const uint32_t steps = firsts[strand + 1] - firsts[strand] - 1;
    const double along = static_cast<double>((point - strands.starts[strand]) * steps) /
                         static_cast<double>(std::max<size_t>(strands[strand].size() - 1, 1));
    const auto step = static_cast<uint32_t>(along);
    return blended(old, blendBetween(firsts[strand] + step, firsts[strand] + std::min(step + 1, steps),
                                     static_cast<float>(along - step)));
  });
}

// Exporters leave out or misname the scope, so the count decides wherever it can.
std::optional<Attribute> withScope(Attribute attribute, Parameter::Hint hint, const Strands& strands) {
  const size_t count = attribute.size();
  if (count == strands.points.size() && (count != strands.size() || hint != Parameter::Hint::PerCurve)) {
    attribute.scope = Per::Point;
    return attribute;
  }
  if (count == strands.size() || count == 1) {
    return remade(attribute, Per::Strand, strands.size(), [&](auto old, size_t i) { return old[count > 1 ? i : 0]; });
  }
  // A "varying" value for each end of a segment: of a B-spline, or of a Bezier curve.
  if (auto ofSpline = alongStrands(attribute, strands, [](ptrdiff_t points) { return points - 2; })) return ofSpline;
  return alongStrands(attribute, strands, [](ptrdiff_t points) { return (points + 2) / 3; });
}

// A strand has its root's value, and a point its strand's.
Attribute inScope(Attribute attribute, Per scope, const Strands& strands) {
  if (attribute.scope == scope) return attribute;
  if (scope == Per::Point) return *alongStrands(attribute, strands, [](ptrdiff_t) { return ptrdiff_t{1}; });
  return remade(std::move(attribute), scope, strands.size(),
                [&](auto old, size_t strand) { return old[std::min<size_t>(strands.starts[strand], old.size() - 1)]; });
}

// Maya writes a UV as three numbers, and an id as a float; a colour may have an alpha.
template <class To, class From>
std::optional<To> converted(From value) {
  if constexpr (std::is_arithmetic_v<To> && std::is_arithmetic_v<From>) {
    return std::abs(static_cast<double>(value)) <= INT32_MAX ? static_cast<To>(value) : 0;
  } else if constexpr (!std::is_arithmetic_v<To> && sizeof(From) >= sizeof(To)) {
    return To(value);
  }
  return std::nullopt;
}

// Gives the strands a well-known attribute, unless they have it or the values do not suit it.
template <class T>
bool adopt(AttributeKey<T> key, Attribute& attribute, Strands& strands) {
  const auto suits = []<class From>(const std::vector<From>&) { return converted<T>(From(0)).has_value(); };
  if (strands.attributes.find(key.name) || attribute.labels || !std::visit(suits, attribute.values)) return false;
  const auto convert = []<class From>(std::vector<From>&& old) {
    if constexpr (std::is_same_v<From, T>) {
      return std::move(old);
    } else {
      std::vector<T> values(old.size());
      std::ranges::transform(old, values.begin(), [](From value) { return converted<T>(value).value_or(T(0)); });
      return values;
    }
  };
  strands.attributes.set(key, std::visit(convert, inScope(std::move(attribute), key.scope, strands).values));
  return true;
}

bool isOneOf(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::ranges::count(names, name) > 0;
}

void addAttribute(Attribute attribute, Strands& strands) {
  const std::string name = attribute.name;
  if (isOneOf(name, {schema::kWidth, "width"})) {
    if (strands.attributes.find(attr::kWidth.name) || adopt(attr::kWidth, attribute, strands)) return;
  }
  if (isOneOf(name, {schema::kColour, "Cd", "Cs", "color", "displayColor"}) &&
      adopt(attr::kColour, attribute, strands)) {
    for (glm::vec3& colour : strands.attributes.edit(attr::kColour)) colour = srgbFromLinear(colour);
    return;
  }
  if (isOneOf(name, {schema::kRootUv, "uv", "st"}) && adopt(attr::kRootUv, attribute, strands)) return;
  if (isOneOf(name, {schema::kId, "id"}) && adopt(attr::kId, attribute, strands)) return;
  if (name == schema::kGuide && adopt(attr::kGuide, attribute, strands)) return;
  if (name == schema::kGroupId &&
      adopt(AttributeKey<int32_t>{schema::kGroupIdAttribute, Per::Strand}, attribute, strands)) {
    return;
  }
  if (name == schema::kGroupName) attribute = inScope(std::move(attribute), Per::Strand, strands);
  attribute.name = percentDecoded(name);
  if (misusesWellKnownName(attribute) || attribute.name == attr::kGroup.name) attribute.name.insert(0, "abc_");
  if (!strands.attributes.find(attribute.name)) strands.attributes.set(std::move(attribute));
}

}  // namespace

std::vector<std::string> addAttributes(std::vector<Parameter> parameters, Strands& strands) {
  // Unreal's own come first, since they win.
  std::stable_partition(parameters.begin(), parameters.end(),
                        [](const Parameter& each) { return each.values.name.starts_with("groom_"); });
  std::vector<std::string> unfit;
  for (auto& [values, hint] : parameters) {
    const std::string name = values.name;
    if (name.empty() || values.size() == 0) continue;
    std::optional<Attribute> attribute = withScope(std::move(values), hint, strands);
    attribute ? addAttribute(*std::move(attribute), strands) : unfit.push_back(name);
  }
  return unfit;
}

}  // namespace ringlet::io

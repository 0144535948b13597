#include "groom/attributes.hpp"

#include <fmt/core.h>

#include <map>

#include "ringlet/error.hpp"

namespace ringlet {
namespace {

using Integers = std::vector<int32_t>;

template <class T>
Attribute emptyAttribute(AttributeKey<T> key) {
  return {std::string(key.name), key.scope, std::vector<T>()};
}

// The same name, scope, type and labels, with no values.
Attribute emptyAttribute(const Attribute& like) {
  const auto none = []<class T>(const std::vector<T>&) { return AttributeValues(std::vector<T>()); };
  return {like.name, like.scope, std::visit(none, like.values), like.labels};
}

const Attribute* wellKnownAttribute(std::string_view name) {
  static const std::array kAll{emptyAttribute(attr::kWidth), emptyAttribute(attr::kColour),
                               emptyAttribute(attr::kGroup), emptyAttribute(attr::kRootUv), emptyAttribute(attr::kId)};
  const auto found = std::ranges::find(kAll, name, &Attribute::name);
  return found == kAll.end() ? nullptr : &*found;
}

// Numbers texts in the order in which they come, after those that it starts with.
class LabelNumbers {
 public:
  explicit LabelNumbers(const AttributeLabels& start = {}) {
    if (start) labels_ = *start;
    for (size_t i = 0; i < labels_.size(); ++i) numbers_.emplace(labels_[i], i);
  }

  int32_t numberOf(const std::string& label) {
    const auto [entry, isNew] = numbers_.try_emplace(label, labels_.size());
    if (isNew) labels_.push_back(label);
    return entry->second;
  }

  void appendNumbers(const Attribute& integers, Integers& numbers) {
    const auto& values = std::get<Integers>(integers.values);
    for (size_t i = 0; i < values.size(); ++i) {
      numbers.push_back(i > 0 && values[i] == values[i - 1] ? numbers.back() : numberOf(integers.labelOf(values[i])));
    }
  }

  AttributeLabels finish() { return std::make_shared<std::vector<std::string>>(std::move(labels_)); }

 private:
  std::vector<std::string> labels_;
  std::map<std::string, int32_t> numbers_;
};

void padAttribute(Attribute& attribute, size_t size) {
  if (attribute.size() >= size) return;
  if (!attribute.labels) {
    std::visit([&]<class T>(std::vector<T>& values) { values.resize(size, T(0)); }, attribute.values);
    return;
  }
  LabelNumbers numbers(attribute.labels);
  std::get<Integers>(attribute.values).resize(size, numbers.numberOf(""));
  attribute.labels = numbers.finish();
}

void appendAttribute(Attribute& whole, const Attribute& part) {
  if (whole.labels == part.labels) {
    const auto appendTo = [&]<class T>(std::vector<T>& values) {
      const auto& more = std::get<std::vector<T>>(part.values);
      values.insert(values.end(), more.begin(), more.end());
    };
    std::visit(appendTo, whole.values);
    return;
  }
  if (!whole.labels) whole = withDistinctLabels(whole);
  LabelNumbers numbers(whole.labels);
  numbers.appendNumbers(part, std::get<Integers>(whole.values));
  whole.labels = numbers.finish();
}

}  // namespace

size_t Attribute::size() const {
  return std::visit([](const auto& each) { return each.size(); }, values);
}

std::string Attribute::labelOf(int32_t value) const {
  return labels && value >= 0 && value < std::ssize(*labels) ? (*labels)[value] : std::to_string(value);
}

void Attributes::set(Attribute attribute) {
  if (attribute.name.empty()) throw UsageError("an attribute needs a name");
  if (attribute.labels && !std::holds_alternative<Integers>(attribute.values)) {
    throw UsageError(fmt::format("attribute '{}' has labels, which only integers can have", attribute.name));
  }
  if (misusesWellKnownName(attribute)) {
    throw UsageError(fmt::format("attribute '{}' must be {}, not {}", attribute.name,
                                 describeKind(*wellKnownAttribute(attribute.name)), describeKind(attribute)));
  }
  if (attribute.size() == 0) return erase(attribute.name);
  const auto old = std::ranges::find(all_, attribute.name, &Attribute::name);
  (old == all_.end() ? all_.emplace_back() : *old) = std::move(attribute);
}

void Attributes::erase(std::string_view name) {
  if (const auto found = std::ranges::find(all_, name, &Attribute::name); found != all_.end()) all_.erase(found);
}

const Attribute* Attributes::find(std::string_view name) const {
  const auto found = std::ranges::find(all_, name, &Attribute::name);
  return found == all_.end() ? nullptr : &*found;
}

void Attributes::check(size_t strands, size_t points) const {
  for (const Attribute& attribute : all_) {
    if (const size_t wanted = AttributeCounts{strands, points}.of(attribute.scope); attribute.size() != wanted) {
      throw Error(fmt::format("attribute '{}' is {}, so it needs {} values, but it has {}", attribute.name,
                              describeKind(attribute), wanted, attribute.size()));
    }
    if (!attribute.labels) continue;
    for (const int32_t value : std::get<Integers>(attribute.values)) {
      if (value >= 0 && value < std::ssize(*attribute.labels)) continue;
      throw Error(fmt::format("attribute '{}' uses label {}, but it has {}, counted from 0", attribute.name, value,
                              attribute.labels->size()));
    }
  }
}

void Attributes::refuseKey(const Attribute& actual) {
  throw UsageError(
      fmt::format("attribute '{}' is {}, but was asked for as something else", actual.name, describeKind(actual)));
}

std::string describeKind(const Attribute& attribute) {
  constexpr std::array kTypes{"a float", "a vec2", "a vec3", "a vec4", "an integer"};
  static_assert(kTypes.size() == std::variant_size_v<AttributeValues>);
  return fmt::format("{} for each {}", kTypes[attribute.values.index()],
                     attribute.scope == Per::Strand ? "strand" : "point");
}

bool misusesWellKnownName(const Attribute& attribute) {
  const Attribute* known = wellKnownAttribute(attribute.name);
  return known && !known->isLike(attribute);
}

AttributeBuilder::AttributeBuilder(const Attributes& source) : source_(source) {
  for (const Attribute& attribute : source) built_.push_back(emptyAttribute(attribute));
}

// Calls append(old values, new values) for each attribute of the scope.
template <class Append>
void AttributeBuilder::forEach(Per scope, Append append) {
  auto built = built_.begin();
  for (const Attribute& from : source_) {
    AttributeValues& to = built++->values;
    if (from.scope != scope) continue;
    std::visit([&]<class T>(const std::vector<T>& old) { append(std::span(old), std::get<std::vector<T>>(to)); },
               from.values);
  }
}

bool AttributeBuilder::has(Per scope) const { return std::ranges::count(source_, scope, &Attribute::scope) > 0; }

void AttributeBuilder::reserve(Per scope, size_t count) {
  forEach(scope, [&](auto /*from*/, auto& to) { to.reserve(count); });
}

void AttributeBuilder::copy(Per scope, size_t first, size_t count) {
  forEach(scope, [&](auto from, auto& to) { to.insert(to.end(), from.data() + first, from.data() + first + count); });
}

void AttributeBuilder::gather(Per scope, std::span<const uint32_t> sources) {
  forEach(scope, [&](auto from, auto& to) {
    for (const uint32_t source : sources) to.push_back(from[source]);
  });
}

template <size_t N>
void AttributeBuilder::blend(Per scope, std::span<const Blend<N>> blends) {
  forEach(scope, [&](auto from, auto& to) {
    to.resize(to.size() + blends.size());
    auto next = to.end() - std::ssize(blends);
    for (const Blend<N>& each : blends) *next++ = blended(from, each);
  });
}

template void AttributeBuilder::blend(Per, std::span<const Blend<2>>);
template void AttributeBuilder::blend(Per, std::span<const Blend<4>>);
template void AttributeBuilder::blend(Per, std::span<const Blend<8>>);

void AttributeBuilder::finish(Attributes& target) {
  for (Attribute& attribute : built_) target.set(std::move(attribute));
}

void append(Attributes& whole, AttributeCounts wholeCounts, const Attributes& part, AttributeCounts partCounts) {
  std::vector<Attribute> added;
  for (const Attribute& more : part) {
    const Attribute* own = whole.find(more.name);
    if (!own) {
      added.push_back(emptyAttribute(more));
    } else if (!own->isLike(more)) {
      throw UsageError(
          fmt::format("attribute '{}' cannot be both {} and {}", more.name, describeKind(*own), describeKind(more)));
    }
  }
  std::vector<Attribute> all = whole.release();
  all.insert(all.end(), added.begin(), added.end());
  for (Attribute& attribute : all) {
    padAttribute(attribute, wholeCounts.of(attribute.scope));
    if (const Attribute* more = part.find(attribute.name)) appendAttribute(attribute, *more);
    padAttribute(attribute, wholeCounts.of(attribute.scope) + partCounts.of(attribute.scope));
    whole.set(std::move(attribute));
  }
}

Attribute withDistinctLabels(const Attribute& integers) {
  LabelNumbers numbers;
  Integers values;
  numbers.appendNumbers(integers, values);
  return {integers.name, integers.scope, std::move(values), numbers.finish()};
}

}  // namespace ringlet

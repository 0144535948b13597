#include "io/formats/alembic/sampler.hpp"

#include <charconv>
#include <glm/gtc/packing.hpp>

#include "io/bytes/binary.hpp"
#include "io/bytes/text.hpp"

namespace ringlet::io::abc {
namespace {

constexpr std::array<size_t, 14> kPodSizes{1, 1, 1, 2, 2, 4, 4, 8, 8, 2, 4, 8, 1, 4};

double numberAt(const char* bytes, Pod pod) {
  switch (pod) {
    case Pod::I8: return load<int8_t>(bytes);
    case Pod::U16: return load<uint16_t>(bytes);
    case Pod::I16: return load<int16_t>(bytes);
    case Pod::U32: return load<uint32_t>(bytes);
    case Pod::I32: return load<int32_t>(bytes);
    case Pod::U64: return static_cast<double>(load<uint64_t>(bytes));
    case Pod::I64: return static_cast<double>(load<int64_t>(bytes));
    case Pod::F16: return glm::unpackHalf1x16(load<uint16_t>(bytes));
    case Pod::F32: return load<float>(bytes);
    case Pod::F64: return load<double>(bytes);
    default: return load<uint8_t>(bytes);
  }
}

// An integer that does not fit becomes -1, which is no count and no index.
template <class Number>
Number narrowed(double value) {
  if constexpr (std::is_integral_v<Number>) return std::abs(value) <= INT32_MAX ? static_cast<Number>(value) : -1;
  return static_cast<Number>(value);
}

uint32_t storedIndexOf(const Property& property, uint32_t sample) {
  if (sample < property.firstChanged || !property.changes()) return 0;
  return std::min(sample, property.lastChanged) - property.firstChanged + 1;
}

// An array's samples alternate with their dimensions, which the size of the data tells too.
Extent extentOfSample(Source& source, const Property& property, uint32_t sample) {
  if (property.kind == Property::Kind::Compound) return {};
  const uint64_t child = uint64_t{storedIndexOf(property, sample)} * (property.kind == Property::Kind::Array ? 2 : 1);
  const Extent all = extentOf(source, childOf(source, property.group, child));
  return all.size <= kDigestSize ? Extent{} : Extent{all.start + kDigestSize, all.size - kDigestSize};
}

// Houdini writes a pair of floats as two values of one.
uint32_t numbersPerValue(const Property& parameter, const Property& values) {
  const std::string_view text = valueOf(parameter.metadata, "arrayExtent");
  uint8_t arrayExtent = 1;
  std::from_chars(text.data(), text.data() + text.size(), arrayExtent);
  return values.extent * arrayExtent;
}

std::optional<Attribute> readValues(const Sampler& sampler, const Property& compound, const Property& values,
                                    uint32_t numbers) {
  if (values.pod == Pod::String) {
    auto labels = std::make_shared<std::vector<std::string>>(sampler.readTexts(compound, values.name));
    std::vector<int32_t> each(labels->size());
    for (size_t i = 0; i < each.size(); ++i) each[i] = static_cast<int32_t>(i);
    return Attribute{.values = std::move(each), .labels = std::move(labels)};
  }
  if (values.pod == Pod::WideString) return std::nullopt;
  const auto as = [&]<class T>(T) { return Attribute{.values = sampler.read<T>(compound, values.name)}; };
  switch (numbers) {
    case 1: return values.pod < Pod::F16 ? as(int32_t{}) : as(float{});
    case 2: return as(glm::vec2());
    case 3: return as(glm::vec3());
    case 4: return as(glm::vec4());
    default: return std::nullopt;
  }
}

}  // namespace

Bracket Sampler::bracketOf(const Property& property) const {
  constexpr double kRounding = 1e-3;  // of the time between two samples; exporters work out times in floats
  if (!property.changes() || property.samples < 2) return {};
  const TimeSampling& sampling = archive.samplings[property.sampling];
  uint32_t before = 0, after = property.samples - 1;
  while (after - before > 1) {
    const uint32_t middle = before + (after - before) / 2;
    (sampling.timeOf(middle) <= time ? before : after) = middle;
  }
  const double share = (time - sampling.timeOf(before)) / (sampling.timeOf(after) - sampling.timeOf(before));
  if (share > 1 - kRounding) return {after, after};
  const bool isBetween = share > kRounding && storedIndexOf(property, before) != storedIndexOf(property, after);
  return isBetween ? Bracket{before, after, share} : Bracket{before, before};
}

template <class T>
std::vector<T> Sampler::read(const Property& property, uint32_t sample) const {
  using Number = std::conditional_t<std::is_arithmetic_v<T>, T, float>;
  constexpr Pod kOwnPod = std::is_integral_v<Number> ? Pod::I32 : sizeof(Number) == 4 ? Pod::F32 : Pod::F64;
  constexpr size_t kNumbers = sizeof(T) / sizeof(std::array<Number, 1>);
  const Extent extent = extentOfSample(source, property, sample);
  const size_t podSize = kPodSizes[static_cast<size_t>(property.pod)];
  if (property.pod >= Pod::String || extent.size % (podSize * kNumbers) != 0) {
    source.fail("the file is damaged: the {} bytes of '{:.100}' at byte {} are not values of {} numbers", extent.size,
                property.name, extent.start, kNumbers);
  }
  source.checkLimits(extent.size / podSize / kNumbers);
  std::vector<T> values(extent.size / podSize / kNumbers);
  if (property.pod == kOwnPod) {
    source.seek(extent.start);
    source.copyTo(values.data(), extent.size);
    return values;
  }
  const std::string bytes = bytesAt(source, extent);
  auto* numbers = reinterpret_cast<Number*>(values.data());
  for (size_t i = 0; i < bytes.size(); i += podSize) *numbers++ = narrowed<Number>(numberAt(&bytes[i], property.pod));
  return values;
}

template std::vector<int32_t> Sampler::read(const Property&, uint32_t) const;
template std::vector<float> Sampler::read(const Property&, uint32_t) const;
template std::vector<double> Sampler::read(const Property&, uint32_t) const;

std::vector<std::string> Sampler::readTexts(const Property& compound, std::string_view name) const {
  const Property* child = compound.find(name);
  if (!child || child->pod != Pod::String) return {};
  const std::string bytes = bytesAt(source, extentOfSample(source, *child, bracketOf(*child).before));
  std::vector<std::string> texts;
  for (size_t first = 0, end = 0; first < bytes.size(); first = end + 1) {
    end = std::min(bytes.find('\0', first), bytes.size());
    texts.push_back(asUtf8(std::string_view(bytes).substr(first, end - first)));
  }
  return texts;
}

std::vector<glm::vec3> Sampler::readPoints(const Property& geometry, std::string_view topology) const {
  const Property *positions = geometry.find("P"), *counts = geometry.find(topology);
  if (!positions || !counts) return {};
  const Bracket bracket = bracketOf(*positions), ofCounts = bracketOf(*counts);
  std::vector<glm::vec3> points = read<glm::vec3>(*positions, bracket.before);
  if (bracket.share == 0) return points;
  if (ofCounts.share > 0 && read<int32_t>(*counts, ofCounts.before) != read<int32_t>(*counts, ofCounts.after)) {
    return points;
  }
  const std::vector<glm::vec3> next = read<glm::vec3>(*positions, bracket.after);
  for (size_t i = 0; next.size() == points.size() && i < next.size(); ++i) {
    points[i] += static_cast<float>(bracket.share) * (next[i] - points[i]);
  }
  return points;
}

std::optional<Attribute> Sampler::readParameter(const Property& compound, std::string_view name) const {
  const Property* parameter = compound.find(name);
  if (!parameter) return std::nullopt;
  const bool isIndexed = parameter->kind == Property::Kind::Compound;
  const Property* values = isIndexed ? parameter->find(".vals") : parameter;
  if (!values) return std::nullopt;
  std::optional<Attribute> attribute =
      readValues(*this, isIndexed ? *parameter : compound, *values, numbersPerValue(*parameter, *values));
  if (!attribute || attribute->size() == 0) return std::nullopt;
  attribute->name = asUtf8(name);

  const std::vector<int32_t> indices = read<int32_t>(*parameter, ".indices");
  const auto resolve = [&]<class T>(std::vector<T>& table) {
    std::vector<T> resolved;
    resolved.reserve(indices.size());
    for (const int32_t index : indices) {
      if (index < 0 || index >= std::ssize(table)) {
        source.fail("'{:.100}' uses value {}, but it has {}, counted from 0", name, index, table.size());
      }
      resolved.push_back(table[index]);
    }
    table = std::move(resolved);
  };
  if (!indices.empty()) std::visit(resolve, attribute->values);
  return attribute;
}

}  // namespace ringlet::io::abc

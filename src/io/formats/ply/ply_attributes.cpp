#include "io/formats/ply/ply_attributes.hpp"

#include <charconv>
#include <cmath>
#include <glm/common.hpp>

#include "core/limits.hpp"
#include "io/bytes/text.hpp"
#include "io/formats/writing.hpp"

namespace ringlet::io {
namespace {

constexpr std::array<std::string_view, 4> kComponents{"_x", "_y", "_z", "_w"};

// Properties that are not read as attributes of their own name. Most are read as something else. Normals and alpha are
// passed over: programs add them unasked, and normals would be wrong once strands were turned or moved.
bool isReservedProperty(std::string_view name) {
  constexpr std::string_view kNames[] = {
      "x", "y", "z", "nsegs",       "width",         "thickness",    "diameter", "radius", "red", "green", "blue",
      "r", "g", "b", "diffuse_red", "diffuse_green", "diffuse_blue", "nx",       "ny",     "nz",  "alpha"};
  return std::ranges::count(kNames, name) > 0;
}

// As one word of printable ASCII.
std::string plyWordOf(std::string_view text) {
  return percentEncoded(text, [](char c) {
    return c > ' ' && c < '\x7F' && std::string_view("\\\"'#").find(c) == std::string_view::npos;
  });
}

// The last letter is encoded too where the name would otherwise be read as something else, or as part of a vector.
std::string propertyNameOf(const std::string& name) {
  std::string word = plyWordOf(name);
  const auto endsIn = [&](std::string_view component) { return word.ends_with(component); };
  if (!isReservedProperty(lowerCase(word)) && std::ranges::none_of(kComponents, endsIn)) return word;
  return word.substr(0, word.size() - 1) + percentCode(word.back());
}

// How many floats at the front are NAME_x, NAME_y and so on: 2 to 4, or else 1.
size_t vectorLength(std::span<const PlyProperty> properties) {
  const std::string& first = properties.front().spelling;
  if (first.size() <= kComponents[0].size()) return 1;
  const std::string name = first.substr(0, first.size() - kComponents[0].size());
  size_t length = 0;
  while (length < std::min(kComponents.size(), properties.size())) {
    const PlyProperty& next = properties[length];
    if (next.countType || !next.type.isFloat || next.spelling != name + std::string(kComponents[length])) break;
    ++length;
  }
  return std::max<size_t>(length, 1);
}

AttributeValues noValuesOf(PlyType type, size_t length) {
  if (!type.isFloat) return std::vector<int32_t>();
  if (length == 1) return std::vector<float>();
  if (length == 2) return std::vector<glm::vec2>();
  if (length == 3) return std::vector<glm::vec3>();
  return std::vector<glm::vec4>();
}

// Each appends the value that starts at the first of the properties, or returns false if it does not fit.
bool appendPlyValue(const std::vector<double>* properties, std::vector<int32_t>& values) {
  const double value = properties->front();
  if (!(value >= INT32_MIN && value <= INT32_MAX) || value != std::floor(value)) return false;
  values.push_back(static_cast<int32_t>(value));
  return true;
}

bool appendPlyValue(const std::vector<double>* properties, std::vector<float>& values) {
  values.push_back(static_cast<float>(properties->front()));
  return true;
}

template <int N>
bool appendPlyValue(const std::vector<double>* properties, std::vector<glm::vec<N, float>>& values) {
  glm::vec<N, float>& value = values.emplace_back();
  for (int i = 0; i < N; ++i) value[i] = static_cast<float>(properties[i].front());
  return true;
}

// None unless every value has one.
AttributeLabels labelsFor(const Attribute& attribute, std::span<const std::string> comments) {
  const auto* values = std::get_if<std::vector<int32_t>>(&attribute.values);
  if (!values) return nullptr;
  std::vector<std::string> labels;
  for (std::string_view comment : comments) {
    if (takeWord(comment) != "label" || percentDecoded(takeWord(comment)) != attribute.name) continue;
    labels.push_back(percentDecoded(takeWord(comment)));
  }
  if (!std::ranges::all_of(*values, [&](int32_t value) { return value >= 0 && value < std::ssize(labels); })) return {};
  return std::make_shared<std::vector<std::string>>(std::move(labels));
}

glm::vec3 inBytes(glm::vec3 colour) { return glm::round(glm::clamp(colour, 0.0f, 1.0f) * 255.0f); }

}  // namespace

void PlyLook::moveInto(Attributes& attributes) {
  if (attributes[attr::kWidth].empty()) attributes.set(attr::kWidth, std::move(widths));
  if (attributes[attr::kColour].empty()) attributes.set(attr::kColour, std::move(colours));
}

PlyLookReader::PlyLookReader(const PlyElement& element)
    : width_(element.find({"width", "thickness", "diameter", "radius"})),
      red_(element.find({"red", "r", "diffuse_red"})),
      green_(element.find({"green", "g", "diffuse_green"})),
      blue_(element.find({"blue", "b", "diffuse_blue"})),
      toDiameter_(width_ && element.properties[*width_].name == "radius" ? 2 : 1) {
  const PlyType type = element.properties[red_.value_or(0)].type;
  white_ = type.isFloat ? 1 : type.size == 2 ? 65535 : 255;
}

void PlyLookReader::append(const PlyRow& row, size_t times, PlyLook& look) const {
  if (width_) look.widths.insert(look.widths.end(), times, static_cast<float>(row[*width_].front()) * toDiameter_);
  if (!red_ || !green_ || !blue_) return;
  look.colours.insert(look.colours.end(), times,
                      glm::vec3(row[*red_].front(), row[*green_].front(), row[*blue_].front()) / white_);
}

PlyAttributeReader::PlyAttributeReader(const PlyElement& element, Per scope) : element_(element.name) {
  const std::span<const PlyProperty> properties = element.properties;
  for (size_t i = 0, length = 0; i < properties.size(); i += length) {
    const PlyProperty& property = properties[i];
    length = vectorLength(properties.subspan(i));
    if (property.countType || property.name.empty() || isReservedProperty(property.name)) continue;
    hasTooMany_ = columns_.size() == limits::kAttributes;
    if (hasTooMany_) return;
    std::string_view name = property.spelling;
    if (length > 1) name.remove_suffix(kComponents[0].size());
    columns_.push_back({i, {percentDecoded(name), scope, noValuesOf(property.type, length)}});
  }
}

void PlyAttributeReader::append(const PlyRow& row) {
  for (Column& column : columns_) {
    const auto appendTo = [&](auto& values) { return appendPlyValue(&row[column.firstProperty], values); };
    column.fits = column.fits && std::visit(appendTo, column.attribute.values);
  }
}

void PlyAttributeReader::finish(std::span<const std::string> comments, Attributes& attributes,
                                std::vector<std::string>& warnings) {
  if (hasTooMany_) {
    warnings.push_back(fmt::format("read only the first {} attributes of element {}", limits::kAttributes, element_));
  }
  for (Column& column : columns_) {
    Attribute& attribute = column.attribute;
    if (!column.fits) {
      warnings.push_back(fmt::format("ignored '{}', whose values are not all 32-bit integers", attribute.name));
      continue;
    }
    attribute.labels = labelsFor(attribute, comments);
    while (attributes.find(attribute.name) || misusesWellKnownName(attribute)) attribute.name.insert(0, element_ + '_');
    attributes.set(std::move(attribute));
  }
}

PlyAttributeWriter::PlyAttributeWriter(const Strands& strands) {
  if (!strands.widths().empty()) add(Per::Point, strands.widths(), "float", std::array<std::string, 1>{"width"});
  if (!strands.colours().empty()) addColours(strands.colours());
  // Every OBJ file gives its strands a group, and one group alone tells nothing apart.
  const std::span<const int32_t> groups = strands.attributes[attr::kGroup];
  if (std::ranges::adjacent_find(groups, std::not_equal_to()) != groups.end()) {
    addNamed(*strands.attributes.find(attr::kGroup.name));
  }
  for (const Attribute& attribute : strands.attributes) {
    if (!hasOwnSpelling(attribute)) addNamed(attribute);
  }
}

template <class T>
void PlyAttributeWriter::add(Per scope, std::span<const T> values, std::string_view type,
                             std::span<const std::string> names) {
  Element& element = elements_[scope == Per::Point];
  for (const std::string& name : names) element.properties += fmt::format("property {} {}\n", type, name);
  element.columns.push_back({reinterpret_cast<const char*>(values.data()), sizeof(T)});
  size_ += values.size_bytes();
}

// More programs read bytes than floats, so colours are bytes wherever that changes none.
void PlyAttributeWriter::addColours(std::span<const glm::vec3> colours) {
  const std::array<std::string, 3> names{"red", "green", "blue"};
  if (!std::ranges::all_of(colours, [](glm::vec3 colour) { return inBytes(colour) / 255.0f == colour; })) {
    return add(Per::Point, colours, "float", names);
  }
  byteColours_.reserve(colours.size());
  for (const glm::vec3 colour : colours) byteColours_.emplace_back(inBytes(colour));
  add(Per::Point, std::span(std::as_const(byteColours_)), "uchar", names);
}

void PlyAttributeWriter::addNamed(const Attribute& attribute) {
  const std::string name = propertyNameOf(attribute.name);
  const auto addValues = [&]<class T>(const std::vector<T>& values) {
    constexpr size_t kBytesAComponent = 4;
    std::vector<std::string> names(sizeof(T) / kBytesAComponent, name);
    for (size_t i = 0; names.size() > 1 && i < names.size(); ++i) names[i] += kComponents[i];
    add(attribute.scope, std::span(values), std::is_integral_v<T> ? "int" : "float", names);
  };
  std::visit(addValues, attribute.values);
  if (!attribute.labels) return;
  for (const std::string& label : *attribute.labels) {
    comments_ += fmt::format("comment label {} {}\n", name, plyWordOf(label));
  }
}

}  // namespace ringlet::io

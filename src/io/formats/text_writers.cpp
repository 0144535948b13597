#include "io/formats/text_writers.hpp"

#include <fmt/compile.h>

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/gtc/color_space.hpp>
#include <iterator>
#include <map>

#include "io/formats/writing.hpp"

namespace ringlet::io {
namespace {

template <class... Args>
void print(std::string& text, fmt::format_string<Args...> format, Args&&... args) {
  fmt::format_to(std::back_inserter(text), format, std::forward<Args>(args)...);
}

bool isControl(char c) { return static_cast<unsigned char>(c) < ' ' || c == '\x7F'; }

std::string usdString(std::string_view name) {
  std::string text = "\"";
  for (const char c : name) {
    if (c == '"' || c == '\\') text += '\\';
    text += isControl(c) ? ' ' : c;
  }
  return text + '"';
}

void printValue(std::string& text, uint32_t value) { print(text, "{}", value); }
void printValue(std::string& text, int32_t value) { print(text, "{}", value); }
void printValue(std::string& text, const std::string& value) { text += usdString(value); }

// USD reads "nan", but not "-nan".
void printValue(std::string& text, float value) {
  std::array<char, 32> digits{};
  text.append(digits.data(),
              fmt::format_to(digits.data(), FMT_COMPILE("{}"), std::isnan(value) ? std::abs(value) : value));
}

template <int N>
void printValue(std::string& text, glm::vec<N, float> v) {
  for (int i = 0; i < N; ++i) {
    text += i == 0 ? "(" : ", ";
    printValue(text, v[i]);
  }
  text += ')';
}

template <class Values>
void printAttribute(std::string& text, std::string_view declaration, const Values& values,
                    std::string_view interpolation = {}, std::string_view displayName = {}) {
  print(text, "        {} = [", declaration);
  for (size_t i = 0; i < values.size(); ++i) {
    if (i > 0) text += ", ";
    printValue(text, values[i]);
  }
  text += ']';
  if (!interpolation.empty()) {
    print(text, " (\n            interpolation = \"{}\"\n", interpolation);
    if (!displayName.empty()) print(text, "            displayName = {}\n", usdString(displayName));
    text += "        )";
  }
  text += '\n';
}

// USD's name for a curve type, if it has that one.
std::string_view usdBasisOf(std::string_view basis) {
  if (basis == "linear") return "linear";
  if (basis == "b-spline") return "bspline";
  return basis.empty() || basis == "catmull-rom:0" || basis == "uniform" ? "catmullRom" : "";
}

std::vector<glm::vec3> extentOf(const Strands& strands, float width) {
  glm::vec3 low = strands.points.front();
  glm::vec3 high = low;
  for (const glm::vec3 point : strands.points) {
    low = glm::min(low, point);
    high = glm::max(high, point);
  }
  const float radius = (strands.widths().empty() ? width : std::ranges::max(strands.widths())) / 2;
  return {low - radius, high + radius};
}

// To other programs, a backslash at the end of a line continues it.
std::string objName(std::string_view name) {
  std::string text(name == kUnnamedStrands ? "hair" : name);
  std::ranges::replace_if(
      text, [](char c) { return isControl(c) || c == '\\'; }, '_');
  return text;
}

// The name of a prim or a primvar is an ASCII identifier that none of its siblings has.
std::string usdName(std::string name, std::map<std::string, int>& uses) {
  const auto isDigit = [](char c) { return c >= '0' && c <= '9'; };
  const auto isLetter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
  std::ranges::replace_if(
      name, [&](char c) { return !isDigit(c) && !isLetter(c); }, '_');
  if (name.empty() || isDigit(name.front())) name.insert(0, 1, '_');
  while (++uses[name] > 1) name += fmt::format("_{}", uses[name]);
  return name;
}

void printPrimHeader(std::string& text, std::string_view group, bool closed, std::map<std::string, int>& uses) {
  const std::string wanted = group == kUnnamedStrands ? (closed ? "Loops" : "Strands") : std::string(group);
  const std::string name = usdName(wanted, uses);
  print(text, "    def BasisCurves \"{}\"", name);
  if (name != wanted) print(text, " (\n        displayName = {}\n    )", usdString(wanted));
  text += "\n    {\n";
}

// Labelled integers are written as their texts.
void printPrimvars(std::string& text, const Attributes& attributes) {
  constexpr std::array kTypes{"float", "float2", "float3", "float4", "int"};
  static_assert(kTypes.size() == std::variant_size_v<AttributeValues>);
  // Primvars of these names would take the place of the curves' own.
  std::map<std::string, int> uses{{"displayColor", 1}, {"normals", 1}, {"points", 1}, {"widths", 1}};
  for (const Attribute& attribute : attributes) {
    if (hasOwnSpelling(attribute)) continue;
    const std::string name = usdName(attribute.name, uses);
    const std::string declaration =
        fmt::format("{}[] primvars:{}", attribute.labels ? "string" : kTypes[attribute.values.index()], name);
    const std::string_view interpolation = attribute.scope == Per::Strand ? "uniform" : "vertex";
    const std::string_view displayName = name == attribute.name ? std::string_view() : attribute.name;
    const auto printAll = [&](const auto& values) {
      printAttribute(text, declaration, values, interpolation, displayName);
    };
    if (attribute.labels) {
      std::vector<std::string> labels;
      for (const int32_t value : std::get<std::vector<int32_t>>(attribute.values)) {
        labels.push_back(attribute.labelOf(value));
      }
      printAll(labels);
    } else {
      std::visit(printAll, attribute.values);
    }
  }
}

void printCurves(std::string& text, const Strands& strands, std::string_view basis, const WriteOptions& options) {
  const bool closed = strands.isClosed(0);
  const bool linear = basis == "linear";
  print(text, "        uniform token type = \"{}\"\n", linear ? "linear" : "cubic");
  if (!linear) print(text, "        uniform token basis = \"{}\"\n", basis);
  // A pinned curve mirrors a point beyond each end, as Ringlet does, and so reaches its root and tip.
  print(text, "        uniform token wrap = \"{}\"\n", closed ? "periodic" : linear ? "nonperiodic" : "pinned");

  std::vector<uint32_t> counts(strands.size());
  for (size_t i = 0; i < strands.size(); ++i) counts[i] = static_cast<uint32_t>(strands[i].size());
  printAttribute(text, "int[] curveVertexCounts", counts);
  printAttribute(text, "point3f[] points", strands.points);
  printAttribute(text, "float3[] extent", extentOf(strands, options.width));
  if (!strands.widths().empty()) {
    printAttribute(text, "float[] widths", strands.widths(), "vertex");
  } else if (options.width > 0) {
    printAttribute(text, "float[] widths", std::vector{options.width}, "constant");
  }
  const std::span<const glm::vec3> srgb = strands.colours().empty() ? std::span(&options.colour, 1) : strands.colours();
  std::vector<glm::vec3> colours(srgb.size());
  std::ranges::transform(srgb, colours.begin(), [](glm::vec3 colour) { return glm::convertSRGBToLinear(colour); });
  printAttribute(text, "color3f[] primvars:displayColor", colours, strands.colours().empty() ? "constant" : "vertex");
  printPrimvars(text, strands.attributes);
  text += "    }\n";
}

}  // namespace

Encoded writeObjPolylines(const Strands& strands, const WriteOptions& options) {
  // An object comes once, but a group may come again and again.
  const char keyword = std::ranges::is_sorted(strands.attributes[attr::kGroup]) ? 'o' : 'g';
  const auto heading = [&](size_t i) { return fmt::format("{} {}\n", keyword, objName(strands.groupName(i))); };
  Encoded file{.bytes = fmt::format("# {}\n{}", noteOf(options), heading(0))};
  const std::span<const glm::vec3> colours = strands.colours();
  for (size_t i = 0; i < strands.points.size(); ++i) {
    print(file.bytes, "v {} {} {}", strands.points[i].x, strands.points[i].y, strands.points[i].z);
    if (!colours.empty()) print(file.bytes, " {} {} {}", colours[i].r, colours[i].g, colours[i].b);
    file.bytes += '\n';
  }
  size_t reopened = 0;
  for (size_t i = 0; i < strands.size(); ++i) {
    if (i > 0 && strands.groupOf(i) != strands.groupOf(i - 1)) file.bytes += heading(i);
    const size_t root = size_t{strands.starts[i]} + 1;
    const size_t count = strands[i].size();
    if (count == 1) print(file.bytes, "p {}\n", root);
    for (size_t k = 0; k < strands.segments(i); ++k) print(file.bytes, "l {} {}\n", root + k, root + (k + 1) % count);
    reopened += count == 2 && loops(strands, i);
  }
  if (reopened > 0) {
    file.warnings.push_back(fmt::format(".obj cannot close a strand of two points, so {} go there and back", reopened));
  }
  warnOfWidths(file, ".obj", strands);
  warnOfOtherAttributes(file, ".obj", strands);
  return file;
}

Encoded writeUsda(const Strands& strands, const WriteOptions& options) {
  std::map<std::pair<bool, int32_t>, std::vector<uint32_t>> prims;  // by whether they are closed, and by group
  std::array<size_t, 2> counts{};                                   // of open and of closed strands
  for (uint32_t i = 0; i < strands.size(); ++i) {
    if (strands[i].size() < 2) continue;
    prims[{strands.isClosed(i), strands.groupOf(i)}].push_back(i);
    ++counts[strands.isClosed(i)];
  }
  Encoded file;
  if (const size_t lone = strands.size() - counts[0] - counts[1]; lone > 0) {
    file.warnings.push_back(
        fmt::format("a USD curve needs two points, so {} of {} strands are left out", lone, strands.size()));
  }
  if (counts[0] > 0 && counts[1] > 0) {
    file.warnings.push_back(fmt::format("USD keeps closed strands apart, so those {} come last", counts[1]));
  }
  std::string_view basis = usdBasisOf(options.basis);
  if (basis.empty()) {
    basis = "catmullRom";
    file.warnings.push_back(fmt::format(
        "USD has no curve {}, so uniform Catmull-Rom joins the points; --samples keeps the shape", options.basis));
  }
  const bool zUp = options.up == glm::vec3(0, 0, 1);
  if (!zUp && options.up != glm::vec3(0, 1, 0) && options.up != glm::vec3(0)) {
    file.warnings.emplace_back("USD has only Y or Z up, so the file says Y and the hair will not stand upright");
  }

  print(file.bytes, "#usda 1.0\n(\n    defaultPrim = \"Hair\"\n    metersPerUnit = {}\n    upAxis = \"{}\"\n)\n\n",
        options.metresPerUnit, zUp ? 'Z' : 'Y');
  file.bytes += "def Xform \"Hair\"\n{\n";
  std::map<std::string, int> uses;
  for (const auto& [kind, members] : prims) {
    printPrimHeader(file.bytes, strands.groupName(members.front()), kind.first, uses);
    printCurves(file.bytes, select(strands, members), basis, options);
  }
  file.bytes += "}\n";
  return file;
}

}  // namespace ringlet::io

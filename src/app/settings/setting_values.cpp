#include "app/settings/setting_values.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>

#include "app/text.hpp"
#include "ringlet/curve/type.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
namespace {

using Type = Setting::Type;

[[noreturn]] void reject(const Setting& setting, std::string_view text) {
  const std::string name =
      setting.flag.empty() ? std::string(setting.key) : fmt::format("{} ({})", setting.flag, setting.key);
  throw UsageError(fmt::format("{} takes {}, not '{}'", name, describeValues(setting), text));
}

std::string lowerCase(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  return lower;
}

bool isColour(Type type) { return type == Type::Colour || type == Type::Background; }
bool isWhole(Type type) { return type == Type::Integer || type == Type::Size; }
char separatorOf(Type type) { return type == Type::Size ? 'x' : ','; }

int numberCount(Type type) {
  if (type == Type::Vector || isColour(type)) return 3;
  return type == Type::Size ? 2 : 1;
}

std::optional<glm::dvec4> namedColour(std::string_view name) {
  if (name == "black") return glm::dvec4(0, 0, 0, 1);
  if (name == "grey" || name == "gray") return glm::dvec4(0.5, 0.5, 0.5, 1);
  if (name == "white") return glm::dvec4(1);
  if (name == "red") return glm::dvec4(1, 0, 0, 1);
  if (name == "green") return glm::dvec4(0, 1, 0, 1);
  if (name == "blue") return glm::dvec4(0, 0, 1, 1);

  if (name.starts_with('#')) name.remove_prefix(1);  // optional, since a shell takes it for a comment
  unsigned rgb = 0;
  const char* last = name.data() + name.size();
  if (name.size() != 6 || std::from_chars(name.data(), last, rgb, 16).ptr != last) return std::nullopt;
  return glm::dvec4(rgb >> 16, (rgb >> 8) & 255, rgb & 255, 255) / 255.0;
}

}  // namespace

glm::dvec4 readNumbers(const Setting& setting, std::string_view text) {
  const std::string lower = lowerCase(text);
  if (setting.type == Type::Background && lower == "transparent") return glm::dvec4(0);
  if (isColour(setting.type)) {
    if (const auto colour = namedColour(lower)) return *colour;
  }

  const auto numbers = parseNumbers(lower, separatorOf(setting.type)).value_or(std::vector<double>{});
  if (std::ssize(numbers) != numberCount(setting.type)) reject(setting, text);
  glm::dvec4 result(0, 0, 0, 1);
  int index = 0;
  for (const double number : numbers) {
    if (number < setting.low || number > setting.high) reject(setting, text);
    if (isWhole(setting.type) && number != std::floor(number)) reject(setting, text);
    result[index++] = number;
  }
  return result;
}

std::string writeNumbers(const Setting& setting, glm::dvec4 numbers) {
  if (setting.type == Type::Background && numbers.w == 0) return "transparent";
  std::string text;
  for (int i = 0; i < numberCount(setting.type); ++i) {
    if (i > 0) text += separatorOf(setting.type);
    text += isWhole(setting.type) ? std::to_string(std::llround(numbers[i]))
                                  : fmt::format("{}", static_cast<float>(numbers[i]));
  }
  return text;
}

size_t readChoice(const Setting& setting, std::string_view text) {
  const auto choice = std::ranges::find(setting.choices, lowerCase(text));
  if (choice == setting.choices.end()) reject(setting, text);
  return choice - setting.choices.begin();
}

bool readSwitch(const Setting& setting, std::string_view text) {
  const std::string word = lowerCase(text);
  if (word == "true" || word == "on" || word == "1") return true;
  if (word == "false" || word == "off" || word == "0") return false;
  reject(setting, text);
}

Keyframe readKeyframe(const Setting& setting, std::string_view text) {
  const auto numbersIn = [&](std::string_view part, size_t count) {
    auto numbers = parseNumbers(part, ',').value_or(std::vector<double>{});
    const auto outOfRange = [&](double number) { return number < setting.low || number > setting.high; };
    if (numbers.size() != count || std::ranges::any_of(numbers, outOfRange)) reject(setting, text);
    return numbers;
  };
  const std::vector<std::string_view> halves = split(text, ':');
  if (halves.size() != 2) reject(setting, text);

  // Spaces may stand round commas too, so only the one in the third piece parts the two vectors.
  const std::vector<std::string_view> pieces = split(halves[1], ',');
  const size_t gap = pieces.size() == 5 ? pieces[2].find(' ') : std::string_view::npos;
  const bool two = gap != std::string_view::npos;
  std::string values(halves[1]);
  if (two) values[pieces[2].data() - halves[1].data() + gap] = ',';

  const std::vector<double> n = numbersIn(values, two ? 6 : 3);
  Keyframe key{numbersIn(halves[0], 1)[0], {n[0], n[1], n[2]}};
  if (two) key.second = glm::dvec3(n[3], n[4], n[5]);
  return key;
}

std::string readName(const Setting& setting, std::string_view text) {
  if (setting.type == Type::Choice) return std::string(setting.choices[readChoice(setting, text)]);
  if (text.empty()) reject(setting, text);
  if (setting.type == Type::Curve) curveNamed(text);
  if (setting.type == Type::Keys) readKeyframe(setting, text);
  return std::string(text);
}

curve::Type curveNamed(std::string_view name) {
  try {
    return curve::Type(name);
  } catch (const std::invalid_argument& error) {
    throw UsageError(error.what());
  }
}

std::string describeValues(const Setting& setting) {
  switch (setting.type) {
    case Type::Switch: return "true or false";
    case Type::Integer: return fmt::format("a whole number from {} to {}", setting.low, setting.high);
    case Type::Number: return fmt::format("a number from {} to {}", setting.low, setting.high);
    case Type::Length: return setting.low > 0 ? "a length above 0" : "a length of 0 or more";
    case Type::Vector: return "three numbers as X,Y,Z";
    case Type::Size: return fmt::format("WxH, each from {} to {}", setting.low, setting.high);
    case Type::Colour: return "R,G,B from 0 to 1, #RRGGBB or a name such as white";
    case Type::Background: return "transparent, R,G,B from 0 to 1, #RRGGBB or a name such as white";
    case Type::Choice: return listOf(setting.choices);
    case Type::Curve: return "NAME or NAME:PARAMETER";
    case Type::Name: return "a name, a number or " + listOf(setting.choices);
    case Type::Path: return "a file's name, " + listOf(setting.choices);
    case Type::Paths: return "a file's name";
    case Type::Patterns: return "a part's name, or a glob such as Eye*";
    case Type::Keys: return "'TIME: X,Y,Z' or 'TIME: X,Y,Z X,Y,Z'";
  }
  return {};
}

}  // namespace ringlet

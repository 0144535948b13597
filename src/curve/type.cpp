#include "curve/type.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <stdexcept>

namespace ringlet::curve {
namespace {

constexpr Family kFamilies[] = {
    {"hybrid", "hybrid", "C2. Circular arcs up to a right angle, elliptical past it; never loops.", 0.2072},
    {"catmull-rom", "catmull_rom", "C1 cubic, with knots spaced by distance^alpha.", 0.3,
     Parameter{"alpha", 0.5, 0, 1}},
    {"linear", "linear", "The control polygon.", 0},
};

struct Alias {
  std::string_view name, meaning;
};

constexpr Alias kAliases[] = {
    {"uniform", "catmull-rom:0"},
    {"centripetal", "catmull-rom:0.5"},
    {"chordal", "catmull-rom:1"},
    {"bessel", "catmull-rom:1"},
};

std::string textOf(double number) {
  char text[32];
  return {text, std::to_chars(text, text + sizeof text, number).ptr};
}

const Family& familyNamed(std::string_view name) {
  const Family* family = std::ranges::find(kFamilies, name, &Family::name);
  if (family != std::end(kFamilies)) return *family;
  std::string known;
  for (const Family& each : kFamilies) known.append(known.empty() ? "" : ", ").append(each.name);
  throw std::invalid_argument("unknown curve '" + std::string(name) + "'; the curves are " + known);
}

double parameterFrom(std::string_view text, const Family& family) {
  const std::string name(family.name);
  if (!family.parameter) throw std::invalid_argument("the curve " + name + " takes no parameter");
  const Parameter& rule = *family.parameter;
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  const bool isNumber = error == std::errc() && end == text.data() + text.size();
  if (isNumber && value >= rule.low && value <= rule.high && (!rule.whole || value == std::floor(value))) return value;
  throw std::invalid_argument("the " + std::string(rule.name) + " of " + name + " must be a " +
                              (rule.whole ? "whole number" : "number") + " from " + textOf(rule.low) + " to " +
                              textOf(rule.high) + ", not '" + std::string(text) + "'");
}

}  // namespace

std::span<const Family> families() { return kFamilies; }

Type::Type() : family_(kFamilies) {}

Type::Type(std::string_view name) {
  const size_t colon = name.find(':');
  if (const Alias* alias = std::ranges::find(kAliases, name.substr(0, colon), &Alias::name);
      alias != std::end(kAliases)) {
    if (colon != name.npos) {
      throw std::invalid_argument(std::string(alias->name) + " means " + std::string(alias->meaning) +
                                  ", and takes no parameter");
    }
    *this = Type(alias->meaning);
    return;
  }
  family_ = &familyNamed(name.substr(0, colon));
  if (colon != name.npos) {
    parameter_ = parameterFrom(name.substr(colon + 1), *family_);
  } else if (family_->parameter) {
    parameter_ = family_->parameter->standard;
  }
}

std::string Type::name() const {
  const bool standard = !family_->parameter || parameter_ == family_->parameter->standard;
  return std::string(family_->name) + (standard ? "" : ":" + textOf(parameter_));
}

}  // namespace ringlet::curve

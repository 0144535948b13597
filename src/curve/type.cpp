#include "ringlet/curve/type.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>
#include <stdexcept>

namespace ringlet::curve {
namespace {

constexpr double kUnbounded = std::numeric_limits<double>::infinity();
constexpr double kEllipseBulge = 0.2072;  // (sqrt 2 - 1) / 2: Yuksel 2020, section 4.3

// A Hermite cubic stays within a quarter of its larger end velocity of its chord, which gives the cubics' bulges.
// Knots spaced by a power above 1 let a short chord throw its long neighbour arbitrarily far.
constexpr Family kFamilies[] = {
    {"hybrid", "hybrid", "C2. Circular arcs up to a right angle, elliptical past it; never loops.",
     [](double) { return kEllipseBulge; }},
    {"bezier", "bezier", "C2. Parabolas that bend most at the points; never loops.", [](double) { return 0.125; }},
    {"circular", "circular", "C2. Circular arcs; swings wide of sharp turns.", [](double) { return kUnbounded; }},
    {"elliptical", "elliptical", "C2. Elliptical arcs; never loops.", [](double) { return kEllipseBulge; }},
    {"rational", "rational", "C2. Rational quadratics: ellipses below weight 1, hyperbolas above.",
     [](double weight) { return 0.25 / (1 + std::min(weight, 1.0) / 2); }, Parameter{"weight", 1, 0.01, 100}},
    {"catmull-rom", "catmull_rom", "C1 cubic, with knots spaced by distance^alpha.",
     [](double alpha) { return alpha <= 1 ? 0.25 : kUnbounded; }, Parameter{"alpha", 0.5, 0, 2}},
    {"catmull-rom-c2", "catmull_rom_c2", "C2 quintic from six points, with knots spaced by distance^alpha.",
     [](double alpha) { return alpha <= 0.5 ? 1 : kUnbounded; }, Parameter{"alpha", 0.5, 0, 2}},
    {"cardinal", "cardinal", "C1 cubic; the slope is tension * (next - previous).",
     [](double tension) { return std::abs(tension) / 2; }, Parameter{"tension", 0.5, -10, 10}},
    {"sinc", "sinc", "C1 cubic over chord length, with the slopes of a windowed sinc filter.",
     [](double size) { return (size - 1) / 4; }, Parameter{"window", 3, 1, 16, true}},
    {"sinc-uniform", "sinc_uniform", "C1 cubic on a uniform grid, with the slopes of a windowed sinc filter.",
     [](double size) { return (size - 1) / 4; }, Parameter{"window", 3, 1, 16, true}},
    {"quartic", "quartic", "C1 cubic over chord length, with the slopes of a quartic through five points.",
     [](double) { return 5.0 / 12; }},
    {"three-point", "three_point", "C1 cubic that needs no later point, with knots spaced by distance^beta.",
     [](double beta) { return beta <= 1 ? 4.0 / 27 : kUnbounded; }, Parameter{"beta", 0.5, 0, 2}},
    {"three-point-uniform", "three_point_uniform", "C1 cubic that needs no later point; the slope is alpha * chord.",
     [](double alpha) { return std::abs(alpha) / 4; }, Parameter{"alpha", 1, -10, 10}},
    {"b-spline", "b_spline", "C2 uniform cubic; passes near the points, not through them.",
     [](double) { return 1.0 / 3; }},
    {"linear", "linear", "The control polygon.", [](double) { return 0.0; }},
    {"natural", "", "C2 uniform cubic, solved globally. CPU only.", [](double) { return 0.75; }},
    {"kappa", "", "Parabolas that bend most at the points, solved globally. CPU only, and planar.",
     [](double) { return kUnbounded; }},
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

Type::Type() = default;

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
  family_ = &familyNamed(name.substr(0, colon)) - kFamilies;
  if (colon != name.npos) {
    parameter_ = parameterFrom(name.substr(colon + 1), family());
  } else if (family().parameter) {
    parameter_ = family().parameter->standard;
  }
}

std::string Type::name() const {
  const bool standard = !family().parameter || parameter_ == family().parameter->standard;
  return std::string(family().name) + (standard ? "" : ":" + textOf(parameter_));
}

}  // namespace ringlet::curve

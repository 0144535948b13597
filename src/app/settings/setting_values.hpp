#pragma once

#include <glm/vec4.hpp>

#include "app/settings/settings.hpp"

// Between a setting's text and its value. Whatever reads text throws UsageError, saying what the setting takes.
namespace ringlet {

// For the types that getNumbers serves. Missing numbers are zero; a colour's fourth is its alpha.
glm::dvec4 readNumbers(const Setting& setting, std::string_view text);
std::string writeNumbers(const Setting& setting, glm::dvec4 numbers);

// An index into the setting's choices.
size_t readChoice(const Setting& setting, std::string_view text);

bool readSwitch(const Setting& setting, std::string_view text);

struct Keyframe {
  double time = 0;
  glm::dvec3 first{0};
  std::optional<glm::dvec3> second;
};

Keyframe readKeyframe(const Setting& setting, std::string_view text);

// The text itself, once it is known to be a valid Choice, Curve, path, pattern or keyframe.
std::string readName(const Setting& setting, std::string_view text);

}  // namespace ringlet

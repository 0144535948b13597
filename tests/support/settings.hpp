#pragma once

#include "app/settings/settings.hpp"

namespace ringlet::test {

// A valid value that is no setting's default, spelt as `get` spells it.
inline std::string unusualValue(const Setting& setting) {
  using Type = Setting::Type;
  switch (setting.type) {
    case Type::Switch: return setting.get({}) == "true" ? "false" : "true";
    case Type::Integer: return "7";
    case Type::Number:
    case Type::Length: return "0.375";
    case Type::Vector: return "-1,2.5,3";
    case Type::Size: return "320x200";
    case Type::Colour:
    case Type::Background: return "0.25,0.5,1";
    case Type::Name:
    case Type::Path:
    case Type::Choice:
    case Type::Curve: return std::string(setting.choices.back());
    case Type::Paths: return "a, b=c.obj";
    case Type::Patterns: return " Eye_[LR], 髪*";
    case Type::Keys: return "1.5: 0,1,2 3,4,5";
  }
  return {};
}

}  // namespace ringlet::test

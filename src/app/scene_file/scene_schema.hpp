#pragma once

#include <algorithm>

#include "app/scene_file/scene_file.hpp"

// What the reader and the writer of scene files agree on.
namespace ringlet::schema {

using Type = Setting::Type;

// What [[groom]] and [[light]] hold that is no row of the settings table.
inline const Setting kPosition{.key = "position", .type = Type::Vector, .low = -1e15, .high = 1e15};
inline const Setting kRotation{.key = "rotation", .type = Type::Vector, .low = -1e15, .high = 1e15};
inline const Setting kScale{.key = "scale", .type = Type::Number, .low = 1e-6, .high = 1e6};
inline const Setting kDirection{.key = "direction", .type = Type::Vector, .low = -1e15, .high = 1e15};
inline const Setting kColour{.key = "colour", .type = Type::Colour, .low = 0, .high = 1};
inline const Setting kStrength{.key = "strength", .type = Type::Number, .low = 0, .high = 100};
inline const Setting kLightType{.key = "type", .type = Type::Choice, .choices = {"sun", "point", "spot"}};
inline const Setting kTarget{.key = "target", .type = Type::Vector, .low = -1e15, .high = 1e15};
inline const Setting kAngle{.key = "angle", .type = Type::Number, .low = 1, .high = 180};
inline const Setting kSoftness{.key = "softness", .type = Type::Number, .low = 0, .high = 1};

inline constexpr std::string_view kSources = "scene.";

inline bool isList(Type type) { return type == Type::Paths || type == Type::Patterns || type == Type::Keys; }
inline bool namesFile(const Setting& setting, std::string_view text) {
  return setting.type == Type::Paths || (setting.type == Type::Path && std::ranges::count(setting.choices, text) == 0);
}
inline bool isColour(Type type) { return type == Type::Colour || type == Type::Background; }
inline bool isScalar(Type type) { return type == Type::Integer || type == Type::Number || type == Type::Length; }
inline bool isArray(Type type) { return type == Type::Vector || type == Type::Size || isColour(type); }
inline char separatorOf(Type type) { return type == Type::Size ? 'x' : ','; }

// A setting's key inside a [[groom]]. Empty if it is for the whole scene only.
inline std::string_view keyInGroom(const Setting& setting) {
  if (setting.key.starts_with(kSources)) return setting.key.substr(kSources.size());
  return isGroomSetting(setting) ? setting.key : "";
}

}  // namespace ringlet::schema

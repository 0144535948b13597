#pragma once

#include <string_view>

namespace ringlet {

// What told roots from tips, the most trusted first. `--flip` is no rule: it reverses the finished guides.
enum class RootRule {
  ExplicitLayers,
  NamedRoot,      // faces in a group or material named root
  OpenRim,        // the solid's one opening
  OnlyFit,        // the one end from which a capped solid can have been extruded, as with a fork
  NearestHead,    // the end nearest a solid
  NearestMiddle,  // the end nearest the crown of the hollow that the hairstyle wraps round
  UvDirection,    // the end at the same side of the texture as the other roots, or else at its top
  HigherEnd,
};

// For `info`.
constexpr std::string_view describe(RootRule rule) {
  switch (rule) {
    case RootRule::ExplicitLayers: return "explicit layers";
    case RootRule::NamedRoot: return "named root";
    case RootRule::OpenRim: return "open rim";
    case RootRule::OnlyFit: return "the one end that fits";
    case RootRule::NearestHead: return "nearest the head";
    case RootRule::NearestMiddle: return "nearest the middle";
    case RootRule::UvDirection: return "UV direction";
    case RootRule::HigherEnd: return "higher end";
  }
  return {};
}

}  // namespace ringlet

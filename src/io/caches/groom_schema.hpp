#pragma once

#include <string_view>

// The names of parameters that have a meaning: those of Unreal's schema for grooms, and a few of our own.
namespace ringlet::io::schema {

constexpr std::string_view kGuide = "groom_guide";
constexpr std::string_view kGroupId = "groom_group_id";
constexpr std::string_view kGroupName = "groom_group_name";
constexpr std::string_view kId = "groom_id";
constexpr std::string_view kRootUv = "groom_root_uv";
constexpr std::string_view kColour = "groom_color";  // linear
constexpr std::string_view kWidth = "groom_width";
constexpr std::string_view kClosestGuides = "groom_closest_guides";  // three integers, which we hold as floats

// The attribute that keeps a file's group numbers, which Unreal orders groups by.
constexpr std::string_view kGroupIdAttribute = "group_id";

// Each strand's place among all, where objects do not hold them in order.
constexpr std::string_view kOrder = "ringlet_order";

// The names that an attribute of the user's cannot be written under.
constexpr std::string_view kReserved[] = {kGuide, kGroupId, kGroupName, kId,  kRootUv, kColour, kWidth,
                                          kOrder, "uv",     "st",       "Cd", "Cs",    "color", "displayColor"};

// Keys of metadata.
constexpr std::string_view kNote = "ringletNote";           // of the archive: see noteOf()
constexpr std::string_view kPlainColour = "ringletColour";  // of the archive: in sRGB, for strands that have none
constexpr std::string_view kFilledIn = "ringletFilledIn";   // of a parameter that the strands did not have themselves

}  // namespace ringlet::io::schema

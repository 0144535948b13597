#pragma once

#include <string_view>

namespace ringlet {

// What the name of an object, group, material or file says, in any of the common languages.
enum class NameKind {
  Unknown,
  Body,    // skin or clothes, or an object or texture that holds those and more
  Hair,    // so is "Head_Hair"
  Detail,  // an eye, a lash, a hat; so is "hair_ribbon"
};

NameKind kindOfName(std::string_view name);

// Whether it has a word for the body, whatever else it has.
bool namesBody(std::string_view name);

// Whether it marks the faces that hair grows from.
bool namesRoots(std::string_view name);

}  // namespace ringlet

#pragma once

#include "io/models/character.hpp"

// glTF 2.0, as text or binary. A VRM is a binary one.
namespace ringlet::io {

bool looksLikeGlb(std::string_view start);
bool looksLikeVrm(std::string_view start);
bool looksLikeGltf(std::string_view start);

Character parseGltf(Source& source);

}  // namespace ringlet::io

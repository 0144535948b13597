#pragma once

#include "io/models/character.hpp"

// Autodesk's FBX, binary or text, through Assimp.
namespace ringlet::io {

bool looksLikeFbx(std::string_view start);
Character parseFbx(Source& source);

}  // namespace ringlet::io

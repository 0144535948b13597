#pragma once

#include "io/bytes/source.hpp"

namespace ringlet::io {

constexpr std::string_view kBinaryFbxMagic = "Kaydara FBX Binary";

// Assimp trusts an FBX file's counts, and follows its nesting and its connections by recursion. This throws Error for a
// file that would take all memory or overflow the stack, and for one that is cut short.
void checkFbx(const Source& source, std::string_view bytes);

}  // namespace ringlet::io

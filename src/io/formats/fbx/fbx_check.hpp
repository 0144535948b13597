#pragma once

#include "io/bytes/source.hpp"

namespace ringlet::io {

constexpr std::string_view kBinaryFbxMagic = "Kaydara FBX Binary";

// Assimp trusts an FBX file's counts and indices, and follows its nesting and its connections by recursion. This throws
// Error for a file that would take all memory, overflow the stack or fail an assertion, and for one that is cut short
// or too old. Returns how many nodes have a mesh, since Assimp drops a damaged one without a word.
size_t checkFbx(const Source& source, std::string_view bytes);

}  // namespace ringlet::io

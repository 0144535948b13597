#pragma once

#include "io/formats/obj/obj_parse.hpp"

namespace ringlet::io {

// An `mtllib` statement.
struct ObjLibrary {
  std::string names;  // of one file or of several
  uint32_t line = 0;
};

// Gives a file's names and faces their materials, from the libraries and pictures round `path`. With an empty path,
// nothing is read and every material has the default look. So it is for what is missing or unreadable, which gets one
// warning.
void addMaterials(ObjFile& file, std::span<const ObjLibrary> libraries, const std::filesystem::path& path);

}  // namespace ringlet::io

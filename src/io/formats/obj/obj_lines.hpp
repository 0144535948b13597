#pragma once

#include "io/formats/obj/obj_parse.hpp"
#include "ringlet/part.hpp"

namespace ringlet::io {

// Makes strands from the file's lines, and appends a part for each object, group and material that has any. The parts
// of faces must be listed already, since these must not take their names. A part that is chosen to be skipped or solid
// gives no strands; one that is chosen to flip is only marked.
Strands strandsOfObjLines(const ObjFile& file, const PartChoices& choices, std::vector<Part>& parts);

}  // namespace ringlet::io

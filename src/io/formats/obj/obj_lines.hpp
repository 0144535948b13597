#pragma once

#include "groom/model.hpp"
#include "io/formats/obj/obj_parse.hpp"

namespace ringlet::io {

// Makes the model's strands from the file's lines, and appends a part for each object, group and material that has
// any. Call it once the model has its parts of faces, whose names these must not take. A part that is chosen to be
// skipped or solid gives no strands; one that is chosen to flip is marked, for readModel to turn.
void addObjLines(const ObjFile& file, const PartChoices& choices, Model& model);

}  // namespace ringlet::io

#pragma once

#include <memory>

#include "io/formats.hpp"

// Wavefront OBJ. Polylines are strands. Faces are a head if their object or group is named like one, roots if their
// group or material is named root, and otherwise searched for extruded hair.
namespace ringlet::io {

bool looksLikeObj(std::string_view start);
Model readObjModel(Source& source);
// Heads from other files help to find roots, and are not added to the model.
Model readObjOnHeads(Source& source, std::span<const std::shared_ptr<const Mesh>> heads,
                     const PartChoices& choices = {});
Mesh readObjMesh(Source& source);

}  // namespace ringlet::io

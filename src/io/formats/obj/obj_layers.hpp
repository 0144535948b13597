#pragma once

#include <filesystem>

#include "groom/hair_mesh.hpp"
#include "io/formats/obj/obj_parse.hpp"

// Explicit layers: the form of OBJ that holds a hair mesh exactly. docs/hair-meshes.md defines it.
namespace ringlet::io {

// The hair mesh in those of `faces` that are explicit layers, which are taken off the list. Throws Error, starting
// with `name` and a line, where layers do not match.
HairMesh takeExplicitLayers(const ObjFile& file, std::vector<uint32_t>& faces, const std::string& name);

// Writes explicit layers, as writeFile does. They read back with every coordinate, colour, guide and bundle as it was.
void writeHairMesh(const std::filesystem::path& path, const HairMesh& hair, const Mesh& head = {});

}  // namespace ringlet::io

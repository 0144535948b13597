#include "io/formats/obj/obj.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "import/import_surface.hpp"
#include "import/part_choices.hpp"
#include "io/bytes/text.hpp"
#include "io/formats/obj/obj_layers.hpp"
#include "io/formats/obj/obj_lines.hpp"
#include "io/formats/obj/obj_parse.hpp"
#include "io/formats/writing.hpp"
#include "io/nodes/nodes.hpp"

namespace ringlet::io {
namespace {

std::vector<uint32_t> everyFaceOf(const ObjFile& file) {
  std::vector<uint32_t> faces(file.textured.surface.size());
  std::iota(faces.begin(), faces.end(), 0);
  return faces;
}

// All the explicit layers are one set, whatever their groups.
std::vector<FaceSet> faceSetsOf(const ObjFile& file, const Source& source) {
  std::vector<uint32_t> others = everyFaceOf(file);
  FaceSet layered{.groups = "layers", .faces = others};
  layered.layers = takeExplicitLayers(file, others, source.name());
  std::erase_if(layered.faces, [&](uint32_t face) { return std::ranges::binary_search(others, face); });

  std::vector<FaceSet> sets;
  if (!layered.faces.empty()) sets.push_back(std::move(layered));
  std::map<std::array<std::string_view, 3>, size_t> setOfNames;
  for (const uint32_t face : others) {
    const ObjNames& names = file.names[file.faces[face].names];
    const auto [entry, isNew] = setOfNames.try_emplace({names.object, names.groups, names.material}, sets.size());
    if (isNew) sets.push_back({names.object, names.groups, names.material});
    sets[entry->second].faces.push_back(face);
  }
  return sets;
}

std::vector<std::string> everyNameOf(const ObjFile& file, std::span<const Part> parts) {
  std::vector<std::string> all;
  for (const Part& part : parts) all.push_back(part.name);
  for (const ObjNames& names : file.names) {
    std::ranges::move(aliasesOf(names.object, names.groups, names.material), std::back_inserter(all));
  }
  return all;
}

}  // namespace

bool looksLikeObj(std::string_view start) {
  const std::string text = '\n' + decodeText(start);
  const auto hasLine = [&](std::string_view opening) { return text.find(opening) != std::string::npos; };
  // Any large enough binary file has a stray "\nv ", but it has NULs too.
  return !hasLine({"\0", 1}) && (hasLine("\nv ") || hasLine("\nv\t") || hasLine("\nmtllib "));
}

Reading readObj(Source& source, const ReadOptions& options) {
  const Claims claims = peekNote(source);
  const ObjFile file = parseObj(source);
  if (file.textured.surface.empty() && file.polylines.size() == 0) {
    if (file.textured.surface.positions.empty()) source.fail("not an OBJ file: it has no vertices, faces or lines");
    source.fail(
        "the file has {} vertices, but no faces or lines; in Blender, convert curves to a mesh before exporting",
        file.textured.surface.positions.size());
  }
  ImportedSurface imported = importSurface(file.textured, faceSetsOf(file, source), importOptionsOf(source, options));
  Reading reading{.parts = imported.parts, .up = claims.up, .warnings = file.warnings};
  Strands strands = strandsOfObjLines(file, options.parts, reading.parts);
  std::ranges::move(describeUnusedPatterns(options.parts, everyNameOf(file, reading.parts)),
                    std::back_inserter(reading.warnings));

  const NodeMaker nodes{source, options, claims, reading};
  nodes.addHairMesh(imported);
  nodes.addStrands(std::move(strands), imported.solid);
  nodes.addSolid(std::move(imported.solid));
  return reading;
}

Mesh readObjMesh(Source& source) {
  const ObjFile file = parseObj(source);
  return meshOf(file.textured, everyFaceOf(file));
}

}  // namespace ringlet::io

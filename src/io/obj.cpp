#include "io/obj.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "import/find_hair.hpp"
#include "io/obj_layers.hpp"
#include "io/obj_lines.hpp"
#include "io/obj_parse.hpp"
#include "io/text.hpp"

namespace ringlet::io {
namespace {

// What faces are for. The values index FacesByRole.
enum Role { kHair, kRoot, kHead };
using FacesByRole = std::array<std::vector<uint32_t>, 3>;

// Whether a name has one of the words, whole: "GEO-body.001" and "FemaleBody" have "body", "somebody" has not.
bool hasWord(const std::string& name, std::initializer_list<std::string_view> words) {
  const auto isUpper = [](char c) { return c >= 'A' && c <= 'Z'; };
  const auto isLower = [](char c) { return c >= 'a' && c <= 'z'; };
  for (size_t first = 0, end = 0; first < name.size(); first = std::max(end, first + 1)) {
    for (end = first; end < name.size() && isUpper(name[end]);) ++end;
    while (end < name.size() && isLower(name[end])) ++end;
    if (std::ranges::count(words, lowerCase(name.substr(first, end - first))) > 0) return true;
  }
  return false;
}

// A group's name outranks its object's, and "Head_Hair" is hair.
bool isHead(const ObjNames& names) {
  for (const std::string* name : {&names.groups, &names.object}) {
    if (hasWord(*name, {"hair", "fur", "lock", "locks", "beard"})) return false;
    if (hasWord(*name, {"head", "body", "scalp", "skull", "skin", "bust", "torso", "eyes", "eyeballs"})) return true;
  }
  return false;
}

Role roleOf(const ObjNames& names) {
  if (isHead(names)) return kHead;
  return hasWord(names.groups + ' ' + names.material, {"root", "roots"}) ? kRoot : kHair;
}

FacesByRole sortFaces(const ObjFile& file) {
  std::vector<Role> roles(file.names.size());
  std::ranges::transform(file.names, roles.begin(), roleOf);
  FacesByRole faces;
  for (uint32_t face = 0; face < file.faces.size(); ++face) faces[roles[file.faces[face].names]].push_back(face);
  // Some exporters put a whole scene in a group named after its root node.
  if (faces[kHair].empty()) std::swap(faces[kHair], faces[kRoot]);
  return faces;
}

// "Fringe at line 212"
std::string placeOf(const ObjFile& file, uint32_t face) {
  const ObjNames& names = file.names[file.faces[face].names];
  const std::string& name = names.object.empty() ? names.groups : names.object;
  return fmt::format("{}{}line {}", name, name.empty() ? "" : " at ", file.faces[face].line);
}

// One warning for each reason, since a hairstyle may have hundreds of pieces with the same fault.
std::vector<std::string> describeSkipped(const ObjFile& file, std::span<const uint32_t> hairFaces,
                                         std::span<const SkippedPiece> skipped) {
  constexpr size_t kMostNamed = 8;
  std::map<std::string_view, std::vector<uint32_t>> facesByReason;
  for (const SkippedPiece& piece : skipped) facesByReason[piece.reason].push_back(hairFaces[piece.firstFace]);

  std::vector<std::string> warnings;
  for (const auto& [reason, faces] : facesByReason) {
    std::string places = placeOf(file, faces.front());
    for (size_t i = 1; i < std::min(faces.size(), kMostNamed); ++i) places += ", " + placeOf(file, faces[i]);
    if (faces.size() > kMostNamed) places += fmt::format(" and {} more", faces.size() - kMostNamed);
    warnings.push_back(fmt::format("no hair grows from {} {} ({}): {}", faces.size(),
                                   faces.size() == 1 ? "piece" : "pieces", places, reason));
  }
  return warnings;
}

Mesh allFacesOf(const ObjFile& file) {
  std::vector<uint32_t> faces(file.painted.surface.size());
  std::iota(faces.begin(), faces.end(), 0);
  return meshOf(file.painted, faces);
}

}  // namespace

bool looksLikeObj(std::string_view start) {
  const std::string text = '\n' + decodeText(start);
  const auto hasLine = [&](std::string_view opening) { return text.find(opening) != std::string::npos; };
  // Any large enough binary file has a stray "\nv ", but it has NULs too.
  return !hasLine({"\0", 1}) && (hasLine("\nv ") || hasLine("\nv\t") || hasLine("\nmtllib "));
}

Model readObjModel(Source& source) { return readObjOnHeads(source, {}); }

Model readObjOnHeads(Source& source, std::span<const std::shared_ptr<const Mesh>> heads, const PartChoices& choices) {
  const ObjFile file = parseObj(source);
  if (file.painted.surface.empty() && file.polylines.size() == 0) {
    if (file.painted.surface.positions.empty()) source.fail("not an OBJ file: it has no vertices, faces or lines");
    source.fail(
        "the file has {} vertices, but no faces or lines; in Blender, convert curves to a mesh before exporting",
        file.painted.surface.positions.size());
  }
  FacesByRole faces = sortFaces(file);
  const HairMesh layers = takeExplicitLayers(file, faces[kHair], source.name());
  std::vector<Surface> surfaces = split(file.painted.surface, faces);
  Mesh allHeads;
  append(allHeads, surfaces[kHead]);
  for (const auto& head : heads) append(allHeads, *head);
  FoundHair found = findHair(std::move(surfaces[kHair]), std::move(surfaces[kRoot]), allHeads);
  append(found.hairMesh, layers);
  if (!layers.empty()) found.rootRule.insert(0, found.rootRule.empty() ? "explicit layers" : "explicit layers, ");

  Model model{.hairMesh = std::move(found.hairMesh),
              .head = std::move(found.scalp),
              .rootRule = std::move(found.rootRule),
              .warnings = describeSkipped(file, faces[kHair], found.skipped)};
  model.warnings.insert(model.warnings.end(), file.warnings.begin(), file.warnings.end());
  addObjLines(file, choices, model);
  if (model.hairMesh.empty()) {
    model.head = allFacesOf(file);
  } else {
    append(model.head, surfaces[kHead]);
  }
  return model;
}

Mesh readObjMesh(Source& source) { return allFacesOf(parseObj(source)); }

}  // namespace ringlet::io

#include "io/formats/obj/obj_materials.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "core/limits.hpp"
#include "io/bytes/file_finder.hpp"
#include "io/bytes/text.hpp"
#include "io/bytes/words.hpp"
#include "io/formats/obj/mtl.hpp"
#include "io/pictures/png.hpp"
#include "io/pictures/textures.hpp"

namespace ringlet::io {
namespace {

namespace fs = std::filesystem;

constexpr std::array<std::string_view, 1> kLibraryExtensions{".mtl"};

struct MaterialDefinition {
  MtlMaterial material;
  fs::path library;
};

// Reads the files that one OBJ file needs.
class MaterialReader {
 public:
  MaterialReader(fs::path obj, const std::map<std::string, uint32_t>& used, std::vector<std::string>& warnings)
      : obj_(std::move(obj)), warnings_(warnings) {
    for (const auto& [name, index] : used) {
      if (!name.empty()) used_.insert(lowerCase(name));
    }
  }

  void readLibraries(std::span<const ObjLibrary> statements) {
    std::vector<ObjLibrary> missing;
    for (const ObjLibrary& statement : statements) {
      if (readLibrary(fileNameIn(statement.names))) continue;
      const std::vector<std::string> names = fileNamesIn(statement.names, kLibraryExtensions.front());
      for (const std::string& name : names) {
        if (names.size() == 1 || !readLibrary(name)) missing.push_back({name, statement.line});
      }
    }
    // Files get renamed in pairs, and the statement stays as it was.
    const bool lacksLibrary = statements.empty() || !missing.empty();
    if (lacksLibrary && readFirstLibrary(finder_.namesakes(obj_, kLibraryExtensions), {})) return;
    if (used_.empty()) return;  // nothing is lost
    for (const auto& [name, line] : missing) {
      warnOnce(name, fmt::format("the material library \"{:.200}\", named at line {}, is missing", name, line));
    }
  }

  // One with the default look, if no library has it.
  const MaterialDefinition& definitionOf(const std::string& name) const {
    static const MaterialDefinition kDefault;
    // A file that names no material means its library's only one.
    if (used_.empty() && definitions_.size() == 1) return definitions_.begin()->second;
    if (const auto exact = definitions_.find(name); exact != definitions_.end()) return exact->second;
    const auto alike = namesByLowerCase_.find(lowerCase(name));
    return alike == namesByLowerCase_.end() ? kDefault : definitions_.at(alike->second);
  }

  void readMaps(const MaterialDefinition& definition, Material& material) {
    material.colourMap = readMap(definition.material.colourMap, definition.library);
    material.opacityMap =
        textures_.opacityOf(readMap(definition.material.opacityMap, definition.library), material.colourMap);
  }

  // Game assets often come with no library: hair.obj and hair.tga. But hair.png may be what we rendered last time.
  void mapWithNamesake(std::span<Material> materials) {
    for (const char* suffix : {"", "_diffuse", "_texture"}) {
      const fs::path namesake = obj_.parent_path() / (obj_.stem().string() + suffix + ".obj");
      const std::vector<fs::path> found = finder_.namesakes(namesake, kPictureExtensions);
      const auto path = std::ranges::find_if_not(found, isOurPng);
      if (path == found.end()) continue;
      const Texture picture = readTexture(*path, "which has this file's name");
      for (Material& material : materials) material = {material.colour, picture, textures_.opacityOf(nullptr, picture)};
      return;
    }
  }

 private:
  bool readLibrary(const std::string& name) {
    const std::array folders{obj_.parent_path()};
    std::string plain = name;
    std::ranges::replace(plain, '\\', '/');
    return readFirstLibrary(finder_.find(name, folders, kLibraryExtensions), folders.front() / plain);
  }

  // A library that is not the one named is a guess, and a wrong one if it has none of the materials.
  bool readFirstLibrary(std::span<const fs::path> candidates, const fs::path& named) {
    for (const fs::path& path : candidates) {
      const std::optional<std::vector<MtlMaterial>>& materials = libraryAt(path);
      if (!materials) return true;  // found, and warned about
      const auto isUsed = [&](const MtlMaterial& material) { return used_.contains(lowerCase(material.name)); };
      if (path.lexically_normal() != named.lexically_normal() && std::ranges::none_of(*materials, isUsed)) continue;
      for (const MtlMaterial& material : *materials) {
        definitions_.try_emplace(material.name, MaterialDefinition{material, path});
        namesByLowerCase_.try_emplace(lowerCase(material.name), material.name);
      }
      return true;
    }
    return false;
  }

  const std::optional<std::vector<MtlMaterial>>& libraryAt(const fs::path& path) {
    const auto [entry, isNew] = libraries_.try_emplace(path);
    if (!isNew) return entry->second;
    try {
      Source source(path);
      if (source.remaining() > limits::kMaterialLibraryBytes) {
        source.fail("holds more than {} MiB, which is the limit", limits::kMaterialLibraryBytes >> 20);
      }
      if (source.remaining() == 0 && !used_.empty()) source.fail("the file is empty");
      entry->second = parseMtl(source.rest());
    } catch (const Error& error) {
      warnings_.push_back(fmt::format("a material library is not used: {}", error.what()));
    }
    return entry->second;
  }

  Texture readMap(const MtlMap& map, const fs::path& library) {
    if (map.file.empty()) return nullptr;
    const std::string place = fmt::format("named at {}:{}", library.filename().string(), map.line);
    const auto found = findPicture(finder_, map.file, std::array{library.parent_path(), obj_.parent_path()});
    if (!found) warnOnce(map.file, fmt::format("the picture \"{:.200}\", {}, is missing", map.file, place));
    return found ? readTexture(*found, place) : nullptr;
  }

  Texture readTexture(const fs::path& path, std::string_view place) {
    try {
      return textures_.read(path);
    } catch (const Error& error) {
      warnings_.push_back(fmt::format("a picture, {}, is not used: {}", place, error.what()));
      return nullptr;
    }
  }

  void warnOnce(std::string file, std::string warning) {
    std::ranges::replace(file, '\\', '/');
    if (warnedOf_.insert(lowerCase(std::move(file))).second) warnings_.push_back(std::move(warning));
  }

  fs::path obj_;
  std::vector<std::string>& warnings_;
  std::set<std::string> used_;  // the materials that the OBJ file names, in lower case
  std::set<std::string> warnedOf_;
  std::map<fs::path, std::optional<std::vector<MtlMaterial>>> libraries_;  // nothing for an unreadable one
  std::map<std::string, MaterialDefinition> definitions_;
  std::map<std::string, std::string> namesByLowerCase_;
  FileFinder finder_;
  Textures textures_;
};

// Returns the index of each material's name.
std::map<std::string, uint32_t> numberMaterials(ObjFile& file) {
  std::map<std::string, uint32_t> indices;
  for (ObjNames& names : file.names) {
    names.materialIndex = indices.try_emplace(names.material, static_cast<uint32_t>(indices.size())).first->second;
  }
  file.textured.materials.resize(indices.size());
  for (const ObjFace& face : file.faces) file.textured.faceMaterials.push_back(file.names[face.names].materialIndex);
  return indices;
}

// A map's scale and offset go into the UVs, so that no user of a material need know of them.
void placeMaps(TexturedSurface& textured, std::span<const MtlMap> maps) {
  if (textured.uvs.empty()) return;
  for (uint32_t face = 0; face < textured.surface.size(); ++face) {
    const MtlMap& map = maps[textured.faceMaterials[face]];
    for (uint32_t corner = textured.surface.starts[face]; corner < textured.surface.starts[face + 1]; ++corner) {
      const glm::vec2 uv = textured.uvs[corner] * map.scale + map.offset;
      if (std::isfinite(uv.x) && std::isfinite(uv.y)) textured.uvs[corner] = uv;
    }
  }
}

}  // namespace

void addMaterials(ObjFile& file, std::span<const ObjLibrary> libraries, const fs::path& path) {
  const std::map<std::string, uint32_t> indices = numberMaterials(file);
  if (path.empty()) return;
  TexturedSurface& textured = file.textured;
  std::vector<bool> isOnFace(indices.size());
  for (const uint32_t material : textured.faceMaterials) isOnFace[material] = true;

  MaterialReader reader(path, indices, file.warnings);
  reader.readLibraries(libraries);
  std::vector<MtlMap> placements(indices.size());
  for (const auto& [name, index] : indices) {
    const MaterialDefinition& definition = reader.definitionOf(name);
    Material& material = textured.materials[index];
    material.colour = definition.material.colour;
    if (isOnFace[index]) reader.readMaps(definition, material);
    if (material.opacityMap) placements[index] = definition.material.opacityMap;
    if (material.colourMap) placements[index] = definition.material.colourMap;
  }
  placeMaps(textured, placements);

  const auto hasMap = [](const Material& material) { return material.colourMap || material.opacityMap; };
  if (!textured.uvs.empty() && std::ranges::none_of(textured.materials, hasMap)) {
    reader.mapWithNamesake(textured.materials);
  }
}

}  // namespace ringlet::io

#include "io/models/character.hpp"

#include <algorithm>

#include "import/parts/names.hpp"
#include "import/stray_edges.hpp"
#include "io/models/model_motion.hpp"
#include "io/models/skeleton.hpp"
#include "io/nodes/strand_motion.hpp"
#include "io/tidy/srgb.hpp"

namespace ringlet::io {
namespace character {

// Exporters fill unused vertex colours with white.
bool hasVertexColours(const MeshSurface& surface) {
  return std::ranges::any_of(surface.colours, [](glm::vec3 colour) { return colour != glm::vec3(1); });
}

// Once one mesh has vertex colours, all need them, since they take the place of the materials' own.
std::vector<glm::vec3> vertexColoursOf(const MeshSurface& surface, const Material& material, size_t vertices) {
  if (surface.colours.empty()) return std::vector(vertices, material.colour.value_or(kBareColour));
  const glm::vec3 tint = linearFromSrgb(material.colour.value_or(glm::vec3(1)));
  std::vector<glm::vec3> colours(vertices);
  std::ranges::transform(surface.colours, colours.begin(), [&](glm::vec3 each) { return srgbFromLinear(tint * each); });
  return colours;
}

// The meshes' lines, with their vertices numbered as the model's are.
struct Lines {
  Polylines polylines;
  Attributes attributes;

  Strands at(std::span<const glm::vec3> positions) const {
    return chainPolylines(polylines, positions, {}, attributes);
  }
};

Lines linesOf(const Character& character) {
  Lines lines;
  Attribute groups{std::string(attr::kGroup.name), Per::Strand, std::vector<int32_t>()};
  std::vector<std::string> names;
  uint32_t first = 0;
  for (size_t i = 0; i < character.surfaces.size(); ++i) {
    const MeshSurface& surface = character.surfaces[i];
    for (uint32_t line = 0; line < surface.lines.size(); ++line) {
      std::vector<uint32_t> run(surface.lines[line].begin(), surface.lines[line].end());
      for (uint32_t& vertex : run) vertex += first;
      lines.polylines.add(run);
      std::get<std::vector<int32_t>>(groups.values).push_back(static_cast<int32_t>(i));
    }
    names.push_back(surface.object.empty() ? std::string(kUnnamedStrands) : surface.object);
    first += character.rig.meshes[i].positions.size();
  }
  groups.labels = std::make_shared<std::vector<std::string>>(std::move(names));
  lines.attributes.set(withDistinctLabels(groups));
  return lines;
}

Model modelAtRest(const Character& character, const Source& source) {
  Model model;
  model.textured.materials = character.materials;
  const RigPose pose(character.rig);
  const bool coloured = std::ranges::any_of(character.surfaces, hasVertexColours);
  const std::vector<std::vector<bool>> ofBody = verticesOfBody(character.rig);
  std::vector<Model::Corner> corners;
  for (size_t i = 0; i < character.surfaces.size(); ++i) {
    const MeshSurface& surface = character.surfaces[i];
    std::vector<glm::vec3> positions, normals = surface.normals;
    pose.deform(character.rig.meshes[i], positions, normals);
    const Material& material = character.materials[surface.material];
    const uint32_t first = model.addVertices(
        positions, coloured ? vertexColoursOf(surface, material, positions.size()) : std::vector<glm::vec3>());
    // A mesh often keeps the name of the one that it was copied from, so that counts only where its node's says
    // nothing.
    const bool meshTells = kindOfName(surface.object) == NameKind::Unknown && surface.mesh != surface.object;
    const size_t set = model.setNamed(surface.object, meshTells ? surface.mesh : "", surface.materialName);
    const bool isNameless =
        std::ranges::all_of(std::array{&surface.object, &surface.mesh, &surface.materialName},
                            [](const std::string* name) { return kindOfName(*name) == NameKind::Unknown; });
    const size_t bodySet = isNameless ? model.setNamed(surface.object, "body", surface.materialName) : set;
    for (uint32_t face = 0; face < surface.faces.size(); ++face) {
      corners.clear();
      for (const uint32_t vertex : surface.faces[face]) {
        corners.push_back({first + vertex, surface.uvs.empty() ? glm::vec2(0) : surface.uvs[vertex],
                           normals.empty() ? glm::vec3(0) : normals[vertex]});
      }
      model.addFace(corners, ofBody[i][surface.faces[face].front()] ? bodySet : set, surface.material);
    }
  }
  model.finish(source);
  return model;
}

std::vector<Clip> clipsOf(const Rig& rig) {
  std::vector<Clip> clips;
  for (const RigClip& clip : rig.clips) {
    std::string name = clip.name.empty() ? fmt::format("clip {}", clips.size()) : clip.name;
    if (std::ranges::count(clips, name, &Clip::name) > 0) name += fmt::format(" ({})", clips.size());
    clips.push_back({std::move(name), clip.end() - clip.start()});
  }
  return clips;
}

class RigTimeline : public Timeline {
 public:
  RigTimeline(const Scene& rest, Rig rig, Lines lines, StrandMotion strands, ModelMotion meshes)
      : Timeline(rest, clipsOf(rig)),
        rig_(std::move(rig)),
        lines_(std::move(lines)),
        strands_(std::move(strands)),
        meshes_(std::move(meshes)) {}

 private:
  void pose(Scene& scene, size_t clip, double seconds) const override {
    const RigPose pose(rig_, rig_.clips[clip].channels, rig_.clips[clip].start() + seconds);
    std::vector<glm::vec3> positions;
    for (const RigMesh& mesh : rig_.meshes) pose.deform(mesh, positions);
    if (lines_.polylines.size() > 0) strands_.pose(scene, lines_.at(positions));
    meshes_.pose(scene, std::move(positions));
  }

  Rig rig_;
  Lines lines_;
  StrandMotion strands_;
  ModelMotion meshes_;
};

}  // namespace character

Reading readingOf(Character character, const Source& source, const ReadOptions& options) {
  const Model model = character::modelAtRest(character, source);
  const character::Lines lines = character::linesOf(character);
  const Strands allLines = lines.at(model.textured.surface.positions);
  Strands strands = allLines;
  dropStrayEdges(strands, model.textured.surface);
  if (strands.empty() && model.sets.empty()) {
    source.fail("the file has no faces and no lines{}", character.rig.clips.empty() ? "" : ", only animation");
  }

  Reading reading{.up = character.claims.up, .warnings = std::move(character.warnings), .front = character.front};
  const ImportedSurface imported =
      addModelNodes({source, options, character.claims, reading}, model, std::move(strands));
  if (!character.rig.clips.empty()) {
    reading.timeline = std::make_shared<character::RigTimeline>(reading.scene, std::move(character.rig), lines,
                                                                StrandMotion(reading, allLines, options.flip),
                                                                ModelMotion(reading.scene, model, imported));
  }
  return reading;
}

Mesh meshOf(const Character& character, const Source& source) {
  return character::modelAtRest(character, source).asMesh();
}

}  // namespace ringlet::io

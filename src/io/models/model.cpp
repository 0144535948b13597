#include "io/models/model.hpp"

#include <algorithm>
#include <numeric>

#include "core/limits.hpp"
#include "geometry/vectors.hpp"
#include "import/part_choices.hpp"
#include "io/tidy/strand_parts.hpp"

namespace ringlet::io {
namespace {

template <class T>
void dropIfAllZero(std::vector<T>& values) {
  if (std::ranges::count(values, T(0)) == std::ssize(values)) values.clear();
}

std::vector<std::string> allNamesIn(const Model& model, std::span<const Part> parts) {
  std::vector<std::string> names;
  for (const Part& part : parts) names.push_back(part.name);
  for (const FaceSet& set : model.sets) {
    std::ranges::move(aliasesOf(set.object, set.groups, set.material), std::back_inserter(names));
  }
  return names;
}

}  // namespace

uint32_t Model::addVertices(std::span<const glm::vec3> positions, std::span<const glm::vec3> colours) {
  std::vector<glm::vec3>& all = textured.surface.positions;
  const size_t first = all.size();
  checkPointCount(first + positions.size());
  all.insert(all.end(), positions.begin(), positions.end());
  if (!colours.empty()) {
    textured.colours.resize(first, kBareColour);
    textured.colours.insert(textured.colours.end(), colours.begin(), colours.end());
  }
  return static_cast<uint32_t>(first);
}

size_t Model::setNamed(const std::string& object, const std::string& group, const std::string& material) {
  const auto [entry, isNew] = setOfNames_.try_emplace({object, group, material}, sets.size());
  if (isNew) sets.push_back({object, group, material});
  return entry->second;
}

void Model::addFace(std::span<const Corner> corners, size_t set, uint32_t material) {
  Surface& surface = textured.surface;
  for (size_t i = 0; i < corners.size(); ++i) {
    const auto& [vertex, uv, normal] = corners[i];
    if (vertex == corners[(i + 1) % corners.size()].vertex) continue;
    surface.corners.push_back(vertex);
    textured.uvs.push_back(std::isfinite(uv.x + uv.y) ? uv : glm::vec2(0));
    textured.normals.push_back(unitOrZero(normal));
  }
  if (surface.corners.size() - surface.starts.back() < 3) {
    surface.corners.resize(surface.starts.back());
    textured.uvs.resize(surface.starts.back());
    textured.normals.resize(surface.starts.back());
    return;
  }
  sets[set].faces.push_back(surface.size());
  surface.starts.push_back(static_cast<uint32_t>(surface.corners.size()));
  textured.faceMaterials.push_back(material);
}

void Model::finish(const Source& source) {
  Surface& surface = textured.surface;
  std::erase_if(sets, [](const FaceSet& set) { return set.faces.empty(); });
  setOfNames_.clear();
  const auto isNear = [](glm::vec3 p) { return glm::all(glm::lessThan(glm::abs(p), glm::vec3(limits::kCoordinate))); };
  for (const FaceSet& set : sets) {
    for (const uint32_t face : set.faces) {
      if (std::ranges::all_of(surface[face], [&](uint32_t vertex) { return isNear(surface.positions[vertex]); }))
        continue;
      source.fail("'{:.100}' has a vertex that is not finite, or is beyond {:g}", set.object, limits::kCoordinate);
    }
  }
  std::ranges::replace_if(surface.positions, std::not_fn(isNear), glm::vec3(0));  // no face uses these

  dropIfAllZero(textured.uvs);
  dropIfAllZero(textured.normals);
  if (!textured.colours.empty()) textured.colours.resize(surface.positions.size(), kBareColour);
  if (!textured.uvs.empty()) surface.uvs.resize(surface.positions.size());
  for (size_t corner = 0; corner < textured.uvs.size(); ++corner)
    surface.uvs[surface.corners[corner]] = textured.uvs[corner];
}

Mesh Model::asMesh() const {
  std::vector<uint32_t> faces(textured.surface.size());
  std::iota(faces.begin(), faces.end(), 0);
  return meshOf(textured, faces);
}

ImportedSurface addModelNodes(const NodeMaker& maker, const Model& model, Strands strands) {
  Reading& reading = maker.reading;
  ImportOptions options = importOptionsOf(maker.source, maker.options);
  options.hasStrands = !strands.empty();
  if (!options.up) options.up = reading.up;
  ImportedSurface imported =
      model.sets.empty() ? ImportedSurface{} : importSurface(model.textured, model.sets, options);
  reading.parts = imported.parts;
  addStrandParts(strands, options.choices, reading.parts);
  std::ranges::move(describeUnusedPatterns(options.choices, allNamesIn(model, reading.parts)),
                    std::back_inserter(reading.warnings));
  maker.addHairMesh(imported);
  maker.addStrands(std::move(strands), imported.solid);
  maker.addSolid(imported.solid);
  return imported;
}

}  // namespace ringlet::io

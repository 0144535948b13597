#include "import/import_surface.hpp"

#include "import/grow_hair.hpp"
#include "import/part_choices.hpp"
#include "import/parts/guess_roles.hpp"

namespace ringlet {
namespace {

void applyChoices(std::vector<SurfacePart>& parts, const PartChoices& choices) {
  for (SurfacePart& each : parts) {
    each.part.flipped = isChosenToFlip(choices, each.names);
    const std::optional<PartRole> role = chosenRole(choices, each.names);
    // Root faces belong to the hair object that they are in.
    if (!role || (each.marksRoots && role == PartRole::Hair && !chosenRole(choices, std::span(each.names).first(1))))
      continue;
    each.part.role = *role;
    each.part.reason = "asked for";
    each.marksRoots = false;
  }
}

void flipBundles(HairMesh& mesh, const std::vector<bool>& chosen) {
  std::vector<bool> flipped(mesh.guides.size());
  for (size_t i = 0; i < mesh.bundles.size(); ++i) {
    for (const uint32_t guide : mesh.bundles[i]) {
      if (chosen[i] && !flipped[guide]) flip(mesh.guides, guide);
      flipped[guide] = flipped[guide] || chosen[i];
    }
  }
}

std::string describeRules(const std::set<RootRule>& rules) {
  std::string text;
  for (const RootRule rule : rules) text.append(text.empty() ? "" : ", ").append(describe(rule));
  return text;
}

}  // namespace

ImportedSurface importSurface(const TexturedSurface& textured, std::vector<FaceSet> sets,
                              const ImportOptions& options) {
  std::vector<SurfacePart> parts = options.hasStrands ? solidParts(textured, std::move(sets))
                                                      : guessRoles(textured, std::move(sets), options.fileName);
  applyChoices(parts, options.choices);
  const std::vector<uint32_t> labels = partOfEachFace(textured.surface, parts);

  ImportedSurface imported;
  imported.hairFaces = facesWhere(parts, [](const SurfacePart& each) { return each.part.role == PartRole::Hair; });
  imported.solidFaces = facesWhere(parts, [](const SurfacePart& each) { return each.part.role == PartRole::Solid; });
  imported.solid = meshOf(textured, imported.solidFaces, &imported.solidVertices);
  Mesh solids{.positions = imported.solid.positions, .triangles = imported.solid.triangles};
  for (const auto& head : options.heads)
    append(solids, Mesh{.positions = head->positions, .triangles = head->triangles});
  const auto isToGrow = [](const SurfacePart& each) {
    return each.part.role == PartRole::Hair && each.set.layers.empty();
  };
  GrownHair grown = growHair(textured, {.faces = facesWhere(parts, isToGrow),
                                        .roots = facesWhere(parts, &SurfacePart::marksRoots),
                                        .labels = labels,
                                        .solids = solids,
                                        .up = options.up});
  const bool nothingGrew = grown.mesh.empty();
  for (const SurfacePart& each : parts) {
    Part& part = imported.parts.emplace_back(each.part);
    if (isToGrow(each) && nothingGrew) {
      part.role = PartRole::Skipped;
      part.reason = "it has no area";
    }
    if (each.part.role != PartRole::Hair || each.set.layers.empty()) continue;
    append(grown.mesh, each.set.layers);
    grown.bundleFaces.resize(grown.mesh.bundles.size(), each.set.faces.front());
    grown.rules.insert(RootRule::ExplicitLayers);
  }
  std::vector<bool> toFlip(grown.bundleFaces.size());
  for (size_t i = 0; i < toFlip.size(); ++i) toFlip[i] = parts[labels[grown.bundleFaces[i]]].part.flipped;
  flipBundles(grown.mesh, toFlip);

  imported.hairMesh = std::move(grown.mesh);
  append(imported.solid, grown.bareScalp);
  imported.rootRule = describeRules(grown.rules);
  imported.hasExplicitLayers = grown.rules.contains(RootRule::ExplicitLayers);
  imported.traced = grown.traced;
  return imported;
}

}  // namespace ringlet

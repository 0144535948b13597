#include "io/nodes/nodes.hpp"

#include "groom/origin.hpp"
#include "import/strands_on_heads.hpp"
#include "io/tidy/bad_strands.hpp"
#include "io/tidy/colours.hpp"
#include "io/tidy/strand_parts.hpp"

namespace ringlet::io {
namespace {

Origin originOf(const NodeMaker& maker) {
  return {.file = maker.source.name(),
          .basis = maker.claims.basis,
          .width = maker.claims.width,
          .metresPerUnit = maker.claims.metresPerUnit,
          .lostKnots = maker.claims.lostKnots};
}

template <class Hair>
void addGroomNode(const NodeMaker& maker, std::string name, Hair hair, Origin origin) try {
  maker.reading.scene.add({std::move(name), groomAsRead(std::move(hair), std::move(origin), maker.claims.colour)});
} catch (const Error& error) {
  maker.source.fail("{}", error.what());
}

// --flip swaps the file's order, with no guess. A flipped part is the other way round from how it would be shown.
void turnRootFirst(const NodeMaker& maker, Strands& strands, const Mesh& solid) {
  std::vector<const Mesh*> solids = headsOf(maker.options);
  solids.push_back(&solid);
  if (maker.options.flip) {
    flip(strands);
  } else if (const size_t turned = turnTipFirstStrands(strands, solids)) {
    maker.reading.warnings.push_back(fmt::format(
        "turned {} of {} strands, whose tips were on a solid and whose roots were not", turned, strands.size()));
  }
  flipStrandParts(strands, maker.reading.parts);
}

}  // namespace

void NodeMaker::addHairMesh(const ImportedSurface& imported) const {
  if (imported.hairMesh.empty()) return;
  HairMesh mesh = imported.hairMesh;
  Origin origin = originOf(*this);
  origin.rootRule = imported.rootRule;
  origin.traced = imported.traced;
  origin.exact = imported.hasExplicitLayers;
  if (options.flip) {
    flip(mesh.guides);
    origin.rootRule += ", flipped";
  }
  addGroomNode(*this, "hair mesh", std::move(mesh), std::move(origin));
}

void NodeMaker::addStrands(Strands strands, const Mesh& solid) const {
  if (strands.points.empty()) return;
  source.checkLimits(strands.points.size(), strands.size());
  dropBadStrands(strands, reading.warnings);
  if (strands.empty() && placed<Groom>(reading.scene).empty()) source.fail("every strand has NaN or infinite values");
  if (strands.empty()) return;
  countStrandsOfParts(strands, reading.parts);
  rescaleByteColours(strands.attributes.edit(attr::kColour));
  turnRootFirst(*this, strands, solid);
  addGroomNode(*this, "strands", std::move(strands), originOf(*this));
}

void NodeMaker::addSolid(Mesh solid) const {
  if (!solid.empty()) reading.scene.add({"solids", Solid{std::make_shared<Mesh>(std::move(solid))}});
}

ImportOptions importOptionsOf(const Source& source, const ReadOptions& options) {
  const std::string name = source.name().substr(source.name().find_last_of("/\\") + 1);
  return {name.substr(0, name.rfind('.')), options.parts, options.up, options.heads};
}

std::vector<const Mesh*> headsOf(const ReadOptions& options) {
  std::vector<const Mesh*> heads;
  heads.reserve(options.heads.size());
  for (const auto& head : options.heads) heads.push_back(head.get());
  return heads;
}

}  // namespace ringlet::io

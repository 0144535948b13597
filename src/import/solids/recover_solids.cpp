#include "import/solids/recover_solids.hpp"

#include <algorithm>

#include "geometry/mend.hpp"
#include "geometry/pair_triangles.hpp"
#include "geometry/pieces.hpp"
#include "import/solids/capped_solid.hpp"
#include "import/solids/recover_layers.hpp"

namespace ringlet {
namespace {

struct Candidate {
  ExtrudedSolid solid;
  bool blunt;  // every tip meets its sides at a crease, as extruding leaves it
};

// The square of a solid's opening is a few times its area, and that of a card's border far more. This test is much
// quicker than pairing triangles.
bool isMostlyBorder(const Surface& piece) {
  const Topology topology(piece);
  float border = 0;
  for (uint32_t edge = 0; edge < topology.edgeCount(); ++edge) {
    if (topology.isOpen(edge))
      border += glm::distance(piece.positions[topology.from(edge)], piece.positions[topology.to(edge)]);
  }
  return border > 6 * std::sqrt(areaOf(piece));
}

// Throws NotHair.
Candidate readSolid(Surface piece, const RootClues& clues) {
  if (isMostlyBorder(piece)) throw NotHair("it is a sheet");
  piece = withPinholeClosed(pairTriangles(withoutMirrorWall(std::move(piece))));
  const Topology topology(piece);
  const std::vector<bool> rungs = findRungs(topology);
  bool isOpen = false, hasCap = false;
  for (uint32_t edge = 0; edge < topology.edgeCount(); ++edge) {
    if (topology.isBranching(edge)) throw NotHair("more than two faces meet at an edge");
    isOpen |= topology.isOpen(edge);
    hasCap |= !rungs[edge] && !rungs[topology.next(edge)];
  }
  if (std::ranges::count(rungs, true) == 0 || (isOpen && !hasCap)) throw NotHair("it is a sheet or a tube");
  if (!isOpen) {
    CappedSolid capped = recoverCappedSolid(topology, rungs, clues);
    return {{.hair = std::move(capped.hair), .rule = capped.rule}, capped.blunt};
  }
  const Root root = findRoot(topology, clues.named);
  const ExtrusionTree tree = findExtrusions(topology, rungs, root.edge);
  Candidate candidate{{.hair = recoverLayers(piece, tree, clues.named), .rule = root.rule},
                      endsBluntly(topology, tree)};
  if (const std::vector<uint32_t>& bare = tree.extrusions.front().caps; !bare.empty()) {
    append(candidate.solid.scalp, facesOf(piece, bare));
  }
  return candidate;
}

// Loops of quads also go round a cap, a bun and a lock that is pointed at both ends, whose hair does not start from
// their first loop.
bool growsAsItWasRead(const Candidate& candidate) {
  const Strands& guides = candidate.solid.hair.guides;
  if (guides.empty()) return false;
  if (candidate.solid.rule == RootRule::NamedRoot) return true;
  Box roots, middles, tips;
  float length = 0;
  for (size_t i = 0; i < guides.size(); ++i) {
    roots.add(guides[i].front());
    middles.add(guides[i][guides[i].size() / 2]);
    tips.add(guides[i].back());
    length += polylineLength(guides[i]) / static_cast<float>(guides.size());
  }
  const float root = roots.diagonal();
  // A spike on a shell has the topology of a lock on a scalp, but it is short, or small beside the shell.
  if (const Mesh& scalp = candidate.solid.scalp; !scalp.empty()) {
    return candidate.blunt && length > root && length > 0.5f * boundsOf(scalp.positions).diagonal();
  }
  if (candidate.blunt) return length > 0.5f * root || tips.diagonal() > 0.9f * root;
  return length > 1.5f * root && root > 0.4f * middles.diagonal();
}

// A patch of scalp that was raised whole is a hair mesh wherever it is found. A simple lock may as well be one piece of
// a sculpted hairstyle, which looks best if all of it is grown in one way.
bool isSurelyHairMesh(const Candidate& candidate) {
  const RootRule rule = candidate.solid.rule;
  const bool isRooted = rule == RootRule::OpenRim || rule == RootRule::NearestHead;
  return rule == RootRule::NamedRoot ||
         (isRooted && candidate.blunt && candidate.solid.scalp.empty() && candidate.solid.hair.bundles.size() >= 4);
}

}  // namespace

RecoveredSolids recoverSolids(Surface surface, Surface rootFaces, const MeshDistance& head) {
  const RootClues clues{.named = RootFaces(std::move(rootFaces)), .head = head};
  RecoveredSolids recovered;
  std::vector<Candidate> candidates;
  float balance = 0;  // the candidates' area less twice that of the other pieces
  for (Piece& piece : findPieces(std::move(surface))) {
    const float area = areaOf(piece.surface);
    try {
      Candidate candidate = readSolid(std::move(piece.surface), clues);
      if (growsAsItWasRead(candidate)) {
        candidate.solid.faces = std::move(piece.faces);
        candidates.push_back(std::move(candidate));
        balance += area;
        continue;
      }
    } catch (const NotHair&) {  // NOLINT(bugprone-empty-catch): it is one of the other pieces
    }
    recovered.otherFaces.insert(recovered.otherFaces.end(), piece.faces.begin(), piece.faces.end());
    balance -= 2 * area;
  }
  const bool allAreSolids = recovered.otherFaces.empty();
  for (Candidate& candidate : candidates) {
    const bool isAmongItsKind = candidate.solid.scalp.empty() ? balance >= 0 : allAreSolids;
    if (isAmongItsKind || isSurelyHairMesh(candidate)) {
      recovered.solids.push_back(std::move(candidate.solid));
    } else {
      recovered.otherFaces.insert(recovered.otherFaces.end(), candidate.solid.faces.begin(),
                                  candidate.solid.faces.end());
    }
  }
  std::ranges::sort(recovered.otherFaces);
  return recovered;
}

}  // namespace ringlet

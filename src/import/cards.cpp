#include "import/cards.hpp"

#include <algorithm>
#include <cmath>

#include "import/comb.hpp"
#include "import/grid_bundles.hpp"
#include "import/middle.hpp"

namespace ringlet {
namespace {

constexpr float kThickness = 0.008f;  // of a card, as a share of the diagonal of all the cards' bounds
constexpr float kSlender = 3;         // hair runs the long way of a card that is so many times longer than wide
constexpr size_t kHairstyle = 3;      // so many cards show that a file is hair, and how that hair runs

struct Card {
  size_t piece;
  Grid grid;
  RootRule rule = RootRule::HigherEnd;
};

float areaOf(const Surface& piece) {
  float area = 0;
  for (const Facet& facet : facetsOf(piece)) area += facet.area;
  return area;
}

float slenderness(const Surface& piece, const Grid& grid) { return lengthOf(piece, grid) / widthOf(piece, grid); }

// The piece's grid, with its columns the long way.
std::optional<Grid> cardOrTube(const Surface& piece) {
  const std::optional<Grid> grid = findGrid(Topology(piece));
  if (!grid || areaOf(piece) == 0) return std::nullopt;
  if (!grid->isTube) return slenderness(piece, *grid) < 1 ? transposed(*grid) : grid;
  // A sphere whose poles were never merged is open at neither end. So is a lock that tapers at both, but it is longer.
  const Grid ends{.rows = {grid->rows.front(), grid->rows.back()}};
  if (widthOf(piece, ends) < 1e-3f * widthOf(piece, *grid) && slenderness(piece, *grid) < 1.5f) return std::nullopt;
  // A hoop, such as a band round the face, would be filled as a disc.
  constexpr float kHoop = 0.125f;
  return slenderness(piece, *grid) < kHoop ? std::nullopt : grid;
}

std::array<End, 2> endsOf(const Grid& grid) { return {grid.rows.front(), grid.rows.back()}; }

float changeInV(const Surface& piece, const Grid& grid) {
  float sum = 0;
  for (size_t i = 0; i < grid.rows.front().size(); ++i) {
    sum += piece.uvs[grid.rows.back()[i]].y - piece.uvs[grid.rows.front()[i]].y;
  }
  return std::abs(sum) / static_cast<float>(grid.rows.front().size());
}

// A fringe may be wider than it is long. Only the head, a named root or the texture can say so.
bool runsAcross(const Surface& piece, const Grid& grid, const RootClues& clues) {
  if (grid.isTube) return false;
  const Grid across = transposed(grid);
  const End sides[] = {grid.rows.front(), grid.rows.back(), across.rows.front(), across.rows.back()};
  const RootEnd root = chooseRoot(piece, sides, clues);
  if (root.rule == RootRule::NamedRoot) return root.end >= 2;
  if (slenderness(piece, grid) >= kSlender) return false;
  if (root.rule == RootRule::NearestHead) return root.end >= 2;
  return !piece.uvs.empty() && changeInV(piece, across) > 2 * changeInV(piece, grid);
}

// Puts the root row first, and returns the rule that found it.
RootRule orient(Grid& grid, const Surface& piece, const RootClues& clues) {
  if (runsAcross(piece, grid, clues)) grid = transposed(grid);
  const RootEnd root = chooseRoot(piece, endsOf(grid), clues);
  if (root.end == 1) std::ranges::reverse(grid.rows);
  return root.rule;
}

// A card that goes over the head, and hangs as far down both sides, is two with a parting at the top. Cuts the card
// to one of them, and returns the other.
std::optional<Card> part(Card& card, const Surface& piece, glm::vec3 up) {
  constexpr float kLeastDrop = 0.33f;  // of the card's length; a semicircle has 0.32
  std::vector<Row>& rows = card.grid.rows;
  const auto height = [&](const Row& row) { return glm::dot(up, centreOf(piece, row)); };
  const auto top = std::ranges::max_element(rows, {}, height);
  const float drop = height(*top) - std::max(height(rows.front()), height(rows.back()));
  if (card.grid.isTube || card.rule == RootRule::NamedRoot || drop <= kLeastDrop * lengthOf(piece, card.grid)) {
    return std::nullopt;
  }
  Card other{card.piece, {.rows = {std::make_reverse_iterator(top + 1), rows.rend()}}};
  rows.erase(rows.begin(), top);
  card.rule = other.rule;
  return other;
}

// From root to tip.
glm::vec3 chordOf(const Card& card, std::span<const Piece> pieces) {
  const Surface& piece = pieces[card.piece].surface;
  return centreOf(piece, card.grid.rows.back()) - centreOf(piece, card.grid.rows.front());
}

// The way that the cards run on the whole: of length 1 if they are all parallel.
glm::vec3 courseOf(std::span<const Card> cards, std::span<const Piece> pieces) {
  glm::vec3 sum(0);
  float total = 0;
  for (const Card& card : cards) {
    sum += chordOf(card, pieces);
    total += length(chordOf(card, pieces));
  }
  return total > 0 ? sum / total : sum;
}

// Textures are often laid out upside down, for a whole hairstyle or for the mirrored half of one. So on a head, UVs are
// not believed if they send all the hair upwards, or one card against the rest.
void overruleUvs(std::span<Card> cards, std::span<const Piece> pieces, glm::vec3 up) {
  constexpr float kClear = 0.4f;
  const auto turnThoseAgainst = [&](glm::vec3 course, RootRule rule) {
    for (Card& card : cards) {
      const glm::vec3 chord = chordOf(card, pieces);
      if (card.rule < RootRule::UvDirection || dot(chord, course) >= -kClear * length(chord)) continue;
      std::ranges::reverse(card.grid.rows);
      card.rule = rule;
    }
  };
  if (dot(courseOf(cards, pieces), up) > kClear) turnThoseAgainst(-up, RootRule::HigherEnd);
  const glm::vec3 course = courseOf(cards, pieces);
  if (length(course) > kClear) turnThoseAgainst(normalize(course), RootRule::NearbyCards);
}

std::pair<glm::vec3, glm::vec3> endsFrom(glm::vec3 origin, const Card& card, std::span<const Piece> pieces) {
  const Surface& piece = pieces[card.piece].surface;
  return {centreOf(piece, card.grid.rows.front()) - origin, centreOf(piece, card.grid.rows.back()) - origin};
}

// A tie is a place, off the top of the head, from which hair hangs free. They are measured from the dome's centre.
std::vector<glm::vec3> tiesOf(std::span<const Card> cards, std::span<const Piece> pieces, const Dome& dome) {
  std::vector<glm::vec3> ties;
  for (const Card& card : cards) {
    const auto [root, tip] = endsFrom(dome.centre, card, pieces);
    if (length(tip) > 1.5f * length(root) && dot(root, dome.up) < 0.5f * length(root)) ties.push_back(root);
  }
  return ties;
}

// Hair on the scalp runs towards a tie. This settles the cards that the middle could not, and overrules the head,
// which hair that is pulled tight lies nearest at its tie.
void leadToTies(std::span<Card> cards, std::span<const Piece> pieces, const Dome& dome) {
  const std::vector<glm::vec3> ties = tiesOf(cards, pieces, dome);
  for (Card& card : cards) {
    const auto [root, tip] = endsFrom(dome.centre, card, pieces);
    const float reach = 0.3f * distance(root, tip);
    const auto isTied = [&](glm::vec3 end) {
      return std::ranges::any_of(ties, [&](glm::vec3 tie) { return distance(tie, end) < reach; });
    };
    const bool onScalp = length(tip) < 1.3f * length(root);
    const bool settled = card.rule == RootRule::NamedRoot || card.rule == RootRule::NearestMiddle;
    if (settled || !onScalp || !isTied(root) || isTied(tip)) continue;
    std::ranges::reverse(card.grid.rows);
    card.rule = RootRule::NearbyCards;
  }
}

// Inner vertices where other than four faces meet.
size_t countPoles(const Topology& piece) {
  std::vector<int> faces(piece.surface().positions.size());
  for (uint32_t edge = 0; edge < piece.edgeCount(); ++edge) ++faces[piece.from(edge)];
  for (uint32_t edge = 0; edge < piece.edgeCount(); ++edge) {
    if (piece.isOpen(edge)) faces[piece.from(edge)] = faces[piece.to(edge)] = 4;
  }
  return static_cast<size_t>(std::ranges::count_if(faces, [](int count) { return count != 4; }));
}

bool isWideOpen(const Topology& piece) {
  constexpr float kLeastOpen = 2;  // squared rim over area: 12.6 for a disc, 6.3 for a hemisphere
  const Surface& surface = piece.surface();
  float rim = 0;
  for (uint32_t edge = 0; edge < piece.edgeCount(); ++edge) {
    if (piece.isOpen(edge)) rim += distance(surface.positions[piece.from(edge)], surface.positions[piece.to(edge)]);
  }
  const float area = areaOf(surface);
  return area > 0 && rim * rim >= kLeastOpen * area;
}

// Joins triangle `step * i` to the one `gap` after it, for every i, if all those are neighbours.
std::optional<Surface> pairedInOrder(const Topology& triangles, uint32_t step, uint32_t gap) {
  const Surface& surface = triangles.surface();
  Surface quads{.positions = surface.positions, .uvs = surface.uvs};
  for (uint32_t i = 0; i < surface.size() / 2; ++i) {
    const uint32_t face = step * i;
    for (uint32_t edge = 3 * face; edge < 3 * face + 3 && quads.size() == i; ++edge) {
      if (triangles.isOpen(edge) || triangles.face(triangles.across(edge)) != face + gap) continue;
      quads.add(Quad{triangles.to(edge), triangles.from(triangles.previous(edge)), triangles.from(edge),
                     triangles.from(triangles.previous(triangles.across(edge)))});
    }
    if (quads.size() == i) return std::nullopt;
  }
  return quads;
}

// Tells an irregular sheet of hair from a head, which is nearly closed or has many poles, and from an extruded solid,
// which has closed quad loops and a cap. A cap of hair has those too, but lies round the head, at `headCentre`.
bool isSheet(const Surface& surface, std::optional<glm::vec3> headCentre) {
  constexpr size_t kMostPoles = 16;
  const Topology piece(surface);
  uint32_t quadEdges = 0;
  for (uint32_t edge = 0; edge < piece.edgeCount(); ++edge) {
    if (piece.isBranching(edge)) return false;
    quadEdges += surface[piece.face(edge)].size() == 4;
  }
  const size_t poles = countPoles(piece);
  if (!isWideOpen(piece) || poles > kMostPoles || 4 * quadEdges < 3 * piece.edgeCount()) return false;
  if (poles == 0 && quadEdges == piece.edgeCount()) return true;
  if (std::ranges::count(findRungs(piece), true) == 0) return true;
  return headCentre && shareFacing(facetsOf(surface), *headCentre) > 0.4f;
}

std::optional<Dome> domeOf(std::span<const Card> cards, std::span<const Piece> pieces) {
  glm::vec3 grain(0);
  for (const Card& card : cards) grain += chordOf(card, pieces) * chordOf(card, pieces);
  if (const float total = grain.x + grain.y + grain.z; total > 0) grain /= total;
  std::vector<Facet> facets;
  for (const Piece& piece : pieces) std::ranges::copy(facetsOf(piece.surface), std::back_inserter(facets));
  return findDome(facets, grain);
}

std::optional<glm::vec3> gatheringOf(std::span<const Card> cards, std::span<const Piece> pieces) {
  std::vector<std::array<glm::vec3, 2>> ends;
  for (const auto& [piece, grid, rule] : cards) {
    const Surface& surface = pieces[piece].surface;
    ends.push_back({centreOf(surface, grid.rows.front()), centreOf(surface, grid.rows.back())});
  }
  return findGathering(ends);
}

std::vector<Stroke> strokesOf(std::span<const Card> cards, std::span<const Piece> pieces) {
  std::vector<Stroke> strokes;
  for (const auto& [piece, grid, rule] : cards) {
    for (size_t i = 1; i < grid.rows.size(); ++i) {
      const glm::vec3 from = centreOf(pieces[piece].surface, grid.rows[i - 1]);
      const glm::vec3 to = centreOf(pieces[piece].surface, grid.rows[i]);
      if (glm::distance(from, to) > 0) strokes.push_back({0.5f * (from + to), to - from});
    }
  }
  return strokes;
}

// The one place where a ponytail or a braid leaves the head, if there is one.
std::optional<glm::vec3> soleTie(std::vector<glm::vec3> ties, const Dome& dome) {
  std::erase_if(ties, [&](glm::vec3 tie) { return length(tie) > 1.5f * dome.radius; });
  if (ties.empty()) return std::nullopt;
  const Box bounds = boundsOf(ties);
  return bounds.diagonal() < dome.radius ? std::optional(dome.centre + bounds.centre()) : std::nullopt;
}

// The nape of a cap lies beside the ponytail, but runs the other way. So near the tie, strokes over the cap that lead
// to it take the place of the cards' own. A sheet that hangs free itself is not tied.
std::vector<Stroke> drawnToTie(std::vector<Stroke> strokes, const Surface& sheet, glm::vec3 tie, const Dome& dome) {
  const float reach = 1.5f * dome.radius;
  const auto isOffHead = [&](glm::vec3 place) { return distance(place, dome.centre) > 1.7f * dome.radius; };
  if (std::ranges::any_of(sheet.positions, isOffHead)) return strokes;
  std::erase_if(strokes,
                [&](const Stroke& stroke) { return isOffHead(stroke.place) || distance(stroke.place, tie) < reach; });
  for (const Facet& facet : facetsOf(sheet)) {
    const glm::vec3 way = tie - facet.centre;
    const glm::vec3 along = way - facet.normal * dot(way, facet.normal);
    if (length(way) < reach && length(along) > 0)
      strokes.push_back({facet.centre, std::sqrt(facet.area) * normalize(along)});
  }
  return strokes;
}

}  // namespace

std::optional<Surface> pairCardTriangles(const Surface& piece) {
  if (piece.corners.size() != 3 * size_t{piece.size()} || piece.size() % 2 != 0) return std::nullopt;
  const Topology triangles(piece);
  std::optional<Surface> quads = pairedInOrder(triangles, 2, 1);
  if (!quads) quads = pairedInOrder(triangles, 1, piece.size() / 2);
  return quads && (isWideOpen(triangles) || cardOrTube(*quads)) ? quads : std::nullopt;
}

FoundCards findCards(std::span<const Piece> pieces, RootClues clues) {
  FoundCards found{.grown = std::vector<bool>(pieces.size())};
  if (pieces.size() == 1 && pieces.front().surface.size() == 1) return found;  // a lone face is a floor or a wall
  std::vector<Card> cards;
  for (size_t i = 0; i < pieces.size(); ++i) {
    if (std::optional<Grid> grid = cardOrTube(pieces[i].surface)) cards.push_back({i, std::move(*grid)});
  }
  const std::optional<Dome> dome = cards.size() >= kHairstyle ? domeOf(cards, pieces) : std::nullopt;
  // A cap or a head shows the hollow well. Loose cards alone may face a point by chance, so where they gather is surer.
  const std::optional<glm::vec3> gathering = gatheringOf(cards, pieces);
  clues.middle = dome && (cards.size() < pieces.size() || !gathering) ? dome->centre : gathering;
  if (dome) clues.up = dome->up;

  for (size_t i = 0, whole = cards.size(); i < whole; ++i) {
    const Surface& piece = pieces[cards[i].piece].surface;
    cards[i].rule = orient(cards[i].grid, piece, clues);
    if (std::optional<Card> other = part(cards[i], piece, clues.up)) cards.push_back(std::move(*other));
  }
  std::optional<glm::vec3> tie;
  if (dome) {
    overruleUvs(cards, pieces, dome->up);
    leadToTies(cards, pieces, *dome);
    tie = soleTie(tiesOf(cards, pieces, *dome), *dome);
  }
  for (const Card& card : cards) {
    found.rules.insert(card.rule);
    found.grown[card.piece] = true;
  }
  const std::vector<Stroke> strokes = strokesOf(cards, pieces);
  for (size_t i = 0; i < pieces.size(); ++i) {
    const Surface& sheet = pieces[i].surface;
    const std::optional<glm::vec3> middle = dome ? clues.middle : std::nullopt;
    if (found.grown[i] || !isSheet(sheet, middle)) continue;
    const std::vector<Stroke> flow = tie ? drawnToTie(strokes, sheet, *tie, *dome) : strokes;
    for (Grid& grid : comb(Topology(sheet), flow, -clues.up, middle)) cards.push_back({i, std::move(grid)});
    found.rules.insert(strokes.empty() ? RootRule::HigherEnd : RootRule::NearbyCards);
    found.grown[i] = true;
  }
  // Between pigtails, the nape of a cap was combed down with them.
  if (dome && !tie) leadToTies(cards, pieces, *dome);

  Box bounds;
  for (size_t i = 0; i < pieces.size(); ++i) {
    if (found.grown[i]) bounds.add(boundsOf(pieces[i].surface.positions));
  }
  for (const auto& [piece, grid, rule] : cards) {
    addBundles(found.hairMesh, pieces[piece].surface, grid, kThickness * bounds.diagonal());
  }
  return found;
}

}  // namespace ringlet

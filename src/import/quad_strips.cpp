#include "import/quad_strips.hpp"

#include <algorithm>

namespace ringlet {
namespace {

size_t sidesAt(const Topology& piece, uint32_t edge) { return piece.surface()[piece.face(edge)].size(); }

// The other edge of the same face at one of this edge's vertices.
uint32_t turnAt(const Topology& piece, uint32_t edge, uint32_t vertex) {
  return piece.from(edge) == vertex ? piece.previous(edge) : piece.next(edge);
}

uint32_t otherEnd(const Topology& piece, uint32_t edge, uint32_t vertex) {
  return piece.from(edge) == vertex ? piece.to(edge) : piece.from(edge);
}

// The strip that enters a face by the edge `start`, with that edge's vertex `left` first in its first row.
Strip walk(const Topology& piece, uint32_t start, uint32_t left) {
  Strip strip{.rows = {{left, otherEnd(piece, start, left)}}};
  for (uint32_t edge = start; edge != kNoIndex && sidesAt(piece, edge) <= 4 && !strip.closed;) {
    Row row = strip.rows.back();
    for (uint32_t& vertex : row) vertex = otherEnd(piece, turnAt(piece, edge, vertex), vertex);
    strip.rows.push_back(std::move(row));
    strip.faces.push_back(piece.face(edge));
    edge = piece.alongLoop(edge);
    strip.closed = edge == start;
  }
  return strip;
}

// The grid whose first row starts with the open edge `start` at `left`, if that grid is the whole piece.
std::optional<Grid> gridFrom(const Topology& piece, uint32_t start, uint32_t left) {
  Grid grid;
  size_t faces = 0;
  for (uint32_t edge = start; !grid.isTube;) {
    const Strip column = walk(piece, edge, left);
    faces += column.faces.size();
    if (grid.rows.empty()) {
      for (const Row& row : column.rows) grid.rows.push_back({row.front()});
    }
    const auto adjoins = [](const Row& ours, const Row& added) { return ours.back() == added.front(); };
    if (!piece.isOpen(edge) || faces > piece.surface().size() || !std::ranges::equal(grid.rows, column.rows, adjoins)) {
      return std::nullopt;
    }
    for (size_t i = 0; i < grid.rows.size(); ++i) grid.rows[i].push_back(column.rows[i].back());

    left = grid.rows.front().back();
    const uint32_t side = turnAt(piece, edge, left);
    if (piece.isOpen(side)) break;
    edge = turnAt(piece, piece.across(side), left);
    grid.isTube = edge == start;
  }
  return faces == piece.surface().size() ? std::optional(grid) : std::nullopt;
}

}  // namespace

std::optional<Grid> findGrid(const Topology& piece) {
  uint32_t rim = kNoIndex;
  for (uint32_t edge = 0; edge < piece.edgeCount(); ++edge) {
    if (!piece.isOpen(edge) || sidesAt(piece, edge) != 4) continue;
    rim = edge;
    if (!piece.isOpen(piece.previous(edge))) continue;
    // A corner. A card with a pointed tip is a grid from only one of its two edges.
    const std::optional<Grid> grid = gridFrom(piece, edge, piece.from(edge));
    return grid ? grid : gridFrom(piece, piece.previous(edge), piece.from(edge));
  }
  if (rim == kNoIndex) return std::nullopt;
  const std::optional<Grid> grid = gridFrom(piece, rim, piece.from(rim));
  // Rings that close to a point are a solid.
  return grid && grid->rows.back()[0] != grid->rows.back()[1] ? grid : std::nullopt;
}

Grid transposed(const Grid& grid) {
  Grid result{.rows = std::vector<Row>(grid.rows.front().size())};
  for (const Row& row : grid.rows) {
    for (size_t i = 0; i < row.size(); ++i) result.rows[i].push_back(row[i]);
  }
  return result;
}

std::vector<Strip> findStrips(const Topology& piece) {
  std::vector<Strip> strips;
  std::vector<bool> crossed(piece.edgeCount());
  const auto cross = [&](uint32_t edge) {
    for (; edge != kNoIndex && sidesAt(piece, edge) == 4 && !crossed[edge]; edge = piece.alongLoop(edge)) {
      crossed[edge] = crossed[piece.next(piece.next(edge))] = true;
    }
  };
  for (uint32_t edge = 0; edge < piece.edgeCount(); ++edge) {
    if (crossed[edge] || sidesAt(piece, edge) != 4) continue;
    Strip& strip = strips.emplace_back(walk(piece, edge, piece.from(edge)));
    cross(edge);
    if (strip.closed || piece.isOpen(edge) || piece.isBranching(edge)) continue;
    const Strip behind = walk(piece, piece.across(edge), piece.from(edge));
    cross(piece.across(edge));
    strip.rows.insert(strip.rows.begin(), behind.rows.rbegin(), behind.rows.rend() - 1);
    strip.faces.insert(strip.faces.begin(), behind.faces.rbegin(), behind.faces.rend());
  }
  return strips;
}

}  // namespace ringlet

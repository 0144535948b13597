#pragma once

#include <optional>

#include "geometry/topology.hpp"

// The regular structure in a surface of quads, whichever way its faces are wound.
namespace ringlet {

using Row = std::vector<uint32_t>;

// Vertices in two or more rows of equal length. A row that comes to a point repeats its vertex.
struct Grid {
  std::vector<Row> rows;
  bool isTube = false;  // each row is a ring, and ends with its first vertex again
};

// Quads joined at opposite edges, with perhaps a triangle at either end. Face i lies between rows i and i + 1.
struct Strip {
  std::vector<Row> rows;  // of two vertices
  std::vector<uint32_t> faces;
  bool closed = false;  // if so, the last row is the first again
};

// The piece as one grid, if it is a regular sheet or a tube.
std::optional<Grid> findGrid(const Topology& piece);

// Rows for columns. A tube is slit open.
Grid transposed(const Grid& grid);

// Every strip, as long as it can be. Two pass through each quad.
std::vector<Strip> findStrips(const Topology& piece);

}  // namespace ringlet

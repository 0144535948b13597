// The samples at which a piece is drawn: in each column, points one pixel apart, in a band along the piece. They are
// numbered up each column and on into the next, so a band under a pixel high skips columns. A piece's cost is therefore
// its area, whatever its width.

#include "piece.glsl"

struct Band {
  vec2 overhang;  // how far it reaches along the major axis, past the piece's start and past its end
  float halfHeight;
  bool wholeRows;  // every column is to have the same number of samples
};

struct Lattice {
  vec2 columns;  // from x up to y
  float bottom;  // of the band, from the piece's line
  float height;
  float phase;  // 0 to 1
};

// As much of the band as may lie in the window.
Lattice latticeOf(Piece piece, Band band, float phase) {
  vec4 window = vec4(piece.major == 1 ? frame.window.yxwz : frame.window);
  vec2 ends = piece.start.x + vec2(0.0, piece.delta.x);
  vec2 reached = vec2(min(ends.x - band.overhang.x, ends.y - band.overhang.y),
                      max(ends.x + band.overhang.x, ends.y + band.overhang.y));
  Lattice lattice;
  lattice.columns = clamp(ceil(reached - 0.5), window.x, window.z);

  vec2 middles = piece.start.y + (lattice.columns - piece.start.x) * slopeOf(piece);
  lattice.bottom = max(-band.halfHeight, window.y - max(middles.x, middles.y));
  lattice.height = max(min(band.halfHeight, window.w - min(middles.x, middles.y)) - lattice.bottom, 0.0);
  if (band.wholeRows) lattice.height = ceil(lattice.height);
  lattice.phase = band.wholeRows ? 0.5 : fract(phase + 0.618034 * lattice.columns.x);
  return lattice;
}

// The number of the first sample that is not before this column.
int firstSampleOf(Lattice lattice, float column) {
  return int(ceil((column - lattice.columns.x) * lattice.height - lattice.phase));
}

struct Sample {
  vec2 place;  // from the piece's start
  ivec2 cell;  // the pixel that holds it, as (major, minor)
};

Sample sampleOf(Piece piece, Lattice lattice, int number) {
  float run = float(number) + lattice.phase;
  float column = floor(run * (1.0 / lattice.height));
  float along = column + (lattice.columns.x + 0.5 - piece.start.x);
  float offset = run - column * lattice.height + lattice.bottom;
  vec2 place = vec2(along, along * slopeOf(piece) + offset);
  return Sample(place, floorToInt(vec2(column + lattice.columns.x, piece.start.y + place.y)));
}

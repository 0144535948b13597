// Draws a piece's samples from one number up to another. Both pipelines end here, for strands of every width.

#include COVERAGE_FILE

int placeOfBit(uint bit) { return (floatBitsToInt(float(int(bit))) >> 23 & 255) - 127; }

// A tile holds one displacement, so only a few of the shown samples write theirs.
void drawDisplacements(Piece piece, Lattice lattice, int first, uint shown) {
  int stride = floorToInt(clamp(float(TILE) * lattice.height, 1.0, 16.0));
  do {
    uint lowest = shown & -shown;
    Sample point = sampleOf(piece, lattice, first + placeOfBit(lowest));
    writeDisplacement(oriented(point.cell, piece.major), piece, clamp(shareNearest(piece, point.place), 0.0, 1.0));
    shown &= -(lowest << stride);
  } while (shown != 0u);
}

// Most samples are hidden. So a short loop that only reads first tests up to 32 of them, and the costly one that writes
// goes round only for those that were not.
void drawSamples(Piece piece, Lattice lattice, int first, int end, Stroke stroke) {
  do {
    uint shown = 0u;
    int count = min(end - first, 32);
    int index = 0;
    do {
      for (int i = 0; i < TESTS_A_ROUND; ++i, ++index) {
        shown |= uint(mayShow(piece, sampleOf(piece, lattice, first + index), stroke)) << index;
      }
    } while (index < count);
    shown &= ~0u >> 32 - count;

    if (shown != 0u) {
      if (DEFORMING == 1) drawDisplacements(piece, lattice, first, shown);
      do {
        uint lowest = shown & -shown;
        writeSample(piece, sampleOf(piece, lattice, first + placeOfBit(lowest)), stroke);
        shown ^= lowest;
      } while (shown != 0u);
    }
    first += 32;
  } while (first < end);
}

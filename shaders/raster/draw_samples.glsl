// Draws a piece's samples from one number up to another. Both pipelines end here, for strands of every width.

#include COVERAGE_FILE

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
      do {
        uint lowest = shown & -shown;
        int number = first + (floatBitsToInt(float(int(lowest))) >> 23 & 255) - 127;
        writeSample(piece, sampleOf(piece, lattice, number), stroke);
        shown ^= lowest;
      } while (shown != 0u);
    }
    first += 32;
  } while (first < end);
}

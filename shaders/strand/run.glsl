// The unit of work: some neighbouring segments of one strand.
struct Run {
  uint groom;
  uint patchIndex;
  uint index;     // of the strand in its patch
  uint segments;  // that the whole strand is drawn with
  uint first;     // the knots at its two ends
  uint last;
  uint slice;  // which of `slices` equal shares of each piece's samples this thread draws
  uint slices;
  float widening;
  float threshold;  // 0 to 1, another for each strand: the random number of its coverage test
};

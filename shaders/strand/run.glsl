// The unit of work: some neighbouring segments of one strand.
struct Run {
  uint groom;
  uint patchIndex;
  uint index;     // of the strand in its patch
  uint segments;  // that the whole strand is drawn with
  uint first;     // the knots at its two ends
  uint last;
  uint slice;  // this thread draws every `slices`-th column of pixels
  uint slices;
  float widening;
  float threshold;  // for stochastic coverage, 0 to 1: a fragment passes if it covers more of its pixel than this
};

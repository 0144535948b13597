// The unit of work: some neighbouring segments of one strand.
struct Run {
  uint groom;
  uint home;      // the patch
  uint index;     // of the strand in its patch
  uint segments;  // that the whole strand is drawn with
  uint first;     // the knots at its two ends
  uint last;
  uint slice;  // this thread draws every `slices`-th column of pixels
  uint slices;
  float widening;
  float luck;  // 0 to 1; the strand may be the one shaded in pixels of which it covers more than this
};

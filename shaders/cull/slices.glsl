// A run that may cover many pixels is shared among threads, which bounds the work of each. Compiled as GLSL and as C++.
// `pixelsAUnit` holds for the groom's units at the nearest that the run can be, and `side` is the window's longer one.
uint slicesFor(PackedGroom groom, float widening, float pixelsAUnit, float side) {
  float across = min(1.5f * groom.widest * widening * pixelsAUnit + 2.0f, side);
  float along = min(groom.longestSegment * pixelsAUnit + (across > 4.0f ? 8.0f * across : 0.0f), 2.0f * side);
  const float pixelsAThread = 24576.0f;  // each takes up to two rounds of a loop, of the 65,000 that llvmpipe allows
  return uint(min(ceil(float(groom.runLength) * (along + 1.0f) * across / pixelsAThread), 1024.0f));
}

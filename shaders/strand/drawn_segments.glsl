// How many segments a strand is drawn with when only a share of them is wanted.
uint drawnSegments(uint segments, float share) {
  return min(max(uint(ceil(float(segments) * share)), 4u), segments);
}

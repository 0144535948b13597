// How many segments a strand is drawn with when only a share of them is wanted.
uint drawnSegments(uint segments, float share) {
  return min(max(uint(ceil(float(segments) * share)), 4u), segments);
}

// The first of a strand's segments in a span. With very many spans the even spread would overflow.
uint spanStart(uint span, uint spans, uint segments) {
  uint extra = segments % spans;
  return span * (segments / spans) + (spans < 65536u ? span * extra / spans : min(span, extra));
}

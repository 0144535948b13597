// A patch's section at s from root to tip. Needs fetchSection().
Section sectionBetweenStations(uint firstSection, uint lastStation, float s) {
  float place = s * float(lastStation);
  uint station = min(uint(place), lastStation - 1u);
  float t = place - float(station);
  Section low = fetchSection(firstSection + station);
  Section high = fetchSection(firstSection + station + 1u);
  low.frame += t * (high.frame - low.frame);
  low.a += t * (high.a - low.a);
  low.b += t * (high.b - low.b);
  low.c += t * (high.c - low.c);
  return low;
}

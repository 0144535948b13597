// Where s, from root to tip, falls among a patch's sections.
struct Between {
  uint section;  // the one before it
  float t;
};

Between betweenStations(PackedPatch hairPatch, float s) {
  float place = s * float(hairPatch.lastStation);
  uint station = min(uint(place), hairPatch.lastStation - 1u);
  Between between;
  between.section = hairPatch.firstSection + station;
  between.t = place - float(station);
  return between;
}

// Needs fetchSection(). Each section is reduced to a point before the next is read, which halves the registers.
vec3 styledPoint(Between between, vec3 onPath, vec3 nextOnPath, vec2 offset) {
  vec4 axes = fetchSection(between.section).axes;
  axes += between.t * (fetchSection(between.section + 1u).axes - axes);
  return onPath + between.t * (nextOnPath - onPath) + rotated(axes, vec3(offset, 0.0f));
}

// A bundle's section is the bilinear patch  origin + u a + v b + u v c,  with the origin in the three fourth parts.
Section sectionAt(PackedPatch home, vec4 wave, uint station) {
  Place place = placeOf(home, station);
  vec3 origin = guideAt(home.guides.x, place);
  vec3 a = guideAt(home.guides.y, place) - origin;
  vec3 diagonal = guideAt(home.guides.z, place) - origin;
  vec3 b = guideAt(home.guides.w, place) - origin;
  Section section;
  section.axes = frameAt(home, place);
  origin += waveOffset(wave, home, section.axes, station);
  section.a = vec4(a, origin.x);
  section.b = vec4(b, origin.y);
  section.c = vec4(diagonal - a - b, origin.z);
  return section;
}

// A bundle's section is the bilinear patch  origin + u a + v b + u v c,  with the origin in the three fourth parts.
Section sectionAt(PackedPatch hairPatch, vec4 wave, uint station) {
  Place place = placeOf(hairPatch, station);
  vec3 origin = guideAt(hairPatch.guides.x, place);
  vec3 a = guideAt(hairPatch.guides.y, place) - origin;
  vec3 diagonal = guideAt(hairPatch.guides.z, place) - origin;
  vec3 b = guideAt(hairPatch.guides.w, place) - origin;
  Section section;
  section.axes = frameAt(hairPatch, place);
  origin += waveOffset(wave, hairPatch, section.axes, station);
  section.a = vec4(a, origin.x);
  section.b = vec4(b, origin.y);
  section.c = vec4(diagonal - a - b, origin.z);
  return section;
}

// The section of a patch of stored strands: where its guide lies among them, and how far it has swung from there.
Section sectionAt(PackedPatch hairPatch, vec4 wave, uint station) {
  Place place = placeOf(hairPatch, station);
  vec3 rest = guideAt(hairPatch.guides.y, place);
  Section section;
  section.axes = frameAt(hairPatch, place);
  section.a = vec4(rest, 0.0f);
  section.b =
      vec4(guideAt(hairPatch.guides.x, place) - rest + waveOffset(wave, hairPatch, section.axes, station), 0.0f);
  section.c = vec4(0.0f);
  return section;
}

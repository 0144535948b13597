// The section of a patch of stored strands: where its guide is at rest, and how far it has moved from there.
Section sectionAt(PackedPatch home, vec4 wave, uint station) {
  Place place = placeOf(home, station);
  vec3 rest = guideAt(home.guides.y, place);
  Section section;
  section.axes = frameAt(home, place);
  section.a = vec4(rest, 0.0f);
  section.b = vec4(guideAt(home.guides.x, place) - rest + waveOffset(wave, home, section.axes, station), 0.0f);
  section.c = vec4(0.0f);
  return section;
}

// The colour of a grown strand: that of the hair mesh where the strand passes. Needs fetchCornerColours(), whose
// columns are the sRGB colours of a bundle's four guides at one station.

// All that a strand needs to find its colours.
struct Palette {
  uint firstSection;
  float lastStation;
  float lengthShare;
  vec2 place;  // in the bundle's cross-section; a strand takes its colours with it as it clumps
};

Palette paletteOf(PackedStyle style, PackedPatch hairPatch, Strand strand) {
  Palette palette;
  palette.firstSection = hairPatch.firstSection;
  palette.lastStation = float(hairPatch.lastStation);
  palette.lengthShare = lengthShare(style, strand.traits);
  palette.place = strand.place;
  return palette;
}

// As differences, so that a flat colour stays exact.
vec3 colourInSection(mat4x3 corners, vec2 place) {
  vec3 low = corners[0] + place.x * (corners[1] - corners[0]);
  vec3 high = corners[3] + place.x * (corners[2] - corners[3]);
  return low + place.y * (high - low);
}

// `share` runs from the strand's root to its tip.
vec3 grownColour(Palette palette, float share) {
  float along = share * palette.lengthShare * palette.lastStation;
  float station = min(floor(along), palette.lastStation - 1.0f);
  vec3 before = colourInSection(fetchCornerColours(palette.firstSection + uint(station)), palette.place);
  vec3 after = colourInSection(fetchCornerColours(palette.firstSection + uint(station) + 1u), palette.place);
  return before + (along - station) * (after - before);
}

// Strands grown in a bundle of a hair mesh. Each keeps one place in the bundle's cross-section, from root to tip.

struct Strand {
  Traits traits;
  vec2 place;    // in the unit square
  vec2 toClump;  // from there to the middle of its clump
};

uint segmentsOf(PackedPatch hairPatch, Strand strand) { return hairPatch.segments; }
bool isClosed(Strand strand) { return false; }

// Maps an even spread from 0 to 1 to one of density 1 + taper (2 x - 1).
float tapered(float even, float taper) {
  float start = 1.0f - taper;
  return 2.0f * even / max(start + sqrt(max(start * start + 4.0f * taper * even, 0.0f)), 1e-6f);
}

// Roberts's R2 sequence, in which every run of points is well spread, bent to be even over the root's area.
vec2 rootPlace(PackedStyle style, PackedPatch hairPatch, uint index) {
  uint start = scramble(scramble(style.seed) + hairPatch.id);
  float u = tapered(unitOf(start + index * 3242174889u), hairPatch.rootTaper.x);
  float density = max(1.0f + hairPatch.rootTaper.x * (2.0f * u - 1.0f), 1e-6f);
  return vec2(
      u, tapered(unitOf(scramble(start) + index * 2447445414u), clamp(hairPatch.rootTaper.y / density, -1.0f, 1.0f)));
}

Strand strandOf(PackedStyle style, PackedPatch hairPatch, uint index) {
  Strand strand;
  strand.place = rootPlace(style, hairPatch, index);

  // Clumps are the cells of a grid, with frayed borders and middles off centre.
  float cells = clamp(floor(hairPatch.rootSize * style.inverseClumpSize + 0.5f), 1.0f, 1024.0f);
  uint fray = scramble(index + hairPatch.id * 7919u);
  vec2 frayed = strand.place * cells + 0.5f * vec2(byteOf(fray, 0u), byteOf(fray, 1u)) - 0.25f;
  vec2 cell = clamp(floor(frayed), 0.0f, cells - 1.0f);
  strand.traits = traitsOf(style, hairPatch, index, uint(cell.x + cell.y * cells));
  vec2 wisp = floor(frayed * 4.0f) + 1.0f;
  strand.traits.wisp = scramble(strand.traits.clump + uint(wisp.x + 8192.0f * wisp.y));
  vec2 middle = 0.2f + 0.6f * vec2(byteOf(strand.traits.clump, 3u), fract(23.0f * byteOf(strand.traits.clump, 0u)));
  strand.toClump = (cell + middle) / cells - strand.place;
  return strand;
}

vec3 pointInSection(Section section, vec2 place) {
  vec3 origin = vec3(section.a.w, section.b.w, section.c.w);
  return origin + (place.x * vec3(section.a) + place.y * (vec3(section.b) + place.x * vec3(section.c)));
}

// Control point `index` of the strand, drawn with `segments` segments.
vec3 controlPoint(PackedStyle style, PackedPatch hairPatch, Strand strand, uint index, uint segments) {
  float share = float(index) / float(segments);
  float s = share * lengthShare(style, strand.traits);
  vec2 place = strand.place + clumping(style, strand.traits, share) * strand.toClump;
  Between between = betweenStations(hairPatch, s);
  vec3 before = pointInSection(fetchSection(between.section), place);
  vec3 after = pointInSection(fetchSection(between.section + 1u), place);
  return styledPoint(between, before, after, styleOffset(style, hairPatch, strand.traits, s));
}

// A point near that one which moves much as it does, and is quicker to find.
vec3 pathPoint(PackedStyle style, PackedPatch hairPatch, Strand strand, uint index, uint segments) {
  Between between = betweenStations(hairPatch, float(index) / float(segments) * lengthShare(style, strand.traits));
  return pointInSection(fetchSection(between.section + uint(between.t + 0.5f)), strand.place);
}

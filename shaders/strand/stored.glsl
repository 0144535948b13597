// Stored strands. Needs fetchStrand(), fetchPoint() and STYLED, which is false if they are neither styled nor swinging.

struct Strand {
  Traits traits;
  uint segments;
  bool closed;
  uint firstPoint;
};

uint segmentsOf(PackedPatch hairPatch, Strand strand) { return strand.segments; }
bool isClosed(Strand strand) { return strand.closed; }

Strand strandOf(PackedStyle style, PackedPatch hairPatch, uint index) {
  uvec2 record = fetchStrand(hairPatch.firstStrand + index);
  Strand strand;
  strand.traits = traitsOf(style, hairPatch, index, 0u);
  strand.firstPoint = record.x;
  strand.segments = record.y >> 1u;
  strand.closed = (record.y & 1u) != 0u;
  return strand;
}

// Which of the strand's points is control point `index`, when it is drawn with `segments` segments.
uint keptPoint(Strand strand, uint index, uint segments) {
  return segments == strand.segments ? index : uint(float(index) / float(segments) * float(strand.segments) + 0.5f);
}

uint storedIndex(Strand strand, uint point) {
  return strand.firstPoint + (strand.closed && point >= strand.segments ? 0u : min(point, strand.segments));
}

// A point drawn towards its guide, and moved with it.
vec3 carried(Section section, vec3 point, float clump) {
  return point + clump * (vec3(section.a) - point) + vec3(section.b);
}

vec3 controlPoint(PackedStyle style, PackedPatch hairPatch, Strand strand, uint index, uint segments) {
  uint point = keptPoint(strand, index, segments);
  if (!STYLED) return fetchPoint(storedIndex(strand, point));

  float place = float(point) * (strand.closed ? 1.0f : lengthShare(style, strand.traits));
  vec3 low = fetchPoint(storedIndex(strand, uint(place)));
  vec3 path = low + fract(place) * (fetchPoint(storedIndex(strand, uint(place) + 1u)) - low);

  float s = place / float(max(strand.segments, 1u));
  float clump = clumping(style, strand.traits, s);
  Between between = betweenStations(hairPatch, s);
  vec3 before = carried(fetchSection(between.section), path, clump);
  vec3 after = carried(fetchSection(between.section + 1u), path, clump);
  return styledPoint(between, before, after, styleOffset(style, hairPatch, strand.traits, s));
}

// A point near that one which moves much as it does, and is quicker to find.
vec3 pathPoint(PackedStyle style, PackedPatch hairPatch, Strand strand, uint index, uint segments) {
  uint point = keptPoint(strand, index, segments);
  if (!STYLED) return fetchPoint(storedIndex(strand, point));
  float place = float(point) * (strand.closed ? 1.0f : lengthShare(style, strand.traits));
  Between between = betweenStations(hairPatch, place / float(max(strand.segments, 1u)));
  return carried(fetchSection(between.section + uint(between.t + 0.5f)),
                 fetchPoint(storedIndex(strand, uint(place + 0.5f))), 0.0f);
}

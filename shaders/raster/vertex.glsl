// From a fitted segment to the ends of the straight pieces that stand for it on screen.

#include "../shade/curvature.glsl"
#include "../shadow/material_table.glsl"
#include "../strand/curve.glsl"
#include "../strand/run.glsl"
#include "../strand/source.glsl"
#include "piece.glsl"

#if VERTEX_COLOURS && GROWN
#include "../strand/grown_colour.glsl"
#endif

// How one strand is drawn. It is read once, since a driver may not move loads out of a loop that writes to memory.
struct StrandSetup {
  mat4x3 viewFromGroom;
  float scale;
  float tolerance;
  float fewestPieces;
  float meanSegment;
  float widest;
  vec2 width;  // at the root and at the tip
  float tipFade;
  bool storedWidths;
  int groom;

  // These differ from strand to strand. Those above are the groom's, which a GPU keeps in scalar registers.
  float widening;  // from the widths above to view space
  float tint;      // at the root; -1 for a grey strand
  float inverseSegments;
#if VERTEX_COLOURS && GROWN
  Palette palette;
#endif
};

StrandSetup setupOf(Run run, Strand strand) {
  PackedGroom groom = GROOM(run.groom);
  Traits traits = strand.traits;
  float own = 0.5 * (unitOf(traits.own * 0x9E3779B1u) + unitOf(traits.clump * 0x9E3779B1u)) + unitOf(traits.wisp) - 1.0;
  StrandSetup setup;
  setup.viewFromGroom = mat4x3(groom.viewFromGroom);
  setup.scale = groom.scale;
  setup.tolerance = groom.tolerance;
  setup.fewestPieces = groom.fewestPieces;
  setup.meanSegment = groom.meanSegment;
  setup.widest = groom.widest;
  setup.width = vec2(groom.rootWidth, groom.tipWidth);
  setup.tipFade = groom.tipFade;
  setup.storedWidths = groom.storedWidths != 0u;
  setup.groom = int(run.groom);
  setup.widening = run.widening * groom.scale;
  setup.tint = 0.5 + 0.25 * (groom.variation * own + groom.tipFade);
  if (unitOf(scramble(traits.own ^ 0x51ED270Bu)) < materialOf(setup.groom).medium.x) setup.tint = -1.0;
  setup.inverseSegments = 1.0 / float(run.segments);
#if VERTEX_COLOURS && GROWN
  setup.palette = paletteOf(groom.style, fetchPatch(run.patchIndex), strand);
#endif
  return setup;
}

vec3 viewOf(StrandSetup setup, vec3 point) { return setup.viewFromGroom * vec4(point, 1.0); }

// A curve type with no bound of its own is HELD near each segment's chord, so that it can be culled like the others.
Jet drawnJet(Knot from, Knot to, float t) {
  Jet jet = evaluate(from, to, t);
  if (!HELD) return jet;
  vec3 onChord = mix(from.point, to.point, t);
  float excess = distance(jet.position, onChord) / max(HELD_BULGE * distance(from.point, to.point), 1e-30);
  if (excess > 1.0) jet.position = onChord + (jet.position - onChord) / excess;
  return jet;
}

// How many straight pieces keep a segment within the tolerance; none if it cannot reach the window. A curve strays from
// its chord by about a quarter of the difference between the chord and its end velocities, and n pieces divide that by
// n squared.
int piecesFor(StrandSetup setup, Knot from, Knot to) {
  Jet start = evaluate(from, to, 0.0);
  Jet end = evaluate(from, to, 1.0);
  vec3 leaving = start.velocity - (end.position - start.position);
  vec3 arriving = end.velocity - (end.position - start.position);
  float bulge = 0.25 * setup.scale * sqrt(max(dot(leaving, leaving), dot(arriving, arriving)));

  vec3 a = viewOf(setup, start.position);
  vec3 b = viewOf(setup, end.position);
  float reach = 4.0 * bulge + setup.widest * setup.widening;
  vec4 sides = frame.windowSides;
  const vec4 outwards = vec4(-1, -1, 1, 1);
  vec4 beyond = min((a.xyxy - sides * clipW(a.z)) * outwards, (b.xyxy - sides * clipW(b.z)) * outwards);
  vec4 allowed = reach * (1.0 + (isOrthographic() ? vec4(0.0) : abs(sides)));
  if (max(a.z, b.z) + reach < frame.nearDepth || any(greaterThan(beyond, allowed))) return 0;

  float error =
      bulge * frame.longerFocalLength / (setup.tolerance * clipW(max(min(a.z, b.z) - bulge, frame.nearDepth)));
  return floorToInt(clamp(ceil(sqrt(error)), setup.fewestPieces, 64.0));
}

vec2 pixelAhead(vec3 point) { return project(vec3(point.xy, max(point.z, frame.nearDepth))).xy; }

// See Varyings. `shift` leads from a point to where it was in the last frame.
uint displacementAt(StrandSetup setup, vec3 point, vec3 shift) {
  const float farthest = 16384.0;
  return packHalf2x16(
      clamp(pixelAhead(viewOf(setup, point + shift)) - pixelAhead(viewOf(setup, point)), -farthest, farthest));
}

// Packs a vertex's sRGB colour, with the groom's dye. That comes on over two fifths of the strand.
uint dyed(StrandSetup setup, vec3 own, float s) {
  PackedMaterial material = materialOf(setup.groom);
  vec3 root = material.root.w > 0.0 ? material.root.rgb : own;
  return packUnorm4x8(vec4(mix(root, material.tip.rgb, smoothstep(-0.2, 0.2, s - material.tip.w)), 0.0));
}

// `place` counts segments from the root.
Vertex vertexAt(StrandSetup setup, Strand strand, Jet jet, float place, uint displacement) {
  Vertex vertex;
  vertex.position = viewOf(setup, jet.position);
  vec3 tangent = mat3(setup.viewFromGroom) * jet.velocity;
  float s = place * setup.inverseSegments;
  float tint = setup.tint - 0.5 * s * setup.tipFade;  // 0 to 1: paler to darker than the groom
  tint = tint < -0.25 ? 0.0 : max(tint, 2.2 / 32.0);  // see isGrey()
  if (CURVATURE) {
    float speed = max(length(jet.velocity), 1e-18);
    tint = tintOfTurning(length(cross(jet.velocity / speed, jet.acceleration / speed)) / speed * setup.meanSegment);
  }
  bool isEnd = !isClosed(strand) && min(s, 1.0 - s) < 0.01 * setup.inverseSegments;
  uint bytes = packUnorm4x8(vec4(0.5 + tangent * (0.5 * inversesqrt(max(dot(tangent, tangent), 1e-36))), tint));
  vertex.varyings.tangent = isEnd ? bytes | STRAND_END : bytes & ~STRAND_END;
  vertex.varyings.displacement = displacement;
  vertex.varyings.colour = 0u;
  vertex.width = mix(setup.width.x, setup.width.y, s) * setup.widening;

#if VERTEX_COLOURS && GROWN
  vertex.varyings.colour = dyed(setup, grownColour(setup.palette, s), s);
#elif VERTEX_COLOURS
  float point = s * float(strand.segments);
  vec4 colour = mix(fetchColourAndWidth(storedIndex(strand, uint(point))),
                    fetchColourAndWidth(storedIndex(strand, uint(point) + 1u)), fract(point));
  vertex.varyings.colour = dyed(setup, colour.rgb, s);
  if (setup.storedWidths) vertex.width = colour.a * setup.widest * setup.widening;
#endif
  return vertex;
}

// From a fitted segment to the ends of the straight pieces that stand for it on screen.

#include "../shade/curvature.glsl"
#include "../strand/curve.glsl"
#include "../strand/run.glsl"
#include "../strand/source.glsl"
#include "piece.glsl"

#if PAINTED && GROWN
#include "../strand/grown_colour.glsl"
#endif

// How one strand is drawn. It is read once, since a driver may not move loads out of a loop that writes to memory.
struct Pen {
  mat4x3 viewFromGroom;
  float scale;
  float tolerance;
  float fewestPieces;
  float meanSegment;
  float widest;
  vec2 width;  // at the root and at the tip
  float tipFade;
  bool storedWidths;

  // The strand's own. The rest is its groom's, which a GPU keeps once for all of its threads.
  float widening;  // from the widths above to view space
  float tint;      // at the root
  float segmentShare;
#if PAINTED && GROWN
  Palette palette;
#endif
};

Pen penOf(Run run, Strand strand) {
  PackedGroom groom = grooms[run.groom];
  Traits traits = strand.traits;
  float own = 0.5 * (unitOf(traits.own * 0x9E3779B1u) + unitOf(traits.clump * 0x9E3779B1u)) + unitOf(traits.wisp) - 1.0;
  Pen pen;
  pen.viewFromGroom = mat4x3(groom.viewFromGroom);
  pen.scale = groom.scale;
  pen.tolerance = groom.tolerance;
  pen.fewestPieces = groom.fewestPieces;
  pen.meanSegment = groom.meanSegment;
  pen.widest = groom.widest;
  pen.width = vec2(groom.rootWidth, groom.tipWidth);
  pen.tipFade = groom.tipFade;
  pen.storedWidths = groom.storedWidths != 0u;
  pen.widening = run.widening * groom.scale;
  pen.tint = 0.5 + 0.25 * (groom.variation * own + groom.tipFade);
  pen.segmentShare = 1.0 / float(run.segments);
#if PAINTED && GROWN
  pen.palette = paletteOf(groom.style, patches[run.patchIndex], strand);
#endif
  return pen;
}

vec3 viewOf(Pen pen, vec3 point) { return pen.viewFromGroom * vec4(point, 1.0); }

// A curve lies about a quarter as far from its chord as its end velocities do, and n pieces cut that by n squared.
// A segment that cannot reach the window gets none.
int piecesFor(Pen pen, Knot from, Knot to) {
  Jet start = evaluate(from, to, 0.0);
  Jet end = evaluate(from, to, 1.0);
  vec3 leaving = start.velocity - (end.position - start.position);
  vec3 arriving = end.velocity - (end.position - start.position);
  float bulge = 0.25 * pen.scale * sqrt(max(dot(leaving, leaving), dot(arriving, arriving)));

  vec3 a = viewOf(pen, start.position);
  vec3 b = viewOf(pen, end.position);
  float reach = 4.0 * bulge + pen.widest * pen.widening;
  vec4 sides = frame.windowSlopes;
  vec4 beyond = min((a.xyxy - sides * a.z) * vec4(-1, -1, 1, 1), (b.xyxy - sides * b.z) * vec4(-1, -1, 1, 1));
  if (max(a.z, b.z) + reach < frame.nearDepth || any(greaterThan(beyond, reach * (1.0 + abs(sides))))) return 0;

  float error = bulge * frame.focalLength / (pen.tolerance * max(min(a.z, b.z) - bulge, frame.nearDepth));
  return int(clamp(ceil(sqrt(error)), pen.fewestPieces, 64.0));
}

// `place` counts segments from the root.
Vertex vertexAt(Pen pen, Run run, Strand strand, Jet jet, float place) {
  Vertex vertex;
  vertex.position = viewOf(pen, jet.position);
  vertex.projected = projectionOf(vertex.position);
  vertex.tangent = mat3(pen.viewFromGroom) * jet.velocity;
  vertex.tangent *= inversesqrt(max(dot(vertex.tangent, vertex.tangent), 1e-36));
  float s = place * pen.segmentShare;
  vertex.width = mix(pen.width.x, pen.width.y, s) * pen.widening;
  vertex.tint = pen.tint - 0.5 * s * pen.tipFade;
  vertex.paint = vec3(0.0);
  if (CURVATURE) {
    float speed = max(length(jet.velocity), 1e-18);
    vertex.tint =
        tintOfTurning(length(cross(jet.velocity / speed, jet.acceleration / speed)) / speed * pen.meanSegment);
  }

#if PAINTED && GROWN
  vertex.paint = grownColour(pen.palette, s);
#elif PAINTED
  float point = s * float(strand.segments);
  vec4 paint = mix(fetchColourAndWidth(storedIndex(strand, uint(point))),
                   fetchColourAndWidth(storedIndex(strand, uint(point) + 1u)), fract(point));
  vertex.paint = paint.rgb;
  if (pen.storedWidths) vertex.width = paint.a * pen.widest * pen.widening;
#endif
  return vertex;
}

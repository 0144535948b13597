// From a fitted segment to the ends of the straight pieces that stand for it on screen.

#include "../shade/curvature.glsl"
#include "../strand/curve.glsl"
#include "../strand/run.glsl"
#include "../strand/source.glsl"
#include "piece.glsl"

vec3 viewOf(Run run, vec3 point) { return (grooms[run.groom].viewFromGroom * vec4(point, 1.0)).xyz; }

// A curve lies about a quarter as far from its chord as its end velocities do, and n pieces cut that by n squared.
// A segment that cannot reach the window gets none.
uint piecesFor(Run run, Knot from, Knot to) {
  Jet start = evaluate(from, to, 0.0);
  Jet end = evaluate(from, to, 1.0);
  vec3 leaving = start.velocity - (end.position - start.position);
  vec3 arriving = end.velocity - (end.position - start.position);
  float scale = grooms[run.groom].scale;
  float bulge = 0.3 * scale * sqrt(max(dot(leaving, leaving), dot(arriving, arriving)));

  vec3 a = viewOf(run, start.position);
  vec3 b = viewOf(run, end.position);
  float reach = 4.0 * bulge + scale * grooms[run.groom].widest * run.widening;
  float farthest = max(a.z, b.z) + reach;
  vec4 sides = (vec4(frame.window) - frame.centre.xyxy + vec4(-2.0, -2.0, 2.0, 2.0)) / frame.focalLength;
  vec4 beyond = min((a.xyxy - sides * a.z) * vec4(-1, -1, 1, 1), (b.xyxy - sides * b.z) * vec4(-1, -1, 1, 1));
  if (farthest < frame.nearDepth || any(greaterThan(beyond, reach * (1.0 + abs(sides))))) return 0u;

  float error = bulge * frame.focalLength / max(min(a.z, b.z) - bulge, frame.nearDepth);
  return uint(clamp(ceil(sqrt(error / grooms[run.groom].tolerance)), CURVATURE ? 16.0 : 1.0, 64.0));
}

// `place` counts segments from the root.
Vertex vertexAt(Run run, Strand strand, Jet jet, float place) {
  float s = place / float(run.segments);
  Vertex vertex;
  vertex.position = viewOf(run, jet.position);
  vertex.tangent = mat3(grooms[run.groom].viewFromGroom) * jet.velocity;
  vertex.tangent *= inversesqrt(max(dot(vertex.tangent, vertex.tangent), 1e-36));
  vertex.width = mix(grooms[run.groom].rootWidth, grooms[run.groom].tipWidth, s);
  vertex.paint = vec3(0.0);

  float own = byteOf(strand.traits.own * 0x9E3779B1u, 3u) + byteOf(strand.traits.clump * 0x9E3779B1u, 3u) - 1.0;
  vertex.tint = 0.5 + 0.25 * (grooms[run.groom].variation * own + grooms[run.groom].tipFade * (1.0 - 2.0 * s));
  if (CURVATURE) {
    float speed = max(length(jet.velocity), 1e-18);
    float curvature = length(cross(jet.velocity / speed, jet.acceleration / speed)) / speed;
    vertex.tint = tintOfTurning(curvature * grooms[run.groom].meanSegment);
  }

#if PAINTED
  float point = s * float(strand.segments);
  vec4 paint = mix(fetchPaint(storedIndex(strand, uint(point))), fetchPaint(storedIndex(strand, uint(point) + 1u)),
                   fract(point));
  vertex.paint = paint.rgb;
  if (grooms[run.groom].storedWidths != 0u) vertex.width = paint.a * grooms[run.groom].widest;
#endif
  vertex.width *= run.widening * grooms[run.groom].scale;
  return vertex;
}

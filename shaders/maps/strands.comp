// Draws strands into the maps, in two launches, since OpenGL has no atomic that is wide enough for all that a pixel
// keeps. The first sums the coverage, and leaves in each pixel the key of its nearest fragment. The second finds that
// fragment again, and writes what it shows.

#include "../compute.glsl"
#include "../cull/find_run.glsl"
#include "../raster/lattice.glsl"
#include "../raster/tent.glsl"
#include "../raster/vertex.glsl"
#include "../strand/fitter.glsl"
#include "words.glsl"

uniform bool writing;
uniform uint firstStrands[GROOMS_A_PAGE];  // the scene's number for each groom's first

const float TOLERANCE = 0.06;  // in pixels, between a straight piece and its curve
const float FAINTEST = 1e-3;   // a pixel that only rounding has reached is left out

// What a piece has besides what colour needs.
struct Stretch {
  uint strand;
  vec3 firstTangent;
  vec3 lastTangent;
  vec2 before;  // as in Stroke
};

// A key is  fringe:1 depth:23 strand:8,  and the least wins. A pixel that only the filter's fringe reaches takes that
// strand if no other passes through it. The strand's low bits part those that lie at one depth.
uint keyOf(float nearness, bool touches, uint strand) {
  const float stepsInOne = 1024.0;  // of the visibility buffer's 13 bits
  float steps = float(floatBitsToInt(frame.greatestNearness) - floatBitsToInt(nearness)) * frame.depthSteps;
  return (touches ? 0u : 1u << 31) | uint(clamp(steps, 0.0, float(FARTHEST)) * stepsInOne) << 8 | strand & 255u;
}

// A strand's ends are filtered too, so that the middle of a short one is where it should be.
void drawSample(Piece piece, Sample point, Stretch stretch) {
  vec2 place = vec2(point.cell) + 0.5 - piece.start;
  bool wide = hasJoins(piece);
  bvec2 isEnd = notEqual(uvec2(piece.first.tangent, piece.last.tangent) & STRAND_END, uvec2(0u));
  float foot = shareNearest(piece, place);
  float along = wide ? foot : place.x / piece.delta.x;
  vec2 inside = vec2(along, 1.0 - along) * (wide ? length(piece.delta) : abs(piece.delta.x));
  bool inJoin = wide && along < 0.0 && !isEnd.x;
  bool joined = dot(place, oriented(stretch.before, piece.major)) >= 0.0;
  vec2 kept = mix(vec2(along >= 0.0 || inJoin && joined, along < 1.0), clamp(inside + 0.5, 0.0, 1.0), isEnd);

  float share = clamp(foot, 0.0, 1.0);
  float width = widthAt(piece, share);
  float offset = inJoin ? length(place) / cosineOf(piece) : abs(offsetOf(piece, place));
  float coverage = coverageOf(offset, width) * max(kept.x + kept.y - 1.0, 0.0);
  ivec2 pixel = oriented(point.cell, piece.major);
  float nearness = nearnessAt(piece, share);
  int address = addressOf(keptInWindow(pixel));
  if (coverage <= FAINTEST * min(width, 1.0) || !inWindow(pixel) || nearness <= occluderAt(address)) return;

  uint key = keyOf(nearness, 2.0 * offset < width + 1.0 + abs(slopeOf(piece)), stretch.strand);
  if (!writing) {
    if (opticalDepthAt(address) < OPAQUE) imageAtomicAdd(visibilityBuffer, opticalDepthWord(address), opticalDepthOf(coverage));
    if (key < visibilityAt(address)) imageAtomicMin(visibilityBuffer, address, key);
  } else if (key == visibilityAt(address)) {
    int first = mapAddressOf(pixel);
    imageAtomicMin(mapWords, first + MAP_STRAND, stretch.strand);
    imageAtomicMin(mapWords, first + MAP_TANGENT, packDirection(mix(stretch.firstTangent, stretch.lastTangent, share)));
    imageAtomicMin(mapWords, first + MAP_DEPTH, ~floatBitsToUint(nearness));
  }
}

void drawSlice(Piece piece, Run run, Stretch stretch) {
  float halfHeight = 0.5 * ceil(max(greatestWidth(piece), 1.0) + 1.0);
  uvec2 ends = uvec2(piece.first.tangent, piece.last.tangent) & STRAND_END;
  vec2 overhang = hasJoins(piece) ? vec2(halfHeight) : 0.5 * vec2(notEqual(ends, uvec2(0u)));
  Lattice lattice = latticeOf(piece, Band(overhang, halfHeight, true), 0.0);
  int count = firstSampleOf(lattice, lattice.columns.y);
  int each = count / int(run.slices) + 1;
  for (int i = each * int(run.slice); i < min(each * int(run.slice + 1u), count); ++i) {
    drawSample(piece, sampleOf(piece, lattice, i), stretch);
  }
}

// In view space. A curve that stands still at a knot has its chord's direction there.
vec3 tangentOf(StrandSetup setup, Jet jet, Fitter fitter) {
  vec3 chord = fitter.to.point - fitter.from.point;
  vec3 tangent = mat3(setup.viewFromGroom) * (dot(jet.velocity, jet.velocity) > 1e-8 * dot(chord, chord) ? jet.velocity : chord);
  return tangent * inversesqrt(max(dot(tangent, tangent), 1e-36));
}

void main() {
  Run run = findRun(groupIndex(), gl_LocalInvocationIndex);
  int segment = int(run.first) - 1;  // which is not drawn, but the first piece must meet it
  Fitter fitter = fitterAt(run, segment);
  StrandSetup setup = setupOf(run, fitter.strand);
  setup.tolerance = TOLERANCE;
  uint inGroom = fitter.hairPatch.firstStrand - fetchPatch(GROOM(run.groom).firstPatch).firstStrand + run.index;
  Stretch stretch = Stretch(firstStrands[run.groom % GROOMS_A_PAGE] + inGroom, vec3(0.0), vec3(0.0), vec2(0.0));
  if (run.first == run.last) return;

  do {
    fitSegment(fitter, segment);
    int pieces = piecesFor(setup, fitter.from, fitter.to);
    Jet jet = drawnJet(fitter.from, fitter.to, 0.0);
    Vertex a = vertexAt(setup, fitter.strand, jet, float(max(segment, 0)), 0u);
    stretch.lastTangent = tangentOf(setup, jet, fitter);
    for (int done = 1; done <= pieces; ++done) {
      float t = float(done) / float(pieces);
      jet = drawnJet(fitter.from, fitter.to, t);
      Vertex b = vertexAt(setup, fitter.strand, jet, max(float(segment) + t, 0.0), 0u);
      stretch.firstTangent = stretch.lastTangent;
      stretch.lastTangent = tangentOf(setup, jet, fitter);
      Piece piece;
      if (makePiece(a, b, piece)) {
        if (segment >= int(run.first)) drawSlice(piece, run, stretch);
        stretch.before = oriented(piece.delta, piece.major);
      }
      a = b;
    }
  } while (++segment < int(run.last));
}

// The compute pipeline: one thread grows, styles, fits, evaluates and rasterises one run of one strand.
// The hot loops test at their ends: llvmpipe runs a loop that tests at its start once more, with every lane masked.

#include "../compute.glsl"
#include "../cull/find_run.glsl"
#include "../strand/fitter.glsl"
#include "spill.glsl"
#include "counters.glsl"
#include "fragment.glsl"
#include "vertex.glsl"

// The first of this thread's columns and their end, among those in the window with middles from `low` up to `high`.
ivec2 columnsOf(Run run, Piece piece, float low, float high) {
  vec2 window = vec2(piece.major == 1 ? frame.window.yw : frame.window.xz);
  ivec2 columns = ivec2(clamp(ceil(vec2(low, high) - 0.5), window.x, window.y));
  return ivec2(columns.x + int(run.slice), columns.y);
}

void drawThin(Run run, Piece piece) {
  ivec2 columns = columnsOf(run, piece, piece.start.x + min(piece.run.x, 0.0), piece.start.x + max(piece.run.x, 0.0));
  if (columns.x >= columns.y) return;
  do {
    writeColumn(piece, columns.x, run.groom, run.threshold);
    columns.x += int(run.slices);
  } while (columns.x < columns.y);
}

void drawWide(Run run, Piece piece, vec2 before) {
  float reach = halfHeight(piece);
  ivec2 columns = columnsOf(run, piece, piece.start.x + min(piece.run.x, 0.0) - reach,
                            piece.start.x + max(piece.run.x, 0.0) + reach);
  vec2 window = vec2(piece.major == 1 ? frame.window.xz : frame.window.yw);
  for (int column = columns.x; column < columns.y; column += int(run.slices)) {
    float middle = piece.start.y + (float(column) + 0.5 - piece.start.x) / piece.run.x * piece.run.y - 0.5;
    ivec2 rows = ivec2(clamp(ceil(middle + vec2(-reach, reach)), window.x, window.y));
    for (int row = rows.x; row < rows.y; ++row)
      writeWideFragment(ivec2(column, row), piece, before, run.groom, run.threshold);
  }
}

void main() {
  Run run = findRun(groupIndex(), gl_LocalInvocationIndex);

  // A wide strand's first piece must meet the one before it, so that segment is evaluated too, though not drawn.
  int segment = int(run.first) - (WIDE ? 1 : 0);
  Fitter fitter = fitterAt(run, segment);
  StrandSetup setup = setupOf(run, fitter.strand);

  // Idle threads leave only now, since reading the tables costs llvmpipe far more once threads have diverged.
  if (run.first == run.last) return;
  if (run.slice == 0u) countSegments(groupIndex(), EVALUATED, run.last - run.first);
  spill(run, fitter);
  vec2 before = vec2(0.0);
  uint drawn = 0u;
  do {
    fitSegment(fitter, segment);
    spillProgress(fitter);
    bool own = !WIDE || segment >= int(run.first);
    int pieces = piecesFor(setup, fitter.from, fitter.to);
    if (own && pieces > 0) ++drawn;

    Vertex a = vertexAt(setup, run, fitter.strand, evaluate(fitter.from, fitter.to, 0.0), float(max(segment, 0)));
    int done = 0;
    do {
      float t = float(++done) / float(max(pieces, 1));
      Vertex b = vertexAt(setup, run, fitter.strand, evaluate(fitter.from, fitter.to, t), max(float(segment) + t, 0.0));
      Piece piece;
      if (makePiece(a, b, piece) && pieces > 0) {
        if (!WIDE) drawThin(run, piece);
        if (WIDE && own) drawWide(run, piece, before);
        before = oriented(piece.run, piece.major);
      }
      a = b;
    } while (done < pieces);
    restoreSpill(run, fitter);
  } while (++segment < int(run.last));
  if (run.slice == 0u) countSegments(groupIndex(), DRAWN, drawn);
}

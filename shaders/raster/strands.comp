// The compute pipeline: one thread grows, styles, fits, evaluates and rasterises one run of one strand.

#include "../compute.glsl"
#include "../cull/find_run.glsl"
#include "../strand/fitter.glsl"
#include "counters.glsl"
#include "deposit.glsl"
#include "vertex.glsl"

// This thread's columns whose middles lie from `low` up to `high`, and in the window.
ivec2 columnsOf(Run run, Piece piece, float low, float high) {
  vec2 window = vec2(piece.major == 1 ? frame.window.yw : frame.window.xz);
  ivec2 columns = ivec2(clamp(ceil(vec2(low, high) - 0.5), window.x, window.y));
  return ivec2(columns.x + int(run.slice), columns.y);
}

// A thin piece touches two pixels in each column.
void drawThin(Run run, Piece piece) {
  ivec2 columns = columnsOf(run, piece, piece.start.x + min(piece.run.x, 0.0), piece.start.x + max(piece.run.x, 0.0));
  float rate = 1.0 / piece.run.x;
  for (int column = columns.x; column < columns.y; column += int(run.slices)) {
    float share = (float(column) + 0.5 - piece.start.x) * rate;
    float middle = piece.start.y + share * piece.run.y - 0.5;
    float row = floor(middle);
    float width = piece.width.x + share * piece.width.y;
    Fragment fragment = fragmentAt(piece, share);
    for (int i = 0; i < 2; ++i) {
      ivec2 pixel = oriented(ivec2(column, int(row) + i), piece.major);
      deposit(pixel, fragment, coverageOf(row + float(i) - middle, width), 0.0, run.groom, run.luck);
    }
  }
}

void drawWide(Run run, Piece piece, vec2 before) {
  float reach = halfHeight(piece);
  ivec2 columns = columnsOf(run, piece, piece.start.x + min(piece.run.x, 0.0) - reach,
                            piece.start.x + max(piece.run.x, 0.0) + reach);
  vec2 window = vec2(piece.major == 1 ? frame.window.xz : frame.window.yw);
  for (int column = columns.x; column < columns.y; column += int(run.slices)) {
    float middle = piece.start.y + (float(column) + 0.5 - piece.start.x) / piece.run.x * piece.run.y - 0.5;
    ivec2 rows = ivec2(clamp(ceil(middle + vec2(-reach, reach)), window.x, window.y));
    for (int row = rows.x; row < rows.y; ++row) depositWide(ivec2(column, row), piece, before, run.groom, run.luck);
  }
}

void main() {
  Run run = findRun(groupIndex(), gl_LocalInvocationIndex);
  if (run.first == run.last) return;

  // A wide strand's first piece must meet the one before it, so that segment is evaluated too, though not drawn.
  int first = int(run.first) - (WIDE ? 1 : 0);
  Fitter fitter = fitterAt(run, first);
  Knot from = nextKnot(fitter);
  vec2 before = vec2(0.0);
  uint drawn = 0u;
  for (int segment = first; segment < int(run.last); ++segment) {
    Knot to = nextKnot(fitter);
    bool own = !WIDE || segment >= int(run.first);
    uint pieces = piecesFor(run, from, to);
    if (own && pieces > 0u) ++drawn;

    Vertex a = vertexAt(run, fitter.strand, evaluate(from, to, 0.0), float(max(segment, 0)));
    for (uint i = 1u; i <= pieces; ++i) {
      float t = float(i) / float(pieces);
      Vertex b = vertexAt(run, fitter.strand, evaluate(from, to, t), max(float(segment) + t, 0.0));
      Piece piece;
      if (makePiece(a, b, piece)) {
        if (!WIDE) drawThin(run, piece);
        if (WIDE && own) drawWide(run, piece, before);
        before = oriented(piece.run, piece.major);
      }
      a = b;
    }
    from = to;
  }
  if (run.slice == 0u) countSegments(groupIndex(), run.last - run.first, drawn);
}

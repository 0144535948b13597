#include "io/formats/strand_file.hpp"

#include "io/formats/writing.hpp"
#include "io/nodes/nodes.hpp"
#include "io/tidy/loose_points.hpp"
#include "io/tidy/padding.hpp"
#include "io/tidy/strand_parts.hpp"

namespace ringlet::io {

void warnOfTrailingBytes(const Source& source, StrandFile& file) {
  if (source.remaining() == 0) return;
  file.warnings.push_back(fmt::format("ignored {} bytes after the last strand", source.remaining()));
}

Reading readStrandFile(Source& source, const ReadOptions& options, StrandFile (*parse)(Source&)) {
  const Claims note = peekNote(source);
  auto [strands, claims, warnings] = parse(source);
  if (!note.basis.empty()) claims.basis = note.basis;
  if (note.up) claims.up = note.up;
  if (!claims.width) claims.width = note.width;

  Reading reading{.up = claims.up, .warnings = std::move(warnings)};
  divideLoosePoints(strands, options.stride, source, reading.warnings);
  dropPadding(strands, reading.warnings);
  addStrandParts(strands, options.parts, reading.parts);
  NodeMaker{source, options, claims, reading}.addStrands(std::move(strands), {});
  return reading;
}

}  // namespace ringlet::io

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

Reading readingOf(StrandFile file, const Source& source, const ReadOptions& options) {
  Reading reading{.up = file.claims.up, .warnings = std::move(file.warnings)};
  addStrandParts(file.strands, options.parts, reading.parts);
  NodeMaker{source, options, file.claims, reading}.addStrands(std::move(file.strands), {});
  return reading;
}

Reading readStrandFile(Source& source, const ReadOptions& options, StrandFile (*parse)(Source&)) {
  const Claims note = peekNote(source);
  StrandFile file = parse(source);
  if (!note.basis.empty()) file.claims.basis = note.basis;
  if (note.up) file.claims.up = note.up;
  if (!file.claims.width) file.claims.width = note.width;

  divideLoosePoints(file.strands, options.stride, source, file.warnings);
  dropPadding(file.strands, file.warnings);
  return readingOf(std::move(file), source, options);
}

}  // namespace ringlet::io

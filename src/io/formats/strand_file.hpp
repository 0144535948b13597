#pragma once

#include "groom/strands.hpp"
#include "io/bytes/source.hpp"
#include "io/nodes/claims.hpp"
#include "ringlet/files.hpp"

// The step that the formats of strands alone share.
namespace ringlet::io {

// Such a file, as it was parsed. Its points may be in no strand yet.
struct StrandFile {
  Strands strands;
  Claims claims;
  std::vector<std::string> warnings;
};

void warnOfTrailingBytes(const Source& source, StrandFile& file);

// A scene of one groom.
Reading readingOf(StrandFile file, const Source& source, const ReadOptions& options);

// The same, after dividing loose points into strands and dropping padding.
Reading readStrandFile(Source& source, const ReadOptions& options, StrandFile (*parse)(Source&));

}  // namespace ringlet::io

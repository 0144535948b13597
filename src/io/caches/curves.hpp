#pragma once

#include "io/caches/cache.hpp"
#include "io/formats/strand_file.hpp"

namespace ringlet::io {

// The objects' curves as one set of strands, in the world and in order. Each object is a group. `sample` is
// ReadOptions::sampleCurves. Throws Error, with the source's name, for counts that disagree.
StrandFile joinCurves(std::vector<CachedCurves> objects, const Source& source, bool sample);

}  // namespace ringlet::io

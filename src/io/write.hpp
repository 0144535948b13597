#pragma once

#include "ringlet/files.hpp"

namespace ringlet::io {

// Fails as writeStrands would, before any work is done: UsageError for an unknown extension, Error for a missing
// folder.
void checkWritable(const std::filesystem::path& path);

// Whether writeStrandFrames takes it. Throws UsageError for an unknown extension.
bool holdsFrames(const std::filesystem::path& path);

}  // namespace ringlet::io

#pragma once

#include "ringlet/view.hpp"

namespace ringlet {

// Throws UsageError for a value out of range or a depth texture that cannot be read, and Error for a size that the
// driver does not allow. The camera is checked as it is taken apart, by projectionOf().
void checkView(const View& view);

}  // namespace ringlet

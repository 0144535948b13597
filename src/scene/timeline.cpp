#include "ringlet/timeline.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "ringlet/error.hpp"

namespace ringlet {

Scene Timeline::at(size_t clip, double seconds) const {
  if (clip >= clips_.size()) {
    throw UsageError(fmt::format("there is no clip {}; the file has {}, counted from 0", clip, clips_.size()));
  }
  if (!std::isfinite(seconds)) throw UsageError("the time must be finite");
  Scene scene = rest_;
  pose(scene, clip, std::clamp(seconds, 0., clips_[clip].duration));
  return scene;
}

}  // namespace ringlet

#include "io/skies/sky_rows.hpp"

#include <algorithm>

#include "core/limits.hpp"

namespace ringlet::io {
namespace {

// Calls `add` with each of `fewer` steps that one of `count` overlaps, and the share of that step which it fills.
template <class Add>
void spreadOver(int64_t index, int64_t count, int64_t fewer, Add add) {
  const int64_t start = index * fewer, end = start + fewer;
  for (int64_t step = start / count; step * count < end; ++step) {
    add(step, static_cast<float>(std::min(end, (step + 1) * count) - std::max(start, step * count)) /
                  static_cast<float>(count));
  }
}

}  // namespace

SkyRows::SkyRows(const Source& source, int64_t width, int64_t height) : height_(static_cast<int>(height)) {
  if (width > limits::kSkyWidth || height > limits::kSkyWidth) {
    source.fail("{}x{} pixels are beyond the limit for an environment: {}x{}", width, height, limits::kSkyWidth,
                limits::kSkyWidth / 2);
  }
  if (height < 1 || width / 2 != height) {
    source.fail(
        "this picture is {}x{}, but an environment is in latitude and longitude, and so twice as wide as it is high "
        "(2:1)",
        width, height);
  }
  map_.height = std::min(height_, limits::kKeptSkyWidth / 2);
  map_.width = 2 * map_.height;
  map_.texels.resize(static_cast<size_t>(map_.width) * map_.height);
}

void SkyRows::add(int y, std::span<const glm::vec3> row) {
  spreadOver(y, height_, map_.height, [&](int64_t keptY, float height) {
    for (int64_t x = 0; x < std::ssize(row); ++x) {
      spreadOver(x, std::ssize(row), map_.width, [&](int64_t keptX, float width) {
        map_.texels[keptY * map_.width + keptX] += width * height * row[x];
      });
    }
  });
}

}  // namespace ringlet::io

#include "render/passes/sparse_target.hpp"

#include <algorithm>
#include <utility>

namespace ringlet {

void SparseTarget::prepare(GLenum format, glm::ivec2 size, glm::vec4 blank, Part written) {
  const Part last = std::exchange(written_, written);
  const glm::ivec4 old = last.window, now = written.window;
  if (glm::ivec2(texture_.size()) != size || blank != blank_) {
    texture_.resize(format, size);
    blank_ = blank;
    clear({0, 0, size});
  } else if (last.listedTiles && written.listedTiles) {
    clear({old.x, old.y, std::min(old.z, now.x), old.w});
    clear({std::max(old.x, now.z), old.y, old.z, old.w});
    clear({old.x, old.y, old.z, std::min(old.w, now.y)});
    clear({old.x, std::max(old.y, now.w), old.z, old.w});
  } else {
    clear(old);
  }
}

void SparseTarget::clear(glm::ivec4 rectangle) const {
  const glm::ivec2 low(rectangle), size = glm::ivec2(rectangle.z, rectangle.w) - low;
  if (size.x > 0 && size.y > 0) texture_.clear(blank_, low, size);
}

}  // namespace ringlet

#pragma once

#include "gl/objects.hpp"

namespace ringlet {

// A texture of which each frame writes only a part. It remembers where, and so need not be cleared all over.
class SparseTarget {
 public:
  // The pixels that a frame writes: from xy up to zw, and whether only in the tiles of shade/list_tiles.comp. That
  // list has the tiles of the two frames before as well, so such frames erase each other.
  struct Part {
    glm::ivec4 window{0};
    bool listedTiles = false;
  };

  // Sets every pixel to `blank`, except perhaps some that are about to be written.
  void prepare(GLenum format, glm::ivec2 size, glm::vec4 blank, Part written);

  const gl::Texture& texture() const { return texture_; }

 private:
  void clear(glm::ivec4 rectangle) const;

  gl::Texture texture_;
  glm::vec4 blank_{0.f};
  Part written_;
};

}  // namespace ringlet

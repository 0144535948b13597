#pragma once

#include "gl/program.hpp"
#include "render/frame.hpp"
#include "render/passes/sparse_target.hpp"
#include "render/variants.hpp"

namespace ringlet {

// A frame's light, before it is filtered.
struct Shaded {
  const gl::Texture& light;  // RGBA16F, linear and premultiplied; valid in the frame's window

  // Lines have only the last of these, and other frames the first two.
  std::optional<variants::VisibilityFormat> format;
  const gl::Table* tiles = nullptr;     // the tiles that are not in this list are empty
  const gl::Texture* depths = nullptr;  // a DepthTarget's
};

// Lists the tiles of the visibility buffer that hold anything, and shades each of their pixels once.
class ShadePass {
 public:
  Shaded run(gl::Programs& programs, const Frame& frame, variants::VisibilityFormat format);

 private:
  void listTiles(gl::Programs& programs, const Frame& frame, variants::VisibilityFormat format);

  gl::Table tiles_{GL_R32UI};
  gl::Texture framesLeft_;  // see shaders/shade/list_tiles.comp
  SparseTarget light_;
};

// Runs the current program on one of the lists. See shaders/shade/tile_list.glsl.
void dispatchTiles(const gl::Table& tiles, int list);

}  // namespace ringlet

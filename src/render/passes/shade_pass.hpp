#pragma once

#include "gl/program.hpp"
#include "render/frame.hpp"
#include "render/variants.hpp"

namespace ringlet {

// A frame's light, before it is filtered.
struct Shaded {
  const gl::Texture& light;             // RGBA16F, linear and premultiplied; valid in the frame's window
  const gl::Buffer* tiles = nullptr;    // if there is a list, the tiles that are not in it are empty
  const gl::Texture* depths = nullptr;  // a DepthTarget's; if there is none, the visibility buffer has the depths
  bool aliased = false;                 // it is dense hair that was drawn with no antialiasing
};

// Lists the tiles of the visibility buffer that hold anything, and shades each of their pixels once.
class ShadePass {
 public:
  Shaded run(gl::Programs& programs, const Frame& frame, variants::VisibilityFormat format);

 private:
  void listTiles(gl::Programs& programs, const Frame& frame, variants::VisibilityFormat format);

  gl::Buffer tiles_;
  gl::Texture light_;
};

// Runs the current program with one work group on each tile of a list. See shaders/shade/tile_list.glsl.
void dispatchTiles(const gl::Buffer& tiles);

}  // namespace ringlet

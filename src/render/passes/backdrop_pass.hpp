#pragma once

#include "gl/objects.hpp"
#include "gl/program.hpp"
#include "render/frame.hpp"

namespace ringlet {

// Shows the environment behind the scene.
class BackdropPass {
 public:
  // Fills the picture, if the frame has a backdrop.
  void run(gl::Programs& programs, const Frame& frame, const gl::Texture& colour, const gl::Texture& picture);

 private:
  std::shared_ptr<const Sky> sky_;  // that the texture holds
  gl::Texture texture_;
};

}  // namespace ringlet

#pragma once

#include "render/passes/head_pass.hpp"

namespace ringlet {

constexpr uint64_t kMostLineSegments = 120'000'000;  // just under 2 GiB of vertices

// The baseline: every control point in a static buffer, drawn as aliased, depth-tested line strips with Kajiya-Kay
// shading from one light and no shadow.
class LinesPass {
 public:
  void run(gl::Programs& programs, const DrawList& list, const Frame& frame, const HeadPass& heads,
           const gl::Texture& picture);

 private:
  struct Strips {
    explicit Strips(const Placed<Groom>& source);
    bool holds(const Placed<Groom>& other) const;

    Placed<Groom> groom;
    gl::Buffer vertices;
    gl::Buffer colours;  // only if the strands have their own
    gl::VertexArray array;
    std::vector<GLint> firsts;
    std::vector<GLsizei> counts;
  };

  std::vector<Strips> strips_;
  gl::Texture depth_;
  gl::Framebuffer framebuffer_;
};

}  // namespace ringlet

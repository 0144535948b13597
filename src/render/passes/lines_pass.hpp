#pragma once

#include "render/passes/shade_pass.hpp"
#include "render/passes/solid_pass.hpp"

namespace ringlet {

// The baseline: every control point in a static buffer, drawn as aliased, depth-tested line strips with Kajiya-Kay
// shading from one light and no shadow.
class LinesPass {
 public:
  // A baseline should be as quick as it can be, so for a plain picture it draws straight into it, with no resolve pass.
  // Its strands then take a square root for sRGB, and are clipped hard.
  static bool canDrawPicture(const Frame& frame);
  void drawPicture(gl::Programs& programs, const DrawList& list, const Frame& frame, const SolidPass& solids,
                   const gl::Texture& picture);

  Shaded drawLight(gl::Programs& programs, const DrawList& list, const Frame& frame, const SolidPass& solids);

 private:
  struct Strips {
    explicit Strips(const Placed<Groom>& source);
    bool holds(const Placed<Groom>& other) const;

    Placed<Groom> groom;  // without its points and its pose, which their owner edits in place
    PoseStamp pose;
    gl::Buffer vertices;
    gl::Buffer colours;  // only if the strands have their own
    gl::VertexArray array;
    std::vector<GLint> firsts;
    std::vector<GLsizei> counts;
  };

  void update(const DrawList& list);
  void draw(gl::Programs& programs, const DrawList& list, const Frame& frame, const SolidPass& solids,
            const gl::Texture& target, std::optional<Tonemap> tonemap);
  void drawStrips(const gl::Programs& programs, const DrawList& list, const Frame& frame) const;

  std::vector<Strips> strips_;
  gl::Texture light_;
  DepthTarget target_;
};

}  // namespace ringlet

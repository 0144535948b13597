#pragma once

#include "gl/shader_source.hpp"
#include "ringlet/curve/type.hpp"
#include "ringlet/view.hpp"

// Every program that the renderer uses, and what each is specialised for.
namespace ringlet::variants {

// Where strands come from.
struct Source {
  curve::Type curve;
  bool grown = true;
  bool styled = true;    // stored strands may skip styling and motion altogether
  bool painted = false;  // stored points may have widths and colours, and the guides of grown strands colours
};

// What the rasterisers leave beside the fibre's key.
struct Planes {
  bool detail = false;
  bool paint = false;
  bool wide = false;   // the detail plane says where across its strand each pixel lies
  bool dense = false;  // for these two, see shaders/raster/deposit.glsl; snapped hair is dense too
  bool snapped = false;
  Shading shading = Shading::Fibre;  // curvature takes the place of the tint
};

struct Lighting {
  uint32_t lights = 1;
  bool oneShadowGroup = true;
  bool paintedHeads = false;
};

gl::ProgramSpec sections(const Source& source);
gl::ProgramSpec boxes(bool grown);
gl::ProgramSpec tiles(bool listing, bool snapped);
gl::ProgramSpec squares();
gl::ProgramSpec cull();
gl::ProgramSpec schedule();
gl::ProgramSpec heads(bool painted);
gl::ProgramSpec begin(bool snapped);
gl::ProgramSpec strands(Pipeline pipeline, const Source& source, bool wide, Planes planes);
gl::ProgramSpec sample(Pipeline pipeline, const Source& source);
gl::ProgramSpec sum(const Source& source);
gl::ProgramSpec splat(const Source& source);
gl::ProgramSpec sumVolumes();
gl::ProgramSpec headMap(bool cutOuts);
gl::ProgramSpec shade(Planes planes, Lighting lighting, bool summing);
gl::ProgramSpec soften();
gl::ProgramSpec average();
gl::ProgramSpec lineHeads(bool painted);
gl::ProgramSpec lineStrands();

// For validation: every variant of every program, each curve type with its standard parameter.
std::vector<gl::ProgramSpec> all();

}  // namespace ringlet::variants

#pragma once

#include <optional>

#include "gl/shader_source.hpp"
#include "ringlet/curve/type.hpp"
#include "ringlet/view.hpp"

// Every program that the renderer uses, and what each is specialised for.
namespace ringlet::variants {

// Where strands come from.
struct Source {
  curve::Type curve;
  bool grown = true;
  bool styled = true;     // stored strands may skip styling and motion altogether
  bool coloured = false;  // stored points may have widths and colours, and the guides of grown strands colours
};

// What the visibility buffer holds in one frame, and how it is written. See shaders/raster/fragment.glsl.
struct VisibilityFormat {
  bool detail = false;               // a word for the fragment's groom, and for where it lies across its strand
  bool vertexColours = false;        // two words for its colour
  bool wide = false;                 // some strand is wider than a pixel
  bool dense = false;                // strands are not antialiased, and the resolve pass softens them
  bool alphaTested = false;          // a fragment is opaque or dropped, and there is no optical depth; implies `dense`
  Shading shading = Shading::Fibre;  // curvature takes the place of the tint
};

// What the resolve pass does to shaded light.
enum class Filter { None, Soften, SoftenByHostDepth, Accumulate };

struct Lighting {
  uint32_t lights = 1;
  bool oneShadowGroup = true;
  bool colouredSolids = false;
};

gl::ProgramSpec sections(const Source& source);
gl::ProgramSpec skin();
gl::ProgramSpec fitBoxes();
gl::ProgramSpec boxes(bool grown);
gl::ProgramSpec tiles(bool listing, bool alphaTested);
gl::ProgramSpec hiZSquares();
gl::ProgramSpec cull();
gl::ProgramSpec schedule();
gl::ProgramSpec solids(bool coloured);
gl::ProgramSpec hostDepth();
gl::ProgramSpec clear(bool alphaTested);
gl::ProgramSpec strands(Pipeline pipeline, const Source& source, bool wide, VisibilityFormat format);
gl::ProgramSpec sample(Pipeline pipeline, const Source& source);
gl::ProgramSpec sum(const Source& source);
gl::ProgramSpec splat(const Source& source);
gl::ProgramSpec sumVolumes();
gl::ProgramSpec shadowMap(bool cutOuts);
gl::ProgramSpec shade(VisibilityFormat format, Lighting lighting);
gl::ProgramSpec depth(bool ofLines);

// With no tone map, `resolve` writes no picture, and `lineSolids` writes linear light.
gl::ProgramSpec resolve(Filter filter, bool listedTiles, bool keepColour, std::optional<Tonemap> tonemap);
gl::ProgramSpec lineSolids(bool coloured, std::optional<Tonemap> tonemap);
gl::ProgramSpec lineStrands(bool linear);

// For validation: every variant of every program, each curve type with its standard parameter.
std::vector<gl::ProgramSpec> all();

}  // namespace ringlet::variants

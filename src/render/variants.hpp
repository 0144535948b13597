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
  bool styled = true;      // stored strands may skip styling and motion altogether
  bool coloured = false;   // stored points may have widths and colours, and the guides of grown strands colours
  bool deforming = false;  // they have moved within their groom since the last frame, and motion vectors are wanted
  bool held = false;       // the curve has no bound of its own, and is given one
};

// What the visibility buffer holds in one frame, and how it is written. See shaders/raster/visibility_buffer.glsl.
struct VisibilityFormat {
  bool stochastic = false;  // a fragment is opaque or dropped, and there is no optical depth
  bool manyGrooms = false;
  bool vertexColours = false;        // two words for its colour
  bool displacement = false;         // a word for how far it has moved within its groom
  bool cylinders = false;            // some strand is wide enough to be shaded as one
  Shading shading = Shading::Fibre;  // curvature takes the place of the tint

  // A word for the fragment's groom, and for where it lies across its strand.
  bool detail() const { return manyGrooms || cylinders; }
};

// What the last pass of a frame writes. With no tone map, it writes no picture.
struct Targets {
  bool colour = false;
  std::optional<Tonemap> tonemap;
};

struct Lighting {
  uint32_t lights = 3;
  uint32_t directLights = 3;
  bool lamps = false;  // some light is a point or a spot
  bool oneShadowGroup = true;
  bool colouredSolids = false;
};

gl::ProgramSpec sections(const Source& source);
gl::ProgramSpec skin();
gl::ProgramSpec fitBoxes();
gl::ProgramSpec boxes(bool grown);
gl::ProgramSpec hiZTiles(bool stochastic);
gl::ProgramSpec hiZSquares();
gl::ProgramSpec cull();
gl::ProgramSpec schedule();
gl::ProgramSpec solids(bool coloured);
gl::ProgramSpec hostDepth();
gl::ProgramSpec clear(bool stochastic);
gl::ProgramSpec strands(Pipeline pipeline, const Source& source, VisibilityFormat format);
gl::ProgramSpec sample(Pipeline pipeline, const Source& source);
gl::ProgramSpec sum(const Source& source);
gl::ProgramSpec splat(const Source& source);
gl::ProgramSpec sumVolumes();
gl::ProgramSpec shadowMap(bool cutOuts);
gl::ProgramSpec listTiles(bool stochastic);
gl::ProgramSpec shadeHair(VisibilityFormat format, Lighting lighting);  // and solids in the same tiles
gl::ProgramSpec shadeSolids(bool stochastic, Lighting lighting);
gl::ProgramSpec resolve(bool accumulate, Targets targets);
gl::ProgramSpec temporal(VisibilityFormat format, bool history, bool hostDepth, Targets targets);
gl::ProgramSpec backdrop(Tonemap tonemap);
gl::ProgramSpec depth(std::optional<VisibilityFormat> format);  // with none, of lines
gl::ProgramSpec motion(VisibilityFormat format);
gl::ProgramSpec mapStrands(Source source);
gl::ProgramSpec finishMaps();

// With no tone map, this writes linear light.
gl::ProgramSpec lineSolids(bool coloured, std::optional<Tonemap> tonemap);
gl::ProgramSpec lineStrands(bool linear);

// For validation: every variant of every program, each curve type with its standard parameter.
std::vector<gl::ProgramSpec> all();

}  // namespace ringlet::variants

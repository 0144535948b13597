#include "render/variants.hpp"

#include <fmt/format.h>

#include "ringlet/error.hpp"

namespace ringlet::variants {
namespace {

// A define for GLSL's `if`, and one for the preprocessor's `#if`.
std::string boolean(bool value) { return value ? "true" : "false"; }
std::string flag(bool value) { return value ? "1" : "0"; }

gl::Defines curveDefines(const curve::Type& curve) {
  if (!curve.runsOnGpu()) throw UsageError(fmt::format("the curve {} runs on the CPU only", curve.name()));
  return {{"CURVE_FILE", fmt::format("curve/types/{}.glsl", curve.family().shader)},
          {"CURVE_PARAMETER", fmt::format("{:#.9g}", curve.parameter())}};
}

gl::Defines sourceDefines(const Source& source) {
  gl::Defines defines = curveDefines(source.curve);
  defines["SOURCE_FILE"] = source.grown ? "strand/grown.glsl" : "strand/stored.glsl";
  defines["GROWN"] = flag(source.grown);
  defines["STYLED"] = boolean(source.grown || source.styled);
  defines["VERTEX_COLOURS"] = flag(source.coloured);
  return defines;
}

// The name of a function in shaders/resolve/tone_map.glsl.
std::string functionOf(Tonemap tonemap) {
  switch (tonemap) {
    case Tonemap::Filmic: return "softClip";
    case Tonemap::None: return "hardClip";
    case Tonemap::Agx: return "agx";
    case Tonemap::Neutral: return "pbrNeutral";
  }
  throw UsageError("the view's tonemap is none of those that Tonemap names");
}

gl::ProgramSpec withToneMap(gl::ProgramSpec spec, std::optional<Tonemap> tonemap) {
  if (tonemap) spec.defines["TONE_MAP"] = functionOf(*tonemap);
  return spec;
}

std::vector<VisibilityFormat> allFormats(bool vertexColours) {
  std::vector<VisibilityFormat> formats;
  for (const Shading shading : {Shading::Fibre, Shading::KajiyaKay, Shading::Curvature}) {
    formats.push_back({.detail = true, .vertexColours = vertexColours, .wide = true, .shading = shading});
    for (const bool detail : {false, true}) {
      formats.push_back({.detail = detail, .vertexColours = vertexColours, .shading = shading});
      for (const bool alphaTested : {false, true})
        formats.push_back({detail, vertexColours, false, true, alphaTested, shading});
    }
  }
  return formats;
}

std::vector<Lighting> allLightings() {
  std::vector<Lighting> lightings;
  for (const uint32_t lights : {1, 2, 3}) {
    for (const bool oneShadowGroup : {false, true}) {
      for (const bool colouredSolids : {false, true}) lightings.push_back({lights, oneShadowGroup, colouredSolids});
    }
  }
  return lightings;
}

void addResolveVariants(bool keepColour, std::optional<Tonemap> tonemap, std::vector<gl::ProgramSpec>& specs) {
  for (const Filter filter : {Filter::None, Filter::Soften, Filter::SoftenByHostDepth}) {
    specs.push_back(resolve(filter, true, keepColour, tonemap));
  }
  for (const Filter filter : {Filter::None, Filter::Accumulate})
    specs.push_back(resolve(filter, false, keepColour, tonemap));
}

void addSourceVariants(const Source& source, std::vector<gl::ProgramSpec>& specs) {
  specs.push_back(sections(source));
  specs.push_back(sum(source));
  specs.push_back(splat(source));
  for (const Pipeline pipeline : {Pipeline::Compute, Pipeline::Tessellation}) {
    specs.push_back(sample(pipeline, source));
    for (const VisibilityFormat format : allFormats(source.coloured)) {
      if (format.shading != Shading::KajiyaKay) specs.push_back(strands(pipeline, source, format.wide, format));
    }
  }
}

}  // namespace

gl::ProgramSpec sections(const Source& source) {
  gl::Defines defines = curveDefines(source.curve);
  defines["SECTION_FILE"] = source.grown ? "strand/grown_section.glsl" : "strand/stored_section.glsl";
  return {{"strand/sections.comp"}, defines};
}

gl::ProgramSpec skin() { return {{"strand/skin.comp"}}; }
gl::ProgramSpec fitBoxes() { return {{"strand/fit_boxes.comp"}}; }
gl::ProgramSpec boxes(bool grown) { return {{"strand/boxes.comp"}, {{"GROWN", boolean(grown)}}}; }
gl::ProgramSpec tiles(bool listing, bool alphaTested) {
  return {{"cull/tiles.comp"}, {{"LISTING", flag(listing)}, {"ALPHA_TESTED", boolean(alphaTested)}}};
}
gl::ProgramSpec hiZSquares() { return {{"cull/hi_z_squares.comp"}}; }
gl::ProgramSpec cull() { return {{"cull/cull.comp"}}; }
gl::ProgramSpec schedule() { return {{"cull/schedule.comp"}}; }
gl::ProgramSpec hostDepth() { return {{"raster/host_depth.vert", "raster/host_depth.frag"}}; }
gl::ProgramSpec clear(bool alphaTested) { return {{"raster/clear.comp"}, {{"ALPHA_TESTED", boolean(alphaTested)}}}; }
gl::ProgramSpec solids(bool coloured) {
  return {{"raster/solid.vert", "raster/solid.frag"}, {{"COLOURED_SOLIDS", flag(coloured)}}};
}

gl::ProgramSpec strands(Pipeline pipeline, const Source& source, bool wide, VisibilityFormat format) {
  gl::Defines defines = sourceDefines(source);
  defines["WIDE"] = boolean(wide);
  defines["DENSE"] = boolean(format.dense);
  defines["ALPHA_TESTED"] = boolean(format.alphaTested);
  defines["DETAILED"] = flag(format.detail);
  defines["CURVATURE"] = boolean(format.shading == Shading::Curvature);
  if (pipeline == Pipeline::Compute) return {{"raster/strands.comp"}, defines};
  defines["RUN_FILE"] = "cull/find_run.glsl";
  defines["SAMPLING"] = boolean(false);
  defines["RIBBONS"] = flag(wide);
  return {{"raster/ribbons.vert", "raster/ribbons.tesc", "raster/ribbons.tese", "raster/ribbons.geom",
           "raster/ribbons.frag"},
          defines};
}

gl::ProgramSpec sample(Pipeline pipeline, const Source& source) {
  gl::Defines defines = sourceDefines({source.curve, source.grown, source.styled, false});
  if (pipeline == Pipeline::Compute) return {{"sample/sample.comp"}, defines};
  defines["RUN_FILE"] = "sample/find_run.glsl";
  defines["SAMPLING"] = boolean(true);
  defines["WIDE"] = defines["ALPHA_TESTED"] = defines["CURVATURE"] = boolean(false);
  return {{"raster/ribbons.vert", "raster/ribbons.tesc", "sample/sample.tese"}, defines};
}

gl::ProgramSpec sum(const Source& source) { return {{"sample/sum.comp"}, sourceDefines(source)}; }

gl::ProgramSpec splat(const Source& source) {
  const bool storedWidths = source.coloured && !source.grown;  // shadows need no colours
  return {{"shadow/splat.comp"}, sourceDefines({{}, source.grown, source.styled, storedWidths})};
}

gl::ProgramSpec sumVolumes() { return {{"shadow/sum.comp"}}; }
gl::ProgramSpec shadowMap(bool cutOuts) {
  gl::ProgramSpec spec{{"shadow/solid.vert"}, {{"CUT_OUTS", flag(cutOuts)}}};
  if (cutOuts) spec.stages.emplace_back("shadow/solid.frag");
  return spec;
}

gl::ProgramSpec shade(VisibilityFormat format, Lighting lighting) {
  return {{"shade/shade.comp"},
          {{"DETAILED", flag(format.detail)},
           {"VERTEX_COLOURS", flag(format.vertexColours)},
           {"CURVATURE", boolean(format.shading == Shading::Curvature)},
           {"KAJIYA_KAY", boolean(format.shading == Shading::KajiyaKay)},
           {"WIDE", boolean(format.wide)},
           {"DENSE", boolean(format.dense)},
           {"ALPHA_TESTED", boolean(format.alphaTested)},
           {"LIGHTS", std::to_string(lighting.lights)},
           {"ONE_SHADOW_GROUP", boolean(lighting.oneShadowGroup)},
           {"COLOURED_SOLIDS", flag(lighting.colouredSolids)}}};
}

gl::ProgramSpec depth(bool ofLines) { return {{"resolve/depth.comp"}, {{"LINES", flag(ofLines)}}}; }

gl::ProgramSpec resolve(Filter filter, bool listedTiles, bool keepColour, std::optional<Tonemap> tonemap) {
  const gl::Defines defines{{"PIXELS_FILE", listedTiles ? "shade/tile_list.glsl" : "resolve/window.glsl"},
                            {"SOFTEN", boolean(filter == Filter::Soften || filter == Filter::SoftenByHostDepth)},
                            {"HOST_DEPTH", boolean(filter == Filter::SoftenByHostDepth)},
                            {"ACCUMULATE", boolean(filter == Filter::Accumulate)},
                            {"KEEP_COLOUR", boolean(keepColour)}};
  return withToneMap({{"resolve/resolve.comp"}, defines}, tonemap);
}

gl::ProgramSpec lineSolids(bool coloured, std::optional<Tonemap> tonemap) {
  return withToneMap({{"raster/solid.vert", "lines/solid.frag"}, {{"COLOURED_SOLIDS", flag(coloured)}}}, tonemap);
}

gl::ProgramSpec lineStrands(bool linear) {
  return {{"lines/strand.vert", "lines/strand.frag"}, {{"LINEAR", boolean(linear)}}};
}

std::vector<gl::ProgramSpec> all() {
  std::vector<gl::ProgramSpec> specs = {hostDepth(),  hiZSquares(), cull(), schedule(),
                                        sumVolumes(), fitBoxes(),   skin()};
  addResolveVariants(true, std::nullopt, specs);
  for (const bool on : {false, true}) {
    specs.insert(specs.end(), {boxes(on), clear(on), tiles(on, false), tiles(on, true), depth(on)});
    specs.insert(specs.end(), {solids(on), shadowMap(on), lineStrands(on), lineSolids(on, std::nullopt)});
    specs.insert(specs.end(), {lineSolids(on, Tonemap::Filmic), lineSolids(on, Tonemap::None)});
    for (const Tonemap tonemap : {Tonemap::Filmic, Tonemap::None, Tonemap::Agx, Tonemap::Neutral}) {
      addResolveVariants(on, tonemap, specs);
    }
    for (const VisibilityFormat format : allFormats(on)) {
      for (const Lighting lighting : allLightings()) specs.push_back(shade(format, lighting));
    }
  }
  for (const curve::Family& family : curve::families()) {
    const curve::Type curve(family.name);
    if (!curve.runsOnGpu()) continue;
    for (const bool coloured : {false, true}) {
      addSourceVariants({.curve = curve, .coloured = coloured}, specs);
      for (const bool styled : {false, true}) addSourceVariants({curve, false, styled, coloured}, specs);
    }
  }
  return specs;
}

}  // namespace ringlet::variants

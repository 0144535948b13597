#include "render/variants.hpp"

#include <fmt/format.h>

#include <cmath>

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
  defines["DEFORMING"] = flag(source.deforming);
  defines["HELD"] = boolean(source.held);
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

gl::ProgramSpec withTargets(gl::ProgramSpec spec, Targets targets) {
  spec.defines["KEEP_COLOUR"] = boolean(targets.colour);
  return withToneMap(std::move(spec), targets.tonemap);
}

// For a pass that reads where each pixel's surface is.
gl::Defines surfaceDefines(VisibilityFormat format) {
  return {{"STOCHASTIC", boolean(format.stochastic)},
          {"DETAILED", flag(format.detail())},
          {"DEFORMING", flag(format.displacement)}};
}

std::vector<VisibilityFormat> allFormats() {
  std::vector<VisibilityFormat> formats;
  for (const Shading shading : {Shading::Fibre, Shading::KajiyaKay, Shading::Curvature}) {
    for (int bits = 0; bits < 32; ++bits) {
      const auto bit = [&](int index) { return (bits >> index & 1) != 0; };
      formats.push_back({bit(0), bit(1), bit(2), bit(3), bit(4), shading});
    }
  }
  return formats;
}

// The numbers of lights only say how often a loop goes round, so a few of them stand for all.
std::vector<Lighting> allLightings() {
  std::vector<Lighting> lightings;
  for (Lighting lighting : {Lighting{3, 0}, Lighting{6, 3}, Lighting{9, 8}, Lighting{4, 1, true}}) {
    for (const bool oneShadowGroup : {false, true}) {
      lighting.oneShadowGroup = oneShadowGroup;
      for (const bool colouredSolids : {false, true}) {
        lighting.colouredSolids = colouredSolids;
        lightings.push_back(lighting);
      }
    }
  }
  return lightings;
}

void addResolveVariants(Targets targets, std::vector<gl::ProgramSpec>& specs) {
  for (const bool on : {false, true}) {
    specs.push_back(resolve(on, targets));
    for (const VisibilityFormat format : allFormats()) {
      specs.push_back(temporal(format, false, on, targets));
      if (targets.colour) specs.push_back(temporal(format, true, on, targets));
    }
  }
}

void addSourceVariants(const Source& source, std::vector<gl::ProgramSpec>& specs) {
  specs.push_back(sections(source));
  specs.push_back(sum(source));
  specs.push_back(splat(source));
  for (const bool held : {false, std::isinf(source.curve.bulge())}) {
    specs.push_back(mapStrands({source.curve, source.grown, source.styled, source.coloured, false, held}));
  }
  for (const Pipeline pipeline : {Pipeline::Compute, Pipeline::Tessellation}) {
    specs.push_back(sample(pipeline, source));
    for (const VisibilityFormat format : allFormats()) {
      Source drawn = source;
      drawn.deforming = format.displacement;
      specs.push_back(strands(pipeline, drawn, format));
      drawn.held = std::isinf(source.curve.bulge());
      specs.push_back(strands(pipeline, drawn, format));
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
gl::ProgramSpec hiZTiles(bool stochastic) { return {{"cull/hi_z_tiles.comp"}, {{"STOCHASTIC", boolean(stochastic)}}}; }
gl::ProgramSpec hiZSquares() { return {{"cull/hi_z_squares.comp"}}; }
gl::ProgramSpec cull() { return {{"cull/cull.comp"}}; }
gl::ProgramSpec schedule() { return {{"cull/schedule.comp"}}; }
gl::ProgramSpec hostDepth() { return {{"raster/host_depth.vert", "raster/host_depth.frag"}}; }
gl::ProgramSpec clear(bool stochastic) { return {{"raster/clear.comp"}, {{"STOCHASTIC", boolean(stochastic)}}}; }
gl::ProgramSpec solids(bool coloured) {
  return {{"raster/solid.vert", "raster/solid.frag"}, {{"COLOURED_SOLIDS", flag(coloured)}}};
}

gl::ProgramSpec strands(Pipeline pipeline, const Source& source, VisibilityFormat format) {
  gl::Defines defines = sourceDefines(source);
  defines["STOCHASTIC"] = boolean(format.stochastic);
  defines["COVERAGE_FILE"] = format.stochastic ? "raster/stochastic_coverage.glsl" : "raster/analytic_coverage.glsl";
  defines["ONE_GROOM"] = boolean(!format.manyGrooms);
  defines["DETAILED"] = flag(format.detail());
  defines["CURVATURE"] = boolean(format.shading == Shading::Curvature);
  if (pipeline == Pipeline::Compute) return {{"raster/strands.comp"}, defines};
  defines["RUN_FILE"] = "cull/find_run.glsl";
  defines["SAMPLING"] = boolean(false);
  return {{"raster/ribbons.vert", "raster/ribbons.tesc", "raster/ribbons.tese", "raster/ribbons.geom",
           "raster/ribbons.frag"},
          defines};
}

gl::ProgramSpec sample(Pipeline pipeline, const Source& source) {
  gl::Defines defines = sourceDefines({source.curve, source.grown, source.styled, false});
  if (pipeline == Pipeline::Compute) return {{"sample/sample.comp"}, defines};
  defines["RUN_FILE"] = "sample/find_run.glsl";
  defines["SAMPLING"] = boolean(true);
  defines["CURVATURE"] = boolean(false);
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

gl::ProgramSpec listTiles(bool stochastic) {
  return {{"shade/list_tiles.comp"}, {{"STOCHASTIC", boolean(stochastic)}}};
}

gl::ProgramSpec shadeHair(VisibilityFormat format, Lighting lighting) {
  constexpr uint32_t kMostWrittenOut = 6;  // see REPEAT in shaders/registers.glsl
  if (lighting.lights > kMostWrittenOut || lighting.lamps) lighting.lights = lighting.directLights = 0;
  return {{"shade/shade.comp"},
          {{"TILE_LIST", "HAIR_TILES"},
           {"DETAILED", flag(format.detail())},
           {"VERTEX_COLOURS", flag(format.vertexColours)},
           {"CURVATURE", boolean(format.shading == Shading::Curvature)},
           {"KAJIYA_KAY", boolean(format.shading == Shading::KajiyaKay)},
           {"CYLINDERS", boolean(format.cylinders)},
           {"STOCHASTIC", boolean(format.stochastic)},
           {"LIGHTS", std::to_string(lighting.lights)},
           {"DIRECT_LIGHTS", std::to_string(lighting.directLights)},
           {"LAMPS", boolean(lighting.lamps)},
           {"ONE_SHADOW_GROUP", boolean(lighting.oneShadowGroup)},
           {"COLOURED_SOLIDS", flag(lighting.colouredSolids)}}};
}

gl::ProgramSpec shadeSolids(bool stochastic, Lighting lighting) {
  gl::ProgramSpec spec = shadeHair({.stochastic = stochastic}, lighting);
  spec.defines["TILE_LIST"] = "BALD_TILES";
  return spec;
}

gl::ProgramSpec resolve(bool accumulate, Targets targets) {
  return withTargets({{"resolve/resolve.comp"}, {{"ACCUMULATE", boolean(accumulate)}}}, targets);
}

gl::ProgramSpec temporal(VisibilityFormat format, bool history, bool hostDepth, Targets targets) {
  gl::Defines defines = surfaceDefines(format);
  defines["TILE_LIST"] = "ALL_TILES";
  defines["HISTORY"] = boolean(history);
  defines["HOST_DEPTH"] = boolean(hostDepth);
  return withTargets({{"resolve/temporal.comp"}, defines}, targets);
}

gl::ProgramSpec backdrop(Tonemap tonemap) { return withToneMap({{"resolve/backdrop.comp"}}, tonemap); }

gl::ProgramSpec depth(std::optional<VisibilityFormat> format) {
  return {{"resolve/depth.comp"}, {{"LINES", flag(!format)}, {"STOCHASTIC", boolean(format && format->stochastic)}}};
}

gl::ProgramSpec motion(VisibilityFormat format) { return {{"resolve/motion.comp"}, surfaceDefines(format)}; }

gl::ProgramSpec mapStrands(Source source) {
  source.coloured &= !source.grown;  // stored widths come with the colours
  source.deforming = false;
  gl::Defines defines = sourceDefines(source);
  defines["ONE_GROOM"] = defines["CURVATURE"] = boolean(false);
  return {{"maps/strands.comp"}, defines};
}

gl::ProgramSpec finishMaps() { return {{"maps/finish.comp"}}; }

gl::ProgramSpec lineSolids(bool coloured, std::optional<Tonemap> tonemap) {
  return withToneMap({{"raster/solid.vert", "lines/solid.frag"}, {{"COLOURED_SOLIDS", flag(coloured)}}}, tonemap);
}

gl::ProgramSpec lineStrands(bool linear) {
  return {{"lines/strand.vert", "lines/strand.frag"}, {{"LINEAR", boolean(linear)}}};
}

std::vector<gl::ProgramSpec> all() {
  std::vector<gl::ProgramSpec> specs = {hostDepth(),  hiZSquares(), cull(), schedule(),
                                        sumVolumes(), fitBoxes(),   skin(), finishMaps()};
  specs.push_back(depth(std::nullopt));
  addResolveVariants({.colour = true}, specs);
  for (const bool on : {false, true}) {
    specs.insert(specs.end(), {boxes(on), clear(on), hiZTiles(on), listTiles(on)});
    specs.insert(specs.end(), {solids(on), shadowMap(on), lineStrands(on), lineSolids(on, std::nullopt)});
    specs.insert(specs.end(), {lineSolids(on, Tonemap::Filmic), lineSolids(on, Tonemap::None)});
    for (const Tonemap tonemap : {Tonemap::Filmic, Tonemap::None, Tonemap::Agx, Tonemap::Neutral}) {
      addResolveVariants({on, tonemap}, specs);
      specs.push_back(backdrop(tonemap));
    }
  }
  for (const VisibilityFormat format : allFormats()) {
    specs.insert(specs.end(), {depth(format), motion(format)});
    for (const Lighting lighting : allLightings())
      specs.insert(specs.end(), {shadeHair(format, lighting), shadeSolids(format.stochastic, lighting)});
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

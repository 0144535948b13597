#include "render/variants.hpp"

#include <fmt/format.h>

#include "groom/error.hpp"

namespace ringlet::variants {
namespace {

// For `if`, and for `#if`.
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
  defines["STYLED"] = boolean(source.grown || source.styled);
  defines["PAINTED"] = flag(source.painted);
  return defines;
}

void addSourceVariants(const Source& source, std::vector<gl::ProgramSpec>& specs) {
  specs.push_back(sections(source));
  specs.push_back(sum(source));
  specs.push_back(splat(source));
  for (const Pipeline pipeline : {Pipeline::Compute, Pipeline::Tessellation}) {
    specs.push_back(sample(pipeline, source));
    for (const Shading shading : {Shading::Fibre, Shading::Curvature}) {
      specs.push_back(strands(pipeline, source, false, {.shading = shading}));
      for (const bool wide : {false, true})
        specs.push_back(strands(pipeline, source, wide, {.detail = true, .shading = shading}));
    }
  }
}

}  // namespace

gl::ProgramSpec sections(const Source& source) {
  gl::Defines defines = curveDefines(source.curve);
  defines["SECTION_FILE"] = source.grown ? "strand/grown_section.glsl" : "strand/stored_section.glsl";
  return {{"strand/sections.comp"}, defines};
}

gl::ProgramSpec boxes(bool grown) { return {{"strand/boxes.comp"}, {{"GROWN", boolean(grown)}}}; }
gl::ProgramSpec tiles(bool listing) { return {{"cull/tiles.comp"}, {{"LISTING", flag(listing)}}}; }
gl::ProgramSpec cull() { return {{"cull/cull.comp"}}; }
gl::ProgramSpec schedule() { return {{"cull/schedule.comp"}}; }
gl::ProgramSpec begin() { return {{"raster/begin.comp"}}; }
gl::ProgramSpec heads() { return {{"raster/head.vert", "raster/head.frag"}}; }

gl::ProgramSpec strands(Pipeline pipeline, const Source& source, bool wide, Planes planes) {
  gl::Defines defines = sourceDefines(source);
  defines["WIDE"] = boolean(wide);
  defines["DETAILED"] = flag(planes.detail);
  defines["CURVATURE"] = boolean(planes.shading == Shading::Curvature);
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
  defines["WIDE"] = defines["CURVATURE"] = boolean(false);
  return {{"raster/ribbons.vert", "raster/ribbons.tesc", "sample/sample.tese"}, defines};
}

gl::ProgramSpec sum(const Source& source) { return {{"sample/sum.comp"}, sourceDefines(source)}; }

gl::ProgramSpec splat(const Source& source) {
  return {{"shadow/splat.comp"}, sourceDefines({{}, source.grown, source.styled, source.painted})};
}

gl::ProgramSpec sumVolumes() { return {{"shadow/sum.comp"}}; }
gl::ProgramSpec headMap() { return {{"shadow/head.vert"}}; }

gl::ProgramSpec shade(Planes planes, bool summing) {
  return {{"shade/shade.comp"},
          {{"DETAILED", flag(planes.detail)},
           {"PAINTED", flag(planes.paint)},
           {"CURVATURE", boolean(planes.shading == Shading::Curvature)},
           {"KAJIYA_KAY", boolean(planes.shading == Shading::KajiyaKay)},
           {"WIDE", boolean(planes.wide)},
           {"SUMMING", flag(summing)}}};
}

gl::ProgramSpec average() { return {{"shade/average.comp"}}; }
gl::ProgramSpec lineHeads() { return {{"raster/head.vert", "lines/head.frag"}}; }
gl::ProgramSpec lineStrands() { return {{"lines/strand.vert", "lines/strand.frag"}}; }

std::vector<gl::ProgramSpec> all() {
  std::vector<gl::ProgramSpec> specs = {cull(),    schedule(), heads(),     begin(),      sumVolumes(),
                                        headMap(), average(),  lineHeads(), lineStrands()};
  for (const bool on : {false, true}) {
    specs.push_back(boxes(on));
    specs.push_back(tiles(on));
    for (const Shading shading : {Shading::Fibre, Shading::KajiyaKay, Shading::Curvature}) {
      for (const bool paint : {false, true}) {
        specs.push_back(shade({false, paint, false, shading}, on));
        for (const bool wide : {false, true}) specs.push_back(shade({true, paint, wide, shading}, on));
      }
    }
  }
  for (const curve::Family& family : curve::families()) {
    const curve::Type curve(family.name);
    if (!curve.runsOnGpu()) continue;
    addSourceVariants({curve}, specs);
    for (const bool styled : {false, true}) {
      for (const bool painted : {false, true}) addSourceVariants({curve, false, styled, painted}, specs);
    }
  }
  return specs;
}

}  // namespace ringlet::variants

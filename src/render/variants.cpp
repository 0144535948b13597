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
  for (const Pipeline pipeline : {Pipeline::Compute, Pipeline::Tessellation}) {
    specs.push_back(sample(pipeline, source));
    specs.push_back(strands(pipeline, source, false, false));
    specs.push_back(strands(pipeline, source, false, true));
    specs.push_back(strands(pipeline, source, true, true));
  }
}

}  // namespace

gl::ProgramSpec sections(const Source& source) {
  gl::Defines defines = curveDefines(source.curve);
  defines["SECTION_FILE"] = source.grown ? "strand/grown_section.glsl" : "strand/stored_section.glsl";
  return {{"strand/sections.comp"}, defines};
}

gl::ProgramSpec boxes(bool grown) { return {{"strand/boxes.comp"}, {{"GROWN", flag(grown)}}}; }
gl::ProgramSpec tiles(bool listing) { return {{"cull/tiles.comp"}, {{"LISTING", flag(listing)}}}; }
gl::ProgramSpec cull() { return {{"cull/cull.comp"}}; }
gl::ProgramSpec schedule() { return {{"cull/schedule.comp"}}; }
gl::ProgramSpec heads() { return {{"raster/head.vert", "raster/head.frag"}}; }

gl::ProgramSpec strands(Pipeline pipeline, const Source& source, bool wide, bool detail) {
  gl::Defines defines = sourceDefines(source);
  defines["WIDE"] = boolean(wide);
  defines["DETAILED"] = flag(detail);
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
  defines["WIDE"] = boolean(false);
  return {{"raster/ribbons.vert", "raster/ribbons.tesc", "sample/sample.tese"}, defines};
}

gl::ProgramSpec shade(Planes planes, bool summing) {
  return {{"shade/shade.comp"},
          {{"DETAILED", flag(planes.detail)}, {"PAINTED", flag(planes.paint)}, {"SUMMING", flag(summing)}}};
}

gl::ProgramSpec average() { return {{"shade/average.comp"}}; }
gl::ProgramSpec lineHeads() { return {{"raster/head.vert", "lines/head.frag"}}; }
gl::ProgramSpec lineStrands() { return {{"lines/strand.vert", "lines/strand.frag"}}; }

std::vector<gl::ProgramSpec> all() {
  std::vector<gl::ProgramSpec> specs = {cull(), schedule(), heads(), average(), lineHeads(), lineStrands()};
  for (const bool on : {false, true}) {
    specs.push_back(boxes(on));
    specs.push_back(tiles(on));
    for (const Planes planes : {Planes{false, false}, {false, true}, {true, false}, {true, true}}) {
      specs.push_back(shade(planes, on));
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

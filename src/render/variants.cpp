#include "render/variants.hpp"

#include <fmt/format.h>

#include "ringlet/error.hpp"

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
  defines["GROWN"] = flag(source.grown);
  defines["STYLED"] = boolean(source.grown || source.styled);
  defines["PAINTED"] = flag(source.painted);
  return defines;
}

std::vector<Planes> allPlanes(bool paint) {
  std::vector<Planes> planes;
  for (const Shading shading : {Shading::Fibre, Shading::KajiyaKay, Shading::Curvature}) {
    planes.push_back({.detail = true, .paint = paint, .wide = true, .shading = shading});
    for (const bool detail : {false, true}) {
      planes.push_back({.detail = detail, .paint = paint, .shading = shading});
      for (const bool snapped : {false, true}) planes.push_back({detail, paint, false, true, snapped, shading});
    }
  }
  return planes;
}

std::vector<Lighting> allLightings() {
  std::vector<Lighting> lightings;
  for (const uint32_t lights : {1, 2, 3}) {
    for (const bool oneShadowGroup : {false, true}) {
      for (const bool paintedHeads : {false, true}) lightings.push_back({lights, oneShadowGroup, paintedHeads});
    }
  }
  return lightings;
}

void addSourceVariants(const Source& source, std::vector<gl::ProgramSpec>& specs) {
  specs.push_back(sections(source));
  specs.push_back(sum(source));
  specs.push_back(splat(source));
  for (const Pipeline pipeline : {Pipeline::Compute, Pipeline::Tessellation}) {
    specs.push_back(sample(pipeline, source));
    for (const Planes planes : allPlanes(source.painted)) {
      if (planes.shading != Shading::KajiyaKay) specs.push_back(strands(pipeline, source, planes.wide, planes));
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
gl::ProgramSpec tiles(bool listing, bool snapped) {
  return {{"cull/tiles.comp"}, {{"LISTING", flag(listing)}, {"SNAPPED", boolean(snapped)}}};
}
gl::ProgramSpec squares() { return {{"cull/squares.comp"}}; }
gl::ProgramSpec cull() { return {{"cull/cull.comp"}}; }
gl::ProgramSpec schedule() { return {{"cull/schedule.comp"}}; }
gl::ProgramSpec begin(bool snapped) { return {{"raster/begin.comp"}, {{"SNAPPED", boolean(snapped)}}}; }
gl::ProgramSpec heads(bool painted) {
  return {{"raster/head.vert", "raster/head.frag"}, {{"PAINTED_HEADS", flag(painted)}}};
}

gl::ProgramSpec strands(Pipeline pipeline, const Source& source, bool wide, Planes planes) {
  gl::Defines defines = sourceDefines(source);
  defines["WIDE"] = boolean(wide);
  defines["DENSE"] = boolean(planes.dense);
  defines["SNAPPED"] = boolean(planes.snapped);
  defines["DETAILED"] = flag(planes.detail);
  defines["CURVATURE"] = boolean(planes.shading == Shading::Curvature);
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
  defines["WIDE"] = defines["SNAPPED"] = defines["CURVATURE"] = boolean(false);
  return {{"raster/ribbons.vert", "raster/ribbons.tesc", "sample/sample.tese"}, defines};
}

gl::ProgramSpec sum(const Source& source) { return {{"sample/sum.comp"}, sourceDefines(source)}; }

gl::ProgramSpec splat(const Source& source) {
  const bool storedWidths = source.painted && !source.grown;  // the only paint that shadows depend on
  return {{"shadow/splat.comp"}, sourceDefines({{}, source.grown, source.styled, storedWidths})};
}

gl::ProgramSpec sumVolumes() { return {{"shadow/sum.comp"}}; }
gl::ProgramSpec headMap(bool cutOuts) {
  gl::ProgramSpec spec{{"shadow/head.vert"}, {{"CUT_OUTS", flag(cutOuts)}}};
  if (cutOuts) spec.stages.emplace_back("shadow/head.frag");
  return spec;
}

gl::ProgramSpec shade(Planes planes, Lighting lighting, bool summing) {
  return {{"shade/shade.comp"},
          {{"DETAILED", flag(planes.detail)},
           {"PAINTED", flag(planes.paint)},
           {"CURVATURE", boolean(planes.shading == Shading::Curvature)},
           {"KAJIYA_KAY", boolean(planes.shading == Shading::KajiyaKay)},
           {"WIDE", boolean(planes.wide)},
           {"DENSE", boolean(planes.dense)},
           {"SNAPPED", boolean(planes.snapped)},
           {"LIGHTS", std::to_string(lighting.lights)},
           {"ONE_SHADOW_GROUP", boolean(lighting.oneShadowGroup)},
           {"PAINTED_HEADS", flag(lighting.paintedHeads)},
           {"SUMMING", flag(summing)}}};
}

gl::ProgramSpec soften() { return {{"shade/soften.comp"}}; }
gl::ProgramSpec average() { return {{"shade/average.comp"}}; }
gl::ProgramSpec lineHeads(bool painted) {
  return {{"raster/head.vert", "lines/head.frag"}, {{"PAINTED_HEADS", flag(painted)}}};
}
gl::ProgramSpec lineStrands() { return {{"lines/strand.vert", "lines/strand.frag"}}; }

std::vector<gl::ProgramSpec> all() {
  std::vector<gl::ProgramSpec> specs = {soften(),     squares(), cull(),       schedule(),
                                        sumVolumes(), average(), lineStrands()};
  for (const bool on : {false, true}) {
    specs.insert(specs.end(), {boxes(on), begin(on), tiles(on, false), tiles(on, true)});
    specs.insert(specs.end(), {heads(on), headMap(on), lineHeads(on)});
    for (const bool paint : {false, true}) {
      for (const Planes planes : allPlanes(paint)) {
        for (const Lighting lighting : allLightings()) specs.push_back(shade(planes, lighting, on));
      }
    }
  }
  for (const curve::Family& family : curve::families()) {
    const curve::Type curve(family.name);
    if (!curve.runsOnGpu()) continue;
    for (const bool painted : {false, true}) {
      addSourceVariants({.curve = curve, .painted = painted}, specs);
      for (const bool styled : {false, true}) addSourceVariants({curve, false, styled, painted}, specs);
    }
  }
  return specs;
}

}  // namespace ringlet::variants

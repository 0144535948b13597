#pragma once

#include "groom/groom.hpp"
#include "ringlet/view.hpp"

namespace ringlet {

// What sampleCurves(controlPoints(groom), ...) gives, but grown, styled, fitted and evaluated by the shader code that
// draws in the given pipeline: Compute or Tessellation. Needs a current OpenGL context.
Strands sampleOnGpu(const Groom& groom, uint32_t samples, Pipeline pipeline);

}  // namespace ringlet

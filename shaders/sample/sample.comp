// Samples curves as raster/strands.comp walks them.

#include "../compute.glsl"
#include "../strand/fitter.glsl"
#include "find_run.glsl"
#include "store.glsl"

void main() {
  Run run = findRun(groupIndex(), gl_LocalInvocationIndex);
  Fitter fitter = fitterAt(run, int(run.first));
  for (uint segment = 0u; segment < run.last - run.first; ++segment) {
    fitSegment(fitter, int(run.first + segment));
    for (uint step = 0u; step <= sampling.y; ++step) {
      storeSample(run, segment, step, evaluate(fitter.from, fitter.to, timeOfSample(step)).position);
    }
  }
}

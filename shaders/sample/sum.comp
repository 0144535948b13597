// For timing evaluation alone: fits each run, evaluates positions and tangents, and keeps only their sum.

#include "../compute.glsl"
#include "../strand/fitter.glsl"
#include "find_run.glsl"

uniform uint samples;
layout(std430, binding = OUTPUT_STORAGE) writeonly buffer Sums { vec4 sums[]; };

void main() {
  Run run = findRun(groupIndex(), gl_LocalInvocationIndex);
  if (run.first == run.last) return;
  Fitter fitter = fitterAt(run, int(run.first));
  vec3 sum = vec3(0.0);
  for (uint segment = run.first; segment < run.last; ++segment) {
    fitSegment(fitter, int(segment));
    for (uint i = 0u; i < samples; ++i) {
      Jet jet = evaluate(fitter.from, fitter.to, (float(i) + 0.5) / float(samples));
      sum += jet.position + jet.velocity;
    }
  }
  sums[threadIndex()] = vec4(sum, 0.0);
}

// Samples curves as raster/ribbons.tese evaluates them.

#include "../raster/isolines.glsl"
#include "store.glsl"

void main() {
  uint step = uint(stepHere());
  storeSample(run, uint(segmentHere()), step,
              evaluate(knotAt(segmentHere()), knotAt(segmentHere() + 1), timeOfSample(step)).position);
  gl_Position = vec4(0.0, 0.0, 0.0, 1.0);
}

// Motion vectors: where the surface in a pixel was in the last frame.

#include "../raster/visibility_buffer.glsl"
#include "../shadow/material_table.glsl"

struct Motion {
  vec2 pixels;  // from here to there
  bool known;   // false for what is new in this frame, or was behind the camera
};

int groomAt(ivec2 pixel) { return DETAILED == 1 ? int(imageLoad(details, pixel).x >> 8 & 1023u) : 0; }

Motion motionAt(ivec2 pixel) {
  int address = addressOf(pixel);
  uint visibility = visibilityAt(address);
  uvec2 occluder = imageLoad(occluders, pixel).xy;
  bool isHair = isStrand(visibility);
  float nearness = isHair ? nearnessOfStep(depthStepOf(visibility)) : uintBitsToFloat(occluder.x);

  // Strands that do not deform write no displacement, so the word may be that of a fragment behind this one.
  vec2 place = vec2(pixel) + 0.5;
  uint word = DEFORMING == 1 ? imageLoad(visibilityBuffer, displacementWord(address, STOCHASTIC)).x : NO_STRAND;
  bool displaced = DEFORMING == 1 && isHair && word >> DEPTH_SHIFT <= visibility >> DEPTH_SHIFT;
  vec3 point = unproject(displaced ? place + displacementOf(word) : place, depthOfNearness(nearness));

  vec3 before =
      vec4(point, 1.0) * reprojectionOf(isHair ? groomAt(pixel) : frame.firstSolidMaterial + int(occluder.y >> 20));
  bool known = nearness > 0.0 && before.z > 0.0;
  return Motion(known ? clamp(before.xy / before.z - place, -frame.size, frame.size) : vec2(0.0), known);
}

// Motion vectors: where the surface in a pixel was in the last frame.

#include "../raster/visibility_buffer.glsl"
#include "../shadow/material_table.glsl"

struct Motion {
  vec2 pixels;        // from here to there
  float deformation;  // how far of that way it moved within its groom
  bool known;         // false for what is new in this frame, or was behind the camera
};

int groomAt(ivec2 pixel) { return DETAILED == 1 ? int(imageLoad(details, pixel).x >> 8 & 1023u) : 0; }

// Of the four tiles nearest to a pixel, this takes the displacement whose depth is most like its strand's.
vec2 displacementNear(ivec2 pixel, uint visibility) {
  uint best = NO_STRAND;
  for (int i = 0; i < 4; ++i) {
    uint word =
        imageLoad(visibilityBuffer, displacementWord(pixel + TILE * ivec2(i & 1, i >> 1) - TILE / 2, STOCHASTIC)).x;
    uint apart = uint(abs(int(word >> DEPTH_SHIFT) - int(depthStepOf(visibility))));
    if (word != NO_STRAND) best = min(best, apart << DEPTH_SHIFT | (word & (1u << DEPTH_SHIFT) - 1u));
  }
  return best == NO_STRAND ? vec2(0.0) : displacementOf(best);
}

Motion motionAt(ivec2 pixel) {
  int address = addressOf(pixel);
  uint visibility = visibilityAt(address);
  uvec2 occluder = imageLoad(occluders, pixel).xy;
  bool isHair = isStrand(visibility);
  float nearness = isHair ? nearnessOfStep(depthStepOf(visibility)) : uintBitsToFloat(occluder.x);

  vec2 place = vec2(pixel) + 0.5;
  bool displaced = DEFORMING == 1 && isHair && (DETAILED == 0 || materialOf(groomAt(pixel)).colour.y > 0.0);
  vec2 displacement = displaced ? displacementNear(pixel, visibility) : vec2(0.0);
  vec3 point = unproject(place + displacement, depthOfNearness(nearness));

  vec3 before =
      vec4(point, 1.0) * reprojectionOf(isHair ? groomAt(pixel) : frame.firstSolidMaterial + int(occluder.y >> 20));
  bool known = nearness > 0.0 && before.z > 0.0;
  return Motion(known ? clamp(before.xy / before.z - place, -frame.size, frame.size) : vec2(0.0), length(displacement),
                known);
}

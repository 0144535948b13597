
// run.py adds this to the end of shade/lighting.glsl. It keeps a sample of all that scattering.glsl is given, in the
// order in which recording.cpp reads it.

layout(std430, binding = 7) buffer Recording {
  uint recorded;
  float numbers[];
};

const uint ONE_PIXEL_IN = 32u;

void put(inout uint at, vec4 four) {
  for (int i = 0; i < 4; ++i) numbers[at++] = four[i];
}

void addRecordedLights(Surface surface, float share, Pixels pixels) {
  addLights(surface, share, pixels);
  if (uint(pixels.corner.x + 7 * pixels.corner.y + 13 * int(frame.framesSoFar)) % ONE_PIXEL_IN != 0u) return;
  Receiver receiver = receiverOf(surface);
  uint at = atomicAdd(recorded, 20u + 8u * frame.lights);
  put(at, vec4(pixels.corner, share * float(ONE_PIXEL_IN), receiver.isHair));
  put(at, vec4(receiver.direction, receiver.focus));
  put(at, vec4(receiver.toEye, receiver.variance));
  put(at, vec4(receiver.absorption, receiver.solidAlbedo));
  put(at, vec4(materialOf(surface).colour.rgb, receiver.skyBlur));
  for (int light = 0; light < int(frame.lights); ++light) {
    Shadowing shadowing = shadowingOf(surface, light);
    put(at, vec4(shadowing.direct, shadowing.before, shadowing.behind, shadowing.density));
    put(at, vec4(shadowing.solidVisibility, shadowing.softSolidVisibility, shadowing.solidBehind, receiver.disorder));
  }
}

#define addLights addRecordedLights

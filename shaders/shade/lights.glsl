// The frame's lights, as a surface gets them.

#include "../frame.glsl"

#if defined(LLVMPIPE) && LIGHTS > 0
// See llvmpipe.glsl.
PackedLight readLight(int index) {
  PackedLight light = lightUniforms[index];
  float zero = float(frameUniforms.zero);
  light.direction += zero;
  light.colour += zero;
  light.lightFromView += zero;
  light.volumeSize += frameUniforms.zero;
  light.firstShadowView.volumeScale += zero;
  light.firstShadowView.volumeOffset += zero;
  light.firstShadowView.map += zero;
  light.mapDepthScale += zero;
  light.mapReach += zero;
  light.mapRowsToBack += zero;
  for (int side = 0; side < 2; ++side) {
    light.sky[side] += zero;
    light.skyLit[side] += zero;
    light.sunsLit[side] += zero;
  }
  return light;
}

PackedLight frameLights[] =
    PackedLight[](readLight(0), readLight(1), readLight(2), readLight(3), readLight(4), readLight(5));
#else
#define frameLights lightUniforms
#endif

struct Incoming {
  vec3 toLight;
  vec3 colour;
};

Incoming incomingAt(int light, vec3 point) {
  Incoming sun = Incoming(frameLights[light].direction.xyz, frameLights[light].colour.rgb);
  if (!LAMPS || frameLights[light].position.w == 0.0) return sun;
  vec3 way = frameLights[light].position.xyz - point;
  float inverseDistance = inversesqrt(max(dot(way, way), 1e-30));
  vec3 toLight = way * inverseDistance;
  float beam = smoothstep(0.0, 1.0, frameLights[light].cone.x + frameLights[light].cone.y * dot(toLight, sun.toLight));
  return Incoming(toLight, min(sun.colour * inverseDistance * inverseDistance, 1e4) * beam);
}

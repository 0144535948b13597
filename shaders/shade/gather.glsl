// Sums what scattering.glsl makes of each light. llvmpipe does that for all three colours at once. A GPU takes one at a
// time, and keeps the sums as half floats, which saves it a third of its registers.

#include "../shadow/lookup.glsl"
#include "pixels.glsl"

// See hiddenZero(): on a GPU, what follows from the receiver is worked out again after each call.
Receiver receiverOf(Surface surface) {
  PackedMaterial material = materialOf(surface);
  return Receiver(surface.isHair, surface.direction, toEyeFrom(surface.position + float(hiddenZero())),
                  surface.absorption, material.medium.x, material.medium.y, material.medium.w, material.fibre.x,
                  material.sheen.w, frame.skyBlur);
}

#ifdef LLVMPIPE
#define Sums Gathered

Sums noSums() { return Gathered(Spoke(vec3(0.0), vec3(0.0)), vec3(0.0), Spoke(vec3(0.0), vec3(0.0)), 0.0, vec3(0.0)); }
Gathered gatheredOf(Sums sums) { return sums; }

void gather(inout Sums sums, Surface surface, int light, bool shines, Shadowing shadowing) {
  Receiver receiver = receiverOf(surface);
  Incoming incoming = incomingAt(light, surface.position);
  if (shines) sums = withShine(sums, receiver, incoming.toLight, incoming.colour, shadowing);
  sums = withRod(withRod(sums, receiver, frameLights[light], 0, shadowing), receiver, frameLights[light], 1, shadowing);
}
#else
// The colours take turns in X. What the hub's rods let out is kept, since what they send back may be too near to 1.
struct Sums {
  uvec3 seen;
  uvec3 hub;
  uvec3 rest;
  float hubWeight;
};

Sums noSums() { return Sums(uvec3(0u), uvec3(0u), uvec3(0u), 0.0); }

mat2x3 halvesOf(uvec3 words) {
  return transpose(mat3x2(unpackHalf2x16(words.x), unpackHalf2x16(words.y), unpackHalf2x16(words.z)));
}

Gathered gatheredOf(Sums sums) {
  mat2x3 seen = halvesOf(sums.seen);
  mat2x3 hub = halvesOf(sums.hub);
  mat2x3 rest = halvesOf(sums.rest);
  return Gathered(Spoke(seen[0], seen[1]), rest[0], Spoke(hub[0], sums.hubWeight - hub[1]), sums.hubWeight, rest[1]);
}

uint addedHalves(uint word, float first, float second) {
  return packHalf2x16(min(unpackHalf2x16(word) + vec2(first, second), 65504.0));
}

void add(inout Sums sums, Gathered more) {
  sums.seen.x = addedHalves(sums.seen.x, more.seen.light.x, more.seen.back.x);
  sums.hub.x = addedHalves(sums.hub.x, more.hub.light.x, more.hubWeight - more.hub.back.x);
  sums.rest.x = addedHalves(sums.rest.x, more.seenWeight.x, more.sun.x);
  sums.hubWeight += more.hubWeight / 3.0;
}

uvec3 packShadowing(Shadowing shadowing) {
  return uvec3(packHalf2x16(vec2(shadowing.before, shadowing.behind)),
               packHalf2x16(vec2(shadowing.direct, shadowing.solidVisibility)),
               packHalf2x16(vec2(shadowing.softSolidVisibility, shadowing.solidBehind)));
}

Shadowing unpackShadowing(uvec3 words) {
  mat2x3 halves = halvesOf(words + uint(hiddenZero()));
  return Shadowing(halves[0].y, halves[0].x, halves[1].x, 0.0, halves[1].y, halves[0].z, halves[1].z);
}

Receiver inFirstColour(Surface surface) {
  Receiver receiver = receiverOf(surface);
  receiver.absorption = surface.absorption.xxx;
  return receiver;
}

void gather(inout Sums sums, Surface surface, int index, bool shines, Shadowing shadowing) {
  uvec3 words = packShadowing(shadowing);
  Gathered none = gatheredOf(noSums());
  for (int colour = 0; colour < 3 + hiddenZero(); ++colour) {
    if (shines) {
      Incoming incoming = incomingAt(index + hiddenZero(), surface.position);
      add(sums, withShine(none, inFirstColour(surface), incoming.toLight, vec3(incoming.colour[colour]),
                          unpackShadowing(words)));
    }
    for (int side = 0; side < (frameLights[index].direction.w > 0.0 ? 2 : 0); ++side) {
      PackedLight light = frameLights[index + hiddenZero()];
      for (int end = 0; end < 2; ++end) {
        light.sky[end] = vec4(light.sky[end][colour]);
        light.skyLit[end] = vec4(light.skyLit[end][colour]);
        light.sunsLit[end] = vec4(light.sunsLit[end][colour]);
      }
      add(sums, withRod(none, inFirstColour(surface), light, side, unpackShadowing(words)));
    }
    sums = Sums(sums.seen.yzx, sums.hub.yzx, sums.rest.yzx, sums.hubWeight);
    surface.absorption = surface.absorption.yzx;
  }
}
#endif

// Bounds each stretch of each patch's sections, as a middle and a half size. The size's fourth part is the farthest
// that any place in a section moves from one station to the next.

#include "../compute.glsl"
#include "tables.glsl"

uniform uint patchCount;
uniform mat3 boxFromGroom;
layout(binding = STORED_BOX_TEXTURE) uniform samplerBuffer restBoxes;
layout(std430, binding = INPUT_STORAGE) readonly buffer Waves { vec4 waves[]; };  // W is 0 if the guides are unused
layout(rgba32f, binding = OUTPUT_IMAGE) writeonly uniform imageBuffer boxes;

// Four points whose hull, once grown by `padding`, holds the section's strands.
mat4x3 cornersOf(Section section, vec3 restMiddle) {
  if (!GROWN) {
    vec3 middle = restMiddle + section.b.xyz;
    return boxFromGroom * mat4x3(middle, middle, middle, middle);
  }
  vec3 origin = vec3(section.a.w, section.b.w, section.c.w);
  vec3 opposite = origin + section.a.xyz + section.b.xyz + section.c.xyz;
  return boxFromGroom * mat4x3(origin, origin + section.a.xyz, origin + section.b.xyz, opposite);
}

void main() {
  uint index = threadIndex() / STRETCHES;
  uint stretch = threadIndex() % STRETCHES;
  if (index >= patchCount) return;
  int at = 2 * int(threadIndex());
  vec3 restMiddle = GROWN ? vec3(0.0) : texelFetch(restBoxes, at).xyz;
  mat3 spread = mat3(abs(boxFromGroom[0]), abs(boxFromGroom[1]), abs(boxFromGroom[2]));
  vec3 padding = GROWN ? vec3(0.0) : spread * texelFetch(restBoxes, at + 1).xyz;

  uint lastStation = fetchPatch(index).lastStation;
  uint station = fetchPatch(index).firstSection + stretch * lastStation / STRETCHES;
  uint last = fetchPatch(index).firstSection + ((stretch + 1u) * lastStation + STRETCHES - 1u) / STRETCHES;
  mat4x3 previous = cornersOf(fetchSection(station), restMiddle);
  vec3 low = vec3(1e30);
  vec3 high = vec3(-1e30);
  float step = 0.0;
  do {
    Section section = fetchSection(station);
    mat4x3 corners = cornersOf(section, restMiddle);
    for (int i = 0; i < 4; ++i) {
      low = min(low, corners[i] - padding);
      high = max(high, corners[i] + padding);
      step = max(step, dot(corners[i] - previous[i], corners[i] - previous[i]));
    }
    if (!GROWN && waves[fetchPatch(index).wave].w > 0.0) {  // clumping draws stored strands towards their guide
      low = min(low, boxFromGroom * (section.a.xyz + section.b.xyz));
      high = max(high, boxFromGroom * (section.a.xyz + section.b.xyz));
    }
    previous = corners;
  } while (++station <= last);
  imageStore(boxes, at, vec4(0.5 * (low + high), 0.0));
  imageStore(boxes, at + 1, vec4(0.5 * (high - low), sqrt(step)));
}

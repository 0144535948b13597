// Bounds each stretch of each patch, before styling, as a middle and a half size.

#include "../compute.glsl"
#include "tables.glsl"

layout(location = 0) uniform uint patchCount;
layout(binding = REST_BOX_TEXTURE) uniform samplerBuffer restBoxes;
layout(rgba32f, binding = OUTPUT_IMAGE) writeonly uniform imageBuffer boxes;

vec3 low = vec3(1e30);
vec3 high = vec3(-1e30);

void enclose(vec3 point) {
  low = min(low, point);
  high = max(high, point);
}

void main() {
  uint index = threadIndex() / STRETCHES;
  uint stretch = threadIndex() % STRETCHES;
  if (index >= patchCount) return;
  int at = 2 * int(threadIndex());

  uint lastStation = patches[index].lastStation;
  uint first = patches[index].firstSection + stretch * lastStation / STRETCHES;
  uint last = patches[index].firstSection + ((stretch + 1u) * lastStation + STRETCHES - 1u) / STRETCHES;
  for (uint station = first; station <= last; ++station) {
    Section section = fetchSection(station);
#if GROWN
    vec3 origin = vec3(section.a.w, section.b.w, section.c.w);
    enclose(origin);
    enclose(origin + section.a.xyz);
    enclose(origin + section.b.xyz);
    enclose(origin + section.a.xyz + section.b.xyz + section.c.xyz);
#else
    vec3 middle = texelFetch(restBoxes, at).xyz + section.b.xyz;
    enclose(middle - texelFetch(restBoxes, at + 1).xyz);
    enclose(middle + texelFetch(restBoxes, at + 1).xyz);
    enclose(section.a.xyz + section.b.xyz);
#endif
  }
  imageStore(boxes, at, vec4(0.5 * (low + high), 0.0));
  imageStore(boxes, at + 1, vec4(0.5 * (high - low), 0.0));
}

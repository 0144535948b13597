// Evaluates the guides: one thread for each station of each patch.

#include "../compute.glsl"
#include "curve.glsl"
#include "tables.glsl"

#include "random.glsl"
#include "sections.glsl"
#include "style.glsl"

#include SECTION_FILE

uniform uint patchCount;
uniform uint mostStations;
layout(std430, binding = INPUT_STORAGE) readonly buffer Waves { vec4 waves[]; };
layout(rgba32f, binding = OUTPUT_IMAGE) writeonly uniform imageBuffer sections;

void main() {
  uint index = threadIndex() / mostStations;
  uint station = threadIndex() % mostStations;
  if (index >= patchCount) return;
  PackedPatch hairPatch = fetchPatch(index);
  if (station > hairPatch.lastStation) return;

  vec4 wave = waves[hairPatch.wave];  // some compilers refuse a member of a readonly buffer as an argument
  Section section = sectionAt(hairPatch, wave, station);
  int at = SECTION_TEXELS * int(hairPatch.firstSection + station);
  imageStore(sections, at, section.axes);
  imageStore(sections, at + 1, section.a);
  imageStore(sections, at + 2, section.b);
  imageStore(sections, at + 3, section.c);
}

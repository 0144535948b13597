// Adds a coarse set of strands to one light's volumes: one thread a run, one layer of work groups a groom.

#include "../compute.glsl"
#include "../registers.glsl"
#include "../strand/drawn_segments.glsl"
#include "../strand/source.glsl"
#include "volume.glsl"

uniform uint firstCaster;
uniform ivec3 volumeSize;
layout(binding = INPUT_TEXTURE) uniform usamplerBuffer casterTable;

ShadowCaster fetchCaster(uint index) {
  uvec4 t[CASTER_TEXELS];
  for (int i = 0; i < CASTER_TEXELS; ++i) t[i] = texelFetch(casterTable, CASTER_TEXELS * int(index) + i);
  mat4 matrix = mat4(uintBitsToFloat(t[0]), uintBitsToFloat(t[1]), uintBitsToFloat(t[2]), uintBitsToFloat(t[3]));
  vec4 last = uintBitsToFloat(t[5]);
  return ShadowCaster(matrix, t[4].x, t[4].y, t[4].z, int(t[4].w), last.x, last.y, last.z, last.w);
}

// The patch that holds the groom's strand of this number.
uint patchOfStrand(uint firstPatch, uint patchCount, uint number) {
  uint wanted = fetchPatch(firstPatch).firstStrand + number;
  uint found = 0u;
  uint step = 1u << findMSB(patchCount);
  do {
    if (found + step < patchCount && fetchPatch(firstPatch + found + step).firstStrand <= wanted) found += step;
  } while ((step /= 2u) > 0u);
  return firstPatch + found;
}

// With the inverse of its W.
vec4 voxelOf(ShadowCaster caster, vec3 point) {
  vec4 place = caster.voxelFromGroom * vec4(point, 1.0);
  return vec4(place.xyz, place.w < NEAREST_TO_LAMP ? 0.0 : 1.0) / max(place.w, NEAREST_TO_LAMP);
}

void main() {
  ShadowCaster caster = fetchCaster(firstCaster + gl_WorkGroupID.z);
  uint thread = threadIndex();
  uint slot = thread % caster.strands;
  uint span = thread / caster.strands;
  if (span >= caster.spans) return;

  // The slots are spread evenly over the groom's strands. Those that fall in one patch take neighbouring indices there,
  // since any run of a patch's strands is well spread.
  PackedGroom groom = GROOM(caster.groom);
  uint number = uint((float(slot) + 0.5) * caster.stride);
  PackedPatch hairPatch = fetchPatch(patchOfStrand(groom.firstPatch, groom.patches, number));
  float index = float(number + fetchPatch(groom.firstPatch).firstStrand - hairPatch.firstStrand) / caster.stride;
  Strand strand = strandOf(groom.style, hairPatch,
                           uint(index + frame.sequenceOffset * float(hairPatch.strands)) % max(hairPatch.strands, 1u));

  uint segments = drawnSegments(segmentsOf(hairPatch, strand), caster.segmentShare);
  uint segment = spanStart(span, caster.spans, segments);
  uint last = spanStart(span + 1u, caster.spans, segments);
  if (segment == last) return;

  ivec3 size = volumeSize;
  float jitter = unitOf(strand.traits.own * 0x9E3779B1u);
  vec3 start = voxelOf(caster, controlPoint(groom.style, hairPatch, strand, segment, segments)).xyz;
  do {
    vec3 point = controlPoint(groom.style, hairPatch, strand, segment + 1u, segments);
#ifndef LLVMPIPE
    caster = fetchCaster(firstCaster + gl_WorkGroupID.z + uint(hiddenZero()));
#endif
    vec4 end = voxelOf(caster, point);
    float s = (float(segment) + 0.5) / float(segments);
    float width = mix(groom.rootWidth, groom.tipWidth, s);
#if VERTEX_COLOURS
    if (groom.storedWidths != 0u)
      width = groom.widest * fetchColourAndWidth(storedIndex(strand, uint(s * float(strand.segments)))).a;
#endif
    float across = distance(start.xy, end.xy);
    float steps = clamp(ceil(max(across, abs(end.z - start.z))), 1.0, 256.0);
    float amount = min(VOXEL_UNIT * caster.widening * end.w * width * across / steps, 1024.0);
    float step = jitter;
    do {
      vec3 place = clamp(mix(start, end.xyz, step / steps), vec3(1.0), vec3(size) - 1.001);
      jitter = fract(jitter + 0.618034);
      float depth = floor(amount + jitter);
      int address = voxelAddress(caster.firstVoxel, size, floorToInt(place));
      if (imageLoad(volumes, address).x >> 16 < FULL_VOXEL) {
        uint added = uint(floorToInt(depth) << 16 | floorToInt(depth * fract(place.z) + 0.5));
        uint before = imageAtomicAdd(volumes, address, added);
#ifndef LLVMPIPE
        // On a GPU, so many threads may have passed the test that the sum wraps. The one that wraps it fills it again.
        if (before + added < before) imageAtomicMax(volumes, address, FULL_VOXEL << 16);
#endif
      }
    } while (++step < steps);
    start = end.xyz;
  } while (++segment < last);
}

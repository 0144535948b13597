// Reading the tables that the host and the section pass fill.

#include "../frame.glsl"

layout(binding = PATCH_TEXTURE) uniform usamplerBuffer patchTable;
layout(binding = KNOT_TEXTURE) uniform samplerBuffer knotTable;
layout(binding = ORIENTATION_TEXTURE) uniform samplerBuffer frameTable;
layout(binding = ALONG_TEXTURE) uniform samplerBuffer alongTable;
layout(binding = SECTION_TEXTURE) uniform samplerBuffer sectionTable;
layout(binding = STRAND_TEXTURE) uniform usamplerBuffer strandTable;
layout(binding = POINT_TEXTURE) uniform samplerBuffer pointTable;
layout(binding = VERTEX_COLOUR_TEXTURE) uniform usamplerBuffer vertexColourTable;
layout(binding = LAST_SECTION_TEXTURE) uniform samplerBuffer lastSectionTable;
layout(binding = LAST_POINT_TEXTURE) uniform samplerBuffer lastPointTable;

// While this is set, sections and stored points are those of the last frame. Its value is always known to the compiler.
bool readsLastFrame = false;

PackedPatch fetchPatch(uint index) {
  uvec4 t[PATCH_TEXELS];
  for (int i = 0; i < PATCH_TEXELS; ++i) t[i] = texelFetch(patchTable, PATCH_TEXELS * int(index) + i);
  vec4 fourth = uintBitsToFloat(t[3]);
  vec2 fifth = uintBitsToFloat(t[4].xy);
  return PackedPatch(t[0], t[1].x, t[1].y, t[1].z, t[1].w, t[2].x, t[2].y, t[2].z, t[2].w, fourth.xy, fourth.z,
                     fourth.w, fifth.x, fifth.y, t[4].z, t[4].w);
}

Knot knotFrom(vec4 first, vec4 second, vec4 third) { return Knot(first.xyz, second.xyz, third.xyz, first.w, second.w); }

Knot fetchKnot(uint index) {
  int at = 3 * int(index);
  return knotFrom(texelFetch(knotTable, at), texelFetch(knotTable, at + 1), texelFetch(knotTable, at + 2));
}

vec4 sectionTexel(int at) { return readsLastFrame ? texelFetch(lastSectionTable, at) : texelFetch(sectionTable, at); }

Section fetchSection(uint index) {
  int at = SECTION_TEXELS * int(index);
  return Section(sectionTexel(at), sectionTexel(at + 1), sectionTexel(at + 2), sectionTexel(at + 3));
}

vec4 fetchFrame(uint index) { return texelFetch(frameTable, int(index)); }
float fetchAlong(uint index) { return texelFetch(alongTable, int(index)).x; }
uvec2 fetchStrand(uint index) { return texelFetch(strandTable, int(index)).xy; }

vec3 fetchPoint(uint index) {
  return readsLastFrame ? texelFetch(lastPointTable, int(index)).xyz : texelFetch(pointTable, int(index)).xyz;
}

// A stored point's sRGB colour, and its width as a share of the widest.
vec4 fetchColourAndWidth(uint index) {
  uvec2 words = texelFetch(vertexColourTable, int(index)).xy;
  return vec4(unpackUnorm4x8(words.x).rgb, uintBitsToFloat(words.y));
}

// For grown strands the same table has one texel a section, with each corner's colour in a word.
mat4x3 fetchCornerColours(uint section) {
  uvec4 words = texelFetch(vertexColourTable, int(section));
  return mat4x3(unpackUnorm4x8(words.x).rgb, unpackUnorm4x8(words.y).rgb, unpackUnorm4x8(words.z).rgb,
                unpackUnorm4x8(words.w).rgb);
}

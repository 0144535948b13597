// Writes a solid into the occluder image: see visibility_buffer.glsl.

#include "../frame.glsl"
#include "../shade/srgb.glsl"

in vec3 normal;
flat in uint solid;

layout(location = 0) out uvec2 occluder;

#if COLOURED_SOLIDS
#include "solid_maps.glsl"

in vec4 vertexColour;

layout(location = 1) out vec4 colour;  // sRGB, so that 8 bits are enough
#endif

void main() {
#if COLOURED_SOLIDS
  vec4 linear = surfaceColour(vertexColour);
  cutOut();
  colour = vec4(srgbOf(linear.rgb), linear.a);
#endif
  ivec2 cell = ivec2(octahedralEncode(normal) * 1023.99);
  occluder = uvec2(floatBitsToUint(gl_FragCoord.z * frame.greatestNearness), solid << 20 | uint(cell.x << 10 | cell.y));
}

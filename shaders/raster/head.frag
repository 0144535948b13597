// See `heads` in visibility_buffer.glsl.

#include "../shade/display.glsl"

in vec3 normal;
flat in uint head;

layout(location = 0) out uvec2 solid;

#if PAINTED_HEADS
#include "head_maps.glsl"

in vec4 vertexColour;

layout(location = 1) out vec4 colour;  // sRGB, so that 8 bits are enough
#endif

void main() {
#if PAINTED_HEADS
  vec4 paint = paintOf(vertexColour);
  cutOut();
  colour = vec4(srgbOf(paint.rgb), paint.a);
#endif
  ivec2 cell = ivec2(octahedralEncode(normal) * 1023.99);
  solid = uvec2(floatBitsToUint(gl_FragCoord.w), head << 20 | uint(cell.x << 10 | cell.y));
}

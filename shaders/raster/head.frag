// See `heads` in targets.glsl.

#include "../frame.glsl"

in vec3 normal;
flat in uint head;

layout(location = 0) out uvec2 solid;

void main() {
  ivec2 cell = ivec2(foldDirection(normal) * 1023.99);
  solid = uvec2(floatBitsToUint(gl_FragCoord.w), head << 20 | uint(cell.x << 10 | cell.y));
}

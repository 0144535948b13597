// Makes the whole picture anew from the linear colour, with the sky behind it.

#include "../compute.glsl"
#include "tone_map.glsl"

uniform mat3 skyFromView;
uniform float strength;
layout(binding = INPUT_TEXTURE) uniform sampler2D sky;
layout(rgba16f, binding = COLOUR_IMAGE) readonly uniform image2D colour;
layout(rgba8, binding = OUTPUT_IMAGE) writeonly uniform image2D picture;

void main() {
  const float turn = 6.2831853;
  ivec2 pixel = ivec2(gl_WorkGroupID.xy) * TILE + placeInTile();
  vec3 way = skyFromView * -toEyeFrom(unproject(vec2(pixel) + 0.5, 1.0));
  vec2 place = vec2(0.5 + atan(way.z, way.x) / turn, 2.0 * atan(length(way.xz), way.y) / turn);
  vec4 light = imageLoad(colour, pixel);
  vec3 behind = min(strength * textureLod(sky, place, 0.0).rgb, 65504.0);
  imageStore(picture, pixel, picturePixel(vec4(light.rgb + (1.0 - light.a) * behind, 1.0)));
}

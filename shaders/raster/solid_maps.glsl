// A solid's colour and opacity maps, for a fragment shader. See SolidMaps in src/render/gpu_scene/solid_maps.hpp.

#include "../frame.glsl"

layout(binding = COLOUR_MAP_TEXTURE) uniform sampler2D colourMap;
layout(binding = OPACITY_MAP_TEXTURE) uniform sampler2D opacityMap;

in vec2 uv;
flat in float cutLevel;

// Read the colour first: mipmaps need the neighbours that this may discard.
void cutOut() {
  if (texture(opacityMap, uv).a <= cutLevel) discard;
}

// Linear. Alpha is 0 where the mesh has no colour of its own.
vec4 surfaceColour(vec4 vertexColour) { return vertexColour * vec4(texture(colourMap, uv).rgb, 1.0); }

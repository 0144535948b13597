// What a vertex shader hands to solid_maps.glsl.

#include "../frame.glsl"

layout(location = 6) in vec2 meshUv;

out vec2 uv;
flat out float cutLevel;

// The real-time frame keeps what is over half opaque. Each refinement cuts at another level, so that their mean shows
// the true opacity. Mesa 25.0's zink gets that level wrong if the fragment shader reads it from the frame.
void passMapPlace() {
  uv = meshUv;
  cutLevel = 0.002 + 0.996 * fract(0.5 + frame.sequenceOffset);
}

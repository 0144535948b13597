// The baseline's solids: matte, under one light and the sky, with no shadows.

#include "../frame.glsl"

#ifdef TONE_MAP
#include "../resolve/tone_map.glsl"
#endif

uniform vec4 plain;  // the albedo, then the scale from the mesh's own colours to an albedo
uniform vec3 toLight;
uniform vec3 lightColour;

in vec3 normal;

layout(location = 0) out vec4 pixel;

#if COLOURED_SOLIDS
#include "../raster/solid_maps.glsl"

in vec4 vertexColour;
#endif

void main() {
  vec3 albedo = plain.rgb;
#if COLOURED_SOLIDS
  vec4 colour = surfaceColour(vertexColour);
  cutOut();
  if (colour.a * plain.a > 0.0) albedo = plain.a * colour.rgb;
#endif
  vec3 toEye = toEyeFrom(unproject(gl_FragCoord.xy, 1.0));
  float facing = max(dot(faceEye(normalize(normal), toEye), toLight), 0.0);
  pixel = vec4(albedo * (frame.ambient.rgb + lightColour * facing), 1.0);
#ifdef TONE_MAP
  pixel = picturePixel(pixel);
#endif
}

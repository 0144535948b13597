// What the last frame left: its colour, and for each quad a track.

#include "../registers.glsl"
#include "quad_filter.glsl"
#include "reproject.glsl"

layout(rgba16f, binding = HISTORY_IMAGE) readonly uniform image2D history;
layout(binding = TRACK_TEXTURE) uniform sampler2D tracks;

// A quad's motion, and how many frames its colour averages. A quad with nothing in it has a track of zeros.
vec4 trackOf(Motion motion, float frames) { return vec4(motion.pixels, frames + 1.0, 0.0); }

// How many frames of history a quad can use. A surface that was hidden in the last frame is known by its motion, which
// differs from that of whatever hid it. So is everything after a cut.
float usableFrames(ivec2 corner, Motion motion) {
  vec2 before = vec2(corner + 1) + motion.pixels;
  bool inPicture = all(greaterThanEqual(before, vec2(0.0))) && all(lessThan(before, frame.size + 1.0));
  vec3 track = texelFetch(tracks, ivec2(clamp(before, vec2(0.0), frame.size - 1.0)) / 2, 0).xyz;
  float change = distance(track.xy, motion.pixels) / (1.0 + 0.1 * length(motion.pixels));
  float frames = min(track.z > 0.0 ? track.z : frame.mostFrames, min(frame.framesSoFar, frame.mostFrames));
  if (frame.still != 0u) return frames;

  // Hair that swings slides over itself, and one vector cannot follow it far.
  const float farthestSwing = 3.0;
  if (DEFORMING == 1) frames = min(frames, farthestSwing / max(motion.deformation, 0.01));
  return motion.known && inPicture ? frames * clamp(1.4 - change, 0.0, 1.0) : 0.0;
}

// The last frame's colour at each of a quad's four pixels. A bilinear filter would blur it a little more in each frame.
mat4 historyOf(ivec2 corner, vec2 motion, vec2 blur) {
  vec2 nearest = floor(motion + 0.5);
  ivec2 first = corner + ivec2(nearest) - 1;
  QuadFilter quad = quadFilter(motion - nearest, blur);
  int y = 0;
  do {
    mat2x4 row = mat2x4(0.0);
    for (int x = 0; x < 4; ++x) {
      addTap(quad, x, imageLoad(history, clamp(first + ivec2(x, y), ivec2(0), ivec2(frame.size) - 1)), row);
    }
    addRow(quad, row);
  } while (++y < 4 + hiddenZero());
  return quad.sums;
}

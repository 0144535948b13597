// The last pass of a real-time frame: one thread a quad. It blurs this frame's light as far as that is noisy, and
// blends it with the reprojected history. The numbers here balance noise against blur and lag on hair that turns.

#include "../registers.glsl"
#include "../shade/tile_list.glsl"
#include "history.glsl"
#include "nearness.glsl"
#include "output.glsl"

layout(rgba16f, binding = SHADED_IMAGE) readonly uniform image2D shaded;
layout(rgba16f, binding = TRACK_IMAGE) writeonly uniform image2D newTracks;

SPILLED mat4 blurred[SPILL_SLOTS];  // this frame's light in each pixel of the quad

// How a quad's strands lie, and how noisy they are.
struct Grain {
  vec2 along;   // the squares of their direction on screen
  float noise;  // 1 where each pixel shows one of many strands, and 0 where a strand is wide enough to be seen
};

Grain grainAt(ivec2 pixel) {
  uint visibility = visibilityAt(addressOf(pixel));
  vec2 tangent = octahedralDecode(tangentSquareOf(visibility)).xy;
  float width = materialOf(groomAt(pixel)).colour.x * pixelsAUnitAt(depthOf(visibility));
  float noise = STOCHASTIC && isStrand(visibility) ? clamp(1.0 - width, 0.3, 1.0) : 0.0;
  return Grain(tangent * tangent / max(dot(tangent, tangent), 1e-6), noise);
}

// This frame's light in the four by four pixels about a quad.
struct Neighbourhood {
  vec4 mean;  // of the quad, once it is blurred
  vec4 low;
  vec4 high;
};

// An object of the host's lies in front there, so neither the blur nor the history may reach that pixel.
bool isHidden(ivec2 pixel, vec4 light, float nearness) {
  return HOST_DEPTH && light.a == 0.0 && hostNearnessAt(pixel) > nearness;
}

// Also fills `blurred`.
Neighbourhood neighbourhoodOf(ivec2 corner, ivec2 source, vec2 blur) {
  QuadFilter quad = quadFilter(vec2(0.0), blur);
  vec4 low = vec4(1e30);
  vec4 high = vec4(0.0);
  int y = 0;
  do {
    mat2x4 row = mat2x4(0.0);
    for (int x = 0; x < 4; ++x) {
      ivec2 pixel = keptInWindow(corner + ivec2(x, y) - 1);
      vec4 tap = imageLoad(shaded, pixel);
      if (isHidden(pixel, tap, surfaceNearnessAt(source))) tap = imageLoad(shaded, source);
      low = min(low, tap);
      high = max(high, tap);
      addTap(quad, x, tap, row);
    }
    addRow(quad, row);
  } while (++y < 4 + hiddenZero());
  blurred[spillSlot()] = quad.sums;
  return Neighbourhood(quad.sums * vec4(0.25), low, high);
}

// Corrects a quad's history for what has changed. Its mean moves towards this frame's, so that broad changes of light
// lag less than noise does. Then it is clamped near the range of this frame's light, which removes what has gone.
mat4 rectified(mat4 earlier, Neighbourhood now, float noise) {
  float haste = min(5.0 / frame.mostFrames, 1.0);
  vec4 drift = (now.mean - earlier * vec4(0.25)) * (haste * mix(0.3, 0.15, noise));
  vec4 slack = max(0.5 * noise, now.low.a * (1.0 - haste)) * (now.high - now.low);
  for (int own = 0; own < 4; ++own) {
    earlier[own] = clamp(earlier[own] + drift, now.low - slack, now.high + slack);
    earlier[own].a = min(earlier[own].a, 1.0);
  }
  return earlier;
}

void main() {
  ivec2 corner;
  if (!findQuad(corner) || !inWindow(corner)) return;
  bool still = frame.still != 0u;
  ivec2 source = nearestAboutQuad(corner);
  Motion motion = motionAt(source);
  if (still) motion.pixels = vec2(0.0);
  float frames = HISTORY ? usableFrames(corner, motion) : 0.0;

  // Hair changes little along its strands, so it is blurred most that way. A long history needs no blur.
  Grain grain = grainAt(source);
  float softness = grain.noise * min(still ? 1.0 / (1.0 + 0.3 * frames) : 6.0 / max(frames, 1.0), 1.0);
  vec2 blur = softness * (0.17 + 0.16 * grain.along);
  if (STOCHASTIC) blur = max(blur, 0.1 / (1.0 + frames));
  Neighbourhood now = neighbourhoodOf(corner, source, blur);

  mat4 earlier = mat4(0.0);
  if (HISTORY) {
    if (!still && now.low.a == 0.0) frames = min(frames, 0.5 * frame.mostFrames);  // an outline slides over its surface
    imageStore(newTracks, corner / 2, now.high.a > 0.0 || still ? trackOf(motion, frames) : vec4(0.0));
    earlier = historyOf(corner, motion.pixels, still ? vec2(0.0) : 0.17 * softness * grain.along);
    if (!still) earlier = rectified(earlier, now, grain.noise);
  }
  for (int own = 0; own < 4; ++own) {
    ivec2 pixel = corner + placeAboutQuad(own);
    vec4 light = max(mix(blurred[spillSlot()][own], earlier[own], frames / (frames + 1.0)), 0.0);
    bool hidden = isHidden(pixel, imageLoad(shaded, pixel), surfaceNearnessAt(source));
    if (inWindow(pixel)) writeOutputs(pixel, hidden ? vec4(0.0) : light);
  }
}

// From view space to pixels and back, for a perspective camera or an orthographic one. Needs `frame`.
//
// Depth is Z in view space. Nearness is the same thing in reversed-Z form: it is positive, greater towards the eye, and
// linear across the picture, so it can be interpolated from pixel to pixel. In perspective it is 1 / depth.

bool isOrthographic() { return frame.orthographic != 0u; }

// The W of clip space: things at this depth look smaller by this factor.
float clipW(float depth) { return isOrthographic() ? 1.0 : depth; }
float inverseClipW(float nearness) { return isOrthographic() ? 1.0 : nearness; }

float nearnessOfDepth(float depth) {
  return isOrthographic() ? frame.nearnessLine.x + frame.nearnessLine.y * depth : 1.0 / depth;
}

float depthOfNearness(float nearness) {
  return isOrthographic() ? (nearness - frame.nearnessLine.x) / frame.nearnessLine.y : 1.0 / nearness;
}

// A point's pixel, then its nearness.
vec3 project(vec3 point) {
  float nearness = nearnessOfDepth(point.z);
  return vec3(frame.centre + point.xy * inverseClipW(nearness) * frame.focalLength, nearness);
}

vec3 unproject(vec2 pixel, float depth) {
  return vec3((pixel - frame.centre) / frame.focalLength * clipW(depth), depth);
}

vec3 toEyeFrom(vec3 point) { return -normalize(isOrthographic() ? vec3(0.0, 0.0, 1.0) : point); }

// The most pixels that a unit of length at this depth can span.
float pixelsAUnitAt(float depth) { return frame.longerFocalLength / clipW(depth); }

// The 13 bits of depth that the visibility buffer keeps. They are even steps in the bits of the nearness. In
// perspective those are close to its logarithm, so near and far get the same relative precision.
uint quantisedDepth(float nearness) {
  float steps = float(floatBitsToInt(frame.greatestNearness) - floatBitsToInt(nearness)) * frame.depthSteps;
  return uint(floorToInt(clamp(steps, 0.0, float(FARTHEST))));
}

// The middle of such a step.
float nearnessOfStep(uint step) {
  return intBitsToFloat(floatBitsToInt(frame.greatestNearness) - int((float(int(step)) + 0.5) / frame.depthSteps));
}

// The curvature view: blue where a strand is straight, through green and yellow, to red where it turns sharply.

// From the angle through which the strand would turn along a segment of the groom's mean length.
float tintOfTurning(float radians) { return radians / (radians + 0.25); }

vec3 colourOfTurning(float tint) {
  vec3 bumps = max(1.0 - abs(tint - vec3(0.8, 0.5, 0.12)) * vec3(2.6, 2.3, 2.8), 0.02);
  return min(1.5 * bumps * bumps, 0.9);
}

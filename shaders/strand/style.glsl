// Styling: how far each control point lies off its strand's path, in the frame that the patch carries along.

// The random choices of one strand.
struct Traits {
  uint own;    // its alone
  uint clump;  // shared with its clump
  bool strays;
};

// Every flyawayPeriod-th strand of a patch strays, starting from this one.
uint firstFlyaway(PackedStyle style, PackedPatch home) { return (home.id * 40503u) % max(style.flyawayPeriod, 1u); }

Traits traitsOf(PackedStyle style, PackedPatch home, uint index, uint clump) {
  uint base = scramble(style.seed + scramble(home.id));
  Traits traits;
  traits.own = scramble(base + index);
  traits.clump = scramble(base + 0x80000000u + clump);
  traits.strays = style.flyawayPeriod != 0u && index % max(style.flyawayPeriod, 1u) == firstFlyaway(style, home);
  return traits;
}

// The share of its patch's length that the strand has. Most are nearly whole, and clumps end together.
float lengthShare(PackedStyle style, Traits traits) {
  float own = byteOf(traits.own, 0u);
  return 1.0f - style.lengthVariation * (0.7f * own * own + 0.3f * byteOf(traits.clump, 0u));
}

// Rises from 0 to 1 with no kink at either end.
float ease(float x) {
  float y = min(x, 1.0f);
  return y * y * (3.0f - 2.0f * y);
}

// How far the strand has closed on the middle of its clump, at s from root to tip.
float clumping(PackedStyle style, Traits traits, float s) {
  float loose = byteOf(traits.own, 1u);
  return style.clump * (1.0f - 0.6f * loose * loose * loose) * ease(s * style.inverseClumpRamp);
}

// From -1 to 1 and back in straight lines, once a turn.
float zigzag(float turns) { return 4.0f * abs(fract(turns + 0.75f) - 0.5f) - 1.0f; }

// sin(2 pi turns), within 1e-4, and the same on every driver.
float sway(float turns) {
  float x = zigzag(turns);
  return x * (1.5703f + x * x * (-0.6421f + x * x * 0.0718f));
}

vec3 rotated(vec4 quaternion, vec3 v) {
  vec3 axis = vec3(quaternion);
  return v + cross(axis, cross(axis, v) + quaternion.w * v) * (2.0f / dot(quaternion, quaternion));
}

// X is to the side, and Y away from the head.
vec2 styleOffset(PackedStyle style, PackedPatch home, Traits traits, float s) {
  float along = s * home.extent;
  vec4 ramp = min(s * style.inverseRamp, vec4(1.0f));
  vec4 amplitude = style.amplitude * ramp * ramp * (3.0f - 2.0f * ramp);
  float clumpA = byteOf(traits.clump, 1u);
  float clumpB = byteOf(traits.clump, 2u);
  float ownA = byteOf(traits.own, 2u);
  float ownB = byteOf(traits.own, 3u);

  float wave = (along + home.lead) * style.frequency.x + 0.1f * clumpA;
  vec2 offset = amplitude.x * (0.75f + 0.25f * clumpB) * vec2(0.85f * sway(wave), 0.5f * sway(wave + 0.2f));

  float curl = along * style.frequency.y * (0.85f + 0.3f * clumpB) + clumpA;
  float handedness = (traits.clump & 256u) == 0u ? 0.25f : -0.25f;
  offset += amplitude.y * (1.0f - 0.25f * clumpB) * vec2(sway(curl + handedness), sway(curl));

  float kink = along * style.frequency.z * (0.8f + 0.4f * ownA);
  offset += amplitude.z * 0.7f * vec2(zigzag(kink + 7.0f * ownB), zigzag(0.77f * kink + 11.0f * ownA));

  // Most strands wander a little and a few a lot. A flyaway wanders the same way, farther and mostly outwards.
  float frizz = along * style.frequency.w * (0.6f + 0.6f * ownB);
  vec2 wander = 0.7f * vec2(sway(frizz + 13.0f * ownA), sway(0.73f * frizz + 17.0f * ownB));
  float unruly = fract(29.0f * (ownA + ownB));
  offset += amplitude.w * (0.25f + 0.75f * unruly * unruly) * wander;
  float stray = traits.strays ? style.flyawayReach * (0.2f + 0.8f * unruly) * ease(s * style.inverseFlyawayRamp) : 0.0f;
  return offset + stray * (0.25f * wander + vec2(1.2f * ownA - 0.6f, 0.45f));
}

// Styling: how far each control point lies off its strand's path, in the frame that the patch carries along.

// The random choices of one strand.
struct Traits {
  uint own;    // its alone
  uint clump;  // shared with its clump
  uint wisp;   // shared with the few strands nearest to it
  bool strays;
};

// Every flyawayPeriod-th strand of a patch strays, starting from this one.
uint firstFlyaway(PackedStyle style, PackedPatch hairPatch) {
  return (hairPatch.id * 40503u) % max(style.flyawayPeriod, 1u);
}

Traits traitsOf(PackedStyle style, PackedPatch hairPatch, uint index, uint clump) {
  uint base = scramble(style.seed + scramble(hairPatch.id));
  Traits traits;
  traits.own = scramble(base + index);
  traits.clump = scramble(base + 0x80000000u + clump);
  traits.wisp = scramble(traits.own);
  traits.strays = style.flyawayPeriod != 0u && index % max(style.flyawayPeriod, 1u) == firstFlyaway(style, hairPatch);
  return traits;
}

// The share of its patch's length that the strand has. Clumps end in points.
float lengthShare(PackedStyle style, Traits traits) {
  return 1.0f - style.lengthVariation * (0.7f * byteOf(traits.own, 0u) + 0.3f * byteOf(traits.clump, 0u));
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

float amplitudeAt(vec4 ripple, float s) { return ripple.x * ease(s * ripple.z); }

// The wave moves a whole section, so that it costs nothing for each strand and a patch's bounds follow it. In the
// frame, X is to the side and Y away from the head.
vec3 waveOffset(vec4 wave, PackedPatch hairPatch, vec4 axes, uint station) {
  float s = float(station) / float(hairPatch.lastStation);
  uint own = scramble(hairPatch.id);
  float turns = (s * hairPatch.extent + hairPatch.lead) * wave.y + 0.12f * byteOf(own, 0u);
  vec3 offset = vec3(0.85f * sway(turns), 0.5f * sway(turns + 0.2f), 0.0f);
  return rotated(axes, amplitudeAt(wave, s) * (0.75f + 0.25f * byteOf(own, 1u)) * offset);
}

vec2 styleOffset(PackedStyle style, PackedPatch hairPatch, Traits traits, float s) {
  float along = s * hairPatch.extent;
  float clumpA = byteOf(traits.clump, 1u);
  float clumpB = byteOf(traits.clump, 2u);
  float ownA = byteOf(traits.own, 2u);
  float ownB = byteOf(traits.own, 3u);

  float curl = along * style.curl.y * (0.85f + 0.3f * clumpB) + clumpA;
  float handedness = 0.25f - float(traits.clump & 256u) / 512.0f;
  vec2 offset = amplitudeAt(style.curl, s) * (1.0f - 0.25f * clumpB) * vec2(sway(curl + handedness), sway(curl));

  float kink = along * style.kink.y * (0.8f + 0.4f * ownA);
  offset += amplitudeAt(style.kink, s) * 0.7f * vec2(zigzag(kink + 7.0f * ownB), zigzag(0.77f * kink + 11.0f * ownA));

  // Most strands wander with their wisp, and the most unruly alone. A flyaway wanders the same way, farther and mostly
  // outwards.
  float unruly = fract(29.0f * (ownA + ownB));
  uint company = unruly > 0.8f ? traits.own >> 16u : traits.wisp;
  float frizz = along * style.frizz.y * (0.6f + 0.6f * byteOf(company, 1u));
  vec2 wander =
      0.7f * vec2(sway(frizz + 13.0f * byteOf(company, 0u)), sway(0.73f * frizz + 17.0f * byteOf(company, 1u)));
  offset += amplitudeAt(style.frizz, s) * (0.55f + 0.45f * unruly * unruly) * wander;
  float stray = traits.strays ? style.flyawayReach * (0.2f + 0.8f * unruly) * ease(s * style.inverseFlyawayRamp) : 0.0f;
  return offset + stray * (0.25f * wander + vec2(1.2f * ownA - 0.6f, 0.45f));
}

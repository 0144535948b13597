// A fragment's sRGB colour, 8 bits a channel, in the visibility buffer. OpenGL has no 64-bit atomics and a word has
// only 18 bits to spare, so the colour takes two:  tag:12 middle:6  and  tag:12 low:6.  `middle` and `low` are two bits
// of each channel, and the tag holds the top four.
//
// Of fragments at one depth, both words must keep the same one. They do, because both start with the tag, which is
// mixed with a hash of `middle` so that even similar colours have different tags. For one pair of colours in 4096 the
// tags are equal all the same. Then only `low` can be the other fragment's: an error of at most 3 in 255.

#include "../frame.glsl"

// White gives words of all ones, so it loses every tie. Grooms with no colours of their own rely on that.
uint tagMask(uint middle) { return (63u - middle) * 2531u & 4095u; }

uint packFields(uvec3 fields, uint bits) { return fields.r | fields.g << bits | fields.b << 2u * bits; }
uvec3 unpackFields(uint word, uint bits) { return uvec3(word, word >> bits, word >> 2u * bits) & (1u << bits) - 1u; }

uvec2 packVertexColour(vec3 srgb) {
  uvec3 bytes = uvec3(floorToInt(clamp(srgb, 0.0, 1.0) * 255.0 + 0.5));
  uint middle = packFields(bytes >> 2 & 3u, 2u);
  uint tag = packFields(bytes >> 4, 4u) ^ tagMask(middle);
  return tag << 6 | uvec2(middle, packFields(bytes & 3u, 2u));
}

vec3 unpackVertexColour(uvec2 words) {
  uint top = words.x >> 6 ^ tagMask(words.x & 63u);
  return vec3(ivec3(unpackFields(top, 4u) << 4 | unpackFields(words.x, 2u) << 2 | unpackFields(words.y, 2u))) / 255.0;
}

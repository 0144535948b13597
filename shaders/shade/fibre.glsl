// How one fibre scatters light: Chiang et al. 2016, with the longitudinal lobes of d'Eon et al. 2011. Light is
// reflected (R), passes through (TT), or is reflected inside once (TRT) or more. Compiled as GLSL and as C++.

CONSTANT float PI = 3.14159265f;
CONSTANT float REFRACTIVE_INDEX = 1.55f;

// The table of lobes averaged across a fibre, over the azimuth and the cosine of the inclination.
CONSTANT int AZIMUTHS = 64;
CONSTANT int INCLINATIONS = 12;

// The share of the light in each lobe, for each radian of azimuth, before absorption.
struct Lobes {
  vec3 weight;  // R, TT, TRT
  float path;   // of one pass through the fibre, in radii
};

float fresnel(float cosine) {
  float g = sqrt(REFRACTIVE_INDEX * REFRACTIVE_INDEX - 1.0f + cosine * cosine);
  float s = (g - cosine) / (g + cosine);
  float p = (cosine * (g + cosine) - 1.0f) / (cosine * (g - cosine) + 1.0f);
  return 0.5f * s * s * (1.0f + p * p);
}

// The logistic distribution, trimmed to one turn.
float azimuthalLobe(float angle, float scale) {
  float e = exp(-abs(angle - 2.0f * PI * floor(angle / (2.0f * PI) + 0.5f)) / scale);
  float tail = exp(-PI / scale);
  return e * (1.0f + tail) / (scale * (1.0f + e) * (1.0f + e) * (1.0f - tail));
}

// Within 0.005, which no lobe is narrow enough to show.
float arcSine(float x) {
  float size = abs(x);
  return (x < 0.0f ? -1.0f : 1.0f) * (0.5f * PI - (0.5f * PI - size * (0.2056f - 0.0514f * size)) * sqrt(1.0f - size));
}

// For an eye at `across` (-1 to 1) from the fibre's axis.
Lobes lobesAt(float across, float cosEye, float azimuth, float scale) {
  float sinInside2 = (1.0f - cosEye * cosEye) / (REFRACTIVE_INDEX * REFRACTIVE_INDEX);
  float sinRefracted = across * cosEye / (REFRACTIVE_INDEX * sqrt(1.0f - sinInside2));
  float outside = arcSine(across);
  float inside = arcSine(sinRefracted);
  float f = fresnel(cosEye * sqrt(1.0f - across * across));

  Lobes lobes;
  lobes.weight = vec3(f * azimuthalLobe(azimuth + 2.0f * outside, scale),
                      (1.0f - f) * (1.0f - f) * azimuthalLobe(azimuth + 2.0f * (outside - inside) - PI, scale),
                      (1.0f - f) * (1.0f - f) * f * azimuthalLobe(azimuth + 2.0f * outside - 4.0f * inside, scale));
  lobes.path = 2.0f * sqrt((1.0f - sinRefracted * sinRefracted) / (1.0f - sinInside2));
  return lobes;
}

// Where an azimuth lies in that table, from 0 to 1: nearly even in the angle, with no inverse cosine.
float tableColumn(float cosAzimuth) {
  return 0.5f + 0.5f * (sqrt(0.5f - 0.5f * cosAzimuth) - sqrt(0.5f + 0.5f * cosAzimuth));
}

// exp(-x) times the Bessel function I0, within 0.5%.
float scaledBessel(float x) {
  return 1.0f / sqrt(1.0f + x * (2.0f + x * (1.94f + x * (2.0f * PI * 0.42f))) / (1.0f + x * (0.4f + x * 0.42f)));
}

// An inclination is its sine and cosine. The sine is positive towards the tip. A longitudinal lobe is this height,
// which varies slowly, times a falloff from the specular cone.
float lobeHeight(float cosEye, float cosLight, float sharpness) {
  return scaledBessel(abs(cosEye) * cosLight * sharpness) * sharpness / (1.0f - exp(-2.0f * sharpness));
}

// The shapes of the longitudinal lobes: R, TT and TRT.
struct Cone {
  vec3 sharpness;
  vec3 sinTilt;
  vec3 cosTilt;
};

Cone coneOf(float variance, float tilt) {
  vec3 tilts = vec3(2.0f, -1.0f, -4.0f) * tilt;
  Cone cone;
  cone.sharpness = vec3(1.0f, 4.0f, 0.25f) * (1.0f / variance);
  cone.sinTilt = tilts - tilts * tilts * tilts / 6.0f;
  cone.cosTilt = sqrt(max(1.0f - cone.sinTilt * cone.sinTilt, 0.0f));
  return cone;
}

// The part of a fibre's response that strands of about the same direction and colour can share.
struct Highlights {
  vec3 height;   // of R, TT and TRT
  vec3 further;  // for each colour channel, the weight of further inner reflections, which go all round
};

// `pass` is the share of the light that gets through the fibre once.
Highlights highlightsOf(vec2 eye, vec2 light, vec3 pass, Cone cone) {
  vec3 cosEyes = eye.y * cone.cosTilt - eye.x * cone.sinTilt;
  float f = fresnel(0.72f * eye.y);
  Highlights highlights;
  highlights.height =
      vec3(lobeHeight(cosEyes.x, light.y, cone.sharpness.x), lobeHeight(cosEyes.y, light.y, cone.sharpness.y),
           lobeHeight(cosEyes.z, light.y, cone.sharpness.z));
  highlights.further = max((1.0f - f) * (1.0f - f) * f * f / (2.0f * PI) * pass / max(1.0f - f * pass, 1e-4f), 0.0f);
  return highlights;
}

// The radiance towards the eye for unit irradiance across the light's beam.
vec3 scatteredBy(Highlights highlights, Cone cone, Lobes lobes, vec2 eye, vec2 light, vec3 absorption) {
  vec3 sinEyes = eye.x * cone.cosTilt + eye.y * cone.sinTilt;
  vec3 cosEyes = abs(eye.y * cone.cosTilt - eye.x * cone.sinTilt);
  vec3 along = highlights.height * exp((cosEyes * light.y - sinEyes * light.x - 1.0f) * cone.sharpness);
  vec3 pass = exp(-absorption * lobes.path);
  return lobes.weight.x * along.x +
         pass * (lobes.weight.y * along.y + pass * along.z * (lobes.weight.z + highlights.further));
}

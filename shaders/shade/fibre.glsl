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

// For an eye at `across` (-1 to 1) from the fibre's axis.
Lobes lobesAt(float across, float cosEye, float azimuth, float scale) {
  float sinInside2 = (1.0f - cosEye * cosEye) / (REFRACTIVE_INDEX * REFRACTIVE_INDEX);
  float sinRefracted = across * cosEye / (REFRACTIVE_INDEX * sqrt(1.0f - sinInside2));
  float outside = asin(across);
  float inside = asin(sinRefracted);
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

// An inclination is its sine and cosine. The sine is positive towards the tip.
float longitudinalLobe(vec2 eye, vec2 light, float variance) {
  float sharpness = 1.0f / variance;
  float cosines = abs(eye.y) * light.y;
  return scaledBessel(cosines * sharpness) * exp((cosines - eye.x * light.x - 1.0f) * sharpness) * sharpness /
         (1.0f - exp(-2.0f * sharpness));
}

// For a small angle.
vec2 tilted(vec2 inclination, float angle) {
  float s = angle - angle * angle * angle / 6.0f;
  float c = sqrt(max(1.0f - s * s, 0.0f));
  return vec2(inclination.x * c + inclination.y * s, inclination.y * c - inclination.x * s);
}

// The radiance towards the eye for unit irradiance across the light's beam.
vec3 singleScattering(Lobes lobes, vec2 eye, vec2 light, vec3 absorption, float variance, float tilt) {
  vec3 pass = exp(-absorption * lobes.path);
  float reflected = lobes.weight.x * longitudinalLobe(tilted(eye, 2.0f * tilt), light, variance);
  float through = lobes.weight.y * longitudinalLobe(tilted(eye, -tilt), light, 0.25f * variance);
  float inner = longitudinalLobe(tilted(eye, -4.0f * tilt), light, 4.0f * variance);

  // Further inner reflections go all round, and matter only where the eye looks along the fibre.
  float f = fresnel(0.72f * eye.y);
  vec3 further = (1.0f - f) * (1.0f - f) * f * f * pass / (2.0f * PI * max(1.0f - f * pass, 1e-4f));
  return reflected + pass * (through + pass * inner * (lobes.weight.z + further));
}

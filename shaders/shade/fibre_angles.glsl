// The eye and a light in a strand's frame: the sine and cosine of each one's inclination, and the azimuth between them.
struct FibreAngles {
  vec2 eye;
  vec2 light;
  float cosAzimuth;
};

vec2 inclinationOf(vec3 tangent, vec3 direction) {
  float sine = clamp(dot(tangent, direction), -0.9999, 0.9999);
  return vec2(sine, sqrt(1.0 - sine * sine));
}

FibreAngles anglesOf(vec3 tangent, vec3 toEye, vec3 toLight) {
  vec2 eye = inclinationOf(tangent, toEye);
  vec2 light = inclinationOf(tangent, toLight);
  return FibreAngles(eye, light, clamp((dot(toEye, toLight) - eye.x * light.x) / (eye.y * light.y), -1.0, 1.0));
}

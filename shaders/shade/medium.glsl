// A fibre's albedo, hair as a medium, and light along a straight rod through it. Compiled as GLSL and as C++, after
// fitted.glsl.

// The shares of its light that a fibre reflects, passes straight through, and passes in any way. The first and the last
// make 1 for a fibre that absorbs nothing.
struct Shares {
  float reflected;
  vec3 once;
  vec3 through;
};

Shares sharesOf(vec3 absorption, float cosEye) {
  // Fresnel's reflectance, averaged across the fibre, within 4%.
  float grazing = 1.0f - cosEye;
  float reflected = 0.073f + grazing * (0.102f + grazing * grazing * (0.245f + 0.525f * grazing * grazing));
  vec3 pass = exp(-OWN_PATH * absorption);
  vec3 once = (1.0f - reflected) * (1.0f - reflected) * pass;
  return Shares(reflected, once, once / (1.0f - reflected * pass));
}

vec3 albedoOf(vec3 absorption, float cosEye) {
  Shares shares = sharesOf(absorption, cosEye);
  return shares.reflected + shares.through;
}

// The two streams of Kubelka and Munk: one goes along a rod, and one comes back.
struct Medium {
  vec3 decay;        // for each unit of optical depth
  vec3 reflectance;  // of an endless rod
};

// For the last two, see Receiver.
Medium mediumOf(vec3 absorption, float greyShare, float focus) {
  vec3 pass = mix(exp(-MEAN_PATH * absorption), vec3(1.0f), 0.95f * greyShare);
  vec3 lost = ABSORBING * max(1.0f - pass, 2e-5f);
  vec3 turned = pass * (TURNING + PALE_TURNING * pass + 0.4f * (1.0f - focus));
  vec3 decay = sqrt(lost * (lost + 2.0f * turned));
  return Medium(decay, turned / (lost + turned + decay));
}

// The shares of the light that get through a rod, and that come back.
struct Rod {
  vec3 through;
  vec3 back;
};

// A polynomial stands for the exponential. Its longer tail is the light that finds a way round.
Rod rodOf(Medium medium, float opticalDepth) {
  vec3 x = medium.decay * opticalDepth;
  vec3 growth = 1.0f + x * (1.0f + x * (SECOND_POWER + THIRD_POWER * x));
  vec3 squared = medium.reflectance * medium.reflectance;
  vec3 scale = 1.0f / (growth * growth - squared);
  return Rod((1.0f - squared) * growth * scale, medium.reflectance * (growth * growth - 1.0f) * scale);
}

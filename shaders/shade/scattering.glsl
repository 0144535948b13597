// Multiple scattering and the sky. Compiled as GLSL and as C++, after medium.glsl.
//
// A point is the hub of a star of rods: one each way along every line for which there are shadows. Each rod brings in
// light from its far end, and sends back a share of the hub's own. That balance has a closed form, and it holds exactly
// for hair that absorbs nothing under an even sky. A sun also keeps some of its direction, in the manner of dual
// scattering (Zinke et al. 2008).

// What lies on the line from one light through a point.
struct Shadowing {
  float direct;               // the transmittance: the share of the light that met no fibre
  float before;               // the optical depth of the hair between the light and the point
  float behind;               // and of the hair beyond the point
  float density;              // the optical depth of the voxel there
  float solidVisibility;      // 0 in a solid's shadow, 1 outside it
  float softSolidVisibility;  // the same for scattered light, which gets some way round a solid
  float solidBehind;          // 1 if there is a solid beyond the point
};

// The strand or solid at the hub.
struct Receiver {
  bool isHair;
  vec3 direction;  // the tangent, or the normal
  vec3 toEye;
  vec3 absorption;
  float greyShare;
  float focus;        // falls from 1 to 0 as the fibre's roughness spreads light all round it
  float disorder;     // 0 where strands lie side by side, and more where they coil across each other
  float variance;     // of the fibre's longitudinal lobe
  float solidAlbedo;  // of the solids that are near
  float skyBlur;      // see PackedFrame
};

float sinEyeOf(Receiver receiver) { return dot(receiver.direction, receiver.toEye); }
float cosineFrom(float sine) { return sqrt(max(1.0f - sine * sine, 1e-4f)); }

// What comes in along a rod, and the share of the hub's light that the rod sends back. Or a weighted sum of those.
struct Spoke {
  vec3 light;
  vec3 back;
};

Spoke added(Spoke sum, vec3 weight, Spoke spoke) {
  return Spoke(sum.light + weight * spoke.light, sum.back + weight * spoke.back);
}

struct Gathered {
  Spoke seen;  // weighted by how much the receiver sends from each rod to the eye
  vec3 seenWeight;
  Spoke hub;  // weighted by the rod's share of the sphere, and more near the cone that the strands keep light in
  float hubWeight;
  vec3 sun;  // for hair, the suns' part of the hub's light; for a solid, their scattered light on it
};

// The rod ends in the sky, or at a solid that is lit from the other side. Scattered light has lost its direction, so it
// comes from a wide part of the sky, and from the suns as well.
Spoke spokeOf(PackedLight light, int side, Rod rod, float opticalDepth, float blocked, float solidAlbedo) {
  float unscattered = exp(-SKY_BLOCKING * opticalDepth);
  vec3 diffuse = vec3(side == 0 ? light.skyLit[0] : light.skyLit[1]) +
                 SUN_GLOW * vec3(side == 0 ? light.sunsLit[0] : light.sunsLit[1]);
  vec3 fromSky = unscattered * vec3(side == 0 ? light.sky[0] : light.sky[1]) + (rod.through - unscattered) * diffuse;
  vec3 onSolid = SOLID_LIT * vec3(side == 0 ? light.skyLit[1] + light.sunsLit[1] : light.skyLit[0] + light.sunsLit[0]);
  vec3 bounced = blocked * solidAlbedo * rod.through * rod.through;
  return Spoke((1.0f - blocked) * max(fromSky, 0.0f) + bounced * onSolid, rod.back + bounced);
}

// A longitudinal lobe whose mean over the sphere is about 1. Both sines are of inclinations.
float coneLobe(float sinLight, float sinEye, float variance) {
  float spread = variance * (1.0f - sinEye * sinEye + variance);
  float offCone = sinLight + sinEye;
  return sqrt(0.25f + 0.637f / spread) * exp(offCone * offCone * (-0.5f / spread));
}

// An azimuthal lobe with a mean of 1 and a spread of about 40 degrees, blended towards an even one.
float azimuthLobe(float cosine, float focus) {
  float squared = (1.0f + cosine) * (1.0f + cosine);
  return 1.0f - focus + focus * (8.0f / 35.0f) * squared * squared;
}

// `facing` is the sine of a rod's inclination, or the cosine from a solid's normal.
Gathered withSpoke(Gathered sum, Receiver receiver, Spoke spoke, float share, float facing, float cosAzimuth) {
  Shares shares = sharesOf(receiver.absorption, cosineFrom(sinEyeOf(receiver)));
  float lobe = coneLobe(facing, sinEyeOf(receiver), receiver.variance + SKY_VARIANCE + 0.3f * receiver.skyBlur);
  float focus = receiver.focus * (0.97f - 0.2f * receiver.skyBlur);
  vec3 roundFibre = shares.reflected + shares.once * azimuthLobe(-cosAzimuth, focus) +
                    (shares.through - shares.once) * azimuthLobe(cosAzimuth, focus);
  vec3 seen = share * (receiver.isHair ? lobe * roundFibre : vec3(max(facing, 1e-4f)));
  float inHub = share * (receiver.isHair ? HUB_EVEN + lobe : 1.0f);
  return Gathered(added(sum.seen, seen, spoke), sum.seenWeight + seen, added(sum.hub, vec3(inHub), spoke),
                  sum.hubWeight + inHub, sum.sun);
}

// What a fibre sends to the eye of a sun's light that has come on through other fibres, or back from them.
vec3 stillDirected(Receiver receiver, vec3 onward, vec3 returned, float facing, float cosAzimuth) {
  Shares shares = sharesOf(receiver.absorption, cosineFrom(sinEyeOf(receiver)));
  vec3 forward = FORWARD * shares.through * azimuthLobe(-cosAzimuth, receiver.focus) + FORWARD_SHEEN * shares.reflected;
  vec3 backward = BACKWARD * (shares.reflected + shares.through * max(1.0f - BACKWARD_FOCUS * cosAzimuth, 0.0f));
  float variance = receiver.variance + SUN_VARIANCE + DISORDERED_VARIANCE * receiver.disorder;
  return coneLobe(facing, sinEyeOf(receiver), variance) * (onward * forward + returned * backward);
}

// A light, or a line to the sky, in a receiver's frame.
struct Bearing {
  float facing;  // the sine of its inclination, or the cosine from a solid's normal
  float cosAzimuth;
};

Bearing bearingOf(Receiver receiver, vec3 toLight) {
  float facing = dot(receiver.direction, toLight);
  float across = dot(receiver.toEye, toLight) - facing * sinEyeOf(receiver);
  return Bearing(facing, across / (cosineFrom(sinEyeOf(receiver)) * cosineFrom(facing)));
}

// Side 0 is towards the light. The hair on the far side of a solid is no part of a rod.
float blockedOn(int side, Shadowing shadowing) {
  return side == 0 ? 1.0f - shadowing.solidVisibility : shadowing.solidBehind;
}
float depthOn(int side, Shadowing shadowing) { return side == 0 ? shadowing.before : shadowing.behind; }

Rod rodOn(int side, Receiver receiver, Shadowing shadowing) {
  return rodOf(mediumOf(receiver.absorption, receiver.greyShare, receiver.focus),
               depthOn(side, shadowing) * (1.0f + blockedOn(side, shadowing) * (BEFORE_SOLID - 1.0f)));
}

// Adds the rod on one side of the receiver.
Gathered withRod(Gathered sum, Receiver receiver, PackedLight light, int side, Shadowing shadowing) {
  Spoke spoke = spokeOf(light, side, rodOn(side, receiver, shadowing), depthOn(side, shadowing),
                        blockedOn(side, shadowing), receiver.solidAlbedo);
  Bearing bearing = bearingOf(receiver, (side == 0 ? 1.0f : -1.0f) * vec3(light.direction));
  return withSpoke(sum, receiver, spoke, light.direction.w, bearing.facing, bearing.cosAzimuth);
}

// Adds what scatters of a light that shines.
Gathered withShine(Gathered sum, Receiver receiver, vec3 toLight, vec3 colour, Shadowing shadowing) {
  Bearing bearing = bearingOf(receiver, toLight);
  float lit = shadowing.direct * shadowing.solidVisibility;
  float soft = shadowing.softSolidVisibility;
  Rod behind = rodOn(1, receiver, shadowing);
  vec3 offSolid = shadowing.solidBehind * receiver.solidAlbedo * behind.through * behind.through;
  Rod before = rodOn(0, receiver, shadowing);
  vec3 decay = mediumOf(receiver.absorption, receiver.greyShare, receiver.focus).decay;
  vec3 fromSide = (before.back + behind.back) * soft * soft / (1.0f + ROUND_FADE * decay * shadowing.before);
  vec3 onward = max(before.through - shadowing.direct, 0.0f) * shadowing.solidVisibility;
  vec3 passing = (HUB_DIRECT * lit + HUB_ONWARD * onward) * (1.0f + DISORDERED_HUB * receiver.disorder);
  vec3 inHub = (passing * (1.0f + HUB_BACKED * (behind.back + offSolid)) + HUB_ROUND * fromSide) *
               coneLobe(bearing.facing, sinEyeOf(receiver), HUB_VARIANCE) * (1.0f - HUB_FOCUS * bearing.cosAzimuth);

  // With few rods, little is known of the solids that light a solid's shadows, so more of that is assumed.
  float bounced = (SOLID_ROUND + 0.07f * receiver.skyBlur) * receiver.solidAlbedo * soft * blockedOn(0, shadowing);
  vec3 onSolid = SOLID_ONWARD * onward * max(bearing.facing, 0.0f) + bounced * before.through;

  // A light under which white shows 1 has a mean radiance of a quarter.
  sum.sun += colour * (receiver.isHair ? 0.25f * inHub : onSolid);
  vec3 returned = lit * (behind.back + SOLID_RETURN * offSolid) * (1.0f - receiver.disorder);
  sum.seen.light += (receiver.isHair ? 0.25f : 0.0f) * colour *
                    stillDirected(receiver, onward, returned, bearing.facing, bearing.cosAzimuth);
  return sum;
}

// What the receiver would send to the eye if its albedo were 1.
vec3 scatteredLight(Gathered sum, Receiver receiver) {
  Spoke mean = Spoke(sum.hub.light / sum.hubWeight, sum.hub.back / sum.hubWeight);
  vec3 escaping = max(1.0f - mean.back, 1e-4f);
  vec3 hub = mean.light / escaping;
  vec3 onSolid = (sum.seen.light + sum.seen.back * hub) / sum.seenWeight + sum.sun;

  // The rods sample the fibre's lobes unevenly. What weight they miss goes to their mean.
  hub += sum.sun / (escaping + HUB_LEAK);
  vec3 albedo = albedoOf(receiver.absorption, cosineFrom(sinEyeOf(receiver)));
  vec3 onHair = sum.seen.light + sum.seen.back * hub + (albedo - sum.seenWeight) * (mean.light + mean.back * hub);
  return receiver.isHair ? onHair / albedo : onSolid;
}

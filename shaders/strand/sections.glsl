// From the host's fitted guides to a patch's cross-sections. Needs fetchKnot(), fetchFrame(), fetchAlong() and
// evaluate().

// A place between two layers of a patch.
struct Place {
  uint layer;
  float t;
};

Place placeOf(PackedPatch hairPatch, uint station) {
  float s = float(station) / float(hairPatch.lastStation);
  uint low = 0u;
  uint high = hairPatch.layers - 1u;
  while (high - low > 1u) {
    uint middle = (low + high) / 2u;
    if (fetchAlong(hairPatch.firstLayer + middle) <= s) {
      low = middle;
    } else {
      high = middle;
    }
  }
  float start = fetchAlong(hairPatch.firstLayer + low);
  Place place;
  place.layer = low;
  place.t = clamp((s - start) / max(fetchAlong(hairPatch.firstLayer + high) - start, 1e-9f), 0.0f, 1.0f);
  return place;
}

vec3 guideAt(uint firstKnot, Place place) {
  return evaluate(fetchKnot(firstKnot + place.layer), fetchKnot(firstKnot + place.layer + 1u), place.t).position;
}

// The frame turns evenly from one layer's to the next, with no kink at a layer: a quadratic B-spline of quaternions.
vec4 frameAt(PackedPatch hairPatch, Place place) {
  uint nearest = place.layer + (place.t < 0.5f ? 0u : 1u);
  float t = place.t + (place.t < 0.5f ? 0.5f : -0.5f);
  vec4 middle = fetchFrame(hairPatch.firstLayer + nearest);
  vec4 before = fetchFrame(hairPatch.firstLayer + max(nearest, 1u) - 1u);
  vec4 after = fetchFrame(hairPatch.firstLayer + min(nearest + 1u, hairPatch.layers - 1u));
  return normalize(middle + 0.5f * ((1.0f - t) * (1.0f - t) * (before - middle) + t * t * (after - middle)));
}

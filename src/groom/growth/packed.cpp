#include "groom/growth/packed.hpp"

#include <cmath>

namespace ringlet::shader {
namespace {

// A station for each control point, unless there are very many.
uint lastStationOf(const Shape& shape, const Patch& patch) {
  constexpr uint kMost = 256;
  constexpr uint kForStored = 64;
  return shape.grown() ? patch.segments / ((patch.segments + kMost - 1) / kMost) : kForStored;
}

float inverse(float value) { return 1 / std::max(value, 1e-12f); }

}  // namespace

void packPatches(const Shape& shape, Offsets& offsets, std::vector<PackedPatch>& patches) {
  const auto guidePoints = static_cast<uint>(shape.guides.points.size());
  for (uint id = 0; id < shape.patches.size(); ++id) {
    const Patch& patch = shape.patches[id];
    PackedPatch packed{.layers = static_cast<uint>(shape.guides[patch.guides[0]].size()),
                       .firstLayer = offsets.layer + patch.firstLayer,
                       .strands = patch.strands,
                       .firstStrand = offsets.strand + patch.firstStrand,
                       .segments = patch.segments,
                       .fewestSegments = patch.fewestSegments,
                       .firstSection = offsets.section,
                       .lastStation = lastStationOf(shape, patch),
                       .rootTaper = patch.rootTaper,
                       .rootSize = patch.rootSize,
                       .phase = patch.phase,
                       .extent = patch.length,
                       .lead = patch.lead,
                       .id = id,
                       .wave = offsets.wave};
    for (int corner = 0; corner < 4; ++corner) {
      packed.guides[corner] = offsets.knot + shape.guides.starts[patch.guides[corner]];
    }
    if (!shape.grown()) packed.guides.y += guidePoints;  // the same guide at rest
    offsets.section += packed.lastStation + 1;
    patches.push_back(packed);
  }
  offsets.knot += shape.grown() ? guidePoints : 2 * guidePoints;
  ++offsets.wave;
  offsets.layer += shape.along.size();
  offsets.strand += shape.storedOrder.size();
}

std::vector<PackedPatch> packPatches(const Shape& shape) {
  std::vector<PackedPatch> patches;
  Offsets offsets;
  packPatches(shape, offsets, patches);
  return patches;
}

vec4 packRipple(const Ripple& ripple) { return {ripple.amplitude, inverse(ripple.period), inverse(ripple.ramp), 0}; }

PackedStyle packStyle(const Groom& groom) {
  const Style& style = groom.style;
  PackedStyle packed{.curl = packRipple(style.curl),
                     .kink = packRipple(style.kink),
                     .frizz = packRipple(style.frizz),
                     .clump = style.clump,
                     .inverseClumpSize = inverse(style.clumpSize),
                     .inverseClumpRamp = inverse(style.clumpRamp),
                     .lengthVariation = style.lengthVariation,
                     .flyawayReach = style.flyawayReach,
                     .inverseFlyawayRamp = inverse(style.flyawayRamp),
                     .seed = groom.seed};
  if (style.flyaways > 1e-6f && style.flyawayReach > 0) {
    packed.flyawayPeriod = std::max(2L, std::lround(1 / style.flyaways));
  }
  return packed;
}

uvec2 packStrand(const Strands& strands, uint32_t strand) {
  const uint segments = strands.segments(strand);
  return {strands.starts[strand], segments << 1 | (strands.isClosed(strand) && segments > 0)};
}

bool isStyled(const Groom& groom) {
  return driftOf(groom) > 0 || groom.style.clump > 0 || groom.style.lengthVariation > 0 ||
         rippleReach(groom.style) + flyawayReach(groom.style) > 0;
}

}  // namespace ringlet::shader

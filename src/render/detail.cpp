#include "render/detail.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace ringlet {
namespace {

// Strands are thinned until they are this many pixels wide: any wider, and they would look like something else.
constexpr float kWidestThinned = 0.8f;

// Sparse hair shows each of its strands. This many are kept for each pixel across the groom.
constexpr float kStrandsAPixel = 12;

uint32_t mostSegments(const Shape& shape) {
  uint32_t most = 1;
  for (const Patch& patch : shape.patches) most = std::max(most, patch.segments);
  return most;
}

// The longest chord between two drawn control points, once they are styled.
float longestChord(const Groom& groom, float segmentShare) {
  const Style& style = groom.style;
  const float plain = groom.shape->longestSegment * (segmentShare < 1 ? 1 / segmentShare + 1 : 1);
  float steepness = 0;
  for (const Ripple& ripple : {style.wave, style.curl, style.kink, style.frizz}) {
    steepness += 2 * std::numbers::pi_v<float> * ripple.amplitude / ripple.period;
  }
  return plain + std::min(2 * rippleReach(style), steepness * plain);
}

// Short runs give a few long strands enough threads to fill a GPU; long ones fit fewer knots twice.
uint32_t runLengthFor(double segments, uint32_t segmentsAStrand) {
  constexpr double kThreadsWanted = 20000;
  const auto longest = static_cast<uint32_t>(std::clamp<double>(segments / kThreadsWanted, 2, shader::LONGEST_RUN));
  const uint32_t spans = (segmentsAStrand + longest - 1) / longest;
  return (segmentsAStrand + spans - 1) / spans;
}

}  // namespace

shader::Thinning thinningFor(float share) {
  if (share >= 1) return {.reach = 1, .inverseBand = 1e30f, .widening = 1};
  const float band = std::min(0.15f * share, 1 - share);
  return {.reach = share + band / 2, .inverseBand = 1 / band, .widening = 1 / share};
}

Box drawnBounds(const Groom& groom, const shader::PackedGroom& packed) {
  const float margin = std::max(packed.thinning[0].margin, packed.thinning[1].margin);
  return transformed(groom.shape->bounds.grown(groom.pose->drift), packed.viewFromGroom).grown(margin * packed.scale);
}

float chooseDetail(const Groom& groom, const Frame& frame, shader::PackedGroom& packed) {
  const Shape& shape = *groom.shape;
  const Box seen = transformed(shape.bounds.grown(groom.pose->drift), packed.viewFromGroom);
  packed.nearSide = seen.centre().z;

  // Measured where the hair that faces the camera is, a little in front of the middle.
  const float depth = std::max(glm::mix(seen.centre().z, seen.low.z, 0.5f), frame.packed.nearDepth);
  const float pixelsAUnit = packed.scale * frame.packed.focalLength / depth;

  const auto strands = static_cast<float>(shape.strands);
  float share = 1;
  if (frame.view.lod == Lod::Auto) {
    const float sparse = kStrandsAPixel * shape.bounds.diagonal() * pixelsAUnit / strands;
    share = std::clamp(std::max(packed.widest * pixelsAUnit / kWidestThinned, sparse), 1e-6f, 1.f);
  }
  constexpr float kFewestInADraft = 500;
  share = std::min(share, std::max(share * frame.view.draft, kFewestInADraft / strands));
  packed.thinning[0] = thinningFor(share);
  packed.thinning[1] = thinningFor(4 * share);  // a flyaway is seen on its own, so it stays finer
  packed.segmentShare = 1;
  packed.tolerance = frame.view.lod == Lod::Auto ? 0.5f : 0.25f;

  const auto segments = static_cast<uint32_t>(std::ceil(static_cast<float>(mostSegments(shape)) * packed.segmentShare));
  packed.runLength = runLengthFor(static_cast<double>(shape.segments) * share * packed.segmentShare, segments);
  packed.spans = (segments + packed.runLength) / packed.runLength;

  const float chord = longestChord(groom, packed.segmentShare);
  const auto bulge = static_cast<float>(groom.pose->curve.family().bulge);
  packed.longestSegment = chord * (1 + 2 * std::min(bulge, 2.f));
  const float margin = rippleReach(groom.style) + std::min(bulge * chord, 1e3f * shape.bounds.diagonal());
  packed.thinning[0].margin = margin + packed.widest * packed.thinning[0].widening;
  packed.thinning[1].margin = margin + packed.widest * packed.thinning[1].widening + flyawayReach(groom.style);

  const float nearest = drawnBounds(groom, packed).low.z;
  if (nearest <= frame.packed.nearDepth) return INFINITY;
  return packed.widest * packed.thinning[0].widening * pixelsAUnit * (share < 1 ? 1 : depth / nearest);
}

}  // namespace ringlet

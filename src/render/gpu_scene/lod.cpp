#include "render/gpu_scene/lod.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace ringlet::shader {

struct Slicing {
  static float min(float a, float b) { return std::min(a, b); }
  static float ceil(float x) { return std::ceil(x); }

#include "shaders/cull/slices.glsl"
};

}  // namespace ringlet::shader

namespace ringlet {
namespace {

// Level of detail drops strands and widens the rest, up to this many pixels. Any wider, they no longer look like hair.
constexpr float kWidestAfterLod = 1;
constexpr float kWidestWithHistory = 1.35f;  // each frame then draws other strands, and their mean is seen

// Sparse hair shows each of its strands. This many are kept for each pixel across the groom.
constexpr float kStrandsAPixel = 8;

// How far the groom's curve may lie from its control polygon, in units of the longest chord.
float bulgeOf(const Groom& groom) { return static_cast<float>(std::min(groom.curve.bulge(), 1e3)); }

// How far the drawn strands may lie outside their patches' boxes.
void setMargins(const Groom& groom, const Frame& frame, shader::PackedGroom& packed) {
  const Shape& shape = *groom.shape;
  Style style = groom.style;
  const float stride = 1 / packed.segmentShare;
  const float plain = envelopeOf(groom)->longestSegment * (shape.grown() ? stride : std::ceil(stride));
  float steepness = 0;
  for (const Ripple& ripple : {style.wave, style.curl, style.kink, style.frizz}) {
    steepness += 2 * std::numbers::pi_v<float> * ripple.amplitude / ripple.period;
  }
  const float styled = std::min(2 * rippleReach(style), steepness * plain);
  const float bulge = frame.holds(groom.curve) ? shader::HELD_BULGE : bulgeOf(groom);
  packed.longestSegment = (plain + styled) * (1 + 2 * std::min(bulge, 2.f));
  packed.bulge = bulge * (shape.grown() ? styled : plain + styled + std::min(2 * driftOf(groom), plain));
  packed.bulgeAStep = shape.grown() ? bulge * stride : 0;

  style.wave = {};  // the boxes already follow the wave
  packed.strandLod[0].margin = rippleReach(style) + packed.widest * packed.strandLod[0].widening;
  packed.strandLod[1].margin = rippleReach(style) + packed.widest * packed.strandLod[1].widening + flyawayReach(style);
}

// Short runs are culled more finely, and give a few long strands enough threads to fill a GPU. Long ones waste less,
// since the knots at the ends of a run are fitted by its neighbours too.
uint32_t runLengthFor(double segments, uint32_t segmentsAStrand, float segmentPixels, Pipeline pipeline) {
  constexpr double kThreadsWanted = 20000;
  constexpr double kPixelsWanted = 360;
  const double wanted = std::min(segments / kThreadsWanted, kPixelsWanted / segmentPixels);
  const auto longest =
      static_cast<uint32_t>(std::clamp<double>(wanted, 2, pipeline == Pipeline::Compute ? 32 : shader::LONGEST_RUN));
  const uint32_t spans = (segmentsAStrand + longest - 1) / longest;
  return (segmentsAStrand + spans - 1) / spans;
}

// In pixels. A scene that is small on screen is cheap, and gets finer strands.
float widestAfterLod(const Frame& frame) {
  const float scale = frame.widthScale();
  return frame.stochastic && frame.view.temporal ? std::max(kWidestWithHistory * scale * scale, scale)
                                                 : kWidestAfterLod * scale;
}

// Keeps this share of the strands, widened so that they cover as much as all did.
shader::StrandLod strandLodFor(float share) {
  if (share >= 1) return {.reach = 1, .inverseBand = 1e30f, .widening = 1};
  const float band = std::min(0.15f * share, 1 - share);
  return {.reach = share + band / 2, .inverseBand = 1 / band, .widening = 1 / share};
}

}  // namespace

uint32_t mostSegments(const Shape& shape) {
  uint32_t most = 1;
  for (const Patch& patch : shape.patches) most = std::max(most, patch.segments);
  return most;
}

double totalLengthOf(const Shape& shape) {
  double length = 0;
  for (const Patch& patch : shape.patches) length += double{patch.length} * patch.strands;
  return length;
}

float layersOf(const Groom& groom) {
  const float side = steadyBoundsOf(groom).diagonal() / 2;
  return static_cast<float>(totalLengthOf(*groom.shape)) * (groom.rootWidth + groom.tipWidth) / 2 /
         std::max(side * side, 1e-30f);
}

float meanWidthOf(const shader::PackedGroom& packed) {
  return packed.storedWidths ? packed.widest : (packed.rootWidth + packed.tipWidth) / 2;
}

std::vector<Box> drawnBounds(const Groom& groom, const shader::PackedGroom& packed) {
  const std::shared_ptr<const Envelope> envelope = envelopeOf(groom);
  const float curves =
      packed.bulge + packed.bulgeAStep * envelope->longestSegment + bulgeOf(groom) * envelope->longestGuideSegment;
  const float styling = groom.style.wave.amplitude + std::max(packed.strandLod[0].margin, packed.strandLod[1].margin);
  const float margin = (driftOf(groom) + curves + styling) * packed.scale;
  std::vector<Box> boxes = envelope->outline;
  for (Box& box : boxes) box = transformed(box, packed.viewFromGroom).grown(margin);
  return boxes;
}

void chooseLod(const Groom& groom, const SegmentLod& segmentLod, const Frame& frame, shader::PackedGroom& packed) {
  const Shape& shape = *groom.shape;
  const std::shared_ptr<const Envelope> envelope = envelopeOf(groom);
  const Box seen = transformed(envelope->bounds.grown(driftOf(groom)), packed.viewFromGroom);
  packed.nearSide = seen.centre().z;

  // Measured where the hair that faces the camera is, a little in front of the middle. That distance does not depend on
  // the view's direction, since each change in the number of spans spoils culling's history for a frame.
  const glm::vec3 sides = packed.scale * steadyBoundsOf(groom).size();
  const float pixelsAUnit = packed.scale * frame.pixelsAUnitAt(packed.nearSide - 0.1f * (sides.x + sides.y + sides.z));

  const float width = meanWidthOf(packed);
  const auto strands = static_cast<float>(shape.strands);
  const float sparse = kStrandsAPixel * steadyBoundsOf(groom).diagonal() * pixelsAUnit / strands;
  const float widest = widestAfterLod(frame);
  const float enough = std::clamp(std::max(width * pixelsAUnit / widest, sparse), 1e-6f, 1.f);
  float share = frame.view.lod == Lod::Auto ? enough : 1;
  constexpr float kFewestInADraft = 500;
  share = std::min(share, std::max(share * frame.view.draft, kFewestInADraft / strands));
  packed.strandLod[0] = strandLodFor(share);
  packed.strandLod[1] = strandLodFor(4 * share);  // a flyaway is seen on its own, so it stays finer
  constexpr float kPointError = 0.4f;             // in pixels
  constexpr float kShortest = 0.75f;  // past this, curls have been straightened enough to change their highlights
  const bool fewerSegments = frame.view.lod == Lod::Auto && frame.view.shading != Shading::Curvature;
  const SegmentLod::Level level = fewerSegments
                                      ? segmentLod.within(frame.lodErrorScale * kPointError / pixelsAUnit, kShortest)
                                      : SegmentLod::Level{};
  packed.segmentShare = level.share;

  // Far away flyaways are a faint haze, and their clusters half of culling's work, so they fade out.
  constexpr float kFaintest = 0.05f;
  packed.strandLod[1].widening *= std::clamp(share / kFaintest - 1, 0.f, 1.f);
  for (shader::StrandLod& strandLod : packed.strandLod) strandLod.widening /= level.lengthShare;
  packed.tolerance = frame.view.lod == Lod::Auto ? std::max(0.65f * frame.lodErrorScale, 0.25f) : 0.25f;

  const float segmentPixels = packed.meanSegment / packed.segmentShare * pixelsAUnit;
  const bool inCompute = frame.view.pipeline == Pipeline::Compute;
  packed.fewestPieces = inCompute ? std::clamp(std::round(segmentPixels / 25), 1.f, 4.f) : 1;
  if (frame.view.shading == Shading::Curvature) packed.fewestPieces = 16;

  const auto segments = drawnSegments(mostSegments(shape), packed.segmentShare);
  packed.runLength = runLengthFor(static_cast<double>(shape.segments) * share * packed.segmentShare, segments,
                                  segmentPixels, frame.view.pipeline);
  packed.spans = (segments + packed.runLength - 1) / packed.runLength;

  setMargins(groom, frame, packed);
}

float greatestPixelsAUnit(const Groom& groom, const shader::PackedGroom& packed, const Frame& frame) {
  float nearest = INFINITY;
  for (const Box& box : envelopeOf(groom)->outline) {
    nearest = std::min(nearest, transformed(box, packed.viewFromGroom).low.z);
  }
  nearest -= packed.scale * (rippleReach(groom.style) + flyawayReach(groom.style) + driftOf(groom));
  return packed.scale * frame.pixelsAUnitAt(nearest);
}

bool needsSlices(const shader::PackedGroom& packed, float pixelsAUnit, const Frame& frame) {
  const auto side = static_cast<float>(std::max(frame.view.size.x, frame.view.size.y));
  return shader::Slicing().slicesFor(packed, packed.strandLod[0].widening, pixelsAUnit, side) > 1;
}

}  // namespace ringlet

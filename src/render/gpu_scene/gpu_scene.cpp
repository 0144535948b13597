#include "render/gpu_scene/gpu_scene.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "render/gpu_scene/lod.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
namespace {

using namespace shader;

// One command draws about this much at most, which takes a weak GPU well under the two seconds that Windows allows.
constexpr double kSegmentsAPart = 20e6, kSamplesAPart = 1e9;
constexpr double kMostPartsForSamples = 32;  // the estimate counts hair that is out of the picture too
constexpr size_t kPageBytes = GROOMS_A_PAGE * sizeof(PackedGroom);

PackedGroom packGroom(const Placed<Groom>& groom, const Batch& batch, const Frame& frame) {
  const Shape& shape = *groom.shape;
  const bool storedWidths = groom.storedWidths && !shape.grown() && !shape.stored->widths().empty();
  return {.viewFromGroom = frame.projection.viewFromWorld * groom.worldFromNode,
          .style = packStyle(groom),
          .firstPatch = batch.firstPatch(groom),
          .patches = static_cast<uint>(shape.patches.size()),
          .scale = scaleOf(groom.worldFromNode),
          .rootWidth = groom.rootWidth,
          .tipWidth = groom.tipWidth,
          .widest = storedWidths ? batch.widestStored(groom) : std::max(groom.rootWidth, groom.tipWidth),
          .meanSegment = static_cast<float>(totalLengthOf(shape) / static_cast<double>(shape.segments)),
          .tipFade = groom.fibre.tipFade,
          .variation = groom.fibre.variation,
          .storedWidths = storedWidths};
}

}  // namespace

void GpuScene::update(const DrawList& list, const Frame& frame) {
  constexpr size_t kMostGrooms = 1024;  // what a detail word can tell apart
  if (list.grooms.size() > kMostGrooms) {
    throw Error(fmt::format("the scene has {} grooms, and at most {} can be drawn", list.grooms.size(), kMostGrooms));
  }
  std::erase_if(segmentLods_, [&](const SegmentLod& held) {
    return std::ranges::none_of(list.grooms, [&](const Groom& groom) { return held.describes(groom); });
  });
  grooms_.clear();
  packed_.clear();
  segmentLodIndices_.clear();
  work_.clear();
  viewBounds_.clear();
  format_ = {.stochastic = frame.stochastic, .shading = frame.view.shading};
  for (const bool grown : {true, false}) addBatches(grown, list, frame);
  format_.manyGrooms = packed_.size() > 1;
  buffer_.reserve((packed_.size() / GROOMS_A_PAGE + 1) * kPageBytes);
  buffer_.write<PackedGroom>(0, packed_);
}

void GpuScene::bind(const BatchWork& work) const {
  work.batch->bind();
  buffer_.bindUniforms(GROOM_UNIFORMS, work.firstGroom / GROOMS_A_PAGE * kPageBytes, kPageBytes);
}

size_t GpuScene::segmentLodFor(const Groom& groom) {
  const auto describes = [&](const SegmentLod& each) { return each.describes(groom); };
  const size_t index = std::ranges::find_if(segmentLods_, describes) - segmentLods_.begin();
  if (index == segmentLods_.size()) segmentLods_.emplace_back(groom);
  return index;
}

// A batch that changes its curve type keeps its shapes, so switching curves uploads nothing but the guides.
void GpuScene::addBatches(bool grown, const DrawList& list, const Frame& frame) {
  std::vector<std::vector<const Placed<Groom>*>> byCurve;
  for (const Placed<Groom>& groom : list.grooms) {
    if (groom.shape->grown() != grown || groom.shape->segments == 0) continue;
    const auto alike = std::ranges::find(byCurve, groom.curve, [](const auto& each) { return each.front()->curve; });
    (alike == byCurve.end() ? byCurve.emplace_back() : *alike).push_back(&groom);
  }
  std::deque<Batch>& batches = grown ? grown_ : stored_;
  while (batches.size() > byCurve.size()) batches.pop_back();
  while (batches.size() < byCurve.size()) batches.emplace_back(grown);
  for (size_t i = 0; i < batches.size(); ++i) addBatch(batches[i], byCurve[i], frame);
}

void GpuScene::addBatch(Batch& batch, std::span<const Placed<Groom>* const> grooms, const Frame& frame) {
  batch.update(std::vector<const Groom*>(grooms.begin(), grooms.end()), frame.tracksMotion());
  const glm::mat4 viewFromFirst = frame.projection.viewFromWorld * grooms.front()->worldFromNode;
  batch.alignBoxes(glm::mat3(viewFromFirst) / scaleOf(viewFromFirst));
  format_.displacement |= batch.source().deforming;
  format_.vertexColours |= batch.source().coloured;
  while (!grooms.empty()) {
    const size_t count = std::min(grooms.size(), GROOMS_A_PAGE - packed_.size() % GROOMS_A_PAGE);
    addWork(batch, grooms.first(count), frame);
    grooms = grooms.subspan(count);
  }
}

void GpuScene::addWork(Batch& batch, std::span<const Placed<Groom>* const> grooms, const Frame& frame) {
  BatchWork work{&batch, work_.size(), static_cast<uint32_t>(packed_.size())};
  double segments = 0, samples = 0;
  for (const Placed<Groom>* groom : grooms) {
    PackedGroom& packed = packed_.emplace_back(packGroom(*groom, batch, frame));
    grooms_.push_back(groom);
    segmentLodIndices_.push_back(segmentLodFor(*groom));
    chooseLod(*groom, segmentLods_[segmentLodIndices_.back()], frame, packed);
    const float pixelsAUnit = greatestPixelsAUnit(*groom, packed, frame);
    work.sliced |= needsSlices(packed, pixelsAUnit, frame);
    format_.cylinders |= meanWidthOf(packed) * pixelsAUnit > THINNEST_CYLINDER;
    segments += static_cast<double>(groom->shape->segments) * packed.strandLod[0].reach * packed.segmentShare;
    const double meanPixelsAUnit = packed.scale * frame.pixelsAUnitAt(packed.nearSide);
    samples += totalLengthOf(*groom->shape) * meanWidthOf(packed) * meanPixelsAUnit * meanPixelsAUnit;
    packed.firstBlock = work.blocks;
    const bool flyaways = packed.style.flyawayPeriod > 0 && packed.strandLod[1].widening > 0;
    const uint64_t clusters = uint64_t{packed.patches} * packed.spans * (flyaways ? 2 : 1);
    work.blocks += (clusters + GROUP - 1) / GROUP;
    std::ranges::copy(drawnBounds(*groom, packed), std::back_inserter(viewBounds_));
  }
  work.parts =
      static_cast<uint32_t>(segments / kSegmentsAPart + std::min(kMostPartsForSamples, samples / kSamplesAPart)) + 1;
  work.endGroom = packed_.size();
  work_.push_back(work);
}

void GpuScene::runGuides(gl::Programs& programs) {
  for (std::deque<Batch>* batches : {&grown_, &stored_}) {
    for (Batch& batch : *batches) {
      batch.runSections(programs);
      batch.runBoxes(programs);
    }
  }
}

}  // namespace ringlet

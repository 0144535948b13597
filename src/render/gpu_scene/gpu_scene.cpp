#include "render/gpu_scene/gpu_scene.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "render/gpu_scene/lod.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
namespace {

using namespace shader;

constexpr double kSegmentsAPart = 20e6;

float meanSegmentOf(const Shape& shape) {
  double length = 0;
  for (const Patch& patch : shape.patches) length += double{patch.length} * patch.strands;
  return static_cast<float>(length / static_cast<double>(shape.segments));
}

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
          .meanSegment = meanSegmentOf(shape),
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
  format_ = {.dense = frame.refinement == 0, .alphaTested = true, .shading = frame.view.shading};
  for (const bool grown : {true, false}) addBatches(grown, list, frame);
  format_.detail = format_.wide || packed_.size() > 1;
  format_.alphaTested &= format_.dense;
  buffer_.assign<PackedGroom>(packed_);
  buffer_.bindStorage(GROOM_STORAGE);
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
  batch.update(std::vector<const Groom*>(grooms.begin(), grooms.end()));
  BatchWork work{&batch, work_.size(), static_cast<uint32_t>(packed_.size())};
  double segments = 0;
  for (const Placed<Groom>* groom : grooms) {
    PackedGroom& packed = packed_.emplace_back(packGroom(*groom, batch, frame));
    grooms_.push_back(groom);
    segmentLodIndices_.push_back(segmentLodFor(*groom));
    const RasterMode mode = chooseLod(*groom, segmentLods_[segmentLodIndices_.back()], frame, packed);
    work.wide |= mode == RasterMode::Wide;
    work.sliced |= mode == RasterMode::Wide || mode == RasterMode::Thin;
    format_.dense &= mode == RasterMode::AlphaTested || mode == RasterMode::Dense;
    format_.alphaTested &= mode == RasterMode::AlphaTested;
    segments += static_cast<double>(groom->shape->segments) * packed.strandLod[0].reach * packed.segmentShare;
    packed.firstBlock = work.blocks;
    const bool flyaways = packed.style.flyawayPeriod > 0 && packed.strandLod[1].widening > 0;
    const uint64_t clusters = uint64_t{packed.patches} * packed.spans * (flyaways ? 2 : 1);
    work.blocks += (clusters + GROUP - 1) / GROUP;
    std::ranges::copy(drawnBounds(*groom, packed), std::back_inserter(viewBounds_));
  }
  const PackedGroom& first = packed_[work.firstGroom];
  work.boxFromGroom = glm::mat3(first.viewFromGroom) / first.scale;
  work.parts = static_cast<uint32_t>(segments / kSegmentsAPart) + 1;
  work.endGroom = packed_.size();
  work_.push_back(work);
  format_.wide |= work.wide;
  format_.vertexColours |= batch.source().coloured;
}

}  // namespace ringlet

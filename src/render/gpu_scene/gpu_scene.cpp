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

PackedGroom packGroom(const Groom& groom, const Batch& batch, const Frame& frame) {
  const Shape& shape = *groom.shape;
  const bool storedWidths = groom.storedWidths && !shape.grown() && !shape.stored->widths().empty();
  return {.viewFromGroom = frame.viewFromWorld * groom.worldFromGroom,
          .style = packStyle(groom),
          .firstPatch = batch.firstPatch(groom),
          .patches = static_cast<uint>(shape.patches.size()),
          .scale = scaleOf(groom),
          .rootWidth = groom.rootWidth,
          .tipWidth = groom.tipWidth,
          .widest = storedWidths ? batch.widestStored(groom) : std::max(groom.rootWidth, groom.tipWidth),
          .meanSegment = meanSegmentOf(shape),
          .tipFade = groom.fibre.tipFade,
          .variation = groom.fibre.variation,
          .storedWidths = storedWidths};
}

}  // namespace

void GpuScene::update(const Scene& scene, const Frame& frame) {
  constexpr size_t kMostGrooms = 1024;  // what the detail plane can tell apart
  if (scene.grooms.size() > kMostGrooms) {
    throw Error(fmt::format("the scene has {} grooms, and at most {} can be drawn", scene.grooms.size(), kMostGrooms));
  }
  std::erase_if(segmentLods_, [&](const SegmentLod& held) {
    return std::ranges::none_of(scene.grooms, [&](const Groom& groom) { return held.describes(groom); });
  });
  grooms_.clear();
  packed_.clear();
  segmentLodIndices_.clear();
  work_.clear();
  viewBounds_.clear();
  planes_ = {.dense = frame.refinement == 0, .snapped = true, .shading = frame.view.shading};
  addBatch(grown_, scene, frame);
  addBatch(stored_, scene, frame);
  planes_.detail = planes_.wide || packed_.size() > 1;
  planes_.snapped &= planes_.dense;
  buffer_.assign<PackedGroom>(packed_);
  buffer_.bindStorage(GROOM_STORAGE);
}

size_t GpuScene::segmentLodFor(const Groom& groom) {
  const auto describes = [&](const SegmentLod& each) { return each.describes(groom); };
  const size_t index = std::ranges::find_if(segmentLods_, describes) - segmentLods_.begin();
  if (index == segmentLods_.size()) segmentLods_.emplace_back(groom);
  return index;
}

void GpuScene::addBatch(Batch& batch, const Scene& scene, const Frame& frame) {
  std::vector<const Groom*> grooms;
  for (const Groom& groom : scene.grooms) {
    if (groom.shape->grown() == batch.source().grown && groom.shape->segments > 0) grooms.push_back(&groom);
  }
  batch.update(grooms);
  if (grooms.empty()) return;

  BatchWork work{&batch, static_cast<uint32_t>(packed_.size())};
  double segments = 0;
  for (const Groom* groom : grooms) {
    PackedGroom& packed = packed_.emplace_back(packGroom(*groom, batch, frame));
    grooms_.push_back(groom);
    segmentLodIndices_.push_back(segmentLodFor(*groom));
    const Breadth breadth = chooseLod(*groom, segmentLods_[segmentLodIndices_.back()], frame, packed);
    work.wide |= breadth == Breadth::Wide;
    work.sliced |= breadth == Breadth::Wide || breadth == Breadth::Thin;
    planes_.dense &= breadth == Breadth::Thinned || breadth == Breadth::Dense;
    planes_.snapped &= breadth == Breadth::Thinned;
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
  planes_.wide |= work.wide;
  planes_.paint |= batch.source().painted;
}

}  // namespace ringlet

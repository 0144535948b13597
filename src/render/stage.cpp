#include "render/stage.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "groom/error.hpp"
#include "render/detail.hpp"
#include "render/pigment.hpp"

namespace ringlet {
namespace {

using namespace shader;

float meanSegmentOf(const Shape& shape) {
  double length = 0;
  for (const Patch& patch : shape.patches) length += double{patch.length} * patch.strands;
  return static_cast<float>(length / static_cast<double>(shape.segments));
}

PackedGroom packGroom(const Groom& groom, const Batch& batch, const Frame& frame) {
  const Shape& shape = *groom.shape;
  const bool storedWidths = groom.storedWidths && !shape.grown() && !shape.stored->widths.empty();
  return {.viewFromGroom = frame.viewFromWorld * groom.worldFromGroom,
          .style = packStyle(groom),
          .firstPatch = batch.firstPatch(groom),
          .patches = static_cast<uint>(shape.patches.size()),
          .scale = scaleOf(groom),
          .rootWidth = groom.rootWidth,
          .tipWidth = groom.tipWidth,
          .widest = storedWidths ? batch.widestStored(groom) : std::max(groom.rootWidth, groom.tipWidth),
          .meanSegment = meanSegmentOf(shape),
          .absorption = absorptionOf(groom.fibre),
          .tipFade = groom.fibre.tipFade,
          .variation = groom.fibre.variation,
          .storedWidths = storedWidths,
          .storedColours = groom.fibre.storedColours && !shape.grown() && !shape.stored->colours.empty()};
}

}  // namespace

void Stage::update(const Scene& scene, const Frame& frame) {
  constexpr size_t kMostGrooms = 1024;  // what the detail plane can tell apart
  if (scene.grooms.size() > kMostGrooms) {
    throw Error(fmt::format("the scene has {} grooms, and at most {} can be drawn", scene.grooms.size(), kMostGrooms));
  }
  std::erase_if(coarsenings_, [&](const Coarsening& held) {
    return std::ranges::none_of(scene.grooms, [&](const Groom& groom) { return held.describes(groom); });
  });
  packed_.clear();
  work_.clear();
  viewBounds_.clear();
  planes_ = {.curvature = frame.view.shading == Shading::Curvature};
  addBatch(grown_, scene, frame);
  addBatch(stored_, scene, frame);
  planes_.detail |= packed_.size() > 1;
  grooms_.assign<PackedGroom>(packed_);
  grooms_.bindStorage(GROOM_STORAGE);
}

const Coarsening* Stage::coarseningFor(const Groom& groom, const View& view) {
  if (view.lod == Lod::Off || view.shading == Shading::Curvature) return nullptr;
  const auto held = std::ranges::find_if(coarsenings_, [&](const Coarsening& each) { return each.describes(groom); });
  return held != coarsenings_.end() ? &*held : &coarsenings_.emplace_back(groom);
}

void Stage::addBatch(Batch& batch, const Scene& scene, const Frame& frame) {
  std::vector<const Groom*> grooms;
  for (const Groom& groom : scene.grooms) {
    if (groom.shape->grown() == batch.source().grown && groom.shape->segments > 0) grooms.push_back(&groom);
  }
  batch.update(grooms);
  if (grooms.empty()) return;

  BatchWork work{&batch, static_cast<uint32_t>(packed_.size())};
  for (const Groom* groom : grooms) {
    PackedGroom& packed = packed_.emplace_back(packGroom(*groom, batch, frame));
    work.wide |= chooseDetail(*groom, coarseningFor(*groom, frame.view), frame, packed);
    packed.firstBlock = work.blocks;
    const uint64_t clusters = uint64_t{packed.patches} * packed.spans * (packed.style.flyawayPeriod > 0 ? 2 : 1);
    work.blocks += (clusters + GROUP - 1) / GROUP;
    viewBounds_.push_back(drawnBounds(*groom, packed));
  }
  const PackedGroom& first = packed_[work.firstGroom];
  work.boxFromGroom = glm::mat3(first.viewFromGroom) / first.scale;
  work.endGroom = packed_.size();
  work_.push_back(work);
  planes_.detail |= work.wide;
  planes_.paint |= batch.source().painted;
}

}  // namespace ringlet

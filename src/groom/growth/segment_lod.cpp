#include "groom/growth/segment_lod.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "groom/growth/grower.hpp"

namespace ringlet {
namespace {

using std::ceil, std::max, std::min;

struct Shader {
  using uint = uint32_t;
#include "shaders/strand/drawn_segments.glsl"
};

// With no pose, so that a frame of moving hair does not depend on which frame was drawn first. The groom's own points
// may bend it in any way, so each edit of them is measured anew.
Strands someStrandsOf(Groom groom) {
  groom.pose = nullptr;
  constexpr size_t kWanted = 24;
  const std::vector<Patch>& patches = groom.shape->patches;
  std::vector<StrandId> chosen;
  for (size_t i = 0; i < std::min(kWanted, patches.size()); ++i) {
    const auto patch = static_cast<uint32_t>(i * patches.size() / std::min(kWanted, patches.size()));
    if (patches[patch].strands > 0) chosen.push_back({patch, 0});
  }
  return growStrands(groom, chosen);
}

SegmentLod::Level levelAt(const Strands& strands, const curve::Type& curve, float share) {
  double squares = 0, points = 0, length = 0, coarseLength = 0;
  std::vector<size_t> kept;
  std::vector<glm::vec3> controls;
  std::vector<curve::Knot<float>> knots;
  for (size_t strand = 0; strand < strands.size(); ++strand) {
    const std::span<const glm::vec3> all = strands[strand];
    const size_t segments = all.size() - 1;
    const size_t fewer = drawnSegments(segments, share);
    if (fewer == 0) continue;
    kept.clear();
    controls.clear();
    knots.clear();
    for (size_t i = 0; i <= fewer; ++i) {
      kept.push_back((i * segments + fewer / 2) / fewer);
      controls.push_back(all[kept.back()]);
    }
    curve::fit<float>(curve, controls, false, knots);
    for (size_t i = 0; i < fewer; ++i) {
      glm::vec3 previous = controls[i];
      for (size_t point = kept[i] + 1; point < kept[i + 1]; ++point) {
        const float t = static_cast<float>(point - kept[i]) / static_cast<float>(kept[i + 1] - kept[i]);
        const curve::Jet<float> jet = curve::evaluate<float>(curve, knots[i], knots[i + 1], t);
        const glm::vec3 across = glm::cross(all[point] - jet.position, jet.velocity);
        squares += glm::dot(across, across) / std::max(glm::dot(jet.velocity, jet.velocity), 1e-30f);
        coarseLength += glm::distance(std::exchange(previous, jet.position), jet.position);
      }
      coarseLength += glm::distance(previous, controls[i + 1]);
    }
    points += static_cast<double>(all.size());
    length += polylineLength(all);
  }
  if (length == 0) return {};
  return {share, static_cast<float>(std::sqrt(squares / points)), static_cast<float>(coarseLength / length)};
}

}  // namespace

uint32_t drawnSegments(uint32_t segments, float share) { return Shader().drawnSegments(segments, share); }

SegmentLod::SegmentLod(const Groom& groom)
    : shape_(groom.shape), style_(groom.style), curve_(groom.curve), revision_(groom.points.revision()) {
  const Strands strands = someStrandsOf(groom);
  levels_.emplace_back();
  for (const float share : {0.7f, 0.5f, 0.35f, 0.25f, 0.17f, 0.12f, 0.08f}) {
    Level level = levelAt(strands, curve_, share);
    level.error = std::max(level.error, levels_.back().error);
    level.lengthShare = std::min(level.lengthShare, levels_.back().lengthShare);
    levels_.push_back(level);
  }
}

bool SegmentLod::describes(const Groom& groom) const {
  return shape_ == groom.shape && style_ == groom.style && curve_ == groom.curve &&
         revision_ == groom.points.revision();
}

SegmentLod::Level SegmentLod::within(float error, float lengthShare) const {
  const auto coarser = std::ranges::find_if(
      levels_, [&](const Level& level) { return level.error > error || level.lengthShare < lengthShare; });
  if (coarser == levels_.end()) return levels_.back();
  const Level& finer = coarser[-1];
  const float t =
      std::min((error - finer.error) / std::max(coarser->error - finer.error, 1e-30f),
               (finer.lengthShare - lengthShare) / std::max(finer.lengthShare - coarser->lengthShare, 1e-9f));
  return {glm::mix(finer.share, coarser->share, t), glm::mix(finer.error, coarser->error, t),
          glm::mix(finer.lengthShare, coarser->lengthShare, t)};
}

}  // namespace ringlet

#include "groom/pose.hpp"

#include <algorithm>

#include "geometry/point_storage.hpp"
#include "groom/spine.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
namespace {

void appendKnots(const Strands& guides, std::span<const glm::vec3> points, const curve::Type& curve,
                 FittedGuides& fitted) {
  for (size_t guide = 0; guide < guides.size(); ++guide) {
    curve::fit<float>(curve, points.subspan(guides.starts[guide], guides[guide].size()), false, fitted.knots);
  }
}

glm::quat frameOf(glm::vec3 normal, glm::vec3 tangent) {
  return glm::quat_cast(glm::mat3(glm::cross(normal, tangent), normal, tangent));
}

// Rotation-minimising frames, which neither twist nor flip where a strand's curvature does. Each is the last one turned
// the shortest way, so blending two goes the short way round too.
void appendFrames(std::span<const glm::vec3> spine, const RootFrame& root, FittedGuides& fitted) {
  constexpr float kReversed = 1e-2f;  // any closer to a half turn, and rounding decides which way is shortest
  glm::vec3 previous = root.tangent;
  glm::quat frame = frameOf(root.normal, root.tangent);
  for (const glm::vec3& tangent : tangentsOf(spine)) {
    if (const float closeness = 1 + glm::dot(previous, tangent); closeness > kReversed) {
      frame = glm::normalize(glm::quat(closeness, glm::cross(previous, tangent))) * frame;
    } else {
      const glm::quat next = frameOf(transport(frame * glm::vec3(0, 1, 0), previous, tangent), tangent);
      frame = glm::dot(next, frame) < 0 ? -next : next;
    }
    previous = tangent;
    fitted.frames.emplace_back(frame.x, frame.y, frame.z, frame.w);
  }
}

std::shared_ptr<const Envelope> givenEnvelopeOf(const Groom& groom) {
  const Points points = givenPointsOf(groom);
  if (points.empty()) return groom.shape;
  return PointStorage::cached(
      points, groom.shape, [&] { return std::make_shared<const Envelope>(envelopeOf(*groom.shape, points.view())); });
}

std::shared_ptr<const Envelope> skinnedEnvelopeOf(const Groom& groom, const Skinning& skinning) {
  const Shape& shape = *groom.shape;
  return std::make_shared<Envelope>(shape.grown() ? envelopeOf(shape, guidesOf(groom, &skinning))
                                                  : carriedEnvelope(shape, *givenEnvelopeOf(groom), skinning));
}

std::vector<glm::vec3> swung(std::vector<glm::vec3> guides, const Groom& groom) {
  for (size_t i = 0; groom.pose && i < groom.pose->shifts.size(); ++i) guides[i] += groom.pose->shifts[i];
  return guides;
}

}  // namespace

void setSkinning(Pose& pose, std::shared_ptr<const Skinning> skinning, const Groom& groom) {
  pose.envelope = skinnedEnvelopeOf(groom, *skinning);
  pose.revision = groom.points.revision();
  pose.skinning = std::move(skinning);
}

void setShifts(Pose& pose, std::vector<glm::vec3> shifts) {
  float longest = 0;
  for (const glm::vec3& each : shifts) longest = std::max(longest, glm::dot(each, each));
  pose.drift = std::sqrt(longest);
  pose.shifts = std::move(shifts);
}

Points givenPointsOf(const Groom& groom) {
  const Shape& shape = *groom.shape;
  if (groom.points.empty()) return {};
  checkCount(groom.points, shape.filling ? shape.filling->guides.points.size() : pathsOf(shape).points.size(),
             "the shape");
  if (!shape.filling) return groom.points;
  return PointStorage::cached(groom.points, groom.shape, [&] {
    checkFinite(groom.points.view(), "the guides");
    return Points(follow(*shape.filling, pathsOf(shape), groom.points.view()));
  });
}

const Skinning* skinningOf(const Groom& groom) {
  if (!groom.pose) return nullptr;
  if (groom.pose->shape.lock() != groom.shape) throw Error("the groom's pose was made for another shape");
  return groom.pose->skinning.get();
}

Points carriedPointsOf(const Groom& groom) {
  Points points = givenPointsOf(groom);
  const Skinning* skinning = skinningOf(groom);
  if (!skinning) return points;
  const Strands& paths = pathsOf(*groom.shape);
  if (points.empty()) points = Points(paths.points);
  const std::span<glm::vec3> all = points.edit();
  for (size_t i = 0; i < paths.size(); ++i) carry(*skinning, i, all.subspan(paths.starts[i], paths[i].size()));
  return points;
}

std::vector<glm::vec3> guidesOf(const Groom& groom, const Skinning* skinning) {
  const Shape& shape = *groom.shape;
  const Points given = givenPointsOf(groom);
  const std::span<const glm::vec3> all = given.view();
  std::vector<glm::vec3> guides = shape.guides.points;
  for (size_t i = 0; !all.empty() && i < guides.size(); ++i) guides[i] = all[shape.grown() ? i : shape.guidePoints[i]];
  for (uint32_t i = 0; skinning && i < shape.guides.size(); ++i) {
    carry(*skinning, shape.pathOfGuide(i), std::span(guides).subspan(shape.guides.starts[i], shape.guides[i].size()));
  }
  return guides;
}

std::vector<glm::vec3> swungGuidesOf(const Groom& groom) { return swung(guidesOf(groom, skinningOf(groom)), groom); }

std::shared_ptr<const Envelope> envelopeOf(const Groom& groom) {
  const Skinning* skinning = skinningOf(groom);
  if (!skinning) return givenEnvelopeOf(groom);
  return groom.pose->revision == groom.points.revision() ? groom.pose->envelope : skinnedEnvelopeOf(groom, *skinning);
}

Box steadyBoundsOf(const Groom& groom) {
  constexpr float kSlack = 1.5f;  // turning hair about changes its box's diagonal by less than this
  const Box atRest = groom.shape->bounds, now = envelopeOf(groom)->bounds;
  if (now.low == atRest.low && now.high == atRest.high) return atRest;
  if (!std::isnormal(atRest.diagonal())) return now;
  const float growth = now.diagonal() / atRest.diagonal();
  const glm::vec3 half = atRest.size() / 2.f * std::clamp(1.f, growth / kSlack, growth * kSlack);
  return {now.centre() - half, now.centre() + half};
}

FittedGuides fitGuides(const Groom& groom) {
  const Shape& shape = *groom.shape;
  const Skinning* skinning = skinningOf(groom);
  const std::vector<glm::vec3> unswung = guidesOf(groom, skinning);
  const std::vector<glm::quat> turns = skinning ? patchTurnsOf(shape, *skinning) : std::vector<glm::quat>();
  const std::vector<glm::vec3> points = swung(unswung, groom);

  FittedGuides fitted;
  fitted.knots.reserve(shape.grown() ? points.size() : 2 * points.size());
  appendKnots(shape.guides, points, groom.curve, fitted);
  if (!shape.grown()) appendKnots(shape.guides, unswung, groom.curve, fitted);

  fitted.frames.reserve(shape.along.size());
  for (size_t i = 0; i < shape.patches.size(); ++i) {
    RootFrame root = shape.rootFrames[i];
    if (!turns.empty()) root = {turns[i] * root.tangent, turns[i] * root.normal};
    appendFrames(spineOf(shape, shape.patches[i], points), root, fitted);
  }
  return fitted;
}

}  // namespace ringlet

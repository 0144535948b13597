#pragma once

#include <glm/vec4.hpp>

#include "groom/skinning.hpp"
#include "ringlet/curve/spline.hpp"
#include "ringlet/groom.hpp"

namespace ringlet {

// What binding and simulation have done to a groom.
struct Pose {
  std::weak_ptr<const Shape> shape;

  std::shared_ptr<const Skinning> skinning;  // null unless a skin carries the hair
  std::shared_ptr<const Envelope> envelope;  // of what it carries,
  uint64_t revision = 0;                     // while the groom's points have this revision

  std::vector<glm::vec3> shifts;  // how far each point of Shape::guides has swung; empty if it is not simulated
  float drift = 0;                // the longest of those
};

// Sets a pose's skinning and its envelope, for this groom.
void setSkinning(Pose& pose, std::shared_ptr<const Skinning> skinning, const Groom& groom);

// Sets a pose's shifts and its drift.
void setShifts(Pose& pose, std::vector<glm::vec3> shifts);

// Null if no skin carries the groom. Throws Error if its pose was made for another shape.
const Skinning* skinningOf(const Groom& groom);

// These two give the points of pathsOf(shape), or none if those are at rest. The first is where the caller has put
// them, and the second where a skin has then carried them. Both throw Error if they do not fit the shape.
Points givenPointsOf(const Groom& groom);
Points carriedPointsOf(const Groom& groom);

// The points of Shape::guides, before they swing. It is quick however many strands are stored.
std::vector<glm::vec3> guidesOf(const Groom& groom, const Skinning* skinning);

// The same once they have swung.
std::vector<glm::vec3> swungGuidesOf(const Groom& groom);

// The envelope of the groom's points, before they swing or are styled. It is measured once after each edit. Throws
// Error if a point is not finite.
std::shared_ptr<const Envelope> envelopeOf(const Groom& groom);

inline void checkPoints(const Groom& groom) { envelopeOf(groom); }

// A box in the middle of that envelope, which sets the detail that hair is drawn with. It keeps the size that the shape
// has at rest for as long as that is about right, so that the detail holds still while hair moves.
Box steadyBoundsOf(const Groom& groom);

// Tells whether a groom has moved. It keeps none of the groom's points alive, so their owner still edits them in place.
class PoseStamp {
 public:
  explicit PoseStamp(const Groom& groom) : revision_(groom.points.revision()), pose_(groom.pose) {}

  bool operator==(const PoseStamp& other) const {
    return revision_ == other.revision_ && !pose_.owner_before(other.pose_) && !other.pose_.owner_before(pose_);
  }

 private:
  uint64_t revision_;
  std::weak_ptr<const Pose> pose_;
};

// The guides as splines of one type. This is all that the host uploads when hair swings.
struct FittedGuides {
  // One for each point of Shape::guides; a segment runs between two. For stored strands, the same unswung follow.
  std::vector<curve::Knot<float>> knots;
  std::vector<glm::vec4> frames;  // one quaternion (xyzw) for each layer of each patch; +Z runs along the hair
};

FittedGuides fitGuides(const Groom& groom);

}  // namespace ringlet

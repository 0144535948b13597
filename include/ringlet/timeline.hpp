#pragma once

#include <string>
#include <vector>

#include "ringlet/scene.hpp"

namespace ringlet {

// One animation of a file.
struct Clip {
  std::string name;
  double duration = 0;  // in seconds
};

// What an animated file does over time. It never changes, so threads may share one.
class RINGLET_API Timeline {
 public:
  Timeline(const Timeline&) = delete;
  Timeline& operator=(const Timeline&) = delete;
  virtual ~Timeline() = default;

  const Scene& rest() const { return rest_; }  // as it was read
  const std::vector<Clip>& clips() const { return clips_; }

  // The same nodes as they stand so many seconds into a clip. Its first and last moments are held. Grooms and solids
  // get new `points` where that is enough. Where their counts or attributes differ from those at rest, they get a new
  // shape or mesh, and a node that has nothing to show is empty.
  //
  // It may read from the file, and throws Error if that is damaged or has changed. Throws UsageError for a clip that is
  // not there, or a time that is not finite.
  Scene at(size_t clip, double seconds) const;

 protected:
  Timeline(Scene rest, std::vector<Clip> clips) : rest_(std::move(rest)), clips_(std::move(clips)) {}

 private:
  // `scene` is at rest, and the time lies within the clip.
  virtual void pose(Scene& scene, size_t clip, double seconds) const = 0;

  Scene rest_;
  std::vector<Clip> clips_;
};

}  // namespace ringlet

#pragma once

#include "app/animation.hpp"
#include "viewer/document/document.hpp"

namespace ringlet::viewer {

// Moves an animated document's scene and view through time; its settings stay as they are. An edit to the scene starts
// it again from 0, but one to the camera or the way of drawing does not. Times are in seconds.
class Playback {
 public:
  // Call it after edits and before drawing. A document that has just become animated plays at once.
  void update(Document& document, double now);

  bool animated() const { return animation_.has_value(); }
  bool playing() const { return animated() && playing_; }
  double time() const { return time_; }

  void toggle();
  void restart();

 private:
  void follow(const Document& document);
  void show(Document& document);

  std::optional<Animation> animation_;
  Settings settings_;  // these two are what it was made from
  Scene rest_;
  std::optional<uint64_t> revision_;  // of the document, as this last left it
  double time_ = 0, shownTime_ = 0;
  std::optional<double> lastTick_;
  bool playing_ = true;
};

}  // namespace ringlet::viewer

#pragma once

#include "app/animation.hpp"
#include "viewer/document/document.hpp"

namespace ringlet::viewer {

// Moves an animated document's scene and view through time; its settings stay as they are. An edit that makes the
// simulation stale starts it again from 0; one to the look, the camera or the picture does not. Times are in seconds.
class Playback {
 public:
  // Call it after edits and before drawing. A document that has just become animated plays at once.
  void update(Document& document, double now);

  bool animated() const { return animated_; }
  bool playing() const { return animated() && playing_; }
  double time() const { return time_; }

  // Where the timeline ends: with the files' clips, at whose end it starts again, or else some way past the time.
  double end() const;
  bool loops() const { return duration_ > 0; }

  void toggle();
  void seek(double seconds);  // and pauses
  void restart();

 private:
  void follow(const Document& document);
  void show(Document& document);

  Animation animation_;
  bool animated_ = false;
  uint64_t simulation_ = 0;           // the document's number
  std::optional<uint64_t> revision_;  // of the document, as this last left it
  double duration_ = 0;               // of the files' clips
  double time_ = 0, shownTime_ = 0;
  std::optional<double> lastTick_;
  bool playing_ = true;
};

}  // namespace ringlet::viewer

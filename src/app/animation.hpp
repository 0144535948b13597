#pragma once

#include <memory>

#include "app/build/sources.hpp"
#include "app/settings/settings.hpp"
#include "ringlet/scene.hpp"

namespace ringlet {

// Whether anything changes with time: the hair, the head or the camera. What the preset asks for counts.
bool isAnimated(const Settings& settings);

// All that there is to draw at one time.
struct Moment {
  Scene scene;
  View view;
};

// A scene as time passes. It keeps copies of what it needs, and is quick to make again when a setting changes.
class Animation {
 public:
  // `scene` and `view` are what buildScene and buildView gave. Throws UsageError for keys that make no motion.
  Animation(const Sources& sources, const Settings& settings, Scene scene, const View& view);
  Animation(Animation&&) noexcept;
  Animation& operator=(Animation&&) noexcept;
  ~Animation();

  // Saves measuring the heads again after a change of settings. `earlier` must have the same shapes and head meshes.
  void keepCollidersOf(const Animation& earlier);

  // Depends on `seconds` alone, never on earlier calls. The simulation goes forward in fixed steps from where it is, so
  // the cost is that of the time in between; an earlier time starts it again from 0.
  Moment at(double seconds);

  // If not, every moment has the view that was given, and the caller may use another.
  bool movesCamera() const;

  double framesPerSecond() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace ringlet

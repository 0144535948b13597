#pragma once

#include "ringlet/curve/motion.hpp"
#include "viewer/document/document.hpp"

namespace ringlet::viewer {

// Carries the camera to where it frames the hair, on three-point splines. It swings round the target, never through
// it. Times are in seconds.
class Glide {
 public:
  // From the given azimuth and elevation, in degrees, or else those of the settings. In mid-flight, the camera keeps
  // its speed and bends towards the new goal.
  void frameHair(const Document& document, double now, std::optional<glm::vec2> angles = std::nullopt);

  // Any other move of the camera ends the glide.
  void update(Document& document, double now);
  bool moving() const { return flight_.has_value(); }

 private:
  struct Flight {
    curve::Stream<3, float> target;
    curve::Stream<3, float> orbit;  // azimuth, elevation, and the logarithm of the distance
    double time;
    Settings left;  // for its camera: as this last left it
    Settings goal;
  };

  std::optional<Flight> flight_;
};

}  // namespace ringlet::viewer

#pragma once

#include "app/settings/settings.hpp"
#include "ringlet/scene.hpp"

namespace ringlet {

// One groom's strands, as they are to be written.
struct GroomStrands {
  Strands strands;
  const Placed<Groom>* groom;
};

struct Exported {
  size_t strands = 0, points = 0;
  std::vector<std::string> warnings;
};

// The curve type to name in a file: the one that the user or the hair's own file named, if it is every groom's.
std::string basisOf(const Scene& scene, const Settings& settings);

// Writes one or more parts to one file, as writeStrands does, with the widths and colours that they are drawn in.
Exported exportGrooms(const std::string& path, std::vector<GroomStrands> parts, const Settings& settings, glm::vec3 up,
                      const std::string& basis);

}  // namespace ringlet

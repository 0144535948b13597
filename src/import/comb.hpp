#pragma once

#include "import/quad_strips.hpp"

// An irregular sheet, such as the cap under a hairstyle's cards, has no two ends to choose between. It is combed the
// way that the hair near it runs.
namespace ringlet {

// A short length of hair, pointing from root to tip.
struct Stroke {
  glm::vec3 place;
  glm::vec3 step;
};

// Cuts a sheet into cards one quad wide, root first, that cover each quad once. A strip along which the hair runs
// apart, or together, is cut there. Where there are no strokes, hair runs `down`. The `middle` of the head, if known,
// tells the groove of a parting from a ridge.
std::vector<Grid> comb(const Topology& sheet, std::span<const Stroke> strokes, glm::vec3 down,
                       std::optional<glm::vec3> middle);

}  // namespace ringlet

#include "app/build/crowd.hpp"

#include <glm/gtc/matrix_transform.hpp>
#include <random>

namespace ringlet {
namespace {

// Long and short rows take turns, so that each head looks out between the two in front. In metres.
constexpr int kRows = 8, kLongRow = 13;
constexpr glm::vec3 kSeatSpacing(0.345f, 0.28f, -0.3f);

constexpr glm::vec3 kDyes[] = {{0.1f, 0.45f, 0.52f}, {0.8f, 0.35f, 0.52f}, {0.2f, 0.27f, 0.65f},
                               {0.6f, 0.08f, 0.12f}, {0.48f, 0.3f, 0.68f}, {0.25f, 0.52f, 0.3f}};
constexpr size_t kSeatsADye = 11;

// The standard fixes the generator's numbers but not the distributions', and the crowd must be the same everywhere.
float between(std::mt19937& random, float low, float high) {
  return glm::mix(low, high, static_cast<float>(random() >> 8) * 0x1p-24f);
}

struct Haircut {
  std::string_view preset;
  std::string_view style;  // empty for the preset's own
  float palest = 0;        // the least melanin
  float leastTurn = 0;     // in degrees; a ponytail does not show from the front
};

// Few, because the renderer keeps tables for each pair of a hair mesh and a style.
constexpr Haircut kHaircuts[] = {{"hero", "", 0.08f},     {"afro", "", 0.5f},         {"bob", "", 0.08f},
                                 {"ringlets", "", 0.15f}, {"ponytail", "", 0.2f, 35}, {"hero", "straight", 0.08f},
                                 {"afro", "", 0.7f},      {"ringlets", "", 0.3f},     {"bob", "", 0.4f}};

Settings hairSettings(const Haircut& haircut, size_t seat, std::mt19937& random) {
  Settings settings = settingsOf(findPreset(haircut.preset));
  if (!haircut.style.empty()) settings.style = haircut.style;
  settings.strands.reset();
  settings.seed = static_cast<int>(seat);
  settings.melanin = between(random, haircut.palest, 0.95f);
  settings.redness = between(random, 0.1f, 1);
  settings.colour.reset();
  if (seat % kSeatsADye == kSeatsADye / 2) {
    settings.colour = kDyes[seat / kSeatsADye % std::size(kDyes)] * between(random, 0.85f, 1.f);
  }
  return settings;
}

glm::mat4 seated(glm::vec3 position, const Haircut& haircut, std::mt19937& random) {
  const float turn = between(random, -30, 30), nod = between(random, -2, 9), size = between(random, 0.94f, 1.06f);
  position.x += between(random, -0.02f, 0.02f);
  position.y += between(random, -0.015f, 0.015f);
  glm::mat4 matrix = glm::translate(glm::mat4(1), position);
  matrix = glm::rotate(matrix, glm::radians(turn + std::copysign(haircut.leastTurn, turn)), {0, 1, 0});
  matrix = glm::rotate(matrix, glm::radians(nod), {1, 0, 0});
  return glm::scale(matrix, glm::vec3(size));
}

}  // namespace

std::vector<Member> crowdMembers() {
  std::mt19937 random(1);                  // NOLINT(cert-msc32-c,cert-msc51-cpp): the same crowd every time
  constexpr int kFirstShadowGroup = 9000;  // one for each head, since a group for them all would have coarse shadows
  std::vector<Member> members;
  for (int row = 0; row < kRows; ++row) {
    const int seats = kLongRow - row % 2;
    for (int column = 0; column < seats; ++column) {
      // Each row starts at another haircut, so that none stands behind its like.
      const Haircut& haircut = kHaircuts[(column + row * (row + 7) / 2) % std::size(kHaircuts)];
      const Preset& preset = findPreset(haircut.preset);
      const glm::vec3 position = glm::vec3(column - (seats - 1) / 2.0, row, row) * kSeatSpacing;
      members.push_back(
          {preset.hair, preset.head, seated(position, haircut, random), hairSettings(haircut, members.size(), random)});
      members.back().settings.shadowGroup = static_cast<int>(members.size()) + kFirstShadowGroup;
    }
  }
  return members;
}

}  // namespace ringlet

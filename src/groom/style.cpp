#include "ringlet/style.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "ringlet/error.hpp"

namespace ringlet {
namespace {

struct NamedStyle {
  std::string_view name;
  Style style;  // in metres
};

// Effects that a style leaves off still have a period that suits hair, for when the user turns them on.
constexpr Ripple kNoWave{0, 0.11f, 0.4f};
constexpr Ripple kNoCurl{0, 0.03f, 0.3f};
constexpr Ripple kNoKink{0, 0.008f, 0.1f};
constexpr Ripple kNoFrizz{0, 0.06f, 0.5f};

// clang-format off
constexpr NamedStyle kStyles[] = {
  //             wave                      curl                      kink                      frizz
  //             clump, size, ramp         flyaways, reach, ramp     length variation
  {"none",      {kNoWave,                  kNoCurl,                  kNoKink,                  kNoFrizz,
                 0, 0.008f, 0.8f,          0, 0.02f, 0.7f,           0}},
  {"straight",  {{0.0015f, 0.2f, 0.5f},    kNoCurl,                  kNoKink,                  {0.001f, 0.09f, 0.4f},
                 0.35f, 0.006f, 0.9f,      0.006f, 0.012f, 0.6f,     0.08f}},
  {"wavy",      {{0.011f, 0.12f, 0.55f},   {0.0026f, 0.1f, 0.5f},    kNoKink,                  {0.0022f, 0.07f, 0.4f},
                 0.55f, 0.008f, 0.8f,      0.012f, 0.018f, 0.6f,     0.18f}},
  {"curly",     {{0.003f, 0.11f, 0.4f},    {0.007f, 0.04f, 0.35f},   kNoKink,                  {0.0015f, 0.03f, 0.4f},
                 0.75f, 0.012f, 0.45f,     0.012f, 0.015f, 0.6f,     0.15f}},
  {"ringlets",  {{0.003f, 0.15f, 0.4f},    {0.011f, 0.036f, 0.45f},  kNoKink,                  {0.001f, 0.03f, 0.4f},
                 0.7f, 0.03f, 0.4f,        0.008f, 0.012f, 0.6f,     0.12f}},
  {"coily",     {kNoWave,                  {0.003f, 0.009f, 0.15f},  {0.0008f, 0.007f, 0.1f},  {0.002f, 0.02f, 0.3f},
                 0.6f, 0.005f, 0.8f,       0.02f, 0.008f, 0.7f,      0.2f}},
  {"frizzy",    {{0.003f, 0.07f, 0.4f},    kNoCurl,                  {0.0006f, 0.02f, 0.2f},   {0.006f, 0.05f, 0.5f},
                 0.2f, 0.008f, 0.8f,       0.05f, 0.025f, 0.6f,      0.25f}},
  {"wet",       {{0.003f, 0.1f, 0.5f},     {0.001f, 0.07f, 0.5f},    kNoKink,                  {0.0003f, 0.06f, 0.4f},
                 0.95f, 0.01f, 0.55f,      0, 0.02f, 0.7f,           0.1f}},
  {"fur",       {kNoWave,                  {0.0012f, 0.06f, 0.9f},   kNoKink,                  {0.002f, 0.05f, 0.9f},
                 0.55f, 0.007f, 1,         0.02f, 0.008f, 1,         0.4f}},
};
constexpr Style kLoose
                {kNoWave,                  kNoCurl,                  kNoKink,                  {0.0014f, 0.08f, 0.3f},
                 0.4f, 0.006f, 1,          0.01f, 0.009f, 0.7f,      0.15f};
// clang-format on

Style inUnits(Style style, float unitsPerMetre) {
  for (Ripple* ripple : {&style.wave, &style.curl, &style.kink, &style.frizz}) {
    ripple->amplitude *= unitsPerMetre;
    ripple->period *= unitsPerMetre;
  }
  style.clumpSize *= unitsPerMetre;
  style.flyawayReach *= unitsPerMetre;
  return style;
}

constexpr auto kNames = [] {
  std::array<std::string_view, std::size(kStyles)> names;
  std::ranges::transform(kStyles, names.begin(), &NamedStyle::name);
  return names;
}();

}  // namespace

std::span<const std::string_view> styleNames() { return kNames; }

Style namedStyle(std::string_view name, float unitsPerMetre) {
  const NamedStyle* found = std::ranges::find(kStyles, name, &NamedStyle::name);
  if (found == std::end(kStyles)) {
    throw UsageError(fmt::format("unknown style '{}'; the styles are {}", name, fmt::join(kNames, ", ")));
  }
  return inUnits(found->style, unitsPerMetre);
}

Style looseStyle(float unitsPerMetre) { return inUnits(kLoose, unitsPerMetre); }

float rippleReach(const Style& style) {
  return style.wave.amplitude + style.curl.amplitude + style.kink.amplitude + style.frizz.amplitude;
}

float flyawayReach(const Style& style) { return style.flyaways > 0 ? style.flyawayReach : 0; }

int segmentsFor(const Style& style, float strandLength) {
  constexpr float kPointsAPeriod = 6;
  constexpr float kMost = 400;
  float segments = 1;
  for (const Ripple& ripple : {style.wave, style.curl, style.kink, style.frizz}) {
    if (ripple.amplitude > 0) segments = std::max(segments, kPointsAPeriod * strandLength / ripple.period);
  }
  return static_cast<int>(std::ceil(std::min(segments, kMost)));
}

}  // namespace ringlet

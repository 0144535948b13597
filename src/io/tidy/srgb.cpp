#include "io/tidy/srgb.hpp"

#include <bit>
#include <cmath>
#include <cstdint>
#include <vector>

namespace ringlet::io {
namespace {

// IEC 61966-2-1.
constexpr double kToeSlope = 12.92, kToeEnd = 0.0031308, kGamma = 2.4, kOffset = 0.055;

float decoded(float value) {
  if (value <= kToeEnd * kToeSlope) return value > 0 ? static_cast<float>(value / kToeSlope) : 0;
  return value < 1 ? static_cast<float>(std::pow((value + kOffset) / (1 + kOffset), kGamma)) : 1;
}

// The table is indexed by a float's exponent and its first 11 bits, which leaves an error under a tenth of a bit.
constexpr uint32_t kLowBits = 12;
constexpr uint32_t kFirstEntry = std::bit_cast<uint32_t>(0x1p-9f) >> kLowBits;

std::vector<double> encodingTable() {
  std::vector<double> table;
  for (uint32_t entry = kFirstEntry; entry <= std::bit_cast<uint32_t>(1.f) >> kLowBits; ++entry) {
    table.push_back((1 + kOffset) * std::pow(std::bit_cast<float>(entry << kLowBits), 1 / kGamma) - kOffset);
  }
  return table;
}

float encoded(float value, const std::vector<double>& table) {
  if (!(value > kToeEnd)) return value > 0 ? static_cast<float>(value * kToeSlope) : 0;
  if (value >= 1) return 1;
  const auto bits = std::bit_cast<uint32_t>(value);
  const double* entry = &table[(bits >> kLowBits) - kFirstEntry];
  return static_cast<float>(entry[0] + (entry[1] - entry[0]) * (bits % (1U << kLowBits)) / (1U << kLowBits));
}

}  // namespace

glm::vec3 linearFromSrgb(glm::vec3 colour) { return {decoded(colour.r), decoded(colour.g), decoded(colour.b)}; }

glm::vec3 srgbFromLinear(glm::vec3 colour) {
  static const std::vector<double> kTable = encodingTable();
  return {encoded(colour.r, kTable), encoded(colour.g, kTable), encoded(colour.b, kTable)};
}

}  // namespace ringlet::io

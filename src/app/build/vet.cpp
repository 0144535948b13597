#include "app/build/vet.hpp"

#include <fmt/core.h>

#include <numeric>

#include "app/build/guess.hpp"
#include "app/settings/settings.hpp"
#include "groom/shape.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
namespace {

std::optional<float> meanStoredWidth(const Shape& shape) {
  if (shape.grown() || shape.stored->widths().empty()) return std::nullopt;
  const std::span<const float> widths = shape.stored->widths();
  return static_cast<float>(std::accumulate(widths.begin(), widths.end(), 0.0) / static_cast<double>(widths.size()));
}

bool isKnownCurve(const std::string& name) try {
  curveNamed(name);
  return true;
} catch (const UsageError&) {
  return false;
}

}  // namespace

std::vector<std::string> dropDoubtfulClaims(Groom& groom) {
  std::vector<std::string> warnings;
  Origin origin = *groom.origin;
  const auto isPlausible = [&](std::optional<float> width) { return width && isPlausibleWidth(*width, groom); };

  const std::optional<float> ofPoints = meanStoredWidth(*groom.shape);
  if (const std::optional<float> claimed = ofPoints ? ofPoints : origin.width; claimed > 0.f && !isPlausible(claimed)) {
    warnings.push_back(fmt::format("{}: ignoring a strand width of {:.3g} on hair {:.3g} across", origin.file,
                                   claimed.value_or(0), origin.bounds.diagonal()));
  }
  groom.storedWidths = isPlausible(ofPoints);
  // The header's width may still be good, where the points' are not.
  origin.width = groom.storedWidths ? ofPoints : isPlausible(origin.width) ? origin.width : std::nullopt;

  if (!origin.basis.empty() && !isKnownCurve(origin.basis)) {
    warnings.push_back(fmt::format("{}: ignoring the unknown curve type '{}'", origin.file, origin.basis));
    origin.basis.clear();
  }
  groom.origin = std::make_shared<Origin>(std::move(origin));
  return warnings;
}

}  // namespace ringlet

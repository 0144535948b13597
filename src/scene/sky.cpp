#include "scene/sky.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>
#include <glm/gtc/constants.hpp>
#include <glm/gtc/packing.hpp>
#include <glm/trigonometric.hpp>
#include <optional>

#include "ringlet/error.hpp"

namespace ringlet {
namespace {

using Cells = std::vector<Sky::Cell>;

constexpr int kFineRows = 128;  // in which suns are found
constexpr int kCoarseRows = 32;

float brightnessOf(glm::vec3 light) { return (light.r + light.g + light.b) / 3; }

// The share of the sphere between two rows, which may be fractions.
float bandShare(double top, double bottom, int rows) {
  return static_cast<float>(std::cos(glm::pi<double>() * top / rows) - std::cos(glm::pi<double>() * bottom / rows)) / 2;
}

float medianBrightness(const SkyMap& map) {
  std::vector<float> sample;
  for (size_t i = 0; i < map.texels.size(); i += map.texels.size() / 10007 + 1) {
    if (const float brightness = brightnessOf(map.texels[i]); std::isfinite(brightness)) sample.push_back(brightness);
  }
  std::ranges::sort(sample);
  return sample.empty() ? 0 : sample[sample.size() / 2];
}

// Returns how many texels were damaged.
size_t mend(SkyMap& map) {
  constexpr float kMostSuns = 100;
  const float mostLight = kMostSuns * std::max(medianBrightness(map), 1.f);
  const float lightATexel =
      4 * bandShare(map.height / 2. - 0.5, map.height / 2. + 0.5, map.height) / static_cast<float>(map.width);
  size_t damaged = 0;
  glm::vec3 neighbour(0);
  for (glm::vec3& texel : map.texels) {
    const float brightness = brightnessOf(texel);
    const bool sound = std::isfinite(brightness) && brightness * lightATexel <= mostLight;
    neighbour = texel = sound ? glm::max(texel, 0.f) : neighbour;
    damaged += sound ? 0 : 1;
  }
  return damaged;
}

// Averages by area, so that the sum of the light is kept. `texelAt` takes an index.
template <class TexelAt>
Cells cellsOf(glm::ivec2 size, TexelAt texelAt, int rows) {
  const double stepX = size.x / (2. * rows), stepY = 1. * size.y / rows;
  Cells cells;
  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < 2 * rows; ++column) {
      const double left = column * stepX, right = left + stepX, top = row * stepY, bottom = top + stepY;
      glm::vec3 sum(0);
      for (int y = static_cast<int>(top); y < std::min<double>(bottom, size.y); ++y) {
        const float band = bandShare(std::max<double>(y, top), std::min(y + 1., bottom), size.y);
        for (int x = static_cast<int>(left); x < std::min<double>(right, size.x); ++x) {
          const auto width = static_cast<float>((std::min(x + 1., right) - std::max<double>(x, left)) / size.x);
          sum += band * width * texelAt(static_cast<size_t>(y) * size.x + x);
        }
      }
      const glm::vec2 angles = glm::pi<float>() * (glm::vec2(column - rows, row) + 0.5f) / static_cast<float>(rows);
      const glm::vec3 direction(std::sin(angles.y) * std::cos(angles.x), std::cos(angles.y),
                                std::sin(angles.y) * std::sin(angles.x));
      const float share = bandShare(row, row + 1, rows) / static_cast<float>(2 * rows);
      cells.push_back({direction, share, sum / share});
    }
  }
  return cells;
}

Cells coarsened(const Cells& fine) {
  return cellsOf(
      {2 * kFineRows, kFineRows}, [&](size_t i) { return fine[i].radiance; }, kCoarseRows);
}

// What a cell has above a level, of which it keeps the rest.
glm::vec3 excessOf(const Sky::Cell& cell, float level) {
  const float brightness = brightnessOf(cell.radiance);
  return brightness > level ? cell.radiance * (1 - level / brightness) : glm::vec3(0);
}

// Takes the brightest spot out of the cells, unless it is too faint to cast a shadow that shows.
std::optional<Sky::Sun> takeSun(Cells& cells, float mean) {
  constexpr float kBrighterThanMean = 2;
  constexpr float kLeastShare = 0.05f;  // of the whole sky's light
  const float level = kBrighterThanMean * mean, leastCosine = std::cos(glm::radians(20.f));

  Cells bright = cells;
  for (Sky::Cell& cell : bright) cell.radiance = excessOf(cell, level);
  Cells coarse = coarsened(bright);
  std::erase_if(coarse, [](const Sky::Cell& cell) { return cell.radiance == glm::vec3(0); });

  // Its length is the light that is near an axis, less a little for how that is spread.
  const auto momentNear = [&](glm::vec3 axis) {
    glm::dvec3 moment(0);
    for (const Sky::Cell& cell : coarse) {
      if (glm::dot(cell.direction, axis) > leastCosine)
        moment += cell.share * brightnessOf(cell.radiance) * cell.direction;
    }
    return moment;
  };
  glm::dvec3 best(0);
  for (const Sky::Cell& cell : coarse) {
    if (const glm::dvec3 moment = momentNear(cell.direction); glm::length(moment) > glm::length(best)) best = moment;
  }
  if (glm::length(best) <= kLeastShare * mean) return std::nullopt;

  const glm::vec3 axis = glm::normalize(best);
  glm::dvec3 light(0);
  glm::dvec4 core(0);  // weighted by the square of the radiance, so that the glow round a sun does not widen it
  for (size_t i = 0; i < cells.size(); ++i) {
    if (glm::dot(cells[i].direction, axis) <= leastCosine) continue;
    const double brightness = brightnessOf(bright[i].radiance);
    core += cells[i].share * brightness * brightness * glm::dvec4(cells[i].direction, 1);
    light += cells[i].share * bright[i].radiance;
    cells[i].radiance -= bright[i].radiance;
  }
  if (core.w == 0) return std::nullopt;
  const glm::dvec3 middle = glm::dvec3(core) / core.w;
  return Sky::Sun{glm::normalize(middle), 4. * light,
                  static_cast<float>(2 * std::sqrt(std::max(1 - glm::length(middle), 0.)))};
}

}  // namespace

std::shared_ptr<const Sky> makeSky(SkyMap map) {
  if (map.height < 1 || map.width != 2 * int64_t{map.height} ||
      std::ssize(map.texels) != int64_t{map.width} * map.height) {
    throw UsageError(fmt::format(
        "a sky's map must be twice as wide as it is high, with a texel for each place; this one is {}x{}, with {}",
        map.width, map.height, map.texels.size()));
  }
  auto sky = std::make_shared<Sky>();
  sky->size = {map.width, map.height};
  sky->damagedTexels = mend(map);
  sky->picture.resize(map.texels.size());
  std::ranges::transform(map.texels, sky->picture.begin(), glm::packF3x9_E1x5);

  Cells fine = cellsOf(
      sky->size, [&](size_t i) { return map.texels[i]; }, kFineRows);
  float mean = 0;
  for (const Sky::Cell& cell : fine) mean += cell.share * brightnessOf(cell.radiance);
  while (sky->suns.size() < kMostSkySuns) {
    const std::optional<Sky::Sun> sun = takeSun(fine, mean);
    if (!sun) break;
    sky->suns.push_back(*sun);
    mean = std::max(mean - brightnessOf(sun->colour) / 4, 0.1f * mean);
  }
  sky->cells = coarsened(fine);
  return sky;
}

size_t damagedTexels(const Sky& sky) { return sky.damagedTexels; }

}  // namespace ringlet

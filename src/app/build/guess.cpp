#include "app/build/guess.hpp"

#include <algorithm>
#include <cmath>
#include <glm/matrix.hpp>

#include "geometry/fits.hpp"
#include "groom/origin.hpp"
#include "groom/resample.hpp"
#include "groom/strays.hpp"

namespace ringlet {
namespace {

// A typical head of hair, in metres.
constexpr float kDiagonal = 0.5f;
constexpr float kWidth = 1e-4f;
constexpr float kStrands = 100'000;
constexpr float kScalpArea = 0.05f;

constexpr float kWidest = kDiagonal / 150;  // of a strand: about a pixel in a thumbnail

// The summed width of all its strands at which traced hair is as opaque as its surface was.
float opaqueBreadth(const Origin& hair) {
  constexpr float kOpticalDepth = 3.5f;  // lets 3% through
  return kOpticalDepth * hair.rootArea / hair.traced->sheetThickness;
}

// An open strand, as points at even steps from root to tip. The hair's bounds are centred and have a diagonal of 1.
using Path = std::array<glm::dvec3, 9>;

std::vector<Path> samplePaths(std::span<const Placed<Groom>> grooms) {
  const Box bounds = boundsAsRead(grooms);
  std::vector<Path> paths;
  for (const Groom& groom : grooms) {
    const Strands chosen = thinned(pathsOf(*groom.shape), kSampledStrands);
    const Strands sample = resampled(chosen, curveNamed("linear"), Path{}.size() - 1);
    const Box fence = fenceRound(chosen);
    for (size_t i = 0; i < sample.size(); ++i) {
      if (sample.isClosed(i) || isStray(chosen[i], fence)) continue;
      // Yarn winds about and gets nowhere.
      if (glm::distance(sample[i].front(), sample[i].back()) <= 0.05f * polylineLength(chosen[i])) continue;
      std::ranges::transform(sample[i], paths.emplace_back().begin(), [&](glm::vec3 point) {
        return glm::dvec3(point - bounds.centre()) / double{bounds.diagonal()};
      });
    }
  }
  return paths;
}

// The mean way that the hair runs between two of its steps: of length 1 if it is all straight and parallel.
glm::dvec3 courseOf(std::span<const Path> paths, size_t from, size_t to) {
  glm::dvec3 sum(0);
  double length = 0;
  for (const Path& path : paths) {
    sum += path[to] - path[from];
    for (size_t i = from; i < to; ++i) length += glm::distance(path[i], path[i + 1]);
  }
  return length > 0 ? sum / length : sum;
}

struct Scalp {
  glm::dvec3 centre;
  glm::dvec3 facing;  // the mean of its normals: of length 0.5 for half a ball, and 1 for a flat patch
};

// The ball on which the hair's first steps lie, if they do.
std::optional<Scalp> fitScalp(std::span<const Path> paths, size_t steps) {
  std::vector<glm::dvec3> points;
  for (const Path& path : paths) points.insert(points.end(), path.begin(), path.begin() + steps);
  constexpr size_t kFewest = 12;  // any four points lie on a ball
  if (paths.size() < kFewest) return {};

  const std::optional<Sphere> ball = fitSphere(points);
  if (!ball) return {};
  Scalp scalp{.centre = ball->centre, .facing = glm::dvec3(0)};
  const double radius = ball->radius;
  const auto count = static_cast<double>(points.size());
  double miss = 0;
  glm::dmat3 spread(0);
  for (const glm::dvec3& point : points) {
    const glm::dvec3 normal = (point - scalp.centre) / radius;
    miss += std::abs(glm::length(normal) - 1) / count;
    scalp.facing += normal / count;
    spread += glm::outerProduct(normal, normal) / count;
  }
  // A row or a flat patch fits many balls.
  const double bulk = glm::determinant(spread - glm::outerProduct(scalp.facing, scalp.facing));
  const bool isHead = miss < 0.13 && radius > 0.08 && radius < 0.7 && bulk > 2e-4;
  return isHead ? std::optional(scalp) : std::nullopt;
}

// Cards start from a parting or a hairline, so it may take more than their roots to show the head. Hair that lies on
// the head all the way shows it best: the hairline of a slicked-back style faces forwards, not up.
std::optional<Scalp> findScalp(std::span<const Path> paths) {
  for (const size_t steps : {9, 1, 3, 5}) {
    if (const auto scalp = fitScalp(paths, steps)) return scalp;
  }
  return {};
}

// How far the hair stands straight out from the scalp, 0 to 1, as in a crew cut or an afro.
double bristleOf(std::span<const Path> paths, const Scalp& scalp) {
  double rise = 0, reach = 0;
  for (const Path& path : paths) {
    rise += glm::distance(path.back(), scalp.centre) - glm::distance(path.front(), scalp.centre);
    reach += glm::distance(path.back(), path.front());
  }
  // Long hair ends far from the head too, but not on the side where it starts.
  double outward = 0;
  for (const Path& path : paths)
    outward += glm::dot(path.back() - path.front(), glm::normalize(path[0] - scalp.centre));
  return reach > 0 ? std::max(0.0, std::min(rise, outward) / reach) : 0;
}

// The mean distance from root to tip, in the head's radii.
double reachOf(std::span<const Path> paths, const Scalp& scalp) {
  double reach = 0, radius = 0;
  for (const Path& path : paths) {
    reach += glm::distance(path.back(), path.front());
    radius += glm::distance(path.front(), scalp.centre);
  }
  return reach / radius;
}

// Points up, and is the longer the clearer the case is.
glm::dvec3 upwardOf(std::span<const Path> paths) {
  const glm::dvec3 start = courseOf(paths, 0, 1), whole = courseOf(paths, 0, 8), end = courseOf(paths, 6, 8);
  const glm::dvec3 hanging = -0.5 * (whole + end);
  if (const auto scalp = findScalp(paths)) {
    // A scalp faces up and back, and combed hair comes from up and in front: together they point up.
    // Bristles on a head fan out, so hair that all runs one way hangs, even where it leaves the head, as a ponytail
    // does.
    const double limp = std::max(1 - glm::smoothstep(0.3, 0.7, bristleOf(paths, *scalp)),
                                 glm::smoothstep(0.7, 0.85, glm::length(whole)));
    // Long hair is too heavy to do anything but hang.
    const double weight = 1 + 3 * glm::smoothstep(1.2, 2.5, reachOf(paths, *scalp));
    // A scalp that wraps most of the head faces more back than up, and few files have a negative axis up.
    const bool wraps = glm::length(scalp->facing) < 0.4;
    const glm::dvec3 facing = wraps ? glm::max(scalp->facing, scalp->facing / 3.0) : scalp->facing;
    return facing / std::max(glm::length(facing), 0.5) + limp * weight * hanging;
  }
  // With no head to go by, hair that sets off along +Y and keeps going is likelier a tuft than upside down.
  return start.y > 0.8 && whole.y > 0.55 * glm::length(whole) ? glm::dvec3(0, 1, 0) : hanging;
}

}  // namespace

Box boundsAsRead(std::span<const Placed<Groom>> grooms) {
  Box bounds;
  for (const Groom& groom : grooms) bounds.add(groom.origin->bounds);
  return bounds;
}

Axis guessUp(std::span<const Placed<Groom>> grooms) {
  std::optional<glm::dvec3> combed;
  for (const Groom& groom : grooms) {
    if (const auto& traced = groom.origin->traced; traced && !combed) combed = traced->up;
  }
  const glm::dvec3 upward = combed ? *combed : upwardOf(samplePaths(grooms));

  // The axes that are commoner in real files win a close case.
  constexpr std::pair<Axis, double> kWeights[] = {{Axis::Y, 1},         {Axis::Z, 0.85},     {Axis::X, 0.75},
                                                  {Axis::MinusY, 0.75}, {Axis::MinusZ, 0.7}, {Axis::MinusX, 0.7}};
  Axis up = Axis::Y;
  double best = 0.15;  // less is chance, as in yarn
  for (const auto& [axis, weight] : kWeights) {
    const double score = weight * glm::dot(upward, glm::dvec3(directionOf(axis)));
    if (score > best) {
      best = score;
      up = axis;
    }
  }
  return up;
}

std::vector<glm::vec3> guessFace(const Scene& scene) {
  std::vector<glm::vec3> points;
  if (placed<Solid>(scene).empty()) return points;
  for (const Placed<Groom>& groom : placed<Groom>(scene)) {
    const Origin& hair = *groom.origin;
    const size_t first = points.size();
    if (!hair.traced || hair.traced->head.empty()) continue;
    // The chin is about two radii below the middle of the skull.
    const glm::vec3 middle = hair.traced->head.centre();
    const float radius = hair.traced->head.size().x / 2;
    points.push_back(middle - 2.3f * radius * hair.traced->up);
    for (int axis = 0; axis < 3; ++axis) {
      for (const float side : {-radius, radius}) points.emplace_back(middle)[axis] += side;
    }
    for (glm::vec3& point : std::span(points).subspan(first)) point = groom.worldFromNode * glm::vec4(point, 1);
  }
  return points;
}

float guessUnitsPerMetre(const Box& bounds) { return bounds.diagonal() > 0 ? bounds.diagonal() / kDiagonal : 1; }

uint32_t guessStrands(const Groom& groom, float unitsPerMetre) {
  if (!groom.shape->grown()) return groom.shape->strands;
  const Origin& hair = *groom.origin;
  if (hair.traced) {
    // Half as wide again as real hair, which looks the same and is quicker to draw.
    const float needed = opaqueBreadth(hair) / (1.5f * kWidth * unitsPerMetre);
    return 1000 * static_cast<uint32_t>(std::lround(std::clamp(needed / 1000, 6.f, 150.f)));
  }
  const float scalps = hair.rootArea / unitsPerMetre / unitsPerMetre / kScalpArea;
  // The floor is for a single lock, or hair that fans out from small roots.
  const float strands = std::clamp(scalps, 0.2f, 1.f) * kStrands;
  return 1000 * static_cast<uint32_t>(std::lround(strands / 1000));
}

uint32_t guessSegments(const Groom& groom, const Style& style) {
  const Strands& guides = pathsOf(*groom.shape);
  uint32_t layers = 0;
  for (size_t i = 0; i < guides.size(); ++i) layers = std::max(layers, guides.segments(i));
  // Control points do not fall on the layers, so it takes a few for each to follow the modelled bends.
  const uint32_t forShape = std::clamp(3 * layers, 12u, 64u);
  return std::clamp(static_cast<uint32_t>(segmentsFor(style, groom.origin->meanLength)), forShape, 256u);
}

float guessWidth(const Box& bounds, uint64_t strands) {
  const float sparseness = std::sqrt(kStrands / static_cast<float>(std::max<uint64_t>(strands, 1)));
  return std::min(kWidth * std::max(sparseness, 1.f), kWidest) * guessUnitsPerMetre(bounds);
}

float guessTracedWidth(const Origin& hair, uint32_t strands) {
  const float metre = guessUnitsPerMetre(hair.bounds);
  return std::clamp(opaqueBreadth(hair) / static_cast<float>(strands), 0.5f * kWidth * metre, kWidest * metre);
}

bool isPlausibleWidth(float width, const Groom& groom) {
  const float expected = guessWidth(groom.origin->bounds, pathsOf(*groom.shape).size());
  return width > expected / 50 && width < expected * 30;
}

}  // namespace ringlet

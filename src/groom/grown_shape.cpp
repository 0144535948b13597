#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "groom/checks.hpp"
#include "groom/spine.hpp"

namespace ringlet {
namespace {

// The area of a bilinear face is spread linearly over its unit square.
void describeFace(const Shape& shape, size_t layer, Patch& patch) {
  glm::dvec3 p[4];  // the length of a cross product passes through a fourth power, which overflows a float
  for (int i = 0; i < 4; ++i) p[i] = shape.guides[patch.guides[i]][layer];
  double density[4];
  for (int i = 0; i < 4; ++i) {
    // A triangle's repeated corner is a side of no length, at which the density is zero.
    density[i] = glm::length(glm::cross(p[(i + 1) % 4] - p[i], p[(i + 3) % 4] - p[i]));
  }
  const double sum = density[0] + density[1] + density[2] + density[3];
  patch.rootSize = static_cast<float>(std::sqrt(sum / 4));
  if (sum > 0) {
    patch.rootTaper = glm::dvec2(density[1] + density[2] - density[0] - density[3],
                                 density[2] + density[3] - density[0] - density[1]) /
                      sum;
  }
}

// Strand j of a patch is the (j + phase) / area-th in line, and the first `strands` in line are grown. So more strands
// only add to those there were, and each patch is within one strand of its share.
void apportion(std::vector<Patch>& patches, uint32_t strands) {
  const auto countAt = [](const Patch& patch, double density) {
    return std::max(0., std::ceil(density * patch.rootSize * patch.rootSize - patch.phase));
  };
  const auto totalAt = [&](double density) {
    double total = 0;
    for (const Patch& patch : patches) total += countAt(patch, density);
    return total;
  };
  double area = 0;
  for (const Patch& patch : patches) area += double{patch.rootSize} * patch.rootSize;
  double low = 0;
  double high = (static_cast<double>(strands) + static_cast<double>(patches.size())) / area;
  for (int step = 0; step < 64; ++step) {
    const double middle = (low + high) / 2;
    (totalAt(middle) <= strands ? low : high) = middle;
  }

  auto tied = static_cast<uint32_t>(strands - totalAt(low));
  uint32_t first = 0;
  for (Patch& patch : patches) {
    patch.strands = static_cast<uint32_t>(countAt(patch, low));
    if (tied > 0 && countAt(patch, high) > patch.strands) {
      ++patch.strands;
      --tied;
    }
    patch.firstStrand = std::exchange(first, first + patch.strands);
  }
}

}  // namespace

std::shared_ptr<const Shape> grownShape(const HairMesh& mesh, uint32_t strands, uint32_t segments) {
  checkHairMesh(mesh);
  checkGrowth(strands, segments);
  auto shape = std::make_shared<Shape>();
  shape->guides = mesh.guides;
  shape->strands = strands;
  shape->segments = uint64_t{strands} * segments;
  shape->bounds = boundsOf(mesh.guides.points);

  for (const Bundle& bundle : mesh.bundles) {
    Patch patch{.guides = bundle, .segments = segments, .fewestSegments = segments};
    patch.firstLayer = shape->along.size();
    const std::vector<glm::vec3> spine = spineOf(*shape, patch, shape->guides.points);

    // A lock that starts from a point takes the area of its first layer that has any.
    for (size_t layer = 0; layer < spine.size() && patch.rootSize == 0; ++layer) describeFace(*shape, layer, patch);

    // Each layer is as far from the last as its farthest corner is, so that no corner's steps are much longer.
    std::vector<float> steps(spine.size(), 0.f);
    for (const uint32_t guide : bundle) {
      const auto points = mesh.guides[guide];
      for (size_t i = 1; i < points.size(); ++i) steps[i] = std::max(steps[i], glm::distance(points[i - 1], points[i]));
    }
    shape->longestGuideSegment = std::max(shape->longestGuideSegment, std::ranges::max(steps));
    std::partial_sum(steps.begin(), steps.end(), steps.begin());
    for (const float step : steps) shape->along.push_back(steps.back() > 0 ? step / steps.back() : 0);
    shape->longestSegment =
        std::max(shape->longestSegment, kFastestSpline * steps.back() / static_cast<float>(segments));
    shape->patches.push_back(patch);
  }
  if (std::ranges::all_of(shape->patches, [](const Patch& patch) { return patch.rootSize == 0; })) {
    for (Patch& patch : shape->patches) patch.rootSize = 1e-9f;
  }
  describeSpines(*shape);
  apportion(shape->patches, strands);
  return shape;
}

}  // namespace ringlet

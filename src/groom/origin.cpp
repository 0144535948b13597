#include "groom/origin.hpp"

#include <stdexcept>

#include "groom/resample.hpp"
#include "groom/strays.hpp"

namespace ringlet {
namespace {

float rootAreaOf(const HairMesh& mesh) {
  float area = 0;
  for (const Bundle& bundle : mesh.bundles) {
    const auto root = [&](size_t corner) { return mesh.guides[bundle[corner]].front(); };
    area += 0.5f * glm::length(glm::cross(root(2) - root(0), root(3) - root(1)));
  }
  return area;
}

float meanLengthOf(const Strands& paths) {
  std::vector<uint32_t> sample = evenChoice(paths.size(), kSampledStrands);
  const Box fence = fenceRound(paths);
  std::erase_if(sample, [&](uint32_t i) { return isStray(paths[i], fence); });
  double length = 0;
  for (const uint32_t i : sample) length += polylineLength(paths[i]);
  return static_cast<float>(length / static_cast<double>(std::max<size_t>(sample.size(), 1)));
}

curve::Type curveOfBasis(const std::string& basis) try {
  return basis.empty() ? curve::Type() : curve::Type(basis);
} catch (const std::invalid_argument&) {
  return {};  // the origin keeps the unknown name
}

Groom describedGroom(std::shared_ptr<const Shape> shape, Origin origin, std::optional<glm::vec3> colour) {
  constexpr float kWidthsAcross = 5000;  // real hair is 0.1 mm wide, and half a metre across
  origin.bounds = boundsOfHair(pathsOf(*shape));
  origin.meanLength = meanLengthOf(pathsOf(*shape));
  const float width = origin.width > 0.f ? *origin.width : origin.bounds.diagonal() / kWidthsAcross;
  Groom groom{.curve = curveOfBasis(origin.basis), .rootWidth = width, .tipWidth = width};
  groom.fibre = {.colour = colour, .storedColours = true};
  groom.storedWidths = !shape->grown();
  groom.shape = std::move(shape);
  groom.origin = std::make_shared<Origin>(std::move(origin));
  return groom;
}

}  // namespace

Groom groomAsRead(Strands strands, Origin origin, std::optional<glm::vec3> colour) {
  return describedGroom(storedShape(std::move(strands)), std::move(origin), colour);
}

Groom groomAsRead(const HairMesh& mesh, Origin origin, std::optional<glm::vec3> colour) {
  constexpr uint32_t kStrands = 100'000, kSegments = 32;  // a full head of hair
  origin.rootArea = rootAreaOf(mesh);
  return describedGroom(grownShape(mesh, kStrands, kSegments), std::move(origin), colour);
}

}  // namespace ringlet

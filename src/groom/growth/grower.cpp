#include "groom/growth/grower.hpp"

#include <algorithm>
#include <glm/common.hpp>
#include <numeric>

#include "groom/growth/packed.hpp"
#include "groom/growth/station_attributes.hpp"

namespace ringlet {
namespace shader {
namespace {

using glm::abs, glm::clamp, glm::floor, glm::fract, glm::max, glm::min, std::sqrt;
using Knot = curve::Knot<float>;

// What shaders/strand/tables.glsl gives to the GPU, with the sections of one patch at a time.
struct Tables {
  const Groom& groom;
  FittedGuides fitted;
  const bool STYLED = isStyled(groom);
  const Points moved = groom.shape->grown() ? Points() : carriedPointsOf(groom);
  const std::span<const vec3> points = moved.empty() ? pathsOf(*groom.shape).points : moved.view();
  std::vector<Section> sections;

  Knot fetchKnot(uint index) const { return fitted.knots[index]; }
  vec4 fetchFrame(uint index) const { return fitted.frames[index]; }
  float fetchAlong(uint index) const { return groom.shape->along[index]; }
  Section fetchSection(uint index) const { return sections[index]; }
  uvec2 fetchStrand(uint index) const { return packStrand(*groom.shape->stored, groom.shape->storedOrder[index]); }
  vec3 fetchPoint(uint index) const { return points[index]; }
  curve::Jet<float> evaluate(const Knot& from, const Knot& to, float t) const {
    return curve::evaluate<float>(groom.curve, from, to, t);
  }

#include "shaders/strand/between_stations.glsl"
#include "shaders/strand/random.glsl"
#include "shaders/strand/sections.glsl"
#include "shaders/strand/style.glsl"
};

// The two sources have the same functions, and GLSL cannot leave a parameter unnamed.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-parameter"

struct Grown : Tables {
#include "shaders/strand/grown.glsl"
#include "shaders/strand/grown_section.glsl"
};

struct Stored : Tables {
#include "shaders/strand/stored.glsl"
#include "shaders/strand/stored_section.glsl"
};

#pragma GCC diagnostic pop

template <class Source>
Strands grow(const Groom& groom, std::span<const StrandId> chosen) {
  Source source{{groom, usesGuides(groom) ? fitGuides(groom) : FittedGuides()}};
  const PackedStyle style = packStyle(groom);
  const std::vector<PackedPatch> patches = packPatches(*groom.shape);

  Strands result;
  for (const StrandId id : chosen) {
    const auto strand = source.strandOf(style, patches[id.patch], id.index);
    const bool closed = source.isClosed(strand);
    result.starts.push_back(result.starts.back() + source.segmentsOf(patches[id.patch], strand) + (closed ? 0 : 1));
    result.closed.push_back(closed);
  }
  if (std::ranges::count(result.closed, true) == 0) result.closed.clear();
  result.points.resize(result.starts.back());

  std::vector<uint32_t> byPatch(chosen.size());
  std::iota(byPatch.begin(), byPatch.end(), 0);
  std::ranges::sort(byPatch, {}, [&](uint32_t i) { return chosen[i].patch; });
  PackedPatch home{.id = UINT32_MAX};
  for (const uint32_t i : byPatch) {
    if (chosen[i].patch != home.id) {
      home = patches[chosen[i].patch];
      home.firstSection = 0;
      source.sections.clear();
      for (uint station = 0; usesGuides(groom) && station <= home.lastStation; ++station) {
        source.sections.push_back(source.sectionAt(home, packRipple(groom.style.wave), station));
      }
    }
    const auto strand = source.strandOf(style, home, chosen[i].index);
    for (uint point = 0; point < result[i].size(); ++point) {
      result.points[result.starts[i] + point] =
          source.controlPoint(style, home, strand, point, source.segmentsOf(home, strand));
    }
  }
  return result;
}

// A grown strand as a blend of its bundle's corners, numbered 0 to 3.
Blend<4> cornersOf(const Strands& guides, const Bundle& bundle, vec2 place) {
  const std::array<vec3, 4> roots{guides[bundle[0]][0], guides[bundle[1]][0], guides[bundle[2]][0],
                                  guides[bundle[3]][0]};
  Blend<4> blend{{0, 1, 2, 3}, bilinearWeights(place), 0};
  const auto root = blended<vec3>(roots, blend);
  blend.nearest = std::ranges::min(blend.sources, {}, [&](uint32_t i) { return glm::distance(roots[i], root); });
  return blend;
}

// One of its points, as a blend of the corners of the sections on both sides. The GPU finds its colour
// in the same way.
Blend<8> pointBetweenSections(const Blend<4>& corners, Tables::Between between) {
  const uint32_t first = 4 * between.section;
  Blend<8> blend{.nearest = first + corners.nearest + (between.t > 0.5f ? 4 : 0)};
  for (uint32_t i = 0; i < 8; ++i) {
    blend.sources[i] = first + i;
    blend.weights[i] = corners.weights[i % 4] * (i < 4 ? 1 - between.t : between.t);
  }
  return blend;
}

void inherit(const Groom& groom, std::span<const StrandId> chosen, AttributeBuilder& attributes) {
  Grown source{{groom}};
  const PackedStyle style = packStyle(groom);
  const std::vector<PackedPatch> patches = packPatches(*groom.shape);
  std::vector<Blend<8>> points;
  for (const StrandId id : chosen) {
    const PackedPatch& home = patches[id.patch];
    const Bundle& bundle = groom.shape->patches[id.patch].guides;
    const auto strand = source.strandOf(style, home, id.index);
    const Blend<4> corners = cornersOf(groom.shape->guides, bundle, strand.place);
    attributes.blend<4>(Per::Strand, std::array{Blend<4>{bundle, corners.weights, bundle[corners.nearest]}});
    if (!attributes.has(Per::Point)) continue;

    const float reach = source.lengthShare(style, strand.traits);
    points.clear();
    for (uint32_t point = 0; point <= home.segments; ++point) {
      const float s = static_cast<float>(point) / static_cast<float>(home.segments) * reach;
      points.push_back(pointBetweenSections(corners, source.betweenStations(home, s)));
    }
    attributes.blend<8>(Per::Point, points);
  }
}

}  // namespace
}  // namespace shader

std::vector<StrandId> exportOrder(const Shape& shape) {
  std::vector<std::pair<double, StrandId>> line;
  line.reserve(shape.strands);
  for (uint32_t p = 0; p < shape.patches.size(); ++p) {
    const Patch& patch = shape.patches[p];
    for (uint32_t i = 0; i < patch.strands; ++i) {
      const double place = shape.grown() ? (i + double{patch.phase}) / (double{patch.rootSize} * patch.rootSize)
                                         : shape.storedOrder[patch.firstStrand + i];
      line.emplace_back(place, StrandId{p, i});
    }
  }
  std::ranges::stable_sort(line, {}, &std::pair<double, StrandId>::first);
  std::vector<StrandId> order(line.size());
  std::ranges::transform(line, order.begin(), &std::pair<double, StrandId>::second);
  return order;
}

Strands growStrands(const Groom& groom, std::span<const StrandId> chosen) {
  return groom.shape->grown() ? shader::grow<shader::Grown>(groom, chosen)
                              : shader::grow<shader::Stored>(groom, chosen);
}

Attributes growAttributes(const Groom& groom, std::span<const StrandId> chosen) {
  Attributes ofGuides = groom.shape->guides.attributes;
  ofGuides.erase(attr::kWidth.name);
  if (ofGuides.empty()) return {};
  const Attributes atStations = attributesAtStations(*groom.shape, ofGuides);
  AttributeBuilder builder(atStations);
  builder.reserve(Per::Point, chosen.size() * (groom.shape->patches.front().segments + 1));
  shader::inherit(groom, chosen, builder);
  Attributes result;
  builder.finish(result);
  return result;
}

}  // namespace ringlet

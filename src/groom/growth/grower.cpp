#include "groom/growth/grower.hpp"

#include <algorithm>
#include <glm/common.hpp>
#include <numeric>

#include "groom/growth/corner_colours.hpp"
#include "groom/growth/packed.hpp"

namespace ringlet {
namespace shader {
namespace {

using glm::abs, glm::clamp, glm::floor, glm::fract, glm::mat4x3, glm::max, glm::min, std::sqrt;
using Knot = curve::Knot<float>;

// What shaders/strand/tables.glsl gives to the GPU, with the sections of one patch at a time.
struct Tables {
  const Groom& groom;
  const bool STYLED = isStyled(groom);
  std::vector<Section> sections;

  Knot fetchKnot(uint index) const { return groom.pose->knots[index]; }
  vec4 fetchFrame(uint index) const { return groom.pose->frames[index]; }
  float fetchAlong(uint index) const { return groom.shape->along[index]; }
  Section fetchSection(uint index) const { return sections[index]; }
  uvec2 fetchStrand(uint index) const { return packStrand(*groom.shape->stored, groom.shape->storedOrder[index]); }
  vec3 fetchPoint(uint index) const { return groom.shape->stored->points[index]; }
  curve::Jet<float> evaluate(const Knot& from, const Knot& to, float t) const {
    return curve::evaluate<float>(groom.pose->curve, from, to, t);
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

struct Painted : Grown {
  std::vector<mat4x3> cornerColours = cornerColoursOf(*groom.shape);

  mat4x3 fetchCornerColours(uint section) const { return cornerColours[section]; }

#include "shaders/strand/grown_colour.glsl"
};

template <class Source>
Strands grow(const Groom& groom, std::span<const StrandId> chosen) {
  Source source{{groom}};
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
      for (uint station = 0; station <= home.lastStation; ++station) {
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

std::vector<glm::vec3> growColours(const Groom& groom, std::span<const StrandId> chosen) {
  if (groom.shape->guides.colours.empty()) return {};
  shader::Painted source{{{groom}}};
  const shader::PackedStyle style = shader::packStyle(groom);
  const std::vector<shader::PackedPatch> patches = shader::packPatches(*groom.shape);
  std::vector<glm::vec3> colours;
  colours.reserve(chosen.size() * (patches.front().segments + 1));
  for (const StrandId id : chosen) {
    const shader::PackedPatch& home = patches[id.patch];
    const auto palette = source.paletteOf(style, home, source.strandOf(style, home, id.index));
    for (uint32_t point = 0; point <= home.segments; ++point) {
      colours.push_back(source.grownColour(palette, static_cast<float>(point) / static_cast<float>(home.segments)));
    }
  }
  return colours;
}

void groupAsGuides(const Shape& shape, std::span<const StrandId> chosen, Strands& grown) {
  if (shape.guides.groups.empty()) return;
  for (size_t i = 0; i < chosen.size(); ++i) {
    const auto gap = [&](uint32_t guide) { return glm::distance(shape.guides[guide].front(), grown[i].front()); };
    grown.groups.push_back(shape.guides.groups[std::ranges::min(shape.patches[chosen[i].patch].guides, {}, gap)]);
  }
  grown.groupNames = shape.guides.groupNames;
}

}  // namespace ringlet

#include "viewer/editing/lab.hpp"

#include <glm/geometric.hpp>

namespace ringlet::viewer {

std::span<const LabExample> labExamples() {
  static const LabExample kExamples[] = {
      {"Wave", {{-4.5, -2}, {-3.5, 1}, {-1.5, 2}, {0, 0}, {1, -2.5}, {2.5, 2}, {4.5, 0}}},
      {"Uneven", {{-4.5, -2.5}, {-0.4, 2}, {0.4, 2}, {3.5, -2}, {4.2, -1.6}, {4.5, 2}}},
      {"Circle", {{3, 0}, {1.8, 2.4}, {-1.8, 2.4}, {-3, 0}, {-1.8, -2.4}, {0, -3}, {2.4, -1.8}}, true},
      {"Corner", {{0, -3}, {0, -3}, {3.2, 0.8}, {1.8, 2.8}, {0, 1.4}, {0, 1.4}, {-1.8, 2.8}, {-3.2, 0.8}}, true},
      {"Empty", {}},
  };
  return kExamples;
}

Lab openLab() {
  Lab lab{labExamples()[0].points, labExamples()[0].closed};
  for (const curve::Family& family : curve::families()) {
    const curve::Type type(family.name);
    lab.layers.push_back({type, type == curve::Type()});
  }
  return lab;
}

Figure figureOf(const Lab& lab) {
  std::vector<glm::dvec3> points;
  for (const glm::dvec2& point : lab.points) points.emplace_back(point, 0);
  std::vector<curve::Type> types;
  for (const Lab::Layer& layer : lab.layers) {
    if (layer.shown) types.push_back(layer.type);
  }
  return ringlet::figureOf(points, types, lab.closed);
}

std::optional<size_t> pointNear(const Lab& lab, glm::dvec2 place, double reach) {
  std::optional<size_t> nearest;
  for (size_t i = 0; i < lab.points.size(); ++i) {
    if (const double gap = distance(lab.points[i], place); gap <= reach) {
      nearest = i;
      reach = gap;
    }
  }
  return nearest;
}

size_t addPoint(Lab& lab, glm::dvec2 place, bool atEnd) {
  const size_t count = lab.points.size();
  const auto detour = [&](size_t index) {
    if (!lab.closed && index == 0) return distance(place, lab.points.front());
    if (!lab.closed && index == count) return distance(place, lab.points.back());
    const glm::dvec2 before = lab.points[(index + count - 1) % count], after = lab.points[index % count];
    return distance(before, place) + distance(place, after) - distance(before, after);
  };
  size_t best = count;
  for (size_t index = 0; index < count && !atEnd; ++index) {
    if (detour(index) < detour(best)) best = index;
  }
  lab.points.insert(lab.points.begin() + static_cast<ptrdiff_t>(best), place);
  return best;
}

}  // namespace ringlet::viewer

#pragma once

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>
#include <nlohmann/json.hpp>

#include "ringlet/curve/type.hpp"
#include "support/files.hpp"

namespace ringlet::test {

constexpr uint32_t kReferenceSamples = 4;

// One curve type through one set of points. A closed curve's samples end with its first point again.
struct ReferenceCurve {
  std::string label;
  curve::Type type;
  std::vector<glm::dvec3> points;
  bool closed = false;
  std::vector<glm::dvec3> samples;
};

inline std::vector<ReferenceCurve> referenceCurves() {
  const auto vectors = [](const nlohmann::json& list) {
    std::vector<glm::dvec3> result;
    for (const auto& p : list) result.emplace_back(p[0].get<double>(), p[1].get<double>(), p[2].get<double>());
    return result;
  };
  std::vector<ReferenceCurve> curves;
  const auto file = nlohmann::json::parse(contentsOf(fixture("curves.json")));
  for (const auto& each : file["cases"]) {
    for (const auto& [name, samples] : each["curves"].items()) {
      curves.push_back({name + " through " + each["name"].get<std::string>(), curve::Type(name),
                        vectors(each["points"]), each.value("closed", false), vectors(samples)});
    }
  }
  return curves;
}

// Within 1e-4 of the segment's chord (1e-3 for the pure ellipse), plus four float steps of the largest coordinate.
inline void expectWithinTolerance(const ReferenceCurve& reference, std::span<const glm::vec3> samples) {
  ASSERT_EQ(samples.size(), reference.samples.size() - reference.closed) << reference.label;
  const size_t count = reference.points.size();
  double largest = 0;
  for (const glm::dvec3& p : reference.points)
    largest = std::max({largest, std::abs(p.x), std::abs(p.y), std::abs(p.z)});
  const double step = std::nextafter(static_cast<float>(largest), INFINITY) - static_cast<float>(largest);
  const double share = reference.type.family().name == "elliptical" ? 1e-3 : 1e-4;
  for (size_t i = 0; i < samples.size(); ++i) {
    const size_t segment = std::min(i / kReferenceSamples, count - (reference.closed ? 1 : 2));
    const double chord = glm::distance(reference.points[segment], reference.points[(segment + 1) % count]);
    EXPECT_LE(glm::distance(glm::dvec3(samples[i]), reference.samples[i]), share * chord + 4 * step)
        << reference.label << ", sample " << i;
  }
}

}  // namespace ringlet::test

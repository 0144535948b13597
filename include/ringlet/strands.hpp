#pragma once

#include <cstdint>
#include <glm/vec3.hpp>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "ringlet/api.hpp"
#include "ringlet/attributes.hpp"

namespace ringlet {

// The name of a group of strands that its file gives none.
constexpr std::string_view kUnnamedStrands = "strands";

// Control points of any number of strands, each root first.
struct RINGLET_API Strands {
  std::vector<glm::vec3> points;
  std::vector<uint32_t> starts{0};  // strand i is points[starts[i]] up to points[starts[i + 1]]
  std::vector<bool> closed;         // empty, or one a strand; a closed strand holds each point once
  Attributes attributes;

  size_t size() const { return starts.size() - 1; }
  bool empty() const { return size() == 0; }
  bool isClosed(size_t strand) const { return !closed.empty() && closed[strand]; }
  std::span<const glm::vec3> operator[](size_t strand) const {
    return {points.data() + starts[strand], starts[strand + 1] - starts[strand]};
  }
  uint32_t segments(size_t strand) const;

  // Well-known attributes, one value a point. Empty if the strands have none.
  std::span<const float> widths() const { return attributes[attr::kWidth]; }
  std::span<const glm::vec3> colours() const { return attributes[attr::kColour]; }

  // Strands with no groups are all in group 0, which is named kUnnamedStrands.
  int32_t groupOf(size_t strand) const;
  std::string groupName(size_t strand) const;

  // Appends a strand's points. Set the attributes once all strands are added.
  void add(std::span<const glm::vec3> strand, bool isLoop = false);

  // Throws Error unless `starts` shares out the points in order, and `closed` and the attributes are complete.
  void check() const;
};

}  // namespace ringlet

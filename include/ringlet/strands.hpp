#pragma once

#include <cstdint>
#include <glm/vec3.hpp>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "ringlet/api.hpp"

namespace ringlet {

// The name of a group of strands that its file gives none.
constexpr std::string_view kUnnamedStrands = "strands";

// Control points of any number of strands, each root first. An optional array is either empty or complete.
struct RINGLET_API Strands {
  std::vector<glm::vec3> points;
  std::vector<uint32_t> starts{0};  // strand i is points[starts[i]] up to points[starts[i + 1]]
  std::vector<bool> closed;         // optional, one a strand; a closed strand holds each point once
  std::vector<float> widths;        // optional, one diameter a point
  std::vector<glm::vec3> colours;   // optional, one a point, sRGB from 0 to 1
  std::vector<uint32_t> groups;     // optional, one a strand: an index into groupNames
  std::shared_ptr<const std::vector<std::string>> groupNames;  // shared, as there may be one a strand

  size_t size() const { return starts.size() - 1; }
  bool empty() const { return size() == 0; }
  bool isClosed(size_t strand) const { return !closed.empty() && closed[strand]; }
  uint32_t groupOf(size_t strand) const { return groups.empty() ? 0 : groups[strand]; }
  std::string_view groupName(size_t strand) const {
    return groups.empty() ? kUnnamedStrands : (*groupNames)[groups[strand]];
  }
  std::span<const glm::vec3> operator[](size_t strand) const {
    return {points.data() + starts[strand], starts[strand + 1] - starts[strand]};
  }
  uint32_t segments(size_t strand) const;

  // Appends a strand, in the group of the last. The caller appends its widths and colours, if there are any.
  void add(std::span<const glm::vec3> strand, bool isLoop = false);
};

}  // namespace ringlet

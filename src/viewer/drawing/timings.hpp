#pragma once

#include <span>
#include <string>
#include <vector>

#include "ringlet/renderer.hpp"
#include "ringlet/view.hpp"

namespace ringlet::viewer {

// The choices whose cost people compare.
struct Combination {
  std::string curve;
  Pipeline pipeline = Pipeline::Compute;
  Lod lod = Lod::Auto;
  uint64_t strands = 0;

  bool operator==(const Combination&) const = default;
};

struct Timing {
  Combination combination;
  // Numbers everything else that a frame's cost depends on: camera, size, style. Only equal numbers compare fairly.
  uint64_t conditions = 0;
  std::vector<std::vector<PassTime>> frames;  // the latest ones, never none
};

// Adds a frame to its combination's row. Rows stay in the order in which they were first tried, and the oldest give
// way. Frames from earlier conditions are dropped from that row.
void record(std::vector<Timing>& timings, const Combination& combination, uint64_t conditions,
            std::vector<PassTime> frame);

double totalMilliseconds(std::span<const PassTime> frame);

// The frame of median length, which ignores the odd one that compiled a shader.
std::span<const PassTime> medianFrame(const Timing& timing);

}  // namespace ringlet::viewer

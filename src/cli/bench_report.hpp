#pragma once

#include "render/benchmark.hpp"

namespace ringlet::cli {

struct BenchReport {
  std::string device;
  bool software = false;  // whether the device is a driver that runs on the CPU
  std::string scene;      // the preset, or the files
  uint64_t strands = 0, segments = 0;
  glm::ivec2 size{0};
  int repeat = 0;
  std::vector<BenchResult> results;
};

std::string asTable(const BenchReport& report);
std::string asJson(const BenchReport& report);
std::string asCsv(const BenchReport& report);

}  // namespace ringlet::cli

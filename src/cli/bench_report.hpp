#pragma once

#include "app/benchmark.hpp"

namespace ringlet::cli {

// The cases that took turns at one point of the sweep.
struct BenchGroup {
  glm::ivec2 size{0};
  uint64_t strands = 0, segments = 0;
  std::vector<BenchResult> results;
  std::string view;  // its name in the default run, and otherwise empty
};

struct BenchReport {
  std::string command;
  std::string device, openGl;
  bool software = false;  // whether the device is a driver that runs on the CPU
  std::string scene;      // the preset, or the files
  int repeat = 0;
  std::string note;                // what was left out, if anything
  std::vector<BenchGroup> groups;  // never none
};

// The passes of all results, in the order in which they first appear.
std::vector<std::string> passNames(const BenchReport& report);

// What was timed, on what and how, in a few lines.
std::vector<std::string> captionOf(const BenchReport& report);

// These three have the same columns.
std::string asTable(const BenchReport& report);
std::string asJson(const BenchReport& report);
std::string asCsv(const BenchReport& report);

// An SVG picture: a bar for each result, divided into its passes. In bench_chart.cpp.
std::string asChart(const BenchReport& report);

}  // namespace ringlet::cli

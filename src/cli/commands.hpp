#pragma once

#include "app/settings/settings.hpp"

// The commands, and what each takes besides the settings. They throw Error or UsageError, and main reports it.
namespace ringlet::cli {

struct RenderOptions {
  std::string output;
  std::optional<int> accumulate;
  std::optional<std::string> frames;  // "A:B"
  std::optional<std::string> camera;  // a file of them
  int device = 0;
  int history = 0;
  double time = 0;  // of frame 0, in seconds
};

struct BenchOptions {
  std::vector<std::string> curves, pipelines, lods;  // each a name, a list with commas, or "all"
  std::vector<std::string> strands, sizes;           // each a value, or a list with commas
  int repeat = 5;
  int device = 0;
  double time = 0;              // of the first frame, in seconds
  std::string json, csv, plot;  // where to write them, if anywhere; "-" is standard output
  std::string command;          // the whole call, for the report
  std::string sceneFile;        // likewise, if there was one
};

struct ConvertOptions {
  std::string output;
  bool guides = false;
  bool withGuides = false;
  bool layers = false;
  std::optional<double> simplify;
  std::optional<double> time;         // of frame 0, in seconds
  std::optional<std::string> frames;  // "A:B"
  std::optional<int> samples;
  std::string on = "cpu";
  int device = 0;
};

struct InfoOptions {
  bool json = false;
  std::string sceneFile;  // from which the settings came, if any
};

struct PlotOptions {
  std::string points, output;
  std::vector<std::string> curves;  // as for bench
  bool closed = false;
  std::optional<glm::ivec2> size;
};

struct ViewOptions {
  std::string sceneFile;
  std::optional<int> device;
};

struct CheckOptions {
  int device = 0;
  std::optional<std::string> json;  // where to write it; empty or "-" is standard output
  std::vector<std::string> only;    // the groups to run; all if there are none
};

void view(const Settings& settings, const ViewOptions& options);
void render(const Settings& settings, const RenderOptions& options);
void bench(const Settings& settings, const BenchOptions& options);
void convert(const Settings& given, const ConvertOptions& options);
void info(const Settings& settings, const InfoOptions& options);
void plot(const PlotOptions& options);
void devices(bool json);
void check(const CheckOptions& options);

}  // namespace ringlet::cli

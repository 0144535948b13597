#pragma once

#include <map>

#include "app/animation.hpp"
#include "ringlet/renderer.hpp"

namespace ringlet {

// One way of drawing the scene.
struct BenchCase {
  std::string curveName;  // as it was asked for
  curve::Type curve;
  Pipeline pipeline = Pipeline::Compute;
  Lod lod = Lod::Auto;
};

struct Spread {
  double median = 0, min = 0, max = 0;
};

struct BenchResult {
  BenchCase benchCase;
  Spread frameMs;                // by the wall clock, from the first call until the GPU has finished
  std::vector<PassTime> passes;  // the median of each
  FrameCounts counts;
  size_t gpuBytes = 0;                 // every buffer and texture of the renderer that drew it
  uint64_t strands = 0, segments = 0;  // of what it drew
};

// The curve type of the scene's first groom, by which its timings are known.
curve::Type firstCurveOf(const Scene& scene);

// Whether the `lines` pipeline, which stores every point, can hold the scene.
bool fitsLines(const Scene& scene);

// What `lines` is timed on: the scene or, if that does not fit, its first groom with the solids of its shadow group.
Scene baselineOf(Scene scene);

// What each pipeline costs, what level of detail saves, and how the scene's curve compares with the commonest one. A
// scene that does not fit `lines` is drawn only with level of detail.
std::vector<BenchCase> defaultCases(const Scene& scene);

// The median frame of `lines` among `all` over that of `result`. Nothing if `lines` was not timed.
std::optional<double> speedOverLines(const BenchResult& result, std::span<const BenchResult> all);

// Times whole frames. The cases take turns, a frame each, so that a machine whose speed drifts is fair to all of them.
// From each round to the next the scene moves on by one frame, the camera and the lights orbit a little, and hair that
// does not move is treated as if it had. An OpenGL context must be current throughout its life.
class Benchmark {
 public:
  // Untimed frames of each case: one starts the history, and one compiles the shaders that follow motion.
  static constexpr size_t kWarmUp = 2;

  Benchmark(Project project, double seconds, std::span<const BenchCase> cases, size_t repeat);

  size_t framesDone() const { return frame_; }
  size_t frameCount() const { return runs_.size() * (kWarmUp + repeat_); }
  bool done() const { return frame_ == frameCount(); }

  // Draws the next frame and waits for it. Other drawing may come between steps.
  void step();

  // One for each case, in order, from the frames timed so far.
  std::vector<BenchResult> results() const;

 private:
  struct Run {
    BenchCase benchCase;
    std::vector<double> frameMs;
    std::vector<std::vector<PassTime>> passes;  // of each frame
    FrameCounts counts;
    size_t gpuBytes = 0;
  };

  void startRound(size_t round);

  Project project_;
  double start_;  // in seconds
  Animation animation_;
  Scene baseline_;           // which `lines` draws in every round
  Moment moment_;            // of this round
  double simulationMs_ = 0;  // what the hair's motion took in this round
  std::vector<Run> runs_;
  // Cases that differ only in their curve share a renderer: they need the same buffers and see the same hair, and a
  // renderer for each would take gigabytes when every curve is compared.
  std::map<std::pair<Pipeline, Lod>, Renderer> renderers_;
  size_t repeat_;
  size_t frame_ = 0;
};

}  // namespace ringlet

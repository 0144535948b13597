// What the host does for one frame of moving hair, on one core: 500 guides of 16 points, in wind, on a shaking head.

#include <benchmark/benchmark.h>

#include <glm/gtc/matrix_transform.hpp>

#include "motion/simulation.hpp"
#include "support/ball.hpp"

namespace ringlet {
namespace {

void simulateAndRefit(benchmark::State& state) {
  const auto shape = grownShape(test::ballHair(10, 50), 100'000, 85);
  Simulation simulation(shape, std::make_shared<Collider>(test::ball(), reachOf(*shape)),
                        {.wind = {3, 0, 0}, .gusts = 0.7f});
  const curve::Type curve;
  for ([[maybe_unused]] auto frame : state) {
    for (int64_t i = 0; i < Simulation::kStepsPerSecond / state.range(0); ++i) {
      const double angle = 0.5 * std::sin(0.1 * static_cast<double>(simulation.steps()));
      simulation.step(glm::rotate(glm::dmat4(1), angle, {0, 1, 0}));
    }
    benchmark::DoNotOptimize(fitGuides(*shape, poseOf(*shape, simulation.points()).get(), curve));
  }
}
BENCHMARK(simulateAndRefit)->ArgName("fps")->Arg(60)->Arg(30)->Unit(benchmark::kMillisecond);

void refit(benchmark::State& state) {
  const auto shape = grownShape(test::ballHair(10, 50), 100'000, 85);
  const curve::Type curve;
  for ([[maybe_unused]] auto frame : state) benchmark::DoNotOptimize(fitGuides(*shape, nullptr, curve));
}
BENCHMARK(refit)->Unit(benchmark::kMillisecond);

void buildCollider(benchmark::State& state) {
  const Mesh head = test::ball();
  for ([[maybe_unused]] auto each : state) benchmark::DoNotOptimize(Collider(head, boundsOf(head.positions)));
}
BENCHMARK(buildCollider)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace ringlet

BENCHMARK_MAIN();

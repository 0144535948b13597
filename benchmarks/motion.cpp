// What moving hair costs. The first group is the host's work for one frame, on one core; the second is whole frames.

#include "ringlet/motion.hpp"

#include <benchmark/benchmark.h>

#include <glm/gtc/matrix_transform.hpp>

#include "gl/context.hpp"
#include "ringlet/renderer.hpp"
#include "support/ball.hpp"
#include "support/bend.hpp"

namespace ringlet {
namespace {

constexpr NodeId kHead = 0, kHair = 1;
constexpr Physics kWindy{.wind = {3, 0, 0}, .gusts = 0.7f};

// 500 guides of 16 points.
std::shared_ptr<const Shape> grownHair() { return grownShape(test::ballHair(10, 50), 100'000, 15); }

// 100,000 strands of 16 points.
std::shared_ptr<const Shape> storedHair() {
  static const auto shape = storedShape(controlPoints(Groom{.shape = grownHair()}));
  return shape;
}

Scene ballWith(std::shared_ptr<const Shape> hair) {
  Scene scene;
  scene.add({.content = Solid{.mesh = std::make_shared<Mesh>(test::ball())}});
  scene.add({.content = Groom{.shape = std::move(hair)}, .parent = kHead});
  scene.add({.content = Light{{0.3f, 0.6f, 0.75f}}});
  return scene;
}

float swayAt(const benchmark::State& state) {
  return 0.5f * std::sin(0.1f * static_cast<float>(state.iterations() + 1));
}

void bendHead(Scene& scene, float angle) {
  Solid& head = scene.get<Solid>(kHead);
  test::movePoints(head.points, head.mesh->positions,
                   [&](glm::vec3 p) { return test::bentAndTwisted(p, angle, angle); });
}

void simulateOnATurningHead(benchmark::State& state) {
  Scene scene = ballWith(grownHair());
  Animator animator;
  animator.simulate(scene, kHair, kWindy, {kHead});
  while (state.KeepRunning()) {
    scene.nodes[kHead].parentFromNode = glm::rotate(glm::mat4(1), swayAt(state), {0, 1, 0});
    animator.advance(scene, 1. / static_cast<double>(state.range(0)));
    benchmark::DoNotOptimize(fitGuides(scene.get<Groom>(kHair)));
  }
}
BENCHMARK(simulateOnATurningHead)->ArgName("fps")->Arg(60)->Arg(30)->Unit(benchmark::kMillisecond);

void followABendingHead(benchmark::State& state) {
  Scene scene = ballWith(state.range(0) ? storedHair() : grownHair());
  Animator animator;
  animator.bind(scene, kHair, kHead);
  if (state.range(1)) animator.simulate(scene, kHair, kWindy, {kHead});
  bendHead(scene, 0);
  animator.advance(scene, 0);
  while (state.KeepRunning()) {
    bendHead(scene, swayAt(state));
    animator.advance(scene, 1. / 60);
  }
}
BENCHMARK(followABendingHead)
    ->ArgNames({"stored", "simulated"})
    ->ArgsProduct({{0, 1}, {0, 1}})
    ->Unit(benchmark::kMillisecond);

// The moving frame takes turns between two sets of points a hair's width apart, so both draw the same picture.
void drawStoredStrands(benchmark::State& state) {
  static const gl::HeadlessContext context;
  Scene scene = ballWith(storedHair());
  const std::vector<glm::vec3>& rest = pathsOf(*storedHair()).points;
  const glm::ivec2 size(1920, 1080);
  const View view{.camera = cameraOf(LookAt{.eye = {0, -0.07f, 0.9f}, .target = {0, -0.07f, 0}}, size), .size = size};
  Renderer renderer;
  const auto drawFrame = [&](bool odd) {
    const glm::vec3 step(odd ? 1e-4f : 0, 0, 0);
    if (state.range(0)) test::movePoints(scene.get<Groom>(kHair).points, rest, [&](glm::vec3 p) { return p + step; });
    renderer.draw(scene, view);
    gl::finish();
  };
  for (const bool odd : {false, true}) drawFrame(odd);  // compiles the shaders
  const gl::Traffic before = gl::traffic();
  while (state.KeepRunning()) drawFrame(state.iterations() % 2 == 1);
  const auto aFrame = [](uint64_t count) {
    return benchmark::Counter(static_cast<double>(count), benchmark::Counter::kAvgIterations);
  };
  state.counters["allocations"] = aFrame(gl::traffic().allocations - before.allocations);
  state.counters["uploadedBytes"] = aFrame(gl::traffic().uploadedBytes - before.uploadedBytes);
}
BENCHMARK(drawStoredStrands)
    ->ArgName("moving")
    ->Arg(0)
    ->Arg(1)
    ->Iterations(10)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace ringlet

BENCHMARK_MAIN();

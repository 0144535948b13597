// What each curve type costs with no rasteriser: segments fitted and evaluated a second, on one CPU core and in
// compute. Also the hybrid's closed-form fit against the paper's bisection.

#include <benchmark/benchmark.h>

#include <cmath>
#include <cstdio>
#include <numbers>
#include <random>

#include "gl/context.hpp"
#include "groom/growth/grower.hpp"
#include "render/gpu_scene/batch.hpp"

namespace ringlet {
namespace {

using Knot = curve::Knot<float>;

constexpr uint32_t kSegments = 85;
constexpr uint32_t kSamples = 2;  // a segment, each a position and a tangent
constexpr float kRightAngle = std::numbers::pi_v<float> / 2;

// Unevenly sampled planar waves, which every type accepts.
Strands waves(size_t count) {
  std::mt19937 random(1);
  std::uniform_real_distribution<float> unit;
  Strands strands;
  std::vector<glm::vec3> points(kSegments + 1);
  while (strands.size() < count) {
    float y = unit(random);
    for (glm::vec3& point : points) {
      y += 0.003f + 0.003f * unit(random);
      point = {0.01f * std::sin(100 * y), y, 0};
    }
    strands.add(points);
  }
  return strands;
}

void onCpu(benchmark::State& state, const curve::Type& type) {
  const Strands strands = waves(100);
  std::vector<Knot> knots;
  while (state.KeepRunning()) {
    glm::vec3 sum(0);
    for (size_t strand = 0; strand < strands.size(); ++strand) {
      knots.clear();
      curve::fit<float>(type, strands[strand], false, knots);
      for (uint32_t i = 0; i < kSegments * kSamples; ++i) {
        const float t = (static_cast<float>(i % kSamples) + 0.5f) / kSamples;
        const auto jet = curve::evaluate<float>(type, knots[i / kSamples], knots[i / kSamples + 1], t);
        sum += jet.position + jet.velocity;
      }
    }
    benchmark::DoNotOptimize(sum);
  }
  state.SetItemsProcessed(state.iterations() * totalSegments(strands));
}

void inCompute(benchmark::State& state, const curve::Type& type) {
  static const auto shape = storedShape(waves(50'000));
  const Groom groom{.shape = shape, .curve = type};
  const Groom* grooms[] = {&groom};
  Batch batch(false);
  batch.update(grooms, false);
  batch.bind();

  std::vector<shader::SampleJob> list;
  for (const StrandId id : exportOrder(*shape)) list.push_back({id.patch, id.index, 0, kSegments});
  const gl::Buffer jobs(list);
  const gl::Buffer sums(list.size() * sizeof(glm::vec4));
  const gl::Buffer packed(shader::GROOMS_A_PAGE * sizeof(shader::PackedGroom));
  jobs.bindStorage(shader::INPUT_STORAGE);
  sums.bindStorage(shader::OUTPUT_STORAGE);
  packed.bindUniforms(shader::GROOM_UNIFORMS);

  gl::Programs programs;
  programs.use(variants::sum(batch.source()));
  programs.set<uint32_t>("jobCount", list.size());
  programs.set<uint32_t>("samples", kSamples);
  const auto run = [&] {
    gl::dispatch(list.size(), shader::GROUP);
    gl::finish();
  };
  run();
  while (state.KeepRunning()) run();
  state.SetItemsProcessed(state.iterations() * shape->segments);
}

// Yuksel 2020, section 4.3. The far neighbour ends one axis of the ellipse and the point ends the other, so the centre
// lies on the circle over their chord. Bisection finds where on it the ellipse also meets the near neighbour.
Knot bisectedEllipse(glm::vec3 previous, glm::vec3 point, glm::vec3 next) {
  const bool previousIsFar = glm::distance(previous, point) > glm::distance(next, point);
  const glm::vec3 far = (previousIsFar ? previous : next) - point;
  const glm::vec3 near = (previousIsFar ? next : previous) - point;
  const float farLength = glm::length(far);
  const glm::vec3 along = far / farLength;
  const float x = glm::dot(near, along);
  const float y = glm::length(near - x * along);
  const glm::vec3 across = (near - x * along) / y;

  float angle = kRightAngle / 2;
  float step = angle / 2;
  float s = 0, c = 0, sinArc = 0, cosArc = 0;
  for (int i = 0; i <= 16; ++i, step /= 2) {
    s = std::sin(angle);
    c = std::cos(angle);
    sinArc = (y * c - x * s) / (farLength * s);
    cosArc = 1 - (x * c + y * s) / (farLength * c);
    angle += sinArc < 0 || cosArc < 0 || sinArc * sinArc + cosArc * cosArc < 1 ? -step : step;
  }
  const glm::vec3 toCentre = farLength * c * (c * along + s * across);
  const float arc = std::atan2(sinArc, cosArc);
  return previousIsFar ? Knot{point, toCentre - far, toCentre, kRightAngle, arc}
                       : Knot{point, far - toCentre, toCentre, arc, kRightAngle};
}

// A closed path of random sharp turns, at every one of which the hybrid takes the ellipse.
std::vector<glm::vec3> sharpTurns() {
  std::mt19937 random(2);
  std::uniform_real_distribution<float> spread(-0.25f, 0.25f);
  std::vector<glm::vec3> points(4096);
  for (size_t i = 0; i < points.size(); ++i) {
    points[i] = glm::vec3(i % 2, 0, 0) + glm::vec3{spread(random), spread(random), spread(random)};
  }
  return points;
}

void bisect(std::span<const glm::vec3> p, std::vector<Knot>& knots) {
  for (size_t i = 0; i < p.size(); ++i) {
    knots.push_back(bisectedEllipse(p[i > 0 ? i - 1 : p.size() - 1], p[i], p[i + 1 < p.size() ? i + 1 : 0]));
  }
}

void fitHybrid(std::span<const glm::vec3> points, std::vector<Knot>& knots) {
  curve::fit<float>({}, points, true, knots);
}

// The comparison means something only if both find the same ellipses.
bool fitsAgree() {
  std::vector<Knot> ours, theirs;
  fitHybrid(sharpTurns(), ours);
  bisect(sharpTurns(), theirs);
  return std::ranges::equal(ours, theirs, [](const Knot& a, const Knot& b) {
    return glm::distance(a.a, b.a) + glm::distance(a.b, b.b) < 1e-3f;
  });
}

void ellipseFit(benchmark::State& state, decltype(bisect)* fit) {
  const std::vector<glm::vec3> points = sharpTurns();
  std::vector<Knot> knots;
  while (state.KeepRunning()) {
    knots.clear();
    fit(points, knots);
    benchmark::DoNotOptimize(knots.data());
  }
  state.SetItemsProcessed(state.iterations() * points.size());
}

}  // namespace
}  // namespace ringlet

int main(int argc, char** argv) try {
  using namespace ringlet;
  benchmark::Initialize(&argc, argv);
  if (!fitsAgree()) throw std::logic_error("the bisection and the closed form disagree");
  const gl::HeadlessContext context;
  benchmark::AddCustomContext("device", gl::deviceName());

  benchmark::RegisterBenchmark("ellipse/hybrid", ellipseFit, fitHybrid);
  benchmark::RegisterBenchmark("ellipse/bisection", ellipseFit, bisect);
  for (const curve::Family& family : curve::families()) {
    const curve::Type type(family.name);
    benchmark::RegisterBenchmark(("cpu/" + type.name()).c_str(), onCpu, type);
    if (type.runsOnGpu())
      benchmark::RegisterBenchmark(("compute/" + type.name()).c_str(), inCompute, type)->UseRealTime();
  }
  benchmark::RunSpecifiedBenchmarks();
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "curve_benchmark: %s\n", error.what());
  return 1;
}

// Fits the constants of shaders/shade/fitted.glsl to path traces, and prints them in order. run.py runs it.
//
// Each scene is drawn once, keeping a sample of what the shading was given. The shaders' own scattering code, compiled
// here as C++, then says how the picture would change with other constants.

#include <fmt/core.h>

#include <Eigen/Cholesky>
#include <bit>
#include <fstream>
#include <future>
#include <nlohmann/json.hpp>

#include "recording.hpp"

namespace ringlet::look {
namespace {

using namespace shader;

struct Model {
  static float max(float a, float b) { return std::max(a, b); }
  static float sqrt(float x) { return std::sqrt(x); }
  static float exp(float x) { return std::exp(x); }
  static vec3 max(vec3 v, float least) { return glm::max(v, least); }
  static vec3 sqrt(vec3 v) { return glm::sqrt(v); }
  static vec3 exp(vec3 v) { return glm::exp(v); }

// Clang makes a struct from parentheses only from version 16.
#define Bearing(...) (Bearing{__VA_ARGS__})
#define Gathered(...) (Gathered{__VA_ARGS__})
#define Medium(...) (Medium{__VA_ARGS__})
#define Rod(...) (Rod{__VA_ARGS__})
#define Shares(...) (Shares{__VA_ARGS__})
#define Spoke(...) (Spoke{__VA_ARGS__})
#define FITTED float
#include "shaders/shade/fitted.glsl"
#include "shaders/shade/medium.glsl"
#include "shaders/shade/scattering.glsl"
};

constexpr int kConstants = sizeof(Model) / sizeof(float);
using Logarithms = Eigen::Matrix<float, kConstants, 1>;  // so that every constant stays positive

Model modelOf(const Logarithms& logarithms) {
  std::array<float, kConstants> constants{};
  Logarithms::Map(constants.data()) = logarithms.array().exp();
  return std::bit_cast<Model>(constants);
}

// Each block's mean of the light that the model gives, over the last of the frames.
[[gnu::flatten]] std::vector<vec4> scatteredBlocks(Model model, const Recording& recording, size_t frames = SIZE_MAX) {
  frames = std::min(frames, recording.frames.size());
  const int across = recording.side / kBlock;
  std::vector<vec4> blocks(static_cast<size_t>(across) * across);
  for (const RecordedFrame& frame : std::span(recording.frames).last(frames)) {
    for (size_t at = 0; at < frame.numbers.size(); at += 5 + 2 * frame.lights.size()) {
      const vec4* n = &frame.numbers[at];
      const Model::Receiver receiver{n[0].w > 0, n[1], n[2], n[3], 0, n[1].w, n[6].w, n[2].w, n[3].w, n[4].w};
      Model::Gathered sum{};
      for (size_t i = 0; i < frame.lights.size(); ++i) {
        const vec4 hair = n[5 + 2 * i], solid = n[6 + 2 * i];
        const PackedLight& light = frame.lights[i];
        const Model::Shadowing shadowing{hair.x, hair.y, hair.z, hair.w, solid.x, solid.y, solid.z};
        if (i < frame.directLights) sum = model.withShine(sum, receiver, light.direction, light.colour, shadowing);
        for (int side = 0; side < 2 && light.direction.w > 0; ++side)
          sum = model.withRod(sum, receiver, light, side, shadowing);
      }
      const vec3 albedo = receiver.isHair
                              ? model.albedoOf(receiver.absorption, model.cosineFrom(model.sinEyeOf(receiver)))
                              : vec3(n[4]);
      const glm::ivec2 block = glm::ivec2(n[0]) / kBlock;
      blocks[block.y * across + block.x] += vec4(n[0].z * albedo * model.scatteredLight(sum, receiver), 0);
    }
  }
  for (vec4& block : blocks) block /= static_cast<float>(kBlock * kBlock * frames);
  return blocks;
}

std::vector<vec4> blocksOf(const std::vector<vec4>& pixels, int side) {
  std::vector<vec4> blocks(pixels.size() / kBlock / kBlock);
  for (int i = 0; i < side * side; ++i)
    blocks[i / side / kBlock * (side / kBlock) + i % side / kBlock] += pixels[i] / float{kBlock * kBlock};
  return blocks;
}

// As a picture would show it, clipped at white.
vec3 labOf(vec4 light) {
  const glm::mat3 rgbToXyz(0.4339, 0.2126, 0.0177, 0.3762, 0.7152, 0.1095, 0.1899, 0.0722, 0.8728);
  const vec3 xyz = rgbToXyz * glm::min(vec3(light), light.a);
  const vec3 f = glm::mix(7.787f * xyz + 16.f / 116, glm::pow(glm::abs(xyz), vec3(1.f / 3)),
                          glm::greaterThan(xyz, vec3(0.008856f)));
  return {116 * f.y - 16, 500 * (f.x - f.y), 200 * (f.y - f.z)};
}

struct Case {
  Case(const std::vector<std::string>& settings, const std::string& path)
      : recording(record(settings)),
        rest(blocksOf(recording.pixels, recording.side)),
        reference(blocksOf(readReference(path, recording.side), recording.side)) {
    const std::vector<vec4> scattered = scatteredBlocks({}, recording);
    for (size_t i = 0; i < rest.size(); ++i) rest[i] -= scattered[i];
  }

  // In CIELAB: a column for each block of the subject.
  Eigen::Matrix3Xf errors(const std::vector<vec4>& scattered) const {
    std::vector<vec3> found;
    for (size_t i = 0; i < rest.size(); ++i) {
      if (reference[i].a > 0.1f) found.push_back(labOf(rest[i] + scattered[i]) - labOf(reference[i]));
    }
    return Eigen::Matrix3Xf::Map(&found.at(0).x, 3, std::ssize(found));
  }

  Recording recording;
  std::vector<vec4> rest;  // of the picture's light, without the model's
  std::vector<vec4> reference;
};

// The normal equations of one step. Blocks are weighted so that the steps minimise the mean colour difference, and
// cases so that the worst count for more.
struct Step {
  Eigen::MatrixXf curvature = Eigen::MatrixXf::Zero(kConstants, kConstants);
  Logarithms slope = Logarithms::Zero();
  float difference = 0;
};

Step stepFor(const Case& one, const Logarithms& logarithms) {
  constexpr float kNudge = 0.01f, kNoise = 1.5f;
  constexpr size_t kFramesForSlopes = 10;
  const std::vector<vec4> scattered = scatteredBlocks(modelOf(logarithms), one.recording);
  const std::vector<vec4> rough = scatteredBlocks(modelOf(logarithms), one.recording, kFramesForSlopes);
  const Eigen::Matrix3Xf errors = one.errors(scattered);
  const float difference = errors.colwise().norm().mean();
  const Eigen::ArrayXf lengths = (errors.colwise().squaredNorm().array() + kNoise * kNoise).sqrt();
  const Eigen::VectorXf weights = (difference / static_cast<float>(errors.cols()) / lengths).sqrt();
  Eigen::MatrixXf jacobian(errors.size(), kConstants);
  for (int i = 0; i < kConstants; ++i) {
    std::vector<vec4> nudged =
        scatteredBlocks(modelOf(logarithms + kNudge * Logarithms::Unit(i)), one.recording, kFramesForSlopes);
    for (size_t block = 0; block < nudged.size(); ++block) nudged[block] += scattered[block] - rough[block];
    const Eigen::Matrix3Xf change = (one.errors(nudged) - errors) * weights.asDiagonal();
    jacobian.col(i) = change.reshaped() / kNudge;
  }
  return {jacobian.transpose() * jacobian, jacobian.transpose() * (errors * weights.asDiagonal()).reshaped(),
          difference};
}

// Damped Gauss-Newton steps.
Logarithms fit(const std::vector<Case>& cases, int steps) {
  constexpr float kDamping = 0.02f, kLongestStep = 0.5f;
  const auto start = std::bit_cast<std::array<float, kConstants>>(Model{});
  Logarithms logarithms = Logarithms::Map(start.data()).array().log();
  for (int i = 0; i < steps; ++i) {
    std::vector<std::future<Step>> parts;
    parts.reserve(cases.size());
    for (const Case& one : cases) parts.push_back(std::async(std::launch::async, stepFor, std::cref(one), logarithms));
    Step sum;
    for (std::future<Step>& part : parts) {
      const Step step = part.get();
      sum = {sum.curvature + step.curvature, sum.slope + step.slope, sum.difference + step.difference};
    }
    const auto count = static_cast<float>(cases.size());
    fmt::print(stderr, "before step {}: mean difference {:.3f}\n", i + 1, sum.difference / count);
    sum.curvature.diagonal().array() += kDamping * count;
    const Logarithms change = sum.curvature.ldlt().solve(sum.slope);
    logarithms -= change.cwiseMin(kLongestStep).cwiseMax(-kLongestStep);
  }
  return logarithms;
}

}  // namespace
}  // namespace ringlet::look

int main(int count, char** arguments) try {
  using namespace ringlet::look;
  if (count != 2) throw std::invalid_argument("give the job that run.py wrote");
  const nlohmann::json job = nlohmann::json::parse(std::ifstream(arguments[1]));
  std::vector<Case> cases;
  for (const nlohmann::json& one : job.at("cases")) cases.emplace_back(one.at("settings"), one.at("reference"));
  for (const float logarithm : fit(cases, job.at("steps"))) fmt::print("{:.4g}\n", std::exp(logarithm));
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "fit_scattering: %s\n", error.what());
  return 1;
}

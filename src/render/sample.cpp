#include <algorithm>

#include "gl/context.hpp"
#include "gl/state.hpp"
#include "groom/growth/grower.hpp"
#include "render/gpu_scene/batch.hpp"
#include "ringlet/error.hpp"
#include "ringlet/renderer.hpp"

namespace ringlet {
namespace {

using namespace shader;

// The strands as they are exported, with the right number of points but none of their positions.
Strands outlineOf(const Groom& groom) {
  const Shape& shape = *groom.shape;
  if (!shape.grown()) return *shape.stored;
  checkPointCount(shape.segments + shape.strands);
  Strands strands;
  for (uint32_t i = 0; i < shape.strands; ++i) strands.starts.push_back((i + 1) * (shape.patches[0].segments + 1));
  strands.points.resize(strands.starts.back());
  strands.attributes = growAttributes(groom, exportOrder(shape));
  return strands;
}

// Collects runs, and evaluates them whenever their samples would fill a buffer of a fixed size.
class Sampler {
 public:
  Sampler(const Groom& groom, uint32_t samples, Pipeline pipeline)
      : samples_(samples), pipeline_(pipeline), batch_(groom.shape->grown()) {
    const Groom* grooms[] = {&groom};
    batch_.update(grooms, false);
    groom_ = gl::Buffer(std::vector(GROOMS_A_PAGE, PackedGroom{.style = packStyle(groom)}));
    groom_.bindUniforms(GROOM_UNIFORMS);
    batch_.runSections(programs_);
  }

  // The run's samples, its last point included, go to the start of `out`, as far as they fit.
  void add(StrandId strand, uint32_t first, uint32_t last, std::span<vec3> out) {
    constexpr size_t kMostSamples = size_t{1} << 20;
    const size_t count = size_t{last - first} * samples_ + 1;
    if (sampleCount_ + count > kMostSamples) flush();
    jobs_.push_back({strand.patch, strand.index, first, last, static_cast<uint>(sampleCount_)});
    outputs_.push_back(out.first(std::min(count, out.size())));
    sampleCount_ += count;
  }

  void flush() {
    if (jobs_.empty()) return;
    const gl::Buffer jobs(jobs_);
    const gl::Buffer output(sampleCount_ * sizeof(vec4));
    jobs.bindStorage(INPUT_STORAGE);
    output.bindStorage(OUTPUT_STORAGE);
    programs_.use(variants::sample(pipeline_, batch_.source()));
    programs_.set<uint32_t>("jobCount", jobs_.size());
    constexpr uint32_t kHighestLevel = 64;  // the least that OpenGL allows
    for (uint32_t first = 0; first < samples_; first += kHighestLevel) {
      programs_.set<glm::uvec3>("sampling", {first, std::min(samples_ - first, kHighestLevel), samples_});
      launch();
    }

    std::vector<vec4> samples(sampleCount_);
    gl::finish();  // first, since zink does not wait for what a tessellation shader writes
    output.read<vec4>(samples);
    for (size_t i = 0; i < jobs_.size(); ++i) {
      std::copy_n(samples.begin() + jobs_[i].firstSample, outputs_[i].size(), outputs_[i].begin());
    }
    jobs_.clear();
    outputs_.clear();
    sampleCount_ = 0;
  }

 private:
  void launch() const {
    if (pipeline_ == Pipeline::Compute) return gl::dispatch(jobs_.size(), GROUP);
    noAttachments_.bind(nullptr, nullptr, {1, 1});
    noAttributes_.bind();
    glEnable(GL_RASTERIZER_DISCARD);
    glDrawArrays(GL_PATCHES, 0, jobs_.size());
    glDisable(GL_RASTERIZER_DISCARD);
  }

  uint32_t samples_;
  Pipeline pipeline_;
  gl::Programs programs_;
  Batch batch_;
  gl::Buffer groom_;
  gl::Framebuffer noAttachments_;
  gl::VertexArray noAttributes_;
  std::vector<SampleJob> jobs_;
  std::vector<std::span<vec3>> outputs_;
  size_t sampleCount_ = 0;
};

}  // namespace

Strands sampleOnGpu(const Groom& groom, uint32_t samples, Pipeline pipeline) {
  if (!groom.shape) throw UsageError("the groom has no shape to sample");
  if (samples == 0) throw UsageError("a segment needs at least one sample");
  if (pipeline == Pipeline::Lines) throw UsageError("the lines pipeline evaluates no curves, so it cannot sample them");
  gl::checkContext();
  const gl::ScopedState glState;
  const Shape& shape = *groom.shape;
  Strands result = sampleLayout(outlineOf(groom), samples);
  Sampler sampler(groom, samples, pipeline);
  size_t strand = 0;
  const std::vector<StrandId> order = exportOrder(shape);
  for (const StrandId id : order) {
    while (result[strand].empty()) ++strand;
    const std::span points = std::span(result.points).subspan(result.starts[strand], result[strand].size());
    const uint32_t segments = points.size() < 2 ? 0 : result.segments(strand) / samples;
    if (segments == 0) points[0] = growStrands(groom, {&id, 1}).points[0];
    for (uint32_t first = 0; first < segments; first += LONGEST_RUN) {
      sampler.add(id, first, std::min(first + LONGEST_RUN, segments), points.subspan(size_t{first} * samples));
    }
    ++strand;
  }
  sampler.flush();
  return result;
}

}  // namespace ringlet

#include "render/gpu_scene/skinned_points.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "render/frame.hpp"
#include "render/variants.hpp"
#include "ringlet/error.hpp"

namespace ringlet {

SkinnedPoints::SkinnedPoints(const Strands& strands, std::shared_ptr<const Roots> roots, const gl::Buffer& target,
                             uint32_t firstPoint)
    : roots_(std::move(roots)), firstPoint_(firstPoint), target_(GL_R32F, target) {
  const auto most = static_cast<size_t>(gl::limit(GL_MAX_TEXTURE_BUFFER_SIZE)) / 3;
  if (firstPoint + strands.points.size() > most) {
    throw Error(fmt::format("this graphics driver can bind stored strands of at most {} points in all", most));
  }
  std::vector<glm::uvec4> texels;  // see skin.comp
  texels.reserve(3 * strands.size());
  for (size_t i = 0; i < strands.size(); ++i) {
    const MeshPlace& place = roots_->places[i];
    const auto points = static_cast<uint32_t>(strands[i].size());
    texels.emplace_back(place.corners, strands.starts[i]);
    texels.emplace_back(glm::floatBitsToUint(place.weights), points);
    texels.emplace_back(glm::floatBitsToUint(place.in(roots_->vertices)), 0);
    mostPoints_ = std::max(mostPoints_, points);
  }
  rootTable_.reserve(texels.size());
  rootTable_.buffer().write<glm::uvec4>(0, texels);
  skinTable_.reserve(2 * roots_->vertices.size());
  given_.reserve(strands.points.size());
  uploaded_.forget();
}

bool SkinnedPoints::update(const Points& given, std::span<const glm::vec3> atRest,
                           const std::shared_ptr<const Skinning>& skinning) {
  stale_ |= uploaded_.update(given, atRest, given_.buffer(), 0);
  if (skinning == skinning_) return stale_;
  std::vector<glm::vec4> texels;
  texels.reserve(2 * skinning->positions.size());
  for (size_t i = 0; i < skinning->positions.size(); ++i) {
    const glm::quat& turn = skinning->turns[i];
    texels.insert(texels.end(), {glm::vec4(skinning->positions[i], 0), glm::vec4(turn.x, turn.y, turn.z, turn.w)});
  }
  skinTable_.buffer().write<glm::vec4>(0, texels);
  skinning_ = skinning;
  stale_ = true;
  return true;
}

void SkinnedPoints::run(gl::Programs& programs) {
  constexpr uint32_t kPointsARound = 8192;  // well under the 65,000 turns at which llvmpipe ends a loop
  if (!stale_) return;
  programs.use(variants::skin());
  given_.texture().bindSampler(shader::POINT_TEXTURE);
  rootTable_.texture().bindSampler(shader::STRAND_TEXTURE);
  skinTable_.texture().bindSampler(shader::ORIENTATION_TEXTURE);
  target_.bindImage(shader::OUTPUT_IMAGE);
  programs.set<uint32_t>("strandCount", roots_->places.size());
  programs.set<uint32_t>("firstTarget", firstPoint_);
  for (uint32_t first = 0; first < mostPoints_; first += kPointsARound) {
    programs.set<glm::uvec2>("pointRange", {first, first + kPointsARound});
    gl::dispatch(roots_->places.size(), shader::GROUP);
  }
  glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT);
  stale_ = false;
}

}  // namespace ringlet

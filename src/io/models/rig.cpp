#include "io/models/rig.hpp"

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>

namespace ringlet::io {
namespace {

glm::dquat unitQuaternion(std::span<const float> xyzw) {
  return glm::normalize(glm::dquat(xyzw[3], xyzw[0], xyzw[1], xyzw[2]));
}

// glTF 2.0, appendix C.
std::vector<float> valueAt(const Channel& channel, double time) {
  const bool cubic = channel.interpolation == Channel::Interpolation::Cubic;
  const size_t width = channel.values.size() / channel.times.size() / (cubic ? 3 : 1);
  // `side` is -1 for the tangent that comes in, and 1 for the one that goes out.
  const auto of = [&](size_t key, int side = 0) {
    return std::span(channel.values).subspan((cubic ? 3 * key + 1 + side : key) * width, width);
  };
  const size_t next = std::ranges::upper_bound(channel.times, static_cast<float>(time)) - channel.times.begin();
  const size_t key = std::max<size_t>(next, 1) - 1;
  std::vector<float> value(of(key).begin(), of(key).end());
  if (next == 0 || next == channel.times.size() || channel.interpolation == Channel::Interpolation::Step) return value;

  const float span = channel.times[next] - channel.times[key];
  const float t = std::clamp(static_cast<float>(time - channel.times[key]) / span, 0.f, 1.f);
  if (!cubic && channel.target == Channel::Target::Rotation) {
    const glm::quat turn = glm::slerp(unitQuaternion(of(key)), unitQuaternion(of(next)), double{t});
    return {turn.x, turn.y, turn.z, turn.w};
  }
  for (size_t i = 0; i < width; ++i) {
    value[i] = glm::mix(value[i], of(next)[i], cubic ? t * t * (3 - 2 * t) : t);
    if (cubic) value[i] += span * t * (1 - t) * ((1 - t) * of(key, 1)[i] - t * of(next, -1)[i]);
  }
  return value;
}

void animate(RigNode& node, Channel::Target target, std::vector<float> value) {
  if (target == Channel::Target::Weights) {
    node.weights = std::move(value);
    return;
  }
  node.matrix.reset();
  if (target == Channel::Target::Rotation) {
    node.rotation = unitQuaternion(value);
  } else {
    (target == Channel::Target::Scale ? node.scale : node.translation) = glm::dvec3(value[0], value[1], value[2]);
  }
}

glm::dmat4 parentFromRigNode(const RigNode& node) {
  if (node.matrix) return *node.matrix;
  return glm::scale(glm::translate(glm::dmat4(1), node.translation) * glm::mat4_cast(node.rotation), node.scale);
}

}  // namespace

bool areKeyTimes(std::span<const float> times) {
  const auto isTime = [](float seconds) { return std::abs(seconds) < 1e9f; };
  return !times.empty() && std::ranges::all_of(times, isTime) && std::ranges::is_sorted(times);
}

double RigClip::start() const {
  return std::ranges::min_element(channels, {}, [](const Channel& each) { return each.times.front(); })->times.front();
}

double RigClip::end() const {
  return std::ranges::max_element(channels, {}, [](const Channel& each) { return each.times.back(); })->times.back();
}

RigPose::RigPose(const Rig& rig, std::span<const Channel> channels, double time) : nodes_(rig.nodes) {
  for (const Channel& channel : channels) animate(nodes_[channel.node], channel.target, valueAt(channel, time));
  for (const RigNode& node : nodes_) {
    worldFromNode_.push_back(node.parent ? worldFromNode_[*node.parent] * parentFromRigNode(node)
                                         : parentFromRigNode(node));
  }
}

// Linear blend skinning. The last entry of a blended matrix is the sum of its weights.
void RigPose::deform(const RigMesh& mesh, std::vector<glm::vec3>& positions, std::span<glm::vec3> normals) const {
  std::vector<glm::vec3> morphed = mesh.positions;
  const std::vector<float>& weights = nodes_[mesh.node].weights;
  for (size_t target = 0; target < std::min(weights.size(), mesh.morphs.size()); ++target) {
    for (size_t i = 0; weights[target] != 0 && i < mesh.morphs[target].size(); ++i) {
      morphed[i] += weights[target] * mesh.morphs[target][i];
    }
  }
  std::vector<glm::mat4> bones, blends(mesh.influences.empty() ? 0 : morphed.size(), glm::mat4(0));
  bones.reserve(mesh.bones.size());
  for (const RigMesh::Bone& bone : mesh.bones) bones.emplace_back(worldFromNode_[bone.node] * bone.boneFromMesh);
  for (const auto& [vertex, bone, weight] : mesh.influences) blends[vertex] += weight * bones[bone];

  const glm::mat4 rigid = worldFromNode_[mesh.node];
  for (size_t i = 0; i < morphed.size(); ++i) {
    const glm::mat4& matrix = blends.empty() || !(blends[i][3][3] > 0) ? rigid : blends[i];
    positions.emplace_back(matrix * glm::vec4(morphed[i], 1) / matrix[3][3]);
    if (!normals.empty()) normals[i] = glm::transpose(glm::inverse(glm::mat3(matrix))) * normals[i];
  }
}

}  // namespace ringlet::io

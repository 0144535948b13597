#pragma once

#include <glm/gtc/quaternion.hpp>
#include <optional>
#include <span>
#include <string>
#include <vector>

// A character as glTF and FBX describe it: a tree of nodes, skinned meshes with morph targets, and clips of keyframes.
// Readers check every index and count, so nothing here can fail.
namespace ringlet::io {

struct RigNode {
  std::string name;
  std::optional<uint32_t> parent;  // which comes before it
  glm::dvec3 translation{0.}, scale{1.};
  glm::dquat rotation{1, 0, 0, 0};
  std::optional<glm::dmat4> matrix;  // takes the place of those three, until a clip moves the node
  std::vector<float> weights;        // of its meshes' morph targets
};

// The vertices of one mesh under one node.
struct RigMesh {
  struct Bone {
    uint32_t node;
    glm::dmat4 boneFromMesh;  // the inverse bind matrix
  };
  struct Influence {
    uint32_t vertex, bone;
    float weight;
  };

  uint32_t node = 0;  // which carries the vertices that no bone does
  std::vector<glm::vec3> positions;
  std::vector<std::vector<glm::vec3>> morphs;  // each moves every vertex by so much, or is empty
  std::vector<Bone> bones;
  std::vector<Influence> influences;
};

struct Channel {
  enum class Target { Translation, Rotation, Scale, Weights };
  enum class Interpolation { Step, Linear, Cubic };

  uint32_t node = 0;
  Target target = Target::Translation;
  Interpolation interpolation = Interpolation::Linear;
  std::vector<float> times;   // in seconds; at least one, finite and in order
  std::vector<float> values;  // for each key: XYZ, XYZW or the weights; if cubic, between its two tangents
};

// Whether they would do as Channel::times.
bool areKeyTimes(std::span<const float> times);

struct RigClip {
  std::string name;
  std::vector<Channel> channels;  // at least one

  double start() const;
  double end() const;
};

struct Rig {
  std::vector<RigNode> nodes;
  std::vector<RigMesh> meshes;
  std::vector<RigClip> clips;
};

// The nodes of a rig at one time.
class RigPose {
 public:
  explicit RigPose(const Rig& rig, std::span<const Channel> channels = {}, double time = 0);

  // Appends the mesh's vertices, in the world. Turns its normals to match, if it is given them.
  void deform(const RigMesh& mesh, std::vector<glm::vec3>& positions, std::span<glm::vec3> normals = {}) const;

 private:
  std::vector<RigNode> nodes_;
  std::vector<glm::dmat4> worldFromNode_;
};

}  // namespace ringlet::io

#include "io/formats/gltf/gltf.hpp"

#include <algorithm>
#include <glm/gtc/type_ptr.hpp>
#include <numeric>

#include "io/bytes/text.hpp"
#include "io/formats/gltf/gltf_materials.hpp"

namespace ringlet::io {
namespace {

RigNode rigNodeOf(const tinygltf::Node& node, std::optional<uint32_t> parent) {
  RigNode result{.name = node.name, .parent = parent, .weights = {node.weights.begin(), node.weights.end()}};
  if (node.translation.size() == 3) result.translation = glm::make_vec3(node.translation.data());
  if (node.scale.size() == 3) result.scale = glm::make_vec3(node.scale.data());
  if (const std::vector<double>& q = node.rotation; q.size() == 4)
    result.rotation = glm::normalize(glm::dquat(q[3], q[0], q[1], q[2]));
  if (node.matrix.size() == 16) result.matrix = glm::make_mat4(node.matrix.data());
  return result;
}

void addPrimitives(int mode, std::vector<uint32_t> v, MeshSurface& surface) {
  if (mode == TINYGLTF_MODE_LINE_LOOP && !v.empty()) v.push_back(v.front());
  if ((mode == TINYGLTF_MODE_LINE_STRIP || mode == TINYGLTF_MODE_LINE_LOOP) && v.size() > 1) surface.lines.add(v);
  for (size_t i = 0; mode == TINYGLTF_MODE_LINE && i + 1 < v.size(); i += 2)
    surface.lines.add(std::array{v[i], v[i + 1]});
  const bool separate = mode == TINYGLTF_MODE_TRIANGLES;
  for (size_t i = 0; i + 2 < v.size(); i += separate ? 3 : 1) {
    if (separate) surface.faces.add(std::array{v[i], v[i + 1], v[i + 2]});
    if (mode == TINYGLTF_MODE_TRIANGLE_STRIP) surface.faces.add(std::array{v[i], v[i + 1 + i % 2], v[i + 2 - i % 2]});
    if (mode == TINYGLTF_MODE_TRIANGLE_FAN) surface.faces.add(std::array{v[i + 1], v[i + 2], v[0]});
  }
}

class GltfReader {
 public:
  explicit GltfReader(Source& source) : file_(source), pictures_(source, character_.warnings) {}

  Character read() {
    const tinygltf::Model& model = file_.model;
    character_.claims = {.up = glm::vec3(0, 1, 0), .metresPerUnit = 1};
    if (model.extensions.contains("VRM")) character_.front = glm::vec3(0, 0, -1);  // as VRM 0 has it; 1 turned round
    addNodes();
    const std::vector<bool> shown = nodesOfScene();
    for (size_t i = 0; i < model.nodes.size(); ++i) {
      if (model.nodes[i].mesh >= 0 && shown[numbers_[i]]) addMesh(model.nodes[i], numbers_[i]);
    }
    for (const tinygltf::Animation& animation : model.animations) addClip(animation);
    return std::move(character_);
  }

 private:
  uint32_t nodeNumber(int index) const { return file_.item(numbers_, index, "node"); }

  // Parents first. A node that no root leads to is in a cycle, or under one.
  void addNodes() {
    const std::vector<tinygltf::Node>& nodes = file_.model.nodes;
    std::vector<int> parents(nodes.size(), -1), order;
    for (int i = 0; i < std::ssize(nodes); ++i) {
      for (const int child : nodes[i].children) {
        if (file_.item(parents, child, "node") >= 0)
          file_.source.fail("node {} has two parents, or is in a cycle", child);
        parents[child] = i;
      }
    }
    for (int i = 0; i < std::ssize(nodes); ++i) {
      if (parents[i] < 0) order.push_back(i);
    }
    numbers_.assign(nodes.size(), kNoIndex);
    for (uint32_t next = 0; next < order.size(); ++next) {
      const int i = order[next];
      numbers_[i] = next;
      character_.rig.nodes.push_back(
          rigNodeOf(nodes[i], parents[i] < 0 ? std::nullopt : std::optional(numbers_[parents[i]])));
      for (const int child : nodes[i].children) order.push_back(child);
    }
    if (const auto lost = std::ranges::find(numbers_, kNoIndex); lost != numbers_.end()) {
      file_.source.fail("the nodes above node {} form a cycle", lost - numbers_.begin());
    }
  }

  // For each of the rig's nodes, whether it is in the scene that the file opens with.
  std::vector<bool> nodesOfScene() const {
    const tinygltf::Model& model = file_.model;
    std::vector<bool> shown(numbers_.size(), model.scenes.empty());
    if (model.scenes.empty()) return shown;
    for (const int root : file_.item(model.scenes, std::max(model.defaultScene, 0), "scene").nodes)
      shown[nodeNumber(root)] = true;
    for (size_t i = 0; i < shown.size(); ++i) {
      if (const auto& parent = character_.rig.nodes[i].parent; parent && shown[*parent]) shown[i] = true;
    }
    return shown;
  }

  const std::pair<uint32_t, GltfMaterial>& materialOf(int index) {
    const auto [entry, isNew] = materials_.try_emplace(index);
    if (isNew && index >= 0) {
      entry->second = {character_.materials.size(),
                       readGltfMaterial(file_, file_.item(file_.model.materials, index, "material"), pictures_)};
      character_.materials.push_back(entry->second.second.material);
    }
    return entry->second;
  }

  // Empty if there is no such attribute.
  template <class T>
  std::vector<T> attributeOf(const std::map<std::string, int>& attributes, const std::string& name,
                             size_t vertices) const {
    const auto found = attributes.find(name);
    if (found == attributes.end()) return {};
    std::vector<T> values = file_.values<T>(found->second);
    if (values.size() != vertices) {
      file_.source.fail("accessor {} has {} values of {:.100}, but its mesh has {} vertices", found->second,
                        values.size(), name, vertices);
    }
    return values;
  }

  std::vector<glm::vec3> coloursOf(const tinygltf::Primitive& primitive, size_t vertices) const {
    const auto found = primitive.attributes.find("COLOR_0");
    if (found == primitive.attributes.end()) return {};
    if (file_.item(file_.model.accessors, found->second, "accessor").type == TINYGLTF_TYPE_VEC3) {
      return attributeOf<glm::vec3>(primitive.attributes, found->first, vertices);
    }
    const auto rgba = attributeOf<glm::vec4>(primitive.attributes, found->first, vertices);
    return {rgba.begin(), rgba.end()};
  }

  void addSkin(const tinygltf::Skin& skin, const tinygltf::Primitive& primitive, RigMesh& mesh) const {
    std::vector<glm::mat4> binds;
    if (skin.inverseBindMatrices >= 0) binds = file_.values<glm::mat4>(skin.inverseBindMatrices);
    if (skin.inverseBindMatrices >= 0 && binds.size() < skin.joints.size()) {
      file_.source.fail("accessor {} has {} inverse bind matrices, but its skin has {} joints",
                        skin.inverseBindMatrices, binds.size(), skin.joints.size());
    }
    binds.resize(skin.joints.size(), glm::mat4(1));
    for (size_t i = 0; i < binds.size(); ++i) mesh.bones.push_back({nodeNumber(skin.joints[i]), binds[i]});
    for (int set = 0;; ++set) {
      const auto joints =
          attributeOf<glm::vec4>(primitive.attributes, fmt::format("JOINTS_{}", set), mesh.positions.size());
      const auto weights =
          attributeOf<glm::vec4>(primitive.attributes, fmt::format("WEIGHTS_{}", set), mesh.positions.size());
      if (joints.empty() || weights.empty()) return;
      for (uint32_t vertex = 0; vertex < joints.size(); ++vertex) {
        for (int i = 0; i < 4; ++i) {
          if (!(weights[vertex][i] > 0)) continue;
          const float joint = joints[vertex][i];
          if (!(joint >= 0 && joint < static_cast<float>(binds.size()))) {
            file_.source.fail("a vertex uses joint {}, but its skin has {}, counted from 0", joint, binds.size());
          }
          mesh.influences.push_back({vertex, static_cast<uint32_t>(joint), weights[vertex][i]});
        }
      }
    }
  }

  std::vector<uint32_t> indicesOf(const tinygltf::Primitive& primitive, size_t vertices) const {
    std::vector<uint32_t> indices(vertices);
    std::iota(indices.begin(), indices.end(), 0);
    if (primitive.indices >= 0) indices = file_.numbers<uint32_t>(primitive.indices, 1);
    if (const auto most = std::ranges::max_element(indices); most != indices.end() && *most >= vertices) {
      file_.source.fail("accessor {} uses vertex {}, but its mesh has {}, counted from 0", primitive.indices, *most,
                        vertices);
    }
    return indices;
  }

  // The primitives of a VRM's mesh all name the same vertices, and each uses a few of them.
  void addMesh(const tinygltf::Node& node, uint32_t number) {
    const tinygltf::Mesh& mesh = file_.item(file_.model.meshes, node.mesh, "mesh");
    std::vector<float>& weights = character_.rig.nodes[number].weights;
    if (weights.empty()) weights.assign(mesh.weights.begin(), mesh.weights.end());
    const tinygltf::Primitive* last = nullptr;
    for (const tinygltf::Primitive& primitive : mesh.primitives) {
      if (!primitive.attributes.contains("POSITION")) continue;
      const bool sharesAll = last && last->attributes == primitive.attributes && last->material == primitive.material &&
                             last->targets == primitive.targets;
      if (!sharesAll) addVertices(node, number, primitive, mesh.name);
      const size_t vertices = character_.rig.meshes.back().positions.size();
      addPrimitives(primitive.mode < 0 ? TINYGLTF_MODE_TRIANGLES : primitive.mode, indicesOf(primitive, vertices),
                    character_.surfaces.back());
      last = &primitive;
    }
  }

  void addVertices(const tinygltf::Node& node, uint32_t number, const tinygltf::Primitive& primitive,
                   const std::string& meshName) {
    RigMesh mesh{.node = number, .positions = file_.values<glm::vec3>(primitive.attributes.at("POSITION"))};
    const size_t vertices = mesh.positions.size();
    // A face has dozens of expressions, and most files never show any.
    const std::vector<float>& weights = character_.rig.nodes[number].weights;
    for (size_t i = 0; i < primitive.targets.size(); ++i) {
      const bool isUsed = !file_.model.animations.empty() || (i < weights.size() && weights[i] != 0);
      mesh.morphs.push_back(isUsed ? attributeOf<glm::vec3>(primitive.targets[i], "POSITION", vertices)
                                   : std::vector<glm::vec3>());
    }
    if (node.skin >= 0) addSkin(file_.item(file_.model.skins, node.skin, "skin"), primitive, mesh);
    character_.rig.meshes.push_back(std::move(mesh));

    const auto& [material, placement] = materialOf(primitive.material);
    MeshSurface& surface = character_.surfaces.emplace_back(MeshSurface{
        .object = node.name,
        .mesh = meshName,
        .materialName = primitive.material < 0 ? "" : file_.model.materials[primitive.material].name,
        .material = material,
        .uvs = attributeOf<glm::vec2>(primitive.attributes, fmt::format("TEXCOORD_{}", placement.uvSet), vertices),
        .normals = attributeOf<glm::vec3>(primitive.attributes, "NORMAL", vertices),
        .colours = coloursOf(primitive, vertices)});
    for (glm::vec2& uv : surface.uvs) uv = placement.ourUvFromFiles * glm::vec3(uv, 1);
  }

  void addClip(const tinygltf::Animation& animation) {
    constexpr std::array<std::string_view, 4> kTargets{"translation", "rotation", "scale", "weights"};
    constexpr std::array<size_t, 4> kWidths{3, 4, 3, 1};
    RigClip clip{animation.name};
    for (const tinygltf::AnimationChannel& each : animation.channels) {
      const size_t target = std::ranges::find(kTargets, each.target_path) - kTargets.begin();
      if (target == kTargets.size() || each.target_node < 0) continue;
      const tinygltf::AnimationSampler& sampler = file_.item(animation.samplers, each.sampler, "animation sampler");
      using enum Channel::Interpolation;
      Channel channel{nodeNumber(each.target_node), static_cast<Channel::Target>(target),
                      sampler.interpolation == "STEP"          ? Step
                      : sampler.interpolation == "CUBICSPLINE" ? Cubic
                                                               : Linear,
                      file_.numbers<float>(sampler.input, 1), file_.numbers<float>(sampler.output, kWidths[target])};
      const size_t least = channel.times.size() * kWidths[target] * (channel.interpolation == Cubic ? 3 : 1);
      if (least == 0) continue;
      const bool fits = channel.target == Channel::Target::Weights ? channel.values.size() % least == 0
                                                                   : channel.values.size() == least;
      if (!fits || !areKeyTimes(channel.times)) {
        file_.source.fail("the times of accessor {} are out of order, or do not match the values of accessor {}",
                          sampler.input, sampler.output);
      }
      clip.channels.push_back(std::move(channel));
    }
    if (!clip.channels.empty()) character_.rig.clips.push_back(std::move(clip));
  }

  GltfFile file_;
  Character character_;
  ModelPictures pictures_;
  std::vector<uint32_t> numbers_;                               // the rig's, for each of the file's nodes
  std::map<int, std::pair<uint32_t, GltfMaterial>> materials_;  // by the file's number, with the character's
};

}  // namespace

bool looksLikeGlb(std::string_view start) { return start.starts_with("glTF"); }

bool looksLikeVrm(std::string_view start) {
  return looksLikeGlb(start) &&
         (start.find("\"VRM\"") != std::string_view::npos || start.find("\"VRMC_vrm\"") != std::string_view::npos);
}

bool looksLikeGltf(std::string_view start) {
  const std::string text = decodeText(start);
  const size_t first = text.find_first_not_of(" \t\n");
  return first != std::string::npos && text[first] == '{' &&
         (text.find("\"asset\"") != std::string::npos || text.find("\"accessors\"") != std::string::npos);
}

Character parseGltf(Source& source) { return GltfReader(source).read(); }

}  // namespace ringlet::io

#include "io/formats/fbx/fbx.hpp"

#include <assimp/config.h>
#include <assimp/scene.h>
#include <assimp/version.h>

#include <algorithm>
#include <assimp/Importer.hpp>
#include <glm/gtc/matrix_transform.hpp>

#include "io/bytes/text.hpp"
#include "io/formats/fbx/fbx_check.hpp"
#include "io/models/model_pictures.hpp"

namespace ringlet::io {
namespace {

std::string textOf(const aiString& text) { return asUtf8(text.C_Str()); }
glm::vec3 vectorOf(const aiVector3D& v) { return {v.x, v.y, v.z}; }

glm::dmat4 matrixOf(const aiMatrix4x4& m) {
  return {m.a1, m.b1, m.c1, m.d1, m.a2, m.b2, m.c2, m.d2, m.a3, m.b3, m.c3, m.d3, m.a4, m.b4, m.c4, m.d4};
}

// Assimp's arrays are null where they are empty.
template <class T>
std::span<const T> arrayOf(const T* first, size_t count) {
  return {first, first ? count : 0};
}

// Versions of Assimp differ in the type that they give a setting.
double settingOf(const aiScene& scene, const std::string& key, double fallback) {
  const auto as = [&]<class T>(T value) {
    return scene.mMetaData && scene.mMetaData->Get(key, value) ? std::optional<double>(value) : std::nullopt;
  };
  return as(0).value_or(as(0.f).value_or(as(0.).value_or(fallback)));
}

glm::vec3 axisOf(const aiScene& scene, const std::string& key, int fallback) {
  const double axis = settingOf(scene, key, fallback);
  glm::vec3 direction(0);
  direction[axis >= 0 && axis <= 2 ? static_cast<int>(axis) : fallback] =
      settingOf(scene, key + "Sign", 1) < 0 ? -1 : 1;
  return direction;
}

class FbxReader {
 public:
  FbxReader(const Source& source, const aiScene& scene)
      : source_(source), scene_(scene), pictures_(source, character_.warnings) {}

  Character read(size_t nodesWithMeshes) {
    constexpr double kMetresPerCentimetre = 0.01;
    character_.claims.up = axisOf(scene_, "UpAxis", 1);
    const auto unit = static_cast<float>(kMetresPerCentimetre * settingOf(scene_, "UnitScaleFactor", 1));
    if (std::isnormal(unit) && unit > 0) character_.claims.metresPerUnit = unit;

    // The root is Assimp's own. From 5.4 it turns and scales the file, whose coordinates we keep.
    for (const aiNode* node : arrayOf(scene_.mRootNode->mChildren, scene_.mRootNode->mNumChildren))
      addNode(*node, std::nullopt);
    for (uint32_t number = 0; number < nodes_.size(); ++number) {
      for (const unsigned mesh : arrayOf(nodes_[number]->mMeshes, nodes_[number]->mNumMeshes))
        addMesh(*scene_.mMeshes[mesh], number);
    }
    const size_t found = std::ranges::count_if(nodes_, [](const aiNode* node) { return node->mNumMeshes > 0; });
    if (found < nodesWithMeshes) {
      const std::string loss = fmt::format("{} of its {} meshes cannot be read, as their counts or indices disagree",
                                           nodesWithMeshes - found, nodesWithMeshes);
      if (found == 0) source_.fail("{}", loss);
      character_.warnings.push_back(loss);
    }
    for (const aiAnimation* animation : arrayOf(scene_.mAnimations, scene_.mNumAnimations)) addClip(*animation);
    return std::move(character_);
  }

 private:
  void addNode(const aiNode& node, std::optional<uint32_t> parent) {
    const auto number = static_cast<uint32_t>(nodes_.size());
    nodes_.push_back(&node);
    // Assimp finds bones by name, and a mesh is often named after its bone: "head".
    const auto [entry, isNew] = numbers_.try_emplace(node.mName.C_Str(), number);
    if (!isNew && nodes_[entry->second]->mNumMeshes > 0 && node.mNumMeshes == 0) entry->second = number;
    character_.rig.nodes.push_back(
        {.name = textOf(node.mName), .parent = parent, .matrix = matrixOf(node.mTransformation)});
    for (const aiNode* child : arrayOf(node.mChildren, node.mNumChildren)) addNode(*child, number);
  }

  std::optional<uint32_t> nodeNamed(const std::string& name) const {
    const auto found = numbers_.find(name);
    return found == numbers_.end() ? std::nullopt : std::optional(found->second);
  }

  // Nothing if the material names none, and null if that cannot be read.
  std::optional<Texture> pictureOf(const aiMaterial& material, std::initializer_list<aiTextureType> types) {
    for (const aiTextureType type : types) {
      aiString file;
      if (material.GetTexture(type, 0, &file) != AI_SUCCESS || file.length == 0 || textOf(file) == ".") continue;
      const aiTexture* texture = scene_.GetEmbeddedTexture(file.C_Str());
      // With no height, it is the bytes of a file.
      if (!texture || texture->mHeight != 0 || texture->mWidth == 0) return pictures_.named(textOf(file));
      return pictures_.embedded(textOf(file), {reinterpret_cast<const char*>(texture->pcData), texture->mWidth});
    }
    return std::nullopt;
  }

  // A map takes the place of the colour, which is then often black.
  uint32_t materialOf(unsigned index) {
    const auto [entry, isNew] = materials_.try_emplace(index, character_.materials.size());
    if (!isNew) return entry->second;
    const aiMaterial& material = *scene_.mMaterials[index];
    const std::optional<Texture> colourMap = pictureOf(material, {aiTextureType_DIFFUSE, aiTextureType_BASE_COLOR});
    aiColor3D colour(1);
    if (!colourMap) material.Get(AI_MATKEY_COLOR_DIFFUSE, colour);
    const Texture opacityMap = pictureOf(material, {aiTextureType_OPACITY}).value_or(nullptr);
    Material& made = character_.materials.emplace_back(
        pictures_.materialOf({colour.r, colour.g, colour.b}, colourMap.value_or(nullptr), opacityMap, true));
    if (colourMap && !made.colourMap) made.colour.reset();
    return entry->second;
  }

  // Assimp splits a node that has pivots or a pre-rotation into a chain, which ends in the node itself. These are the
  // others, from the nearest up.
  std::vector<uint32_t> pivotsOf(uint32_t node) const {
    const std::vector<RigNode>& nodes = character_.rig.nodes;
    const std::string prefix = nodes[node].name + "_$AssimpFbx$_";
    std::vector<uint32_t> pivots;
    for (auto above = nodes[node].parent; above && nodes[*above].name.starts_with(prefix); above = nodes[*above].parent)
      pivots.push_back(*above);
    return pivots;
  }

  // In its inverse bind matrices, Assimp 5.4 takes the transform of a mesh's parent alone for the mesh's place in the
  // world. They are multiplied by this.
  glm::dmat4 bindCorrectionOf(uint32_t node) const {
    if (aiGetVersionMajor() != 5 || aiGetVersionMinor() != 4) return glm::identity<glm::dmat4>();
    const std::vector<RigNode>& nodes = character_.rig.nodes;
    glm::dmat4 world(1);
    for (std::optional above = node; above; above = nodes[*above].parent)
      world = matrixOf(nodes_[*above]->mTransformation) * world;
    const std::vector<uint32_t> pivots = pivotsOf(node);
    const std::optional<uint32_t> parent = nodes[pivots.empty() ? node : pivots.back()].parent;
    return parent ? glm::inverse(matrixOf(nodes_[*parent]->mTransformation)) * world : world;
  }

  void addDeformers(const aiMesh& from, RigMesh& mesh) {
    std::vector<float>& weights = character_.rig.nodes[mesh.node].weights;
    for (const aiAnimMesh* target : arrayOf(from.mAnimMeshes, from.mNumAnimMeshes)) {
      std::vector<glm::vec3>& shifts = mesh.morphs.emplace_back();
      if (weights.size() < mesh.morphs.size()) weights.push_back(0);  // Assimp's own weight is always 1
      if (target->mNumVertices != from.mNumVertices || !target->mVertices) continue;
      for (size_t i = 0; i < mesh.positions.size(); ++i)
        shifts.push_back(vectorOf(target->mVertices[i]) - mesh.positions[i]);
    }
    const glm::dmat4 correction = bindCorrectionOf(mesh.node);
    for (const aiBone* bone : arrayOf(from.mBones, from.mNumBones)) {
      const std::optional<uint32_t> node = nodeNamed(bone->mName.C_Str());
      if (!node) continue;
      for (const aiVertexWeight& each : arrayOf(bone->mWeights, bone->mNumWeights)) {
        if (each.mVertexId >= from.mNumVertices || !(each.mWeight > 0)) continue;
        mesh.influences.push_back({each.mVertexId, static_cast<uint32_t>(mesh.bones.size()), each.mWeight});
      }
      mesh.bones.push_back({*node, matrixOf(bone->mOffsetMatrix) * correction});
    }
  }

  void addMesh(const aiMesh& from, uint32_t node) {
    const size_t vertices = from.mNumVertices;
    RigMesh& mesh = character_.rig.meshes.emplace_back(RigMesh{.node = node});
    for (const aiVector3D& each : arrayOf(from.mVertices, vertices)) mesh.positions.push_back(vectorOf(each));
    addDeformers(from, mesh);

    MeshSurface& surface =
        character_.surfaces.emplace_back(MeshSurface{textOf(nodes_[node]->mName), textOf(from.mName)});
    if (from.mMaterialIndex < scene_.mNumMaterials) {
      surface.materialName = textOf(scene_.mMaterials[from.mMaterialIndex]->GetName());
      surface.material = materialOf(from.mMaterialIndex);
    }
    for (const aiVector3D& each : arrayOf(from.mTextureCoords[0], vertices)) surface.uvs.emplace_back(each.x, each.y);
    for (const aiVector3D& each : arrayOf(from.mNormals, vertices)) surface.normals.push_back(vectorOf(each));
    for (const aiFace& face : arrayOf(from.mFaces, from.mNumFaces)) {
      const std::span<const uint32_t> corners = arrayOf(face.mIndices, face.mNumIndices);
      if (corners.size() < 2) continue;
      if (std::ranges::max(corners) >= mesh.positions.size())
        source_.fail("'{:.100}' uses a vertex that it does not have", surface.object);
      (corners.size() == 2 ? surface.lines : surface.faces).add(corners);
    }
  }

  template <class Key, class Append>
  static void addChannel(RigClip& clip, Channel channel, std::span<const Key> keys, double ticksPerSecond,
                         Append append) {
    for (const Key& key : keys) {
      channel.times.push_back(static_cast<float>(key.mTime / ticksPerSecond));
      append(key, channel.values);
    }
    if (areKeyTimes(channel.times)) clip.channels.push_back(std::move(channel));
  }

  // Such a channel is named "NODE*MESH", and each key gives only some of the weights.
  void addMorphChannel(RigClip& clip, const aiMeshMorphAnim& each, double rate) const {
    const std::string name = each.mName.C_Str();
    const std::optional<uint32_t> node = nodeNamed(name.substr(0, name.rfind('*')));
    if (!node) return;
    std::vector<float> weights = character_.rig.nodes[*node].weights;
    const auto append = [&](const aiMeshMorphKey& key, std::vector<float>& values) {
      for (unsigned i = 0; i < key.mNumValuesAndWeights; ++i) {
        if (key.mValues[i] < weights.size()) weights[key.mValues[i]] = static_cast<float>(key.mWeights[i]);
      }
      values.insert(values.end(), weights.begin(), weights.end());
    };
    addChannel(clip, {*node, Channel::Target::Weights}, arrayOf(each.mKeys, each.mNumKeys), rate, append);
  }

  // A channel of the node itself holds its pivots' transforms too, so they must then do nothing.
  void stillPivots(RigClip& clip, uint32_t node) const {
    const float time = clip.channels.back().times.front();
    for (const uint32_t pivot : pivotsOf(node))
      clip.channels.push_back({pivot, Channel::Target::Rotation, Channel::Interpolation::Step, {time}, {0, 0, 0, 1}});
  }

  void addClip(const aiAnimation& animation) {
    const auto appendVector = [](const aiVectorKey& key, std::vector<float>& values) {
      values.insert(values.end(), {key.mValue.x, key.mValue.y, key.mValue.z});
    };
    const auto appendRotation = [](const aiQuatKey& key, std::vector<float>& values) {
      values.insert(values.end(), {key.mValue.x, key.mValue.y, key.mValue.z, key.mValue.w});
    };
    const double rate = animation.mTicksPerSecond > 0 ? animation.mTicksPerSecond : 1;
    RigClip clip{textOf(animation.mName)};
    for (const aiNodeAnim* each : arrayOf(animation.mChannels, animation.mNumChannels)) {
      const std::optional<uint32_t> node = nodeNamed(each->mNodeName.C_Str());
      if (!node) continue;
      using enum Channel::Target;
      const size_t before = clip.channels.size();
      addChannel(clip, {*node, Translation}, arrayOf(each->mPositionKeys, each->mNumPositionKeys), rate, appendVector);
      addChannel(clip, {*node, Rotation}, arrayOf(each->mRotationKeys, each->mNumRotationKeys), rate, appendRotation);
      addChannel(clip, {*node, Scale}, arrayOf(each->mScalingKeys, each->mNumScalingKeys), rate, appendVector);
      if (clip.channels.size() > before) stillPivots(clip, *node);
    }
    for (const aiMeshMorphAnim* each : arrayOf(animation.mMorphMeshChannels, animation.mNumMorphMeshChannels)) {
      addMorphChannel(clip, *each, rate);
    }
    if (!clip.channels.empty()) character_.rig.clips.push_back(std::move(clip));
  }

  const Source& source_;
  const aiScene& scene_;
  Character character_;
  ModelPictures pictures_;
  std::vector<const aiNode*> nodes_;  // in the rig's order
  std::map<std::string, uint32_t> numbers_;
  std::map<unsigned, uint32_t> materials_;  // the character's number for the file's
};

}  // namespace

bool looksLikeFbx(std::string_view start) {
  return start.starts_with(kBinaryFbxMagic) || start.find("FBXHeaderExtension:") != std::string_view::npos;
}

Character parseFbx(Source& source) {
  std::string_view bytes = source.rest();
  const bool binary = bytes.starts_with(kBinaryFbxMagic);
  const std::string text = binary ? "" : decodeText(bytes);
  if (!binary) bytes = text;
  if (!looksLikeFbx(bytes)) source.fail("not an FBX file: it has no FBX header");
  const size_t nodesWithMeshes = checkFbx(source, bytes);

  Assimp::Importer importer;
  importer.SetPropertyBool(AI_CONFIG_IMPORT_FBX_READ_CAMERAS, false);
  importer.SetPropertyBool(AI_CONFIG_IMPORT_FBX_READ_LIGHTS, false);
  importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
  // By number, since several may have one name.
  importer.SetPropertyBool(AI_CONFIG_IMPORT_FBX_EMBEDDED_TEXTURES_LEGACY_NAMING, true);
  const aiScene* scene = importer.ReadFileFromMemory(bytes.data(), bytes.size(), 0, "fbx");
  if (!scene || !scene->mRootNode) source.fail("not a readable FBX file: {:.300}", asUtf8(importer.GetErrorString()));
  return FbxReader(source, *scene).read(nodesWithMeshes);
}

}  // namespace ringlet::io

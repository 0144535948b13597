#pragma once

#include <nlohmann/json.hpp>

#include "support/files.hpp"

namespace ringlet::test {

// A glTF character: a card of hair that hangs from (0, 2, 0) to (0, 1, 0), and a triangle of body. The top row of the
// card is bound to the bone Head, and the rest to its child Tail. The clip Turn turns Head by 90 degrees about Y in a
// second while it moves 1 along X; Wag moves Tail 0.5 along Z; Smile gives the body's morph target its full weight.
class GltfCharacter {
 public:
  nlohmann::json json = nlohmann::json::parse(R"({
    "asset": {"version": "2.0"}, "scenes": [{"nodes": [0, 1, 2]}],
    "nodes": [{"name": "Hair", "mesh": 0, "skin": 0}, {"name": "Body", "mesh": 1},
              {"name": "Head", "translation": [0, 2, 0], "children": [3]}, {"name": "Tail"}],
    "materials": [{"name": "Red", "pbrMetallicRoughness": {"baseColorFactor": [0.5, 0, 0, 1]}}]})");

  GltfCharacter() {
    std::vector<float> card, joints, weights, corners;
    for (const float row : {0.f, 1.f, 2.f, 3.f, 4.f}) {
      for (const float x : {-0.1f, 0.1f}) {
        card.insert(card.end(), {x, 2 - row / 4, 0.2f});
        joints.insert(joints.end(), {row == 0 ? 0.f : 1.f, 0, 0, 0});
        weights.insert(weights.end(), {1, 0, 0, 0});
      }
      if (const float i = 2 * row; row < 4) corners.insert(corners.end(), {i, i + 2, i + 1, i + 1, i + 2, i + 3});
    }
    const std::vector<float> bind{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -2, 0, 1};
    std::vector<float> binds = bind;
    binds.insert(binds.end(), bind.begin(), bind.end());
    json["skins"][0] = {{"joints", {2, 3}}, {"inverseBindMatrices", add("MAT4", 16, binds)}};
    json["meshes"][0]["primitives"][0] = {{"attributes",
                                           {{"POSITION", add("VEC3", 3, card)},
                                            {"JOINTS_0", add<uint16_t>("VEC4", 4, joints)},
                                            {"WEIGHTS_0", add("VEC4", 4, weights)}}},
                                          {"indices", add<uint16_t>("SCALAR", 1, corners)},
                                          {"material", 0}};
    nlohmann::json& body = json["meshes"][1]["primitives"][0];
    body["attributes"]["POSITION"] = add("VEC3", 3, {-0.1f, 2, 0.19f, 0.1f, 2, 0.19f, 0, 2.1f, 0});
    body["targets"][0]["POSITION"] = add("VEC3", 3, {0, 0, 0, 0, 0, 0, 0, 1, 0});

    const int times = add("SCALAR", 1, {0.5f, 1.5f});
    const float half = std::sqrt(0.5f);
    animate(0, "Turn", 2, "rotation", times, add("VEC4", 4, {0, 0, 0, 1, 0, half, 0, half}));
    animate(0, "Turn", 2, "translation", times, add("VEC3", 3, {0, 2, 0, 1, 2, 0}));
    animate(1, "Wag", 3, "translation", times, add("VEC3", 3, {0, 0, 0, 0, 0, 0.5f}));
    animate(2, "Smile", 1, "weights", times, add("SCALAR", 1, {0, 1}));
    json["buffers"][0]["byteLength"] = buffer_.size();
  }

  std::string glb() const {
    std::string text = json.dump();
    text.resize((text.size() + 3) / 4 * 4, ' ');
    const auto size = [](const std::string& bytes) { return static_cast<uint32_t>(bytes.size()); };
    return "glTF" + bytesOf<uint32_t>({2, 28 + size(text) + size(buffer_), size(text)}) + "JSON" + text +
           bytesOf<uint32_t>({size(buffer_), 0x004E4942}) + buffer_;
  }

  const std::string& buffer() const { return buffer_; }

 private:
  template <class T = float>
  int add(const char* type, size_t width, const std::vector<float>& values) {
    constexpr int kFloat = 5126, kShort = 5123;
    const std::string bytes = bytesOf(std::vector<T>(values.begin(), values.end()));
    const auto index = static_cast<int>(json["accessors"].size());
    json["bufferViews"].push_back({{"buffer", 0}, {"byteOffset", buffer_.size()}, {"byteLength", bytes.size()}});
    json["accessors"].push_back({{"bufferView", index},
                                 {"componentType", sizeof(T) == 4 ? kFloat : kShort},
                                 {"type", type},
                                 {"count", values.size() / width}});
    buffer_ += bytes;
    return index;
  }

  void animate(size_t clip, const char* name, int node, const char* path, int times, int values) {
    nlohmann::json& animation = json["animations"][clip];
    animation["name"] = name;
    animation["channels"].push_back(
        {{"sampler", animation["samplers"].size()}, {"target", {{"node", node}, {"path", path}}}});
    animation["samplers"].push_back({{"input", times}, {"output", values}});
  }

  std::string buffer_;
};

// A card of hair in a text FBX, with Z up and in millimetres, under a node that moves it 100 along X.
inline std::string textFbx(const std::string& moreConnections = {}, const std::string& moreObjects = {}) {
  return R"(; FBX 7.4.0 project file
FBXHeaderExtension:  {
  FBXVersion: 7400
}
GlobalSettings:  {
  Properties70:  {
    P: "UpAxis", "int", "Integer", "",2
    P: "UnitScaleFactor", "double", "Number", "",0.1
  }
}
Objects:  {
  Geometry: 10, "Geometry::Card", "Mesh" {
    Vertices: *18 {
      a: 0,0,300,20,0,300,0,0,200,20,0,200,0,0,100,20,0,100
    }
    PolygonVertexIndex: *8 {
      a: 0,2,3,-2,2,4,5,-4
    }
  }
  Model: 20, "Model::Hair", "Mesh" {
    Version: 232
  }
  Model: 30, "Model::Group", "Null" {
    Version: 232
    Properties70:  {
      P: "Lcl Translation", "Lcl Translation", "", "A",100,0,0
    }
  }
)" + moreObjects +
         R"(}
Connections:  {
  C: "OO",10,20
  C: "OO",20,30
  C: "OO",30,0
)" + moreConnections +
         "}\n";
}

}  // namespace ringlet::test

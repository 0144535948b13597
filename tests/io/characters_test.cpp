#include "support/characters.hpp"

#include <gmock/gmock.h>

#include "io/read.hpp"
#include "ringlet/error.hpp"
#include "support/contents.hpp"

namespace ringlet {
namespace {

using test::GltfCharacter;
using testing::HasSubstr;

// Round the guides, in the world.
Box guideBoundsOf(const Scene& scene) {
  const Placed<Groom> groom = placed<Groom>(scene).at(0);
  Box box;
  for (const glm::vec3& point : groom.points.empty() ? pathsOf(*groom.shape).points : groom.points.view()) {
    box.add(groom.worldFromNode * glm::vec4(point, 1));
  }
  return box;
}

std::string errorOf(const std::string& bytes, const std::string& name = "bad.glb") {
  try {
    parseScene(bytes, name);
  } catch (const Error& error) {
    return error.what();
  }
  return "";
}

std::string errorWith(const std::string& pointer, const nlohmann::json& value) {
  GltfCharacter character;
  character.json[nlohmann::json::json_pointer(pointer)] = value;
  return errorOf(character.glb());
}

TEST(Gltf, PartsMaterialsAndClipsAreRead) {
  const test::Contents read = test::parseContents(GltfCharacter().glb(), "girl.glb");
  EXPECT_EQ(read.format, "glb");
  EXPECT_EQ(read.up, glm::vec3(0, 1, 0));
  EXPECT_EQ(read.origin().metresPerUnit, 1);
  ASSERT_EQ(read.parts.size(), 2);
  EXPECT_EQ(read.parts[0].role, PartRole::Hair);
  EXPECT_EQ(read.parts[1].role, PartRole::Solid);
  EXPECT_NEAR(read.hairMesh().guides.colours()[0].r, 0.735, 0.01) << "the factor is linear";
  ASSERT_EQ(read.timeline->clips().size(), 3);
  EXPECT_EQ(read.timeline->clips()[1].name, "Wag");
  EXPECT_EQ(read.timeline->clips()[1].duration, 1);
  EXPECT_EQ(io::parseMesh(GltfCharacter().glb(), "girl.glb").triangles.size(), 9);
}

TEST(Gltf, HairFollowsTheSkeleton) {
  const Reading read = parseScene(GltfCharacter().glb(), "girl.glb");
  const Scene turned = read.timeline->at(0, 1), halfway = read.timeline->at(0, 0.5), wagged = read.timeline->at(1, 1);
  EXPECT_LT(glm::distance(guideBoundsOf(turned).centre(), {1.2f, 1.5f, 0}), 0.03f);
  EXPECT_LT(glm::distance(guideBoundsOf(halfway).centre(), {0.6414f, 1.5f, 0.1414f}), 0.03f);
  EXPECT_TRUE(placed<Groom>(turned).at(0).points.empty()) << "hair that moves as a whole only moves its node";
  EXPECT_NEAR(guideBoundsOf(wagged).low.z, 0.2, 0.05);
  EXPECT_NEAR(guideBoundsOf(wagged).high.z, 0.7, 0.05);
}

TEST(Gltf, MorphTargetsMoveSolidsByEachInterpolation) {
  GltfCharacter character;
  for (const auto& [interpolation, height] : {std::pair("LINEAR", 2.35f), std::pair("STEP", 2.1f)}) {
    character.json["animations"][2]["samplers"][0]["interpolation"] = interpolation;
    const Scene scene = parseScene(character.glb(), "girl.glb").timeline->at(2, 0.25);
    EXPECT_FLOAT_EQ(boundsOf(placed<Solid>(scene).at(0)).high.y, height);
  }
}

TEST(Gltf, BuffersAndPicturesAreFoundBesideTheFileAndNeverDownloaded) {
  const test::Scratch scratch;
  GltfCharacter character;
  scratch.write("my data.bin", character.buffer());
  std::filesystem::copy(test::fixture("pictures/alpha.png"), scratch / "skin.png");
  character.json["buffers"][0]["uri"] = "my%20data.bin";
  character.json["textures"][0]["source"] = 0;
  character.json["materials"][1]["pbrMetallicRoughness"]["baseColorTexture"]["index"] = 0;
  character.json["meshes"][1]["primitives"][0]["material"] = 1;
  const auto readWith = [&](const char* picture) {
    character.json["images"][0]["uri"] = picture;
    return test::readContents(scratch.write("girl.gltf", "\xEF\xBB\xBF" + character.json.dump()));
  };
  EXPECT_TRUE(readWith("C:\\art\\Skin.png").solid().materials.back().colourMap);
  EXPECT_THAT(readWith("https://example.invalid/skin.png").warnings,
              testing::ElementsAre(HasSubstr("downloads nothing")));
  EXPECT_THAT(errorOf(character.json.dump(), "girl.gltf"), HasSubstr("my data.bin"))
      << "bytes in memory lead to no file";
  EXPECT_THAT(errorWith("/buffers/0/uri", "http://example.invalid/a.bin"), HasSubstr("downloads nothing"));
}

TEST(Gltf, DamageAndUnknownExtensionsAreNamed) {
  EXPECT_THAT(errorWith("/extensionsRequired/0", "KHR_draco_mesh_compression"),
              HasSubstr("KHR_draco_mesh_compression"));
  EXPECT_EQ(errorWith("/extensionsRequired/0", "KHR_materials_unlit"), "");
  EXPECT_THAT(errorWith("/nodes/3/children/0", 2), HasSubstr("cycle"));
  EXPECT_THAT(errorWith("/nodes/0/mesh", 7), HasSubstr("mesh 7"));
  EXPECT_THAT(errorWith("/accessors/1/count", 2'000'000'000), HasSubstr("accessor 1"));
  EXPECT_THAT(errorWith("/accessors/1/byteOffset", 64), HasSubstr("accessor 1"));
  EXPECT_THAT(errorWith("/bufferViews/1/byteOffset", 1'000'000), HasSubstr("buffer view 1"));
  EXPECT_THAT(errorWith("/skins/0/joints", {2}), HasSubstr("joint 1"));
  EXPECT_THAT(errorWith("/accessors/0/count", 1), HasSubstr("1 inverse bind matrices, but its skin has 2 joints"));
  EXPECT_THAT(errorOf("{\"asset\":" + std::string(100'000, '[')), HasSubstr("nested"));
  const std::string sound = GltfCharacter().glb();
  for (size_t size = 4; size < sound.size(); size += 97)
    EXPECT_THAT(errorOf(sound.substr(0, size)), HasSubstr("cut short"));
}

TEST(Gltf, AClearFilmKeepsItsOpacity) {
  GltfCharacter character;
  character.json["materials"][1] = {{"alphaMode", "BLEND"},
                                    {"pbrMetallicRoughness", {{"baseColorFactor", {0, 0, 0, 0.2}}}}};
  character.json["meshes"][1]["primitives"][0]["material"] = 1;
  const Material film = test::parseContents(character.glb(), "girl.glb").solid().materials.back();
  ASSERT_TRUE(film.opacityMap);
  EXPECT_EQ(film.opacityMap->rgba.back(), 51);
}

TEST(Gltf, AnArtistsHairstyleGrowsWithNoOptions) {
  SKIP_WITHOUT_OUTSIDE_DATA();
  const test::Contents read = test::readContents(test::outsideData("data/hairstyles/vroid-hair.glb"));
  EXPECT_GT(read.hairMesh().bundles.size(), 200);
  EXPECT_TRUE(read.solid().empty());
}

TEST(Fbx, CoordinatesStayTheFilesOwn) {
  const test::Contents read = test::parseContents(test::textFbx(), "girl.fbx");
  EXPECT_EQ(read.up, glm::vec3(0, 0, 1));
  EXPECT_FLOAT_EQ(read.origin().metresPerUnit.value_or(0), 0.001f);
  EXPECT_LT(glm::distance(guideBoundsOf(read.scene).centre(), {110, 0, 200}), 5);
}

std::string replaced(std::string text, std::string_view old, std::string_view fresh) {
  return text.replace(text.find(old), old.size(), fresh);
}

// Maya's and Mixamo's joints have one.
TEST(Fbx, APreRotationIsAppliedOnceInAClip) {
  const std::string slide = R"(  AnimationStack: 40, "AnimStack::Slide", "" {
  }
  AnimationLayer: 41, "AnimLayer::Base", "" {
  }
  AnimationCurveNode: 42, "AnimCurveNode::T", "" {
  }
  AnimationCurve: 43, "AnimCurve::", "" {
    KeyTime: *2 {
      a: 0,46186158000
    }
    KeyValueFloat: *2 {
      a: 100,150
    }
  }
)";
  const std::string links = R"(  C: "OO",41,40
  C: "OO",42,41
  C: "OP",42,30,"Lcl Translation"
  C: "OP",43,42,"d|X"
)";
  const std::string turned = R"(P: "PreRotation", "Vector3D", "Vector", "",0,0,90
      P: "Lcl Translation")";
  const Reading read = parseScene(replaced(test::textFbx(links, slide), "P: \"Lcl Translation\"", turned), "girl.fbx");
  ASSERT_TRUE(read.timeline);
  EXPECT_LT(glm::distance(guideBoundsOf(read.scene).centre(), {100, 10, 200}), 5);
  EXPECT_LT(glm::distance(guideBoundsOf(read.timeline->at(0, 1)).centre(), {150, 10, 200}), 5);
}

TEST(Fbx, ASkinnedMeshKeepsItsOwnTransform) {
  const std::string skin = R"(  Deformer: 60, "Deformer::Skin", "Skin" {
  }
  Deformer: 61, "SubDeformer::Bone", "Cluster" {
    Indexes: *6 {
      a: 0,1,2,3,4,5
    }
    Weights: *6 {
      a: 1,1,1,1,1,1
    }
    Transform: *16 {
      a: 1,0,0,0,0,1,0,0,0,0,1,0,0,50,0,1
    }
    TransformLink: *16 {
      a: 1,0,0,0,0,1,0,0,0,0,1,0,100,0,0,1
    }
  }
)";
  const std::string text = test::textFbx("C: \"OO\",60,10\nC: \"OO\",61,60\nC: \"OO\",30,61\n", skin);
  const std::string moved = R"(Version: 232
    Properties70:  {
      P: "Lcl Translation", "Lcl Translation", "", "A",0,50,0
    })";
  const Reading read = parseScene(replaced(text, "Version: 232", moved), "girl.fbx");
  EXPECT_LT(glm::distance(guideBoundsOf(read.scene).centre(), {110, 50, 200}), 5);
}

TEST(Fbx, ATargetIsNoParent) { EXPECT_EQ(errorOf(test::textFbx("C: \"OP\",30,20,\"LookAtProperty\"\n")), ""); }

TEST(Fbx, AMissingMapLeavesTheDefaultLook) {
  const std::string material = R"(  Material: 50, "Material::Paint", "" {
    Properties70:  {
      P: "DiffuseColor", "Color", "", "A",0,0,0
    }
  }
  Texture: 51, "Texture::Paint", "" {
    RelativeFilename: "lost.png"
  }
)";
  const std::string text = test::textFbx("C: \"OO\",50,20\nC: \"OP\",51,50,\"DiffuseColor\"\n", material);
  const std::string used =
      "LayerElementMaterial: 0 {\nMappingInformationType: \"AllSame\"\n"
      "ReferenceInformationType: \"IndexToDirect\"\nMaterials: *1 {\na: 0\n}\n}\n"
      "Layer: 0 {\nLayerElement: {\nType: \"LayerElementMaterial\"\nTypedIndex: 0\n}\n}\nVertices:";
  const test::Contents read = test::parseContents(replaced(text, "Vertices:", used), "girl.fbx");
  EXPECT_THAT(read.warnings, testing::Contains(HasSubstr("lost.png")));
  EXPECT_TRUE(read.hairMesh().guides.colours().empty());
}

TEST(Fbx, WrongIndicesAndOldVersionsAreNamed) {
  const auto skinned = [](const std::string& indices) {
    return test::textFbx("C: \"OO\",60,10\nC: \"OO\",61,60\n", R"(  Deformer: 60, "Deformer::Skin", "Skin" {
  }
  Deformer: 61, "SubDeformer::Bone", "Cluster" {
    Indexes: *3 {
      a: )" + indices + "\n}\n}\n");
  };
  EXPECT_EQ(errorOf(skinned("0,1,\n5")), "");
  EXPECT_THAT(errorOf(skinned("0,1,\n6")), HasSubstr("deformer 61 moves vertex 6, but its mesh has 6"));
  EXPECT_THAT(errorOf(replaced(test::textFbx(), "0,2,3,-2", "0,99,3,-2")),
              HasSubstr("1 of its 1 meshes cannot be read"));
  EXPECT_THAT(errorOf(replaced(test::textFbx(), "7400", "6100")), HasSubstr("FBX version 6100"));
}

TEST(Fbx, DamageIsRefusedBeforeAssimpSeesIt) {
  std::string text = test::textFbx();
  EXPECT_THAT(errorOf(test::textFbx("C: \"OO\",30,20\n")), HasSubstr("cycle"));
  EXPECT_THAT(errorOf(text.substr(0, 400)), HasSubstr("cut short"));
  EXPECT_THAT(errorOf(text.replace(text.find("*18"), 3, "*3000000000")), HasSubstr("line 13"));
  const std::string header = std::string("Kaydara FBX Binary  \0\x1a\0", 23) + test::bytesOf<uint32_t>({7400});
  EXPECT_THAT(errorOf(header + test::bytesOf<uint32_t>({9999, 0, 0}) + "\1a"), HasSubstr("record at byte 27"));
  const std::string array = "\1ad" + test::bytesOf<uint32_t>({400'000'000, 1, 4, 0});
  EXPECT_THAT(errorOf(header + test::bytesOf<uint32_t>({58, 1, 17}) + array), HasSubstr("400000000 values"));
}

TEST(Mitsuba, CurvesAreReadAndWrittenWithRadii) {
  const test::Scratch scratch;
  const test::Contents read =
      test::parseContents("\r\n0 0 0 0.5\r\n0 1 0 0.25\r\n \r\n\r\n1 0 0 1\r\n1 1 0 1\r\n1 2 0 2", "a.txt");
  EXPECT_THAT(read.strands().starts, testing::ElementsAre(0, 2, 5));
  EXPECT_EQ(read.strands().widths()[1], 0.5f);
  EXPECT_THAT(writeStrands(scratch / "b.txt", read.strands()), testing::ElementsAre(HasSubstr("linearcurve")));
  EXPECT_EQ(test::contentsOf(scratch / "b.txt"), "0 0 0 0.5\n0 1 0 0.25\n\n1 0 0 1\n1 1 0 1\n1 2 0 2\n");
  EXPECT_THAT(errorOf("0 0 0 1\n0 1 0\n", "a.txt"), HasSubstr("a.txt:2: "));
}

}  // namespace
}  // namespace ringlet

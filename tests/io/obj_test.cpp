#include <fmt/core.h>
#include <gmock/gmock.h>

#include <glm/geometric.hpp>
#include <nlohmann/json.hpp>

#include "io/formats/obj/obj_layers.hpp"
#include "io/read.hpp"
#include "ringlet/error.hpp"
#include "support/attributes.hpp"
#include "support/contents.hpp"
#include "support/files.hpp"

namespace ringlet::io {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using Layers = std::vector<std::array<std::array<float, 3>, 4>>;

// One quad extruded once, and a polyline.
constexpr std::string_view kClean =
    "o Lock\n"
    "v 0.5 0 0\nv 1.5 0 0\nv 1.5 0 1\nv 0.5 0 1\nv 0.5 2 0\nv 1.5 2 0\nv 1.5 2 1\nv 0.5 2 1\n"
    "f 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8\nf 5 6 7 8\n"
    "l 1 6 7\n";

std::string replaced(std::string_view original, std::string_view from, std::string_view to) {
  std::string text(original);
  EXPECT_THAT(text, HasSubstr(std::string(from)));
  for (size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

std::string widened(std::string_view text, bool bigEndian) {
  std::string wide;
  for (const char c : text) wide += bigEndian ? std::string{'\0', c} : std::string{c, '\0'};
  return wide;
}

std::string objErrorOf(std::string_view text, const std::string& name = "bob.obj") {
  try {
    test::parseContents(text, name);
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

glm::vec3 vec(const std::array<float, 3>& p) { return {p[0], p[1], p[2]}; }

// The farthest that any corner lies from the truth, in the bundle that matches it best.
float distanceToNearestBundle(const HairMesh& hair, const Layers& truth) {
  float nearest = std::numeric_limits<float>::infinity();
  for (const Bundle& bundle : hair.bundles) {
    if (hair.guides[bundle[0]].size() != truth.size()) continue;
    for (size_t way = 0; way < 8; ++way) {  // four first corners, in two directions
      float farthest = 0;
      for (size_t corner = 0; corner < 4; ++corner) {
        const auto guide = hair.guides[bundle[(way < 4 ? way + corner : way - corner) % 4]];
        for (size_t layer = 0; layer < truth.size(); ++layer) {
          farthest = std::max(farthest, glm::distance(guide[layer], vec(truth[layer][corner])));
        }
      }
      nearest = std::min(nearest, farthest);
    }
  }
  return nearest;
}

// Each file's name says how it was made; make_solids.py made those in blender/.
TEST(Obj, BlenderExtrusionsAreWithinAThirdOfARootEdgeOfTheTruth) {
  int files = 0;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(test::fixture("hair-meshes"))) {
    std::filesystem::path path = entry.path();
    if (path.extension() != ".obj") continue;
    const std::string name = path.stem().string();
    SCOPED_TRACE(name);
    ++files;
    const test::Contents model = test::readContents(path);
    const HairMesh flipped = test::readContents(path, {.flip = true}).hairMesh();
    const auto truth = nlohmann::json::parse(test::contentsOf(path.replace_extension("truth.json")))
                           .at("bundles")
                           .get<std::vector<Layers>>();
    const bool onHead = name.ends_with("on_head");
    EXPECT_EQ(model.origin().rootRule, onHead                       ? "nearest the head"
                                       : name.ends_with("material") ? "named root"
                                                                    : "open rim");
    EXPECT_TRUE(model.warnings.empty());
    EXPECT_EQ(model.solid().empty(), !onHead);
    EXPECT_EQ(model.hairMesh().bundles.size(), truth.size());

    float worst = 0;
    for (Layers layers : truth) {
      float shortestEdge = std::numeric_limits<float>::infinity();
      for (size_t i = 0; i < 4; ++i) {
        const float edge = glm::distance(vec(layers[0][i]), vec(layers[0][(i + 1) % 4]));
        if (edge > 0) shortestEdge = std::min(shortestEdge, edge);
      }
      worst = std::max(worst, distanceToNearestBundle(model.hairMesh(), layers) / shortestEdge);
      std::ranges::reverse(layers);
      worst = std::max(worst, distanceToNearestBundle(flipped, layers) / shortestEdge);
    }
    EXPECT_LT(worst, 1.0f / 3);
    RecordProperty(name, std::to_string(worst));
  }
  EXPECT_GE(files, 7);
}

TEST(Obj, ExplicitLayersKeepEveryCoordinateAndTheOrder) {
  const test::Contents model = test::readContents(test::fixture("hair-meshes/fork_closed_on_head.obj"));
  HairMesh hair = model.hairMesh();
  std::ranges::shuffle(hair.bundles, std::mt19937(1));
  hair.bundles[0][3] = hair.bundles[0][2];
  const test::Scratch scratch;
  writeHairMesh(scratch / "layers.obj", hair, model.solid());
  const test::Contents again = test::readContents(scratch / "layers.obj");
  EXPECT_EQ(again.origin().rootRule, "explicit layers");
  EXPECT_EQ(again.hairMesh().bundles, hair.bundles);
  EXPECT_EQ(again.hairMesh().guides.points, hair.guides.points);
  EXPECT_EQ(again.solid().triangles.size(), model.solid().triangles.size());
}

TEST(Obj, ExplicitLayersKeepTheirColours) {
  const test::Contents model = test::readContents(test::fixture("hair-meshes/fork_closed_on_head.obj"));
  HairMesh hair = model.hairMesh();
  Strands& guides = hair.guides;
  test::setAtPoints(guides, attr::kColour, [](glm::vec3 point) { return glm::fract(7.f * point); });
  const test::Scratch scratch;
  writeHairMesh(scratch / "layers.obj", hair, model.solid());
  EXPECT_THAT(test::copyOf(test::readContents(scratch / "layers.obj").hairMesh().guides.colours()),
              testing::ElementsAreArray(test::copyOf(guides.colours())));
}

TEST(Obj, ExplicitLayersComeInAnyOrderButMustMatch) {
  const std::string start = "v 0 0 0\nv 1 0 0\nv 0 0 1\nv 0 1 0\nv 1 1 0\nv 0 1 1\no layer_1\nf 4 5 6\n";
  const HairMesh hair = test::parseContents(start + "o layer_0\nf 1 2 3\n", "a.obj").hairMesh();
  ASSERT_EQ(hair.bundles, (std::vector<Bundle>{{0, 1, 2, 2}}));
  EXPECT_EQ(hair.guides[1][1], glm::vec3(1, 1, 0));
  for (const auto& [rest, message] : std::vector<std::pair<std::string, std::string>>{
           {"o layer_0\nf 1 2 3 4\n", "a.obj:8: face 1 of layer_1 has 3 corners"},
           {"o layer_0\nf 1 2 3\nf 1 2 3\n", "a.obj:8: layer_1 has 1 faces, but layer_0 has 2"},
           {"o layer_0\nf 1 2 3\no layer_3\nf 1 2 3\n", "a.obj:12: layer_3 has no layer_2"}}) {
    const std::string text = start + rest;
    EXPECT_THAT([&] { test::parseContents(text, "a.obj"); },
                testing::ThrowsMessage<Error>(testing::HasSubstr(message)));
  }
}

TEST(Obj, EverySavedFormReadsAsTheCleanFile) {
  const test::Contents clean = test::parseContents(kClean, "clean.obj");
  ASSERT_EQ(clean.hairMesh().bundles.size(), 1);
  ASSERT_THAT(clean.strands().points, ElementsAre(glm::vec3(0.5f, 0, 0), glm::vec3(1.5f, 2, 0), glm::vec3(1.5f, 2, 1)));

  const std::string text(kClean);
  const std::vector<std::pair<std::string, std::string>> forms{
      {"UTF-8 mark before a vertex", replaced(text, "o Lock\n", "\xEF\xBB\xBF")},
      {"UTF-16", "\xFF\xFE" + widened(replaced(text, "\n", "\r\n"), false)},
      {"UTF-16, big-endian", "\xFE\xFF" + widened(text, true)},
      {"UTF-16 with no mark", widened(text, false)},
      {"decimal commas", replaced(text, ".", ",")},
      {"signs and exponents", replaced(text, "1.5", "+15E-001")},
      {"negative indices", replaced(replaced(text, "f 5 6 7 8", "f -4 -3 -2 -1"), "l 1", "l -8")},
      {"CRLF", replaced(text, "\n", "\r\n")},
      {"CR", replaced(text, "\n", "\r")},
      {"tabs", replaced(text, " ", "\t")},
      {"padding", replaced(text, "\n", " \n\n  ")},
      {"no-break spaces", replaced(text, " ", "\xC2\xA0")},
      {"no last newline", text.substr(0, text.size() - 1)},
      {"DOS end mark", text + "\x1A"},
      {"fourth coordinate", replaced(text, "\nv", " 1.0\nv")},
      {"vertex colours", replaced(text, "\nv", " 0.2 0.3 0.4\nv")},
      {"missing .mtl", "mtllib gone.mtl\n" + replaced(text, "f 1", "usemtl Brown\nf 1")},
      {"comment ending in a backslash", replaced(text, "o Lock", "# C:\\hair\\")},
      {"comments after statements", replaced(text, "\n", " # note \\\n")},
      {"comments with no space", replaced(text, "\n", "#a note\n")},
      {"continuations", replaced(replaced(text, "l 1 6", "l 1 \\\n  6\\\n\\\n"), " 2 0\n", " \\\r\n2 0\n")},
      {"texture and normal indices", replaced(replaced(text, "l 1 6 7", "l 1/1 6/2 7/3"), "f 5 6", "f 5//1 6/2/1")},
      {"segments out of order", replaced(text, "l 1 6 7", "l 6 7\nl 6 1")},
      {"elements before vertices", "l 1 6 7\n" + replaced(text, "l 1 6 7", "")},
      {"name in UTF-8", replaced(text, "Lock", "前髪")},
      {"name in Shift JIS, ending in 0x5C", replaced(text, "Lock", "\x95\x5C")},
      {"group named root round everything", replaced(text, "o Lock", "g RootNode")},
  };
  for (const auto& [form, bytes] : forms) {
    SCOPED_TRACE(form);
    const test::Contents model = test::parseContents(bytes, "SAVED.OBJ");
    EXPECT_EQ(model.strands().points, clean.strands().points);
    EXPECT_EQ(model.hairMesh().guides.points, clean.hairMesh().guides.points);
    EXPECT_EQ(model.hairMesh().bundles, clean.hairMesh().bundles);
    EXPECT_TRUE(model.warnings.empty());
  }
}

TEST(Obj, SaysWhatItCannotDraw) {
  EXPECT_THAT(test::parseContents("v 0 0 0\nv 0 1 0\nl 1 2\ncurv 0 1 1 2\n", "a.obj").warnings,
              testing::ElementsAre(HasSubstr("NURBS, as at line 4")));
  EXPECT_THAT(test::parseContents("v 0 0 0\nv 0 1 0\np 1 2\n", "a.obj").warnings,
              testing::ElementsAre(HasSubstr("every strand is a single point")));
}

TEST(Obj, ErrorsGiveTheLineAndTheCause) {
  const auto errorAfter = [](std::string_view from, std::string_view to) {
    return objErrorOf(replaced(kClean, from, to));
  };
  EXPECT_EQ(errorAfter("f 2 3 7", "f 2 3 9001"), "bob.obj:11: face uses vertex 9001, but the file has 8");
  EXPECT_EQ(errorAfter("l 1 6", "l 1 \\\n9"), "bob.obj:15: line uses vertex 9, but the file has 8");
  EXPECT_EQ(errorAfter("f 2 3", "f 0 3"), "bob.obj:11: face uses vertex 0, but OBJ counts from 1");
  EXPECT_EQ(errorAfter("f 2 3", "f -9 3"), "bob.obj:11: face uses vertex -9, but only 8 come before it");
  EXPECT_EQ(errorAfter("f 2 3", "f 4294967298 3"), "bob.obj:11: \"4294967298\" is not the number of a vertex");
  EXPECT_EQ(errorAfter("v 1.5 0 0", "v 1.5 0"), "bob.obj:3: a vertex needs 3 coordinates, but this has 2");
  EXPECT_EQ(errorAfter("v 1.5 0 0", "v 1,234.5 0 0"), "bob.obj:3: the coordinate \"1,234.5\" is not a number");
  EXPECT_EQ(errorAfter("v 1.5 0 0", "v nan 0 0"), "bob.obj:10: face uses vertex 2, which is NaN or infinite");
  EXPECT_EQ(errorAfter("v 1.5 0 0", "v -1e22 0 0"),
            "bob.obj:10: face uses vertex 2, which is farther out than the limit of 1e+15");
  EXPECT_THAT(objErrorOf("v 0 0 0\n"), HasSubstr("no faces or lines"));
  EXPECT_THAT(objErrorOf("<html>Not found</html>"), HasSubstr("not an OBJ file"));
  EXPECT_THAT(objErrorOf("Dear Bob", "letter.txt"), HasSubstr("letter.txt: not in a format"));
  EXPECT_THAT(objErrorOf("version https://git-lfs.github.com/spec/v1\n"), HasSubstr("Git LFS pointer"));
  EXPECT_EQ(objErrorOf(""), "bob.obj: the file is empty");
}

TEST(Obj, ContentOutranksTheExtension) { EXPECT_EQ(test::parseContents(kClean, "lock.hair").format, "obj"); }

TEST(Obj, PolylinesCloseStopAtJunctionsAndSurviveNan) {
  const std::string points = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nv -1.#IND 0 0\n";
  for (const char* loop : {"l 1 2 3 1", "l 1 2\nl 3 1\nl 2 3"}) {
    const Strands strands = test::parseContents(points + loop, "loop.obj").strands();
    EXPECT_THAT(strands.points, ElementsAre(glm::vec3(0), glm::vec3(1, 0, 0), glm::vec3(0, 1, 0)));
    EXPECT_TRUE(strands.isClosed(0));
  }
  EXPECT_EQ(test::parseContents(points + "l 1 2\nl 1 3\nl 1 4", "tuft.obj").strands().size(), 3);
  const test::Contents model = test::parseContents(points + "l 1 2\nl 4 5", "nan.obj");
  EXPECT_EQ(model.strands().size(), 1);
  EXPECT_THAT(model.warnings, ElementsAre(HasSubstr("dropped 1 of 2 strands")));
}

TEST(Obj, NamesTellHeadsAndRootsFromHair) {
  const auto with = [](std::string_view more) {
    return test::parseContents(fmt::format("{}{}", kClean, more), "a.obj");
  };
  for (const char* name : {"o Head", "g scalp", "o GEO-body.001", "o FemaleBody", "usemtl Root\no HEAD_Sphere"}) {
    const test::Contents model = with(fmt::format("{}\nf 1 2 3 4\n", name));
    EXPECT_EQ(model.solid().triangles.size(), 2) << name;
    EXPECT_EQ(model.solid().positions.size(), 4) << name;
    EXPECT_EQ(model.origin().rootRule, "open rim") << name;
  }
  for (const char* name : {"g root", "usemtl Root.001"}) {
    EXPECT_EQ(with(fmt::format("{}\nf 1 2 3 4\n", name)).origin().rootRule, "named root") << name;
  }
  for (const char* name : {"Head_Hair", "Somebody", "Beetroot"}) {
    EXPECT_EQ(test::parseContents(replaced(kClean, "Lock", name), "a.obj").hairMesh().bundles.size(), 1) << name;
  }
}

TEST(Obj, APieceThatIsNoSolidGrowsBesideOneThatIs) {
  const std::string card =
      "o M\xE8"
      "che\nv 2 0 0\nv 2.2 0 0\nv 2 2 0\nf -3 -2 -1";
  const test::Contents model = test::parseContents(std::string(kClean) + card, "hair.obj");
  EXPECT_EQ(model.origin().rootRule, "open rim, higher end");
  EXPECT_EQ(model.hairMesh().guides[0].size(), 2);
  EXPECT_GT(model.hairMesh().bundles.size(), 1);
  EXPECT_EQ(model.parts.at(1).name, "Mèche");
}

TEST(Obj, FacesWithNoHairAreAllHead) {
  const test::Contents model =
      test::parseContents("v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 9 9 9\nf 1 2 3 4", "plane.obj");
  EXPECT_TRUE(model.hairMesh().empty() && model.strands().empty());
  EXPECT_THAT(model.solid().triangles, ElementsAre(glm::uvec3(0, 1, 2), glm::uvec3(0, 2, 3)));
  EXPECT_EQ(model.solid().positions.size(), 4);
}

TEST(Obj, AMeshIsEveryFace) {
  EXPECT_EQ(parseMesh(kClean, "lock.obj").triangles.size(), 10);
  EXPECT_THROW(parseMesh("v 0 0 0\nv 1 0 0\nl 1 2", "line.obj"), Error);
}

TEST(Obj, FlipSwapsRootsAndTips) {
  const test::Contents model = test::parseContents(kClean, "lock.obj", {.flip = true});
  EXPECT_EQ(model.hairMesh().guides[0].front().y, 2);
  EXPECT_EQ(model.strands()[0].front().y, 2);
  EXPECT_EQ(model.origin().rootRule, "open rim, flipped");
}

TEST(Obj, ReadsWhatOtherProgramsExport) {
  SKIP_WITHOUT_OUTSIDE_DATA();
  const Strands blender = test::readContents(test::outsideData("data/strands/blenderobj.obj")).strands();
  EXPECT_THAT(blender.starts, ElementsAre(0, 4801, 9602));  // each ends on a copy of its first vertex
  const Strands houdini = test::readContents(test::outsideData("data/strands/houdiniobj.obj")).strands();
  EXPECT_THAT(houdini.starts, ElementsAre(0, 4800, 9600));
  EXPECT_THAT(houdini.closed, ElementsAre(true, true));
  const Strands cap =
      test::readContents(test::outsideData("data/strands/vhair_Hair_Cap_8verts_475Strands.obj")).strands();
  EXPECT_EQ(cap.size(), 475);
  EXPECT_EQ(cap.points.size(), 475 * 8);
  const test::Contents scan = test::readContents(test::outsideData("data/heads/LeePerrySmith.obj"));
  EXPECT_TRUE(scan.hairMesh().empty());
  EXPECT_EQ(scan.solid().triangles.size(), 17684);
}

}  // namespace
}  // namespace ringlet::io

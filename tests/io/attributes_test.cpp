// Named attributes in files.
#include "support/attributes.hpp"

#include <gmock/gmock.h>

#include <cmath>

#include "ringlet/error.hpp"
#include "support/contents.hpp"
#include "support/files.hpp"

namespace ringlet::io {
namespace {

using testing::AllOf, testing::ElementsAre, testing::HasSubstr, testing::IsEmpty;

Strands twoShortStrands() { return {.points = {{0, 0, 0}, {0, 1, 0}, {1, 0, 0}, {1, 1, 0}}, .starts = {0, 2, 4}}; }

AttributeLabels labelled(std::vector<std::string> labels) {
  return std::make_shared<std::vector<std::string>>(std::move(labels));
}

std::vector<std::string> attributeNames(const Strands& strands) {
  std::vector<std::string> names;
  for (const Attribute& attribute : strands.attributes) names.push_back(attribute.name);
  return names;
}

TEST(AttributeFiles, PlyKeepsEveryNameScopeTypeAndLabel) {
  Strands strands = twoShortStrands();
  for (const char* name : {"Wet Ness", "x", "nx", "Radius", "a_x", "a_y", "100%41", "髪\nend_header", "back\\"}) {
    strands.attributes.set(AttributeKey<float>{name, Per::Point}, {1, 2, 3, 0.1f});
  }
  strands.attributes.set(AttributeKey<glm::vec3>{"flow", Per::Point}, std::vector(4, glm::vec3(1, 2, 3)));
  strands.attributes.set(AttributeKey<float>{"flow_w", Per::Point}, {4, 5, 6, 7});
  strands.attributes.set(AttributeKey<glm::vec4>{"nsegs", Per::Strand}, {{1, 2, 3, 4}, {5, 6, 7, 8}});
  strands.attributes.set(AttributeKey<int32_t>{"dye", Per::Point}, {2, 0, 1, 1}, labelled({"", "a  b", "#\r\n"}));
  strands.attributes.set(attr::kRootUv, {{0, 1}, {0.5f, 0.25f}});
  strands.attributes.set(attr::kId, {INT32_MIN, INT32_MAX});
  strands.attributes.set(attr::kGroup, {0, 1}, labelled({"Fringe", "faces"}));
  const test::Scratch scratch;
  EXPECT_THAT(writeStrands(scratch / "a.ply", strands, {}), IsEmpty());

  const Attributes read = test::readContents(scratch / "a.ply").strands().attributes;
  EXPECT_EQ(read.size(), strands.attributes.size());
  for (const Attribute& written : strands.attributes) {
    const Attribute* found = read.find(written.name);
    ASSERT_TRUE(found && found->isLike(written) && found->values == written.values) << written.name;
    EXPECT_TRUE(written.labels ? found->labels && *found->labels == *written.labels : !found->labels) << written.name;
  }
  EXPECT_EQ(test::readContents(scratch / "a.ply", {.parts = {.skip = {"fringe"}}}).strands().size(), 1);
}

TEST(AttributeFiles, OtherProgramsPropertiesBecomeAttributes) {
  const auto read = test::parseContents(
      "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z\n"
      "property float nx\nproperty double Quality\nproperty uchar id\nproperty uint hash\n"
      "element edge 2\nproperty int vertex1\nproperty int vertex2\nend_header\n"
      "0 0 0 1 nan 7 1\n0 2 0 1 2 8 4000000000\n0 1 0 1 inf 9 1\n0 2\n2 1\n",
      "a.ply");
  EXPECT_THAT(attributeNames(read.strands()), ElementsAre("Quality", "vertex_id"));
  EXPECT_THAT(test::copyOf(read.strands().attributes[AttributeKey<float>{"Quality", Per::Point}]),
              ElementsAre(testing::IsNan(), INFINITY, 2));
  EXPECT_THAT(test::copyOf(read.strands().attributes[AttributeKey<int32_t>{"vertex_id", Per::Point}]),
              ElementsAre(7, 9, 8));
  EXPECT_THAT(read.warnings, ElementsAre(HasSubstr("ignored 'hash'")));
}

TEST(AttributeFiles, UsdHoldsThemAsPrimvars) {
  Strands strands = twoShortStrands();
  strands.attributes.set(AttributeKey<float>{"wet \"ness\"", Per::Point}, {1, -NAN, INFINITY, 0.5f});
  strands.attributes.set(AttributeKey<int32_t>{"widths", Per::Strand}, {-1, 2});
  strands.attributes.set(AttributeKey<int32_t>{"dye", Per::Strand}, {1, 0}, labelled({"a\\", "b"}));
  strands.attributes.set(attr::kRootUv, {{0, 1}, {0.5f, 0.25f}});
  const test::Scratch scratch;
  EXPECT_THAT(writeStrands(scratch / "a.usda", strands, {}), IsEmpty());
  EXPECT_THAT(
      test::contentsOf(scratch / "a.usda"),
      AllOf(HasSubstr("float[] primvars:wet__ness_ = [1, nan, inf, 0.5] (\n            interpolation = \"vertex\""),
            HasSubstr(R"(displayName = "wet \"ness\"")"), HasSubstr("int[] primvars:widths_2 = [-1, 2]"),
            HasSubstr(R"(string[] primvars:dye = ["b", "a\\"])"),
            HasSubstr("float2[] primvars:root_uv = [(0, 1), (0.5, 0.25)] (\n            interpolation = \"uniform\"")));
}

TEST(AttributeFiles, OtherFormatsNameWhatTheyLoseInOneWarning) {
  Strands strands = twoShortStrands();
  strands.attributes.set(AttributeKey<float>{"wetness", Per::Point}, {1, 2, 3, 4});
  strands.attributes.set(attr::kId, {1, 2});
  const test::Scratch scratch;
  for (const std::string format : {".hair", ".obj", ".data", ".npy"}) {
    EXPECT_THAT(writeStrands(scratch / ("a" + format), strands, {}),
                ElementsAre(HasSubstr(format + " cannot hold the attributes 'wetness', 'id'")));
  }
}

TEST(AttributeFiles, IncompleteStrandsAreRefusedAndNothingIsWritten) {
  const test::Scratch scratch;
  const auto refuses = [&](const Strands& strands, const std::string& words) {
    EXPECT_THAT([&] { writeStrands(scratch / "a.ply", strands); }, testing::ThrowsMessage<Error>(HasSubstr(words)));
  };
  Strands strands = twoShortStrands();
  strands.attributes.set(attr::kId, {1});
  refuses(strands, "a.ply: attribute 'id'");
  refuses({}, "no strands");
  refuses({.points = {{0, 0, 0}}, .starts = {0, 1, 1}}, "strand 2 has no points");
  refuses({.points = {{0, 0, 0}}, .starts = {0, 5}}, "starts must rise");
  EXPECT_FALSE(std::filesystem::exists(scratch / "a.ply"));
}

}  // namespace
}  // namespace ringlet::io

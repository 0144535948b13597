// Attributes whose names no code of Ringlet's knows, from guides in memory to files.
#include "support/attributes.hpp"

#include <gmock/gmock.h>

#include <cmath>

#include "app/export.hpp"
#include "groom/resample.hpp"
#include "ringlet/error.hpp"
#include "support/contents.hpp"
#include "support/files.hpp"
#include "support/grooms.hpp"
#include "support/projects.hpp"

namespace ringlet {
namespace {

using testing::AllOf, testing::ElementsAre, testing::HasSubstr, testing::IsEmpty, testing::ThrowsMessage;

// Each is a function of the place, so a new strand's values can be checked against its own points.
constexpr AttributeKey<float> kWetness{"wetness", Per::Point};
constexpr AttributeKey<glm::vec2> kFollicle{"follicle", Per::Strand};
constexpr AttributeKey<int32_t> kBraid{"braid", Per::Strand};
constexpr AttributeKey<int32_t> kBand{"band", Per::Point};

float wetnessAt(glm::vec3 point) { return 2 * point.x - point.y + 3 * point.z; }

// Six rows of six, 0.1 apart, hanging 1 long, with 5 to 7 points each.
Strands wetGuides() {
  Strands guides;
  std::vector<glm::vec2> follicles;
  std::vector<int32_t> braids;
  for (int i = 0; i < 36; ++i) {
    const glm::vec2 root = 0.1f * glm::vec2(glm::ivec2(i % 6, i / 6));
    std::vector<glm::vec3> points(5 + i % 3);
    for (size_t k = 0; k < points.size(); ++k) points[k] = {root.x, -1.f * k / (points.size() - 1.f), root.y};
    guides.add(points);
    follicles.push_back(root);
    braids.push_back(root.x < 0.25f ? 0 : 2);
  }
  test::setAtPoints(guides, kWetness, wetnessAt);
  test::setAtPoints(guides, kBand, [](glm::vec3 point) { return point.y > -0.45f ? 10 : 20; });
  guides.attributes.set(kFollicle, follicles);
  guides.attributes.set(
      kBraid, braids, std::make_shared<std::vector<std::string>>(std::vector<std::string>{"left", "unused", "right"}));
  return guides;
}

void expectInherited(const Strands& strands, size_t count) {
  ASSERT_EQ(strands.size(), count);
  ASSERT_EQ(strands.attributes.size(), 4);
  ASSERT_NO_THROW(strands.check());
  for (size_t i = 0; i < strands.size(); ++i) {
    const glm::vec3 root = strands[i].front();
    ASSERT_LT(glm::distance(strands.attributes[kFollicle][i], glm::vec2(root.x, root.z)), 1e-5f) << i;
    const std::string braid = strands.attributes.find(kBraid.name)->labelOf(strands.attributes[kBraid][i]);
    ASSERT_TRUE((braid == "left" && root.x < 0.29f) || (braid == "right" && root.x > 0.21f)) << braid << root.x;
  }
  for (size_t i = 0; i < strands.points.size(); ++i) {
    const glm::vec3 point = strands.points[i];
    ASSERT_NEAR(strands.attributes[kWetness][i], wetnessAt(point), 1e-4f) << i;
    const int32_t band = strands.attributes[kBand][i];
    ASSERT_TRUE((band == 10 && point.y > -0.7f) || (band == 20 && point.y < -0.2f)) << band << point.y;
  }
}

TEST(Attributes, PassThroughThinningAndFlipping) {
  Strands strands = thinned(wetGuides(), 10);
  expectInherited(strands, 10);
  flip(strands);
  expectInherited(strands, 10);
}

// As a scene of these two grooms is written. Returns the warnings.
std::vector<std::string> writeBoth(const std::string& path, const Strands& first, const Strands& second) {
  Reading reading = test::readingOf(first);
  reading.scene.add(test::readingOf(second).scene.nodes.front());
  const Project project = makeProject({}, load(std::move(reading), "both"));
  const Export exported = exportOf(project.still.scene, project);
  EXPECT_THAT(writeStrands(path, exported.strands, exported.options), IsEmpty());
  return exported.warnings;
}

TEST(Attributes, PassThroughFillingResamplingAndExport) {
  const curve::Type linear("linear");
  const test::Scratch scratch;
  for (const uint32_t count : {100, 3000}) {
    Placed<Groom> groom{test::groomOf(filledShape(wetGuides(), count, 0, linear), 0.001f, linear)};
    EXPECT_EQ(groom.shape->grown(), count == 3000);
    groom.style.lengthVariation = groom.shape->grown() ? 0.3f : 0;
    const Strands filled = controlPoints(groom);
    expectInherited(filled, count);
    const Strands sampled = sampleCurves(resampled(filled, linear, 9), linear, 2);
    expectInherited(sampled, count);

    const std::string path = (scratch / "wet.ply").string();
    EXPECT_THAT(writeBoth(path, sampled, wetGuides()), IsEmpty());
    expectInherited(test::readContents(path).strands(), count + 36);
  }
}

TEST(Attributes, JoinedGroomsPadWhatTheyLackAndDropWhatClashes) {
  Strands other;
  other.add(std::vector<glm::vec3>{{0, 0, 0}, {1, 0, 0}});
  other.attributes.set(AttributeKey<float>{"band", Per::Strand}, {1});
  EXPECT_THROW(append(other, wetGuides()), UsageError);

  const test::Scratch scratch;
  const std::string path = (scratch / "both.ply").string();
  EXPECT_THAT(writeBoth(path, other, wetGuides()), ElementsAre(HasSubstr("left out the attribute 'band'")));
  const Attributes read = test::readContents(path).strands().attributes;
  EXPECT_EQ(read[kWetness][1], 0);
  EXPECT_EQ(read[kWetness][3], 0.25f);
  EXPECT_EQ(read.find("braid")->labelOf(read[kBraid][0]), "");
  EXPECT_EQ(read.find("braid")->labelOf(read[kBraid][1]), "left");
}

TEST(Attributes, AFlatValueStaysExactAndNanStaysWhereItIs) {
  Strands strands = select(wetGuides(), std::array{0u});
  strands.attributes.set(attr::kWidth, std::vector(5, 0.1f));
  strands.attributes.set(kWetness, {1, 2, 3, 4, NAN});
  EXPECT_THAT(test::copyOf(resampled(strands, {}, 37).widths()), testing::Each(0.1f));
  EXPECT_EQ(sampleCurves(strands, {}, 1).attributes[kWetness][3], 4);
}

TEST(Attributes, MisuseIsRefusedByName) {
  Strands strands = wetGuides();
  EXPECT_THROW((strands.attributes[AttributeKey<int32_t>{"wetness", Per::Point}]), UsageError);
  EXPECT_THROW((strands.attributes[AttributeKey<float>{"wetness", Per::Strand}]), UsageError);
  EXPECT_THROW(strands.attributes.set(AttributeKey<float>{"", Per::Point}, {1}), UsageError);
  EXPECT_THAT(
      [&] {
        strands.attributes.set(AttributeKey<float>{"width", Per::Strand}, {1});
      },
      ThrowsMessage<UsageError>(HasSubstr("'width' must be a float for each point")));
  strands.attributes.edit(kBraid)[0] = 3;
  EXPECT_THAT([&] { strands.check(); }, ThrowsMessage<Error>(HasSubstr("'braid' uses label 3, but it has 3")));
  strands.attributes.set(kWetness, {1, 2});
  EXPECT_THAT([&] { strands.check(); },
              ThrowsMessage<Error>(AllOf(HasSubstr("'wetness'"), HasSubstr("needs 216 values, but it has 2"))));
}

}  // namespace
}  // namespace ringlet

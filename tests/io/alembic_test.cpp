#include "support/alembic.hpp"

#include <gmock/gmock.h>

#include "groom/strands.hpp"
#include "io/bytes/binary.hpp"
#include "ringlet/error.hpp"
#include "support/attributes.hpp"
#include "support/contents.hpp"

namespace ringlet {
namespace {

using test::AlembicFile;
using testing::ElementsAre;
using testing::HasSubstr;

MATCHER_P(IsAt, point, "") { return glm::distance(arg, point) < 1e-5f; }

test::Contents contentsOf(AlembicFile& file, const ReadOptions& options = {}) {
  return test::parseContents(file.bytes(), "test.abc", options);
}

Strands strandsAt(const Reading& reading, double seconds) {
  const std::vector<Placed<Groom>> grooms = placed<Groom>(reading.timeline->at(0, seconds));
  return grooms.empty() ? Strands() : controlPoints(grooms.front());
}

// Three groups that alternate, a loop, a lone point, and an attribute of every kind.
Strands dressedStrands() {
  Strands strands{.points = {{0, 0, 0}, {0, 1, 0}, {1, 2, 0}, {3, 0, 0}, {3, 1, 1}, {3, 2, 0}, {4, 3, 0.1f}, {5, 5, 5}},
                  .starts = {0, 3, 5, 7, 8},
                  .closed = {true, false, false, false}};
  const auto labels = [](std::vector<std::string> texts) {
    return std::make_shared<std::vector<std::string>>(std::move(texts));
  };
  Attributes& all = strands.attributes;
  test::setAtPoints(strands, attr::kWidth, [](glm::vec3 p) { return 0.01f + p.y / 300; });
  test::setAtPoints(strands, attr::kColour, [](glm::vec3 p) { return p / 5.3f; });
  test::setAtPoints(strands, AttributeKey<glm::vec4>{"a/b 100%", Per::Point},
                    [](glm::vec3 p) { return glm::vec4(p, 7); });
  all.set(attr::kGroup, {0, 1, 0, 2}, labels({"Fringe/left", "髪;=", "Tail"}));
  all.set(attr::kRootUv, {{0, 1}, {1, 0}, {0.5f, 0.25f}, {0, 0}});
  all.set(attr::kId, {9, 8, 7, 2'000'000'001});
  all.set(attr::kGuide, {0, 0, 1, 0});
  all.set(AttributeKey<int32_t>{"braid", Per::Strand}, {1, 1, 0, 1}, labels({"left", "right"}));
  all.set(AttributeKey<float>{"groom_width", Per::Strand}, {1, 2, 3, 4});
  return strands;
}

TEST(Alembic, ARoundTripKeepsEveryCoordinateAndAttribute) {
  const test::Scratch scratch;
  const Strands written = dressedStrands();
  EXPECT_THAT(writeStrands(scratch / "a.abc", written, {.up = {0, 0, 1}, .basis = "circular"}), testing::IsEmpty());
  const test::Contents read = test::readContents(scratch / "a.abc");
  EXPECT_EQ(read.strands().points, written.points);
  EXPECT_EQ(read.strands().starts, written.starts);
  EXPECT_EQ(read.strands().closed, written.closed);
  EXPECT_EQ(read.origin().basis, "circular");
  EXPECT_EQ(read.up, glm::vec3(0, 0, 1));
  EXPECT_FALSE(read.timeline);
  EXPECT_EQ(read.strands().attributes.size(), written.attributes.size());
  for (const Attribute& expected : written.attributes) {
    const Attribute* actual = read.strands().attributes.find(expected.name);
    ASSERT_TRUE(actual && actual->isLike(expected)) << expected.name;
    EXPECT_TRUE(actual->values == expected.values) << expected.name;
    EXPECT_TRUE(!expected.labels || *actual->labels == *expected.labels) << expected.name;
  }
}

TEST(Alembic, WhatUnrealNeedsIsFilledInButNotReadBack) {
  const test::Scratch scratch;
  const Strands bare{.points = {{0, 0, 0}, {0, 1, 0}}, .starts = {0, 2}};
  writeStrands(scratch / "a.abc", bare, {.width = 0.25f, .colour = {0.1f, 0.2f, 0.3f}});
  for (const char* name :
       {"groom_version_major", "groom_guide", "groom_group_id", "groom_id", "groom_root_uv", "groom_color"}) {
    EXPECT_THAT(test::contentsOf(scratch / "a.abc"), HasSubstr(name));
  }
  const test::Contents read = test::readContents(scratch / "a.abc");
  EXPECT_TRUE(read.strands().attributes.empty());
  EXPECT_EQ(read.origin().width, 0.25f);
  EXPECT_EQ(read.origin().basis, "");
  EXPECT_EQ(read.groom().fibre.colour, glm::vec3(0.1f, 0.2f, 0.3f));
}

TEST(Alembic, FramesMayChangeTheirCountsAndAreReadWhenNeeded) {
  const test::Scratch scratch;
  const auto frameAt = [](size_t frame) {
    const size_t counts[] = {0, 2, 2, 4};
    const uint32_t all[] = {0, 1, 2, 3};
    Strands strands = select(dressedStrands(), std::span(all).first(counts[frame]));
    for (glm::vec3& point : strands.points) point.z += static_cast<float>(frame);
    return strands;
  };
  writeStrandFrames(scratch / "a.abc", {4, 7, 10, frameAt});
  const Reading reading = readScene(scratch / "a.abc");
  EXPECT_NEAR(reading.timeline->clips().at(0).duration, 0.3, 1e-9);
  for (size_t frame = 0; frame < 4; ++frame) {
    EXPECT_EQ(strandsAt(reading, static_cast<double>(frame) / 10).points, frameAt(frame).points) << frame;
  }
  EXPECT_THAT(strandsAt(reading, 0.15).points[0], IsAt(glm::vec3(0, 0, 1.5f)));
  EXPECT_EQ(strandsAt(reading, 99).size(), 4);
  EXPECT_EQ(placed<Groom>(reading.timeline->at(0, 0.2)).at(0).shape, placed<Groom>(reading.scene).at(0).shape);
  EXPECT_THROW(reading.timeline->at(1, 0), UsageError);

  scratch.write("a.abc", "changed");
  EXPECT_THAT([&] { strandsAt(reading, 0.2); }, testing::ThrowsMessage<Error>(HasSubstr("has changed")));
}

TEST(Alembic, SamplesWithOtherCountsAreNotBlended) {
  AlembicFile file;
  auto& geometry = file.curves(file.top, "a", {3, 1}, {0, 0, 0, 0, 1, 0, 0, 2, 0, 0, 3, 0});
  file.put<float>(geometry, "P", 3, {1, 0, 0, 1, 1, 0, 1, 2, 0, 1, 3, 0});
  file.put<int32_t>(geometry, "nVertices", 1, {2, 2});
  const Reading reading = contentsOf(file);
  EXPECT_EQ(strandsAt(reading, 0.02).points[0], glm::vec3(0));
  EXPECT_EQ(strandsAt(reading, 1).starts[1], 2);
}

TEST(Alembic, AFailingFrameLeavesTheOldFile) {
  const test::Scratch scratch;
  scratch.write("a.abc", "old");
  const auto failing = [](size_t frame) { return frame < 2 ? dressedStrands() : throw UsageError("mine"); };
  EXPECT_THROW(writeStrandFrames(scratch / "a.abc", {3, 0, 30, failing}), UsageError);
  EXPECT_EQ(test::contentsOf(scratch / "a.abc"), "old");
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratch.folder()), {}), 1);
  EXPECT_THROW(writeStrandFrames(scratch / "a.hair", {1, 0, 30, failing}), UsageError);
}

TEST(Alembic, TransformsNestTurnAndScaleWidths) {
  AlembicFile file;
  auto& outer = file.transform(file.top, "Head", {0x10, 0x50}, {{0, 1, 0, 0}, {0, 3, 0, 90}});
  auto& inner = file.transform(outer, "Fringe", {0x00}, {{2, 2, 2}});
  file.put<float>(file.curves(inner, "FringeShape", {2}, {1, 0, 0, 1, -1, 0}), "width", 1, {0.01f});
  const test::Contents read = contentsOf(file, {.flip = true});
  EXPECT_EQ(read.parts.at(0).name, "Fringe");
  EXPECT_THAT(test::copyOf(read.strands().widths()), ElementsAre(0.02f, 0.02f));
  EXPECT_THAT(read.strands().points, ElementsAre(IsAt(glm::vec3(2, -1, 0)), IsAt(glm::vec3(2, 1, 0))));
  EXPECT_THAT(strandsAt(read, 1. / 24).points[1], IsAt(glm::vec3(0, 3, -2)));
  EXPECT_THAT(strandsAt(read, 0.5 / 24).points[1], IsAt(glm::vec3(std::sqrt(2.f), 2, -std::sqrt(2.f))));
}

TEST(Alembic, UnrealsAttributesAreReadAsExportersWriteThem) {
  AlembicFile file;
  auto& group = file.transform(file.top, "Hair", {}, {});
  file.put<int16_t>(group.properties.compound(".xform").compound(".arbGeomParams"), "groom_guide", 1, {1});
  auto& geometry = file.curves(group, "Shape", {2, 2}, {0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 0});
  file.put<float>(geometry, "width", 1, {9, 9, 9, 9});
  auto& parameters = geometry.compound(".arbGeomParams");
  file.put<float>(parameters, "groom_width", 1, {0.01f, 0.02f});
  file.put<int32_t>(parameters, "groom_group_id", 1, {3, 3, 5, 5}, "geoScope=con");
  file.put<double>(parameters, "groom_root_uv", 1, {0, 0.25, 0.5, 1}, "arrayExtent=2");
  file.put<float>(parameters.compound("groom_color"), ".vals", 3, {0.21404114f, 0, 1, 0, 0, 0});
  file.put<int32_t>(parameters.compound("groom_color"), ".indices", 1, {1, 1, 0, 0});
  file.put<float>(parameters, "odd", 1, {1, 2, 3});
  const test::Contents read = contentsOf(file);
  const Attributes& attributes = read.strands().attributes;
  EXPECT_THAT(test::copyOf(attributes[attr::kWidth]), ElementsAre(0.01f, 0.01f, 0.02f, 0.02f));
  EXPECT_THAT(test::copyOf(attributes[attr::kGuide]), ElementsAre(1, 1));
  EXPECT_EQ(attributes[attr::kRootUv][1], glm::vec2(0.5f, 1));
  EXPECT_THAT(attributes[attr::kColour][2], IsAt(glm::vec3(0.5f, 0, 1)));
  EXPECT_EQ(read.strands().groupName(1), "Hair 5");
  EXPECT_THAT(read.warnings, ElementsAre(HasSubstr("'odd'")));
}

TEST(Alembic, KnotsAndHandlesAreFollowedWhenAsked) {
  for (const uint8_t basis : {1, 2}) {  // a B-spline with these knots is the same Bezier curve
    AlembicFile file;
    file.put<float>(file.curves(file.top, "a", {4}, {0, 0, 0, 0, 4, 0, 4, 4, 0, 4, 0, 0}, {0, 0, basis}), ".knots", 1,
                    {0, 0, 0, 0, 1, 1, 1, 1});
    const std::string bytes = file.bytes();
    const test::Contents plain = test::parseContents(bytes, "a.abc"),
                         sampled = test::parseContents(bytes, "a.abc", {.sampleCurves = true});
    EXPECT_EQ(plain.strands().points.size(), basis == 1 ? 2 : 4);
    EXPECT_TRUE(plain.origin().lostKnots);
    EXPECT_THAT(sampled.strands().points.at(4), IsAt(glm::vec3(2, 3, 0)));
    EXPECT_THAT(sampled.strands().points.back(), IsAt(glm::vec3(4, 0, 0)));
    EXPECT_EQ(sampled.origin().basis, "");
  }
}

TEST(Alembic, ObjectsOfDifferentTypesEachKeepTheirShape) {
  AlembicFile file;
  const std::vector<float> square{0, 0, 0, 0, 6, 0, 6, 6, 0, 6, 0, 0};
  file.curves(file.top, "straight", {4}, square);
  file.curves(file.top, "smooth", {4}, square, {0, 0, 2});
  const std::string bytes = file.bytes();
  EXPECT_TRUE(test::parseContents(bytes, "a.abc").origin().lostKnots);
  const test::Contents read = test::parseContents(bytes, "a.abc", {.sampleCurves = true});
  EXPECT_EQ(read.origin().basis, "linear");
  EXPECT_EQ(read.strands()[0].size(), 4);
  EXPECT_THAT(read.strands()[1][4], IsAt(glm::vec3(1, 5, 0)));
}

TEST(Alembic, MislabelledAndPeriodicCurvesKeepTheirPointsOnce) {
  AlembicFile polyline, loop;
  polyline.curves(polyline.top, "a", {3}, {0, 0, 0, 0, 1, 0, 1, 1, 0}, {0, 0, 1});
  EXPECT_EQ(contentsOf(polyline).strands().points.size(), 3);
  loop.curves(loop.top, "a", {7}, {0, 0, 0, 0, 1, 0, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 1, 0}, {0, 1, 2});
  const test::Contents read = contentsOf(loop, {.sampleCurves = true});
  EXPECT_EQ(read.strands().points.size(), 4);
  EXPECT_TRUE(read.strands().isClosed(0));
  EXPECT_EQ(read.origin().basis, "b-spline");
}

TEST(Alembic, InstancesAndMeshesAreRead) {
  const test::Contents read = test::parseContents(test::variedAlembic(), "a.abc");
  EXPECT_EQ(read.strands().size(), 4);
  ASSERT_EQ(read.solid().triangles.size(), 1);
  const auto corner = [&](int i) { return read.solid().positions[read.solid().triangles[0][i]]; };
  EXPECT_GT(glm::cross(corner(1) - corner(0), corner(2) - corner(0)).z, 0) << "Alembic winds the other way";
}

std::string refusalOf(const std::string& bytes) {
  try {
    const Reading reading = parseScene(bytes, "bad.abc");
    if (reading.timeline) reading.timeline->at(0, 1);
  } catch (const Error& error) {
    return error.what();
  }
  return "";
}

TEST(Alembic, DamageIsRefusedWithItsPlace) {
  const std::string sound = test::variedAlembic();
  for (size_t size = 1; size < sound.size(); ++size)
    ASSERT_THAT(refusalOf(sound.substr(0, size)), HasSubstr("bad.abc: "));
  const auto with = [&](uint64_t place, uint64_t value) {
    return std::string(sound).replace(place, 8, test::bytesOf<uint64_t>({value}));
  };
  const auto root = io::load<uint64_t>(&sound[8]), top = io::load<uint64_t>(&sound[root + 24]);
  EXPECT_THAT(refusalOf(with(8, uint64_t{1} << 40)), HasSubstr("byte 1099511627776"));
  EXPECT_THAT(refusalOf(with(top, uint64_t{1} << 60)), HasSubstr("children"));
  EXPECT_THAT(refusalOf(with(top + 16, top)), HasSubstr("cycle"));
  EXPECT_THAT(refusalOf("\x89HDF\r\n"), HasSubstr("abcconvert"));
  EXPECT_THAT(refusalOf(std::string(sound).replace(5, 1, 1, '\0')), HasSubstr("unfinished"));

  AlembicFile counts, cycle;
  counts.curves(counts.top, "Hair", {2'000'000'000}, {0, 0, 0});
  EXPECT_THAT(refusalOf(counts.bytes()), HasSubstr("/Hair: the counts disagree"));
  cycle.instance(cycle.transform(cycle.top, "a", {}, {}), "b", "/a");
  EXPECT_THAT(refusalOf(cycle.bytes()), HasSubstr("cycle"));
}

// Anything but Error, or a sanitizer's report, fails this.
TEST(Alembic, AnyChangedByteIsReadOrRefused) {
  const std::string sound = test::variedAlembic();
  size_t refused = 0;
  for (size_t place = 0; place < sound.size(); place += 3) {
    std::string bytes = sound;
    bytes[place] = static_cast<char>(bytes[place] + 1 + place % 251);
    refused += !refusalOf(bytes).empty();
  }
  EXPECT_GT(refused, sound.size() / 20);
}

TEST(Alembic, OtherExportersFilesOpen) {
  SKIP_WITHOUT_OUTSIDE_DATA();
  const std::tuple<const char*, size_t, size_t> kFiles[] = {
      {"animated-bezier", 2, 12}, {"animated-scene", 10, 1000}, {"houdini-widths", 2, 8}, {"maya-curves", 3, 14}};
  for (const auto& [name, strands, points] : kFiles) {
    const test::Contents read = test::readContents(test::outsideData("data/alembic") / (std::string(name) + ".abc"));
    EXPECT_EQ(read.strands().size(), strands) << name;
    EXPECT_EQ(read.strands().points.size(), points) << name;
  }
}

}  // namespace
}  // namespace ringlet

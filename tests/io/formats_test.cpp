#include <fmt/core.h>
#include <gmock/gmock.h>

#include <cmath>

#include "core/limits.hpp"
#include "io/bytes/binary.hpp"
#include "io/read.hpp"
#include "ringlet/error.hpp"
#include "support/attributes.hpp"
#include "support/contents.hpp"
#include "support/samples.hpp"

namespace ringlet::io {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

std::string parseErrorOf(const std::string& bytes, const std::string& name, const ReadOptions& options = {}) {
  try {
    test::parseContents(bytes, name, options);
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

using test::bytesOf;
using test::kSixEdges;
using test::npy;
using test::ply;
using test::quarters;
using test::quartersAsText;
using test::samples;

// Any floats that hair may have, with the subnormal and the huge.
Strands randomStrands(std::initializer_list<size_t> lengths) {
  std::mt19937 random(4);
  const auto anyFloat = [&] {
    const auto value = std::bit_cast<float>(static_cast<uint32_t>(random()));
    if (!std::isfinite(value)) return -0.0f;
    return std::abs(value) <= limits::kCoordinate ? value : value * 0x1p-79f;  // the same digits, within the limit
  };
  Strands strands;
  for (const size_t length : lengths) {
    std::vector<glm::vec3> points(length);
    for (glm::vec3& point : points) point = {anyFloat(), anyFloat(), anyFloat()};
    strands.add(points);
  }
  return strands;
}

TEST(Formats, EachIsKnownByItsContentAlone) {
  for (const auto& [format, bytes] : samples()) {
    const test::Contents model = test::parseContents(bytes, "misnamed.obj");
    EXPECT_EQ(model.format, format);
    EXPECT_THAT(model.strands().starts, ElementsAre(0, 4, 8)) << format;
    EXPECT_EQ(bytesOf(model.strands().points), bytesOf(quarters())) << format;
    EXPECT_THAT(model.warnings, IsEmpty()) << format;
  }
}

TEST(Formats, AFileCutAnywhereSaysSo) {
  for (const auto& [format, bytes] : samples()) {
    // Text that is cut within its last number is still a good file.
    for (size_t size = 24; size + 4 < bytes.size(); ++size) {
      EXPECT_THAT(parseErrorOf(bytes.substr(0, size), "a." + format),
                  testing::ContainsRegex("^a\\." + format + ":.*(cut short|counts disagree)"))
          << size;
    }
  }
}

TEST(Formats, DamageGivesAnErrorOrWholeStrands) {
  std::mt19937 random(4);
  for (const auto& [format, bytes] : samples()) {
    for (int trial = 0; trial < 300; ++trial) {
      std::string damaged = bytes;
      damaged[random() % damaged.size()] = static_cast<char>(random());
      try {
        const Strands strands = test::parseContents(damaged, "a." + format).strands();
        EXPECT_EQ(strands.starts.back(), strands.points.size());
      } catch (const Error& error) {
        EXPECT_THAT(error.what(), testing::StartsWith("a." + format));
      }
    }
  }
}

TEST(Formats, HugeCountsAreRefusedBeforeMemoryIsTaken) {
  EXPECT_THAT(parseErrorOf(npy("<f4", "False", "(4294967296, 4294967296, 3)", "x"), "a.npy"),
              HasSubstr("does not fit"));
  EXPECT_THAT(parseErrorOf(ply("ascii", "", "0 0 0\n", 4'000'000'000), "a.ply"), HasSubstr("need at least"));
  EXPECT_THAT(parseErrorOf(bytesOf<int>({1, INT32_MAX, 0}), "a.data"), HasSubstr("strand 1 at byte 4"));
  EXPECT_THAT(parseErrorOf("BCCDPL\3\1" + bytesOf<uint64_t>({1, UINT64_MAX / 3, 0, 0, 0, 0, 0}) + "four", "a.bcc"),
              HasSubstr("do not fit"));
}

TEST(Formats, FaultsHaveTheirPlaceAndCause) {
  EXPECT_THAT(parseErrorOf(ply("ascii", kSixEdges, quartersAsText(0, 8) + "0 1\n1 8\n3 2\n4 5\n5 6\n6 7\n"), "a.ply"),
              HasSubstr("a.ply:20: edge uses vertex 8, but the file has 8"));
  EXPECT_THAT(
      parseErrorOf(ply("ascii", "element strand 1\nproperty int nsegs\n", quartersAsText(0, 8) + "3\n"), "a.ply"),
      HasSubstr("the header has 8 vertices, but its 1 strands have 4"));
  EXPECT_THAT(parseErrorOf(ply("ascii", "", quartersAsText(0, 9)), "a.ply"),
              HasSubstr("a.ply:16: the counts disagree"));
  EXPECT_THAT(parseErrorOf(npy("<i4", "False", "(1, 1, 3)", ""), "a.npy"), HasSubstr("type is '<i4'"));
  EXPECT_THAT(parseErrorOf(npy("<f4", "False", "(5, 3, 2)", ""), "a.npy"), HasSubstr("shape is (5, 3, 2)"));
}

TEST(Formats, HalfFloatsAreReadAndNanDropsItsStrand) {
  const test::Contents model =
      test::parseContents(npy("<f2", "False", "(2, 1, 3)", bytesOf<uint16_t>({0x7E00, 0, 0, 0x3C00, 0xC100, 1})), "a");
  EXPECT_THAT(model.strands().points, ElementsAre(glm::vec3(1, -2.5f, 0x1p-24f)));
  EXPECT_THAT(model.warnings, testing::Contains(HasSubstr("dropped 1 of 2 strands")));
}

TEST(Formats, BccNamesItsBasisUpAndLoops) {
  const test::Contents model = test::parseContents(samples()[3].bytes, "a.bcc");
  EXPECT_EQ(model.origin().basis, "catmull-rom:0");
  EXPECT_EQ(model.up, glm::vec3(0, 0, 1));
  EXPECT_THAT(model.strands().closed, ElementsAre(true, true));
}

TEST(Formats, LoosePointsAreDividedAtTheJumps) {
  std::string rows;
  for (int i = 0; i < 48; ++i) rows += fmt::format("{} {} 0\n", i / 12, i % 12);
  const std::string file = ply("ascii", "", rows, 48);
  EXPECT_THAT(test::parseContents(file, "a").strands().starts, ElementsAre(0, 12, 24, 36, 48));
  EXPECT_THAT(test::parseContents(file, "a", {.stride = 16}).strands().starts, ElementsAre(0, 16, 32, 48));
  EXPECT_THAT(parseErrorOf(file, "a", {.stride = 5}), HasSubstr("no multiple of --stride 5"));
  EXPECT_THAT(parseErrorOf(ply("ascii", "", rows + "3 12 0\n", 49), "a"), HasSubstr("with --stride"));
}

TEST(Formats, PlyWithFacesIsAHead) {
  const std::string file =
      ply("ascii", "element face 1\nproperty list uchar int vertex_indices\n", quartersAsText(0, 8) + "4 0 1 2 3\n");
  EXPECT_THAT(parseMesh(file, "a.ply").triangles, ElementsAre(glm::uvec3(0, 1, 2), glm::uvec3(0, 2, 3)));
  EXPECT_TRUE(test::parseContents(file, "a.ply").strands().empty());
}

TEST(Formats, ColoursAndRadiiFollowTheirVertices) {
  const Strands fromPly =
      test::parseContents(ply("ascii",
                              "property float radius\nproperty uchar red\nproperty uchar green\nproperty uchar blue\n"
                              "element edge 1\nproperty int vertex1\nproperty int vertex2\n",
                              "0 0 0 1 255 0 0\n0 1 0 2 0 0 255\n1 0\n", 2),
                          "a")
          .strands();
  EXPECT_THAT(test::copyOf(fromPly.widths()), ElementsAre(4, 2));
  EXPECT_THAT(test::copyOf(fromPly.colours()), ElementsAre(glm::vec3(0, 0, 1), glm::vec3(1, 0, 0)));
  EXPECT_EQ(test::copyOf(test::parseContents("v 0 0 0 255 0 0\nv 0 1 0 0 0 255\nl 2 1\n", "a").strands().colours()),
            test::copyOf(fromPly.colours()));
}

TEST(Formats, LongReadsReportProgress) {
  std::vector<double> fractions;
  std::string zeros;
  zeros.resize(12'000'000);
  test::parseContents(npy("<f4", "False", "(1000, 1000, 3)", zeros), "a",
                      {.progress = [&](const std::string&, double fraction) { fractions.push_back(fraction); }});
  EXPECT_THAT(fractions, ElementsAre(testing::DoubleNear(0.35, 0.01), testing::DoubleNear(0.7, 0.01)));
}

TEST(Writers, RoundTripsKeepEveryBit) {
  const test::Scratch scratch;
  for (const std::string name : {"a.hair", "a.obj", "a.ply", "a.data", "a.npy"}) {
    const Strands strands = name == "a.npy" ? randomStrands({7, 7, 7}) : randomStrands({1, 2, 5000, 1, 3});
    EXPECT_THAT(writeStrands(scratch / name, strands, {}), IsEmpty());
    const Strands read = test::readContents(scratch / name).strands();
    EXPECT_EQ(read.starts, strands.starts) << name;
    EXPECT_TRUE(bytesOf(read.points) == bytesOf(strands.points)) << name;
  }
}

Strands dressedStrands() {
  Strands strands = randomStrands({3, 4});
  strands.closed = {true, false};
  strands.attributes.set(attr::kWidth, {1, 2, 3, 4, 5, 6, 7});
  std::vector<glm::vec3> colours;
  for (const float width : strands.widths()) colours.emplace_back(width / 10, 0, 1);
  strands.attributes.set(attr::kColour, colours);
  return strands;
}

TEST(Writers, PlyAndObjKeepLoopsColoursBasisAndUp) {
  const test::Scratch scratch;
  const Strands strands = dressedStrands();
  for (const std::string name : {"a.obj", "a.ply"}) {
    writeStrands(scratch / name, strands, {.width = 0.25f, .up = {0, -1, 0}, .basis = "b-spline"});
    const test::Contents model = test::readContents(scratch / name);
    EXPECT_EQ(model.strands().closed, strands.closed);
    EXPECT_EQ(test::copyOf(model.strands().colours()), test::copyOf(strands.colours()));
    EXPECT_EQ(model.origin().basis, "b-spline");
    EXPECT_EQ(model.up, glm::vec3(0, -1, 0));
    EXPECT_EQ(model.origin().width, 0.25f);
  }
  EXPECT_EQ(test::copyOf(test::readContents(scratch / "a.ply").strands().widths()), test::copyOf(strands.widths()));
}

TEST(Writers, WhatAFormatCannotHoldGetsAMessage) {
  const test::Scratch scratch;
  for (const std::string name : {"a.data", "a.npy"}) {
    EXPECT_THAT(
        writeStrands(scratch / name, dressedStrands(), {.basis = "linear"}),
        ElementsAre(HasSubstr("repeated in 1 of 2"), HasSubstr("widths"), HasSubstr("colours"), HasSubstr("basis")));
    EXPECT_THAT(test::readContents(scratch / name).strands().starts, ElementsAre(0, 4, 8));
  }
  EXPECT_THAT(writeStrands(scratch / "a.obj", dressedStrands(), {}), ElementsAre(HasSubstr("widths")));
  EXPECT_THAT(writeStrands(scratch / "a.usda", randomStrands({1, 2}), {}), ElementsAre(HasSubstr("1 of 2 strands")));
  EXPECT_THROW(writeStrands(scratch / "ragged.npy", randomStrands({2, 3}), {}), Error);
  EXPECT_FALSE(std::filesystem::exists(scratch / "ragged.npy"));
}

TEST(Writers, UsdaHasOnePrimForEachWrap) {
  const test::Scratch scratch;
  EXPECT_THAT(writeStrands(scratch / "a.usda", dressedStrands(), {.up = {0, 0, 1}, .basis = "b-spline"}),
              Contains(HasSubstr("come last")));
  EXPECT_THAT(test::contentsOf(scratch / "a.usda"),
              testing::ContainsRegex(R"(upAxis = "Z".*"bspline".*"pinned".*Counts = \[4\].*widths = \[4, 5, 6, 7\])"
                                     R"(.*"periodic".*Counts = \[3\].*widths = \[1, 2, 3\])"));
}

TEST(Formats, RealFilesHaveTheirCounts) {
  SKIP_WITHOUT_OUTSIDE_DATA();
  for (const auto& [name, count] : {std::pair{"strands/blenderobj.obj", 2U},
                                    {"strands/houdiniobj.obj", 2U},
                                    {"strands/knittubeinit.bcc", 39U},
                                    {"strands/v3_ponytail_tail.tfx", 474U},
                                    {"sintel/sintel-hair.tfx", 11400U}}) {
    EXPECT_EQ(test::readContents(test::outsideData("data") / name).strands().size(), count) << name;
  }
}

}  // namespace
}  // namespace ringlet::io

#include <gmock/gmock.h>

#include <cmath>

#include "io/bytes/file.hpp"
#include "io/bytes/text.hpp"
#include "io/pictures/png.hpp"
#include "io/write.hpp"
#include "ringlet/error.hpp"
#include "support/attributes.hpp"
#include "support/contents.hpp"
#include "support/files.hpp"
#include "support/pictures.hpp"

namespace ringlet::io {
namespace {

namespace fs = std::filesystem;
using namespace std::string_view_literals;
using testing::ElementsAre;
using testing::HasSubstr;

template <class Action>
std::string errorOf(const Action& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

using test::bytesOf;

// A .hair header, made without the writer.
std::string hairHeader(uint32_t strands, uint32_t points, uint32_t flags, uint32_t segments) {
  return "HAIR" + bytesOf<uint32_t>({strands, points, flags, segments}) + bytesOf<float>({0.25f, 0, 1, 0.5f, 0}) +
         std::string(88, '\0');
}

std::string hairError(const std::string& bytes) {
  return errorOf([&] { test::parseContents(bytes, "a.hair"); });
}

Strands raggedStrands() {
  Strands strands;
  for (const int count : {1, 2, 5000}) {
    strands.add(std::vector<glm::vec3>(count));
  }
  for (size_t i = 0; i < strands.points.size(); ++i) {
    const float t = static_cast<float>(i) / 7001;
    strands.points[i] = {t, -1 / (t + 1), 1e9f * t};
  }
  test::setAtPoints(strands, attr::kWidth, [](glm::vec3 p) { return p.x / 3; });
  test::setAtPoints(strands, attr::kColour, [](glm::vec3 p) { return glm::vec3(p.x, 1 - p.x, 0.5f); });
  return strands;
}

TEST(HairFile, ReadsEachArrayInItsPlace) {
  const std::string arrays = bytesOf<float>({1, 2, 3, 4, 5, 6, /* thickness */ 7, 8, /* transparency */ 9, 9,
                                             /* colours */ 1, 0, 0, 0, 1, 0, /* a flag we do not know */ 9, 9});
  const test::Contents model = test::parseContents("hair" + hairHeader(1, 2, 62, 1).substr(4) + arrays, "no extension");
  EXPECT_EQ(model.format, "hair");
  EXPECT_THAT(model.strands()[0], ElementsAre(glm::vec3(1, 2, 3), glm::vec3(4, 5, 6)));
  EXPECT_THAT(test::copyOf(model.strands().widths()), ElementsAre(7, 8));
  EXPECT_THAT(test::copyOf(model.strands().colours()), ElementsAre(glm::vec3(1, 0, 0), glm::vec3(0, 1, 0)));
  EXPECT_EQ(model.origin().width, 0.25f);
  EXPECT_EQ(model.groom().fibre.colour, glm::vec3(1, 0.5f, 0));
  EXPECT_FALSE(model.up);
  EXPECT_TRUE(model.warnings.empty());
}

TEST(HairFile, RoundTripKeepsEverything) {
  const test::Scratch scratch;
  const Strands strands = raggedStrands();
  const WriteOptions options{.width = 0.1f, .colour = {0.1f, 0.2f, 0.3f}, .up = {0, 0, -1}, .basis = "linear"};
  EXPECT_TRUE(writeStrands(scratch / "A.HAIR", strands, options).empty());
  const test::Contents model = test::readContents(scratch / "A.HAIR");
  EXPECT_EQ(model.strands().starts, strands.starts);
  EXPECT_EQ(model.strands().points, strands.points);
  EXPECT_EQ(test::copyOf(model.strands().widths()), test::copyOf(strands.widths()));
  EXPECT_EQ(test::copyOf(model.strands().colours()), test::copyOf(strands.colours()));
  EXPECT_EQ(model.origin().width, options.width);
  EXPECT_EQ(model.groom().fibre.colour, options.colour);
  EXPECT_EQ(model.up, options.up);
  EXPECT_EQ(model.origin().basis, options.basis);
}

TEST(HairFile, AClosedStrandRepeatsItsFirstPointAndWarns) {
  const test::Scratch scratch;
  Strands strands;
  strands.add(std::vector<glm::vec3>{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, true);
  strands.attributes.set(attr::kWidth, {1, 2, 3});
  EXPECT_THAT(writeStrands(scratch / "loop.hair", strands, {}), ElementsAre(HasSubstr("first point is repeated")));
  const Strands read = test::readContents(scratch / "loop.hair").strands();
  EXPECT_EQ(read.points.back(), strands.points.front());
  EXPECT_THAT(test::copyOf(read.widths()), ElementsAre(1, 2, 3, 1));
}

TEST(HairFile, TooManySegmentsAreRefusedAndTheOldFileStays) {
  const test::Scratch scratch;
  Strands strands;
  strands.add(std::vector<glm::vec3>(65536));
  writeStrands(scratch / "a.hair", strands, {});
  strands.add(std::vector<glm::vec3>(65537));
  EXPECT_THAT(errorOf([&] { writeStrands(scratch / "a.hair", strands, {}); }),
              HasSubstr("a.hair: strand 2 has 65536 segments"));
  EXPECT_THAT(test::readContents(scratch / "a.hair").strands().starts, ElementsAre(0, 65536));
}

TEST(HairFile, StrandsWithNanAreDroppedAndCounted) {
  const test::Scratch scratch;
  Strands strands = raggedStrands();
  strands.points[2].y = NAN;
  strands.attributes.edit(attr::kWidth)[0] = INFINITY;
  writeStrands(scratch / "a.hair", strands, {});
  const test::Contents model = test::readContents(scratch / "a.hair");
  EXPECT_THAT(model.strands().starts, ElementsAre(0, 5000));
  EXPECT_EQ(model.strands().widths().front(), strands.widths()[3]);
  EXPECT_THAT(model.warnings, ElementsAre(HasSubstr("dropped 2 of 3 strands")));
}

TEST(HairFile, BadCountsAreRefusedWithTheirCause) {
  const std::string twoPoints(24, '\0');
  const std::string good = hairHeader(1, 2, 3, 0) + bytesOf<uint16_t>({1}) + twoPoints;
  EXPECT_EQ(hairError(good), "no error");
  for (size_t size = 4; size < good.size(); ++size)
    EXPECT_THAT(hairError(good.substr(0, size)), HasSubstr("cut short"));
  EXPECT_THAT(hairError(hairHeader(1, 4'000'000'000, 2, 3'999'999'999)), HasSubstr("need 48000000128 bytes"));
  EXPECT_THAT(hairError(hairHeader(4'000'000'000, 2, 2, 0) + twoPoints), HasSubstr("counts disagree"));
  EXPECT_THAT(hairError(hairHeader(2, 2, 2, 0x80000000) + twoPoints), HasSubstr("counts disagree"));
  EXPECT_THAT(hairError(hairHeader(1, 2, 3, 1) + bytesOf<uint16_t>({5}) + twoPoints), HasSubstr("counts disagree"));
  EXPECT_THAT(hairError(hairHeader(0, 0, 2, 0)), HasSubstr("no strands"));
  EXPECT_THAT(hairError(std::string(200, 'x')), HasSubstr("does not start with HAIR"));
  EXPECT_THAT(hairError("version https://git-lfs.github.com/spec/v1\n"),
              HasSubstr("a.hair: this is a Git LFS pointer"));
  EXPECT_THAT(test::parseContents(good + "xyz", "a.hair").warnings, testing::Contains(HasSubstr("ignored 3 bytes")));
}

TEST(Files, BadPathsGetTheirCause) {
  const test::Scratch scratch;
  EXPECT_THAT(errorOf([&] { test::readContents(scratch / "gone.obj"); }),
              HasSubstr("gone.obj: cannot read: No such file"));
  EXPECT_THAT(errorOf([&] { test::readContents(scratch.folder()); }), HasSubstr("is a folder"));
  EXPECT_THAT(errorOf([&] { writeFile(scratch.folder(), "x"); }), HasSubstr("is a folder"));
  EXPECT_THAT(errorOf([&] { checkWritable(scratch / "gone/a.hair"); }), HasSubstr("there is no folder"));
  EXPECT_THROW(checkWritable(scratch / "a.xyz"), UsageError);
  EXPECT_NO_THROW(checkWritable("a.hair"));
  EXPECT_TRUE(fs::is_empty(scratch.folder()));
}

TEST(Files, WritingKeepsLinksAndPermissionsAndLeavesNothingElse) {
  const test::Scratch scratch;
  fs::create_symlink("target", scratch / "link");
  writeFile(scratch / "link", "the first, through a dangling link");
  constexpr fs::perms kPrivate = fs::perms::owner_read | fs::perms::owner_write;
  fs::permissions(scratch / "target", kPrivate);
  writeFile(scratch / "link", "a\0b"sv);
  EXPECT_TRUE(fs::is_symlink(scratch / "link"));
  EXPECT_EQ(readFile(scratch / "target"), "a\0b"sv);
  EXPECT_EQ(fs::status(scratch / "target").permissions(), kPrivate);
  EXPECT_EQ(std::distance(fs::directory_iterator(scratch.folder()), {}), 2);
}

TEST(Files, StandardOutputIsWrittenInPlace) {
  if (!fs::exists("/proc/self/fd")) GTEST_SKIP() << "not Linux";
  testing::internal::CaptureStdout();  // into a file, as a shell's > does
  writeFile("/dev/stdout", "one ");
  writeFile("/dev/stdout", "two");
  EXPECT_EQ(testing::internal::GetCapturedStdout(), "one two");
}

TEST(Text, AnyEncodingBecomesUtf8) {
  EXPECT_EQ(decodeText(""), "");
  EXPECT_EQ(decodeText("a\r\nb\rc\nd\r\r\ne\r\r"), "a\nb\nc\nd\ne\n\n");
  EXPECT_EQ(decodeText("\xEF\xBB\xBFé髪💇"), "é髪💇");
  EXPECT_EQ(decodeText("\xE9t\xE9 \x80 \xED\xA0\xA1"), "été € í\u00A0¡");
  EXPECT_EQ(decodeText("\xFF\xFE\xE9\0\x3D\xD8\x87\xDC\r\0\n\0"sv), "é💇\n");
  EXPECT_EQ(decodeText("\xFE\xFF\x9A\xEA\xD8\x3D"sv), "髪\uFFFD");
  EXPECT_EQ(decodeText("\0v\0 \0x\0y"sv), "v xy");
  EXPECT_EQ(decodeText("\xFF\xFE\0\0v\0\0\0"sv), "v");
}

TEST(Png, RoundTripIsExactAndRepeatable) {
  const test::Scratch scratch;
  Image image{.width = 37, .height = 5};
  for (int i = 0; i < 37 * 5 * 4; ++i) image.rgba.push_back(static_cast<uint8_t>(i * i / 7));
  writePng(scratch / "a.png", image);
  writePng(scratch / "b.png", image);
  EXPECT_EQ(readFile(scratch / "a.png"), readFile(scratch / "b.png"));
  const Image read = test::pictureIn(scratch / "a.png");
  EXPECT_EQ(read.width, 37);
  EXPECT_EQ(read.height, 5);
  EXPECT_EQ(read.rgba, image.rgba);
}

}  // namespace
}  // namespace ringlet::io

#include "io/skies/skies.hpp"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfOutputFile.h>
#include <gmock/gmock.h>

#include "io/skies/sky_rows.hpp"
#include "ringlet/files.hpp"
#include "support/files.hpp"
#include "support/skies.hpp"

namespace ringlet::test {
namespace {

SkyMap skyIn(std::string_view bytes) {
  io::Source source(bytes, "sky");
  return io::readSkyMap(source);
}

std::string skyRefusal(std::string_view bytes) {
  try {
    skyIn(bytes);
  } catch (const Error& error) {
    return error.what();
  }
  return "accepted";
}

std::string exrOf(const SkyMap& map, const std::vector<std::string>& channels, const Imath::V2i& corner = {0, 0}) {
  const Scratch folder;
  {
    const Imath::Box2i window(corner, corner + Imath::V2i(map.width - 1, map.height - 1));
    Imf::Header header(window, window);
    Imf::FrameBuffer buffer;
    for (int i = 0; i < std::ssize(channels); ++i) {
      header.channels().insert(channels[i], Imf::Channel(Imf::FLOAT));
      buffer.insert(channels[i], Imf::Slice::Make(Imf::FLOAT, &map.texels[0][i], window, sizeof(glm::vec3)));
    }
    Imf::OutputFile file((folder / "sky.exr").c_str(), header);
    file.setFrameBuffer(buffer);
    file.writePixels(map.height);
  }
  return contentsOf(folder / "sky.exr");
}

TEST(SkyFiles, OpenExrKeepsFullFloatsInAnyLayerAndWindow) {
  const SkyMap map = paintedSky(20, [](glm::vec3 way) { return 2e5f * (way + 1.f); });
  EXPECT_EQ(skyIn(exrOf(map, {"R", "G", "B"})).texels, map.texels);
  EXPECT_EQ(skyIn(exrOf(map, {"View.Combined.R", "View.Combined.G", "View.Combined.B"}, {-7, 3})).texels, map.texels);
  EXPECT_THAT(skyIn(exrOf(evenSky(0.5f), {"Y"})).texels, testing::Each(glm::vec3(0.5f)));
}

TEST(SkyFiles, RadianceIsReadInRunsOrPlainAndEitherWayUp) {
  const glm::vec3 colour(1, 0.5f, 0.25f);
  EXPECT_EQ(skyIn(smallRadianceFile()).texels.front(), 2.f * colour);
  EXPECT_EQ(skyIn(smallRadianceFile()).texels.back(), colour);
  EXPECT_EQ(skyIn(smallRadianceFile("+Y 4 +X 8")).texels.back(), 2.f * colour);
  EXPECT_THAT(skyIn("#?RGBE\r\n\r\n-Y 1 -X 2\r\n\x80\x40\x20\x81\x80\x40\x20\x82").texels,
              testing::ElementsAre(2.f * colour, colour));
}

TEST(SkyFiles, EveryCutIsRefused) {
  for (const std::string& bytes : {smallRadianceFile(), exrOf(evenSky(1), {"R", "G", "B"})}) {
    for (size_t size = 4; size < bytes.size(); ++size) {
      EXPECT_THAT(skyRefusal(bytes.substr(0, size)), testing::MatchesRegex("sky: .*cut short.*")) << size;
    }
  }
}

TEST(SkyFiles, WhatIsNoSkySaysWhy) {
  using testing::HasSubstr;
  EXPECT_THAT(skyRefusal(smallRadianceFile("-Y 8 +X 8")), HasSubstr("sky: this picture is 8x8, but"));
  EXPECT_THAT(skyRefusal(exrOf({4, 4, std::vector<glm::vec3>(16)}, {"R", "G", "B"})), HasSubstr("(2:1)"));
  EXPECT_THAT(skyRefusal(smallRadianceFile("-Y 100000 +X 200000")), HasSubstr("beyond the limit"));
  EXPECT_THAT(skyRefusal(smallRadianceFile("big")), HasSubstr("should give the size"));
  EXPECT_THAT(skyRefusal(exrOf(evenSky(1), {"Z"})), HasSubstr("no R, G and B"));
  EXPECT_THAT(skyRefusal("\x89PNG"), HasSubstr("OpenEXR (.exr) or Radiance (.hdr)"));
  EXPECT_THAT(skyRefusal(""), HasSubstr("empty"));
}

TEST(SkyFiles, ALargeMapIsAveragedDownByArea) {
  io::SkyRows rows(io::Source("", "sky"), 6144, 3072);
  for (int y = 0; y < 3; ++y) rows.add(y, std::vector(6144, glm::vec3(y == 1 ? 3 : 0)));
  const SkyMap map = rows.take();
  ASSERT_EQ(map.width, 4096);
  for (const size_t texel : {0, 1, 4095, 4096, 8191}) EXPECT_NEAR(map.texels[texel].g, 1, 1e-5f) << texel;
  EXPECT_EQ(map.texels[8192].g, 0);
}

}  // namespace
}  // namespace ringlet::test

#include "viewer/document/playback.hpp"

#include <gtest/gtest.h>

#include "support/characters.hpp"

namespace ringlet::viewer {
namespace {

TEST(Playback, AClipLoopsAndCanBeScrubbed) {
  Document document =
      openDocument(makeProject({.strands = 10}, load(parseScene(test::GltfCharacter().glb(), "a.glb"), "a.glb")));
  Playback playback;
  for (int tick = 0; tick <= 6; ++tick) playback.update(document, 0.22 * tick);
  EXPECT_TRUE(playback.playing());
  EXPECT_EQ(playback.end(), 1);
  EXPECT_NEAR(playback.time(), 0.22, 1e-9);

  playback.seek(5);
  playback.update(document, 9);
  EXPECT_FALSE(playback.playing());
  EXPECT_EQ(playback.time(), 1);
  EXPECT_GT(hairBounds(document.shown.scene).centre().x, 1);
}

}  // namespace
}  // namespace ringlet::viewer

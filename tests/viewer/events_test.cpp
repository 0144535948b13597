#include "viewer/window/events.hpp"

#include <gmock/gmock.h>

namespace ringlet::viewer {
namespace {

using testing::ElementsAre;

std::vector<size_t> batchSizes(std::deque<Event> queue) {
  std::vector<size_t> sizes;
  while (!queue.empty()) sizes.push_back(takeBatch(queue).size());
  return sizes;
}

TEST(Events, EachPressAndReleaseGetsAFrameOfItsOwn) {
  EXPECT_THAT(batchSizes({Button{0, true}, Button{0, false}, Key{70, true}, Key{70, false}}), ElementsAre(1, 1, 1, 1));
}

TEST(Events, ADragKeepsItsStartAndItsEndApart) {
  const Motion move{{1, 2}};
  EXPECT_THAT(batchSizes({move, move, Button{0, true}, move, move, move, Button{0, false}, move}),
              ElementsAre(2, 1, 3, 1, 1));
}

TEST(Events, TheWheelTurnsWhereThePointerWasThen) {
  EXPECT_THAT(batchSizes({Wheel{{0, 1}}, Wheel{{0, 1}}, Motion{{5, 5}}}), ElementsAre(2, 1));
}

}  // namespace
}  // namespace ringlet::viewer

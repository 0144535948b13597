#include <malloc.h>

#include "io/formats/obj/obj_layers.hpp"
#include "render/gpu.hpp"
#include "ringlet/files.hpp"
#include "support/files.hpp"
#include "support/projects.hpp"

namespace ringlet::test {
namespace {

// What the program holds, the driver's share included.
size_t heapBytes() {
  const struct mallinfo2 heap = mallinfo2();
  return heap.uordblks + heap.hblkhd;
}

TEST_F(Gpu, TenThousandChangingFramesLeakNothing) {
  const Scratch scratch;
  io::writeHairMesh(scratch / "grown.obj", curtain(2));
  writeStrands(scratch / "stored.hair", controlPoints(wavyCurtain(10)), {});

  constexpr int kRound = 500;  // after which the settings repeat
  Renderer own;
  Loaded loaded;
  size_t heap = 0, objects = 0, bytes = 0;
  for (int frame = 0; frame < 10'000; ++frame) {
    const int i = frame % kRound;
    Settings settings{.files = {(scratch / (i / 25 % 2 ? "grown.obj" : "stored.hair")).string()}};
    if (i % 25 == 0) loaded = load(settings);
    settings.strands = 5 + i % 4;
    settings.width = 0.05f;
    settings.curve = i % 3 ? "hybrid" : "linear";
    settings.melanin = static_cast<float>(i) / kRound;
    settings.light = glm::vec3(1, i, 1);
    settings.size = glm::ivec2(8 + i % 5, 8);
    assign(settings, i % 7 ? "picture.pipeline=compute" : "picture.pipeline=lines");
    const Moment still = makeProject(settings, loaded).still;
    own.draw(still.scene, still.view);
    gl::finish();
    if (frame == 2 * kRound - 1)
      std::tie(heap, objects, bytes) = std::tuple(heapBytes(), gl::liveObjects(), gl::allocatedBytes());
  }
  EXPECT_EQ(gl::liveObjects(), objects);
  EXPECT_EQ(gl::allocatedBytes(), bytes);
  EXPECT_LT(heapBytes(), heap + 500'000);
}

}  // namespace
}  // namespace ringlet::test

// What a program written against 0.1 may rely on, beyond what its examples use. Compiling this is the test.

#include <ringlet/hair.hpp>
#include <type_traits>

#ifdef GLM_VERSION
#error "hair.hpp must not need GLM"
#endif

// Names that the scene's headers declare, and that such a program is free to use beside `using namespace ringlet`.
struct Scene {};
struct Camera {};

void callEverything(ringlet::Hair& hair) {
  using namespace ringlet;
  static_assert(std::is_empty_v<Scene> && std::is_empty_v<Camera>);

  hair.setCamera({});
  hair.setCamera({{0, 1, 2}, {0, 1, 0}});
  hair.setCamera({.eye = {0, 1.6f, 1}, .target = {0, 1.6f, 0}, .up = {0, 1, 0}, .fov = 40});
  hair.resetCamera();
  hair.loadPreset("bob");
  hair.loadFiles({"a.obj"});
  hair.loadFiles({"a.obj", "b.hair"}, {"head.obj"});
  hair.loadScene("a.toml");
  hair.set("style.name", "curly");
  hair.reset("style.name");
  hair.setTime(1);
  hair.draw(64, 64);
  hair.refine();
  hair.refine(3);
  static_assert(std::is_same_v<decltype(hair.texture()), unsigned>);
  static_assert(std::is_same_v<decltype(hair.pixels()), std::vector<std::uint8_t>>);
  static_assert(std::is_same_v<decltype(hair.warnings()), std::vector<std::string>>);
  static_assert(std::is_nothrow_move_constructible_v<Hair>);
}

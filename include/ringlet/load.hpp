#pragma once

#include <string>
#include <vector>

#include "ringlet/scene.hpp"
#include "ringlet/view.hpp"

namespace ringlet {

struct LoadedScene {
  Scene scene;  // with guesses for whatever the files leave open, and with lights
  View view;    // which frames the hair
  std::vector<std::string> warnings;
};

// What `ringlet render FILE... --set KEY=VALUE...` would draw, for the caller to take further. The files are hair
// files, and at most one scene file; with none, the hair is a preset. The keys are those that `ringlet settings` lists:
//   loadScene({"bob.obj"}, {"style.name=curly", "scene.heads=head.obj"})
// Needs no OpenGL. Throws Error for a bad file, and UsageError for a bad setting.
RINGLET_API LoadedScene loadScene(const std::vector<std::string>& files, const std::vector<std::string>& settings = {});

}  // namespace ringlet

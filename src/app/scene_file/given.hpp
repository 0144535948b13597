#pragma once

#include "app/settings/settings.hpp"

namespace ringlet {

struct Given {
  Settings settings;
  std::string sceneFile;  // empty if there was none
};

// Carries out the assignments in order, on top of the scene file if one is among the files.
Given givenBy(std::vector<Assignment> assignments);

}  // namespace ringlet

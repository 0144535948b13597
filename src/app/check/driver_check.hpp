#pragma once

#include <functional>
#include <string>
#include <vector>

#include "ringlet/image.hpp"

// Tests of the current OpenGL context: the real shaders, against answers that are known without them.
namespace ringlet {

struct DriverTest {
  std::string_view group;  // "curves", "coverage", "pictures" or "maps"
  std::string name;
  std::string_view unit;  // of its error
  double limit;
  std::function<double()> error;  // throws Error if the driver cannot run it
};

// They share a renderer, so use and destroy them while one context is current.
std::vector<DriverTest> driverTests();

// The small pictures that are compared, as this driver draws them, by the names of their files in assets/check.
std::vector<std::pair<std::string, Image>> drawCheckPictures();

// The limits of the driver that Ringlet depends on, by OpenGL's names for them.
std::vector<std::pair<std::string_view, int64_t>> driverLimits();

}  // namespace ringlet

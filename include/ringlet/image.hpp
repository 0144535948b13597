#pragma once

#include <cstdint>
#include <vector>

namespace ringlet {

// A picture in sRGB: four bytes a pixel, top row first, straight alpha.
struct Image {
  int width = 0;
  int height = 0;
  std::vector<uint8_t> rgba;
};

}  // namespace ringlet

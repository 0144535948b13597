#pragma once

#include <filesystem>

#include "render/frame.hpp"

namespace ringlet::look {

constexpr int kBlock = 8;  // pixels along a side of the squares in which pictures are compared

// One frame's lights, and the numbers that record.glsl kept.
struct RecordedFrame {
  std::vector<shader::PackedLight> lights;
  uint32_t directLights = 0;
  std::vector<glm::vec4> numbers;
};

struct Recording {
  int side = 0;                   // of the square picture
  std::vector<glm::vec4> pixels;  // converged: linear, premultiplied, bottom row first
  std::vector<RecordedFrame> frames;
};

// Draws the scene that these settings give. RINGLET_SHADERS must lead to shaders that end in record.glsl.
Recording record(const std::vector<std::string>& settings);

// The last side by side RGBA floats of a NumPy file whose top row is first, as the pixels of a Recording.
std::vector<glm::vec4> readReference(const std::filesystem::path& path, int side);

}  // namespace ringlet::look

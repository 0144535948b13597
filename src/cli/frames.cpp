#include "cli/frames.hpp"

#include <fmt/core.h>

#include <cmath>
#include <filesystem>

#include "app/text.hpp"
#include "ringlet/error.hpp"

namespace ringlet::cli {

FrameRange frameRangeOf(const std::optional<std::string>& text) {
  constexpr int kLastFrame = 9'999'999;
  if (!text) return {};
  const auto ends = parseNumbers(*text, ':').value_or(std::vector<double>{});
  const auto isFrame = [](double number) {
    return number >= 0 && number <= kLastFrame && number == std::floor(number);
  };
  if (ends.size() != 2 || !isFrame(ends[0]) || !isFrame(ends[1]) || ends[0] > ends[1]) {
    throw UsageError(fmt::format("--frames takes A:B, whole numbers from 0 to {} with A no more than B, not '{}'",
                                 kLastFrame, *text));
  }
  return {static_cast<int>(ends[0]), static_cast<int>(ends[1])};
}

std::string frameName(const std::string& pattern, int frame) {
  std::string name;
  int numbers = 0;
  bool valid = true;
  for (size_t i = 0; valid && i < pattern.size(); ++i) {
    if (pattern[i] != '%' || pattern[++i] == '%') {
      name += pattern[i];
      continue;
    }
    const size_t end = pattern.find_first_not_of("0123456789", i);
    valid = end != std::string::npos && pattern[end] == 'd' && end - i <= 3;
    if (!valid) break;
    const int width = end > i ? std::stoi(pattern.substr(i, end - i)) : 0;
    name += pattern[i] == '0' ? fmt::format("{:0{}}", frame, width) : fmt::format("{:{}}", frame, width);
    ++numbers;
    i = end;
  }
  if (!valid || numbers != 1) {
    throw UsageError(fmt::format("{}: with --frames or --camera, the name needs one number, as in name_%04d{}", pattern,
                                 std::filesystem::path(pattern).extension().string()));
  }
  return name;
}

}  // namespace ringlet::cli

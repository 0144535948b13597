#pragma once

#include <optional>
#include <string>

// What --frames means. Both functions throw UsageError.
namespace ringlet::cli {

struct FrameRange {
  int first = 0, last = 0;

  int count() const { return last - first + 1; }
};

// From "A:B". With no text, frame 0 alone.
FrameRange frameRangeOf(const std::optional<std::string>& text);

// Puts the frame's number in place of the pattern's one %d, %4d or %04d, and % in place of each %%.
std::string frameName(const std::string& pattern, int frame);

}  // namespace ringlet::cli

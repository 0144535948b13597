#include "io/bytes/source.hpp"

#include <algorithm>

#include "core/limits.hpp"
#include "io/bytes/file.hpp"

namespace ringlet::io {

Source::Source(const std::filesystem::path& path) : name_(path.string()), path_(path) {
  std::error_code noSize;
  size_ = remaining_ = std::filesystem::file_size(path, noSize);
  if (!noSize) {
    file_ = openFile(path);
    return;
  }
  // A pipe cannot say how long it is until it has been read.
  memory_ = owned_ = readFile(path);
  size_ = remaining_ = memory_.size();
}

Source::Source(std::string_view bytes, std::string name)
    : name_(std::move(name)), memory_(bytes), remaining_(bytes.size()), size_(bytes.size()) {}

void Source::report(uint64_t done, uint64_t total) const {
  if (progress_) progress_(name_, static_cast<double>(done) / static_cast<double>(total));
}

std::string Source::peek(size_t count, uint64_t ahead) {
  const uint64_t start = offset();
  skip(std::min(ahead, remaining_));
  std::string bytes(std::min<uint64_t>(count, remaining_), '\0');
  take(bytes.data(), bytes.size());
  remaining_ = size_ - start;
  if (file_.is_open()) file_.seekg(static_cast<std::streamoff>(start));
  return bytes;
}

std::string_view Source::rest() {
  if (file_.is_open()) memory_ = owned_ = peek(remaining_);
  const std::string_view bytes = memory_.substr(memory_.size() - remaining_);
  remaining_ = 0;
  return bytes;
}

void Source::seek(uint64_t place) {
  if (place > size_) fail("the file is cut short: byte {} is needed, but it has {}", place, size_);
  if (file_.is_open() && place != offset()) file_.seekg(static_cast<std::streamoff>(place));
  remaining_ = size_ - place;
}

void Source::skip(uint64_t count) {
  require(count);
  if (file_.is_open()) file_.seekg(static_cast<std::streamoff>(count), std::ios::cur);
  remaining_ -= count;
}

void Source::checkLimits(uint64_t points, uint64_t strands) const {
  if (points > limits::kPoints) fail("{} points are more than Ringlet can hold: at most {}", points, limits::kPoints);
  if (strands > uint64_t{limits::kStrands}) {
    fail("{} strands are more than Ringlet can hold: at most {}", strands, limits::kStrands);
  }
}

void Source::require(uint64_t count) const {
  if (count <= remaining_) return;
  fail("the file is cut short: {} more bytes are needed at byte {}, but {} remain", count, offset(), remaining_);
}

void Source::copyTo(void* destination, size_t count) {
  constexpr size_t kReportEvery = 4 << 20;
  require(count);
  for (size_t done = 0; done < count;) {
    const size_t part = std::min<size_t>(count - done, kReportEvery - offset() % kReportEvery);
    take(static_cast<char*>(destination) + done, part);
    done += part;
    if (offset() % kReportEvery == 0) report(offset(), size_);
  }
}

void Source::take(char* destination, size_t count) {
  if (!file_.is_open()) {
    memory_.copy(destination, count, memory_.size() - remaining_);
  } else if (!file_.read(destination, static_cast<std::streamsize>(count))) {
    fail("cannot read to the end of the file");
  }
  remaining_ -= count;
}

}  // namespace ringlet::io

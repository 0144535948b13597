#include "io/source.hpp"

#include <algorithm>

#include "io/file.hpp"

namespace ringlet::io {

Source::Source(const std::filesystem::path& path) : name_(path.string()) {
  std::error_code noSize;
  remaining_ = std::filesystem::file_size(path, noSize);
  if (!noSize) {
    file_ = openFile(path);
    return;
  }
  // A pipe cannot say how long it is until it has been read.
  memory_ = owned_ = readFile(path);
  remaining_ = memory_.size();
}

Source::Source(std::string_view bytes, std::string name)
    : name_(std::move(name)), memory_(bytes), remaining_(bytes.size()) {}

std::string Source::peek(size_t count) {
  std::string bytes(std::min<uint64_t>(count, remaining_), '\0');
  copyTo(bytes.data(), bytes.size());
  remaining_ += bytes.size();
  if (file_.is_open()) file_.seekg(-static_cast<std::streamoff>(bytes.size()), std::ios::cur);
  return bytes;
}

std::string_view Source::rest() {
  if (file_.is_open()) memory_ = owned_ = peek(remaining_);
  const std::string_view bytes = memory_.substr(memory_.size() - remaining_);
  remaining_ = 0;
  return bytes;
}

void Source::skip(uint64_t count) {
  require(count);
  if (file_.is_open()) file_.seekg(static_cast<std::streamoff>(count), std::ios::cur);
  remaining_ -= count;
}

void Source::require(uint64_t count) const {
  if (count > remaining_) fail("the file is cut short: {} more bytes are needed, but {} remain", count, remaining_);
}

void Source::copyTo(void* destination, size_t count) {
  require(count);
  if (!file_.is_open()) {
    memory_.copy(static_cast<char*>(destination), count, memory_.size() - remaining_);
  } else if (!file_.read(static_cast<char*>(destination), static_cast<std::streamsize>(count))) {
    fail("cannot read to the end of the file");
  }
  remaining_ -= count;
}

}  // namespace ringlet::io

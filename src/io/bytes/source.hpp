#pragma once

#include <fmt/core.h>

#include <bit>
#include <filesystem>
#include <fstream>
#include <string_view>
#include <vector>

#include "io/bytes/progress.hpp"
#include "ringlet/error.hpp"

namespace ringlet::io {

static_assert(std::endian::native == std::endian::little, "binary formats are copied as they lie in memory");

// The bytes of one file, on disk or in memory, mostly taken from front to back. Binary readers get their arrays
// straight from disk, and never more memory than the file has bytes.
class Source {
 public:
  explicit Source(const std::filesystem::path& path);
  Source(std::string_view bytes, std::string name);  // the bytes must outlive the source
  Source(const Source&) = delete;
  Source& operator=(const Source&) = delete;

  const std::string& name() const { return name_; }
  // Where the files that this one names are looked for. Empty for bytes in memory, which never lead to the disk.
  const std::filesystem::path& path() const { return path_; }
  uint64_t size() const { return size_; }
  uint64_t remaining() const { return remaining_; }
  uint64_t offset() const { return size_ - remaining_; }

  // Binary reads report by themselves, every few megabytes. A reader that takes rest() says how far it has got.
  void onProgress(Progress progress) { progress_ = std::move(progress); }
  void report(uint64_t done, uint64_t total) const;

  // Up to `count` of the bytes that lie so far ahead, without taking them.
  std::string peek(size_t count, uint64_t ahead = 0);
  // Takes all that remains. The view lasts as long as the source.
  std::string_view rest();

  // Whether the bytes can be had again by opening path(), which those of a pipe cannot.
  bool isOnDisk() const { return file_.is_open(); }

  // These throw Error if the file ends too soon.
  void seek(uint64_t place);
  void copyTo(void* destination, size_t count);
  void skip(uint64_t count);
  template <class T>
  T read() {
    T value{};
    copyTo(&value, sizeof value);
    return value;
  }
  template <class T>
  std::vector<T> readArray(uint32_t count) {
    require(uint64_t{count} * sizeof(T));
    std::vector<T> values(count);
    copyTo(values.data(), values.size() * sizeof(T));
    return values;
  }

  // Throws Error if the file has more than Ringlet holds. Readers ask before they allocate.
  void checkLimits(uint64_t points, uint64_t strands = 0) const;

  // Throws Error, with the file's name in front.
  template <class... Args>
  [[noreturn]] void fail(fmt::format_string<Args...> format, Args&&... args) const {
    throw Error(name_ + ": " + fmt::format(format, std::forward<Args>(args)...));
  }

 private:
  void require(uint64_t count) const;
  void take(char* destination, size_t count);

  std::string name_;
  std::filesystem::path path_;
  std::ifstream file_;       // if open, the bytes come from here,
  std::string_view memory_;  // and if not, from the end of this
  std::string owned_;
  uint64_t remaining_ = 0;
  uint64_t size_ = 0;
  Progress progress_;
};

}  // namespace ringlet::io

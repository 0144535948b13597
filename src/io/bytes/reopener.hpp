#pragma once

#include <memory>

#include "io/bytes/source.hpp"
#include "io/bytes/system.hpp"

namespace ringlet::io {

// Gives a source's bytes again, long after it is gone. A file on disk is not held open, so it can still be replaced.
// Bytes from memory or a pipe are copied.
class Reopener {
 public:
  explicit Reopener(Source& source) : name_(source.name()) {
    if (source.isOnDisk()) {
      path_ = std::filesystem::absolute(source.path());
      stamp_ = stampOf(path_);
    } else {
      source.seek(0);
      bytes_ = source.rest();
    }
  }

  // Throws Error if the file has changed.
  std::unique_ptr<Source> open() const {
    if (path_.empty()) return std::make_unique<Source>(bytes_, name_);
    if (stampOf(path_) != stamp_) throw Error(name_ + ": the file has changed since it was opened; open it again");
    return std::make_unique<Source>(path_);
  }

 private:
  std::string name_, bytes_;
  std::filesystem::path path_;
  FileStamp stamp_{};
};

}  // namespace ringlet::io

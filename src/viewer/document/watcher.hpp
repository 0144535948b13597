#pragma once

#include <string>
#include <vector>

#include "io/bytes/system.hpp"

namespace ringlet::viewer {

// Notices when files change, by looking at their sizes, times and inodes a few times a second. Unlike the kernel's
// notifications, that also works on network drives, through links, and when a whole folder is replaced.
// Times are in seconds.
class Watcher {
 public:
  Watcher() = default;
  explicit Watcher(std::vector<std::string> paths);

  // Whether a file has changed, gone or come back, and all have then stayed as they are between two looks, so that a
  // save in progress is left to finish. Each change is reported once.
  bool changed(double now);

  void ignoreChangesSoFar();
  double due() const;  // when `changed` will next look; never, if there are no files

 private:
  std::vector<io::FileStamp> stamps() const;

  std::vector<std::string> paths_;
  std::vector<io::FileStamp> reported_, seen_;
  double nextLook_ = 0;
};

}  // namespace ringlet::viewer

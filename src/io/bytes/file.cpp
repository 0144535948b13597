#include "io/bytes/file.hpp"

#include <fmt/core.h>

#include <array>
#include <cerrno>
#include <random>

#include "core/limits.hpp"
#include "io/bytes/system.hpp"
#include "ringlet/error.hpp"

namespace ringlet::io {
namespace {

namespace fs = std::filesystem;

// Streams report no cause of their own, but leave the system's in errno.
std::error_code lastError() { return {errno != 0 ? errno : EIO, std::generic_category()}; }

[[noreturn]] void fail(const fs::path& path, std::string_view action, std::error_code cause) {
  throw Error(fmt::format("{}: cannot {}: {}", path.string(), action, cause.message()));
}

std::error_code put(const fs::path& path, const Filler& fill, std::ios::openmode mode) {
  errno = 0;
  std::ofstream file(path, std::ios::binary | mode);
  if (file) fill(file);
  if (StopDelay::stopRequested()) return std::make_error_code(std::errc::interrupted);
  file.close();
  return file ? std::error_code() : lastError();
}

// The file that a write should replace, which need not exist; empty if the path must be written in place.
fs::path fileToReplace(fs::path path) {
  constexpr int kMostLinks = 40;  // as Linux follows; after that, writing in place reports the loop
  std::error_code ignored;
  for (int links = 0; links < kMostLinks; ++links) {
    const fs::file_status status = fs::symlink_status(path, ignored);
    if (!fs::is_symlink(status)) return fs::is_other(status) ? fs::path() : path;
    // /dev/stdout leads through /proc to whatever the shell opened, which may be a file that it is appending to.
    if (fs::canonical(path.parent_path(), ignored).string().starts_with("/proc/")) break;
    path = path.parent_path() / fs::read_symlink(path, ignored);
  }
  return {};
}

// A new name in the target's folder. Whatever still has that name in the end is removed, even on Ctrl-C.
struct Temporary {
  explicit Temporary(const fs::path& target)
      : path(target.parent_path() / fmt::format(".ringlet-{:08x}.tmp", std::random_device{}())) {}
  ~Temporary() {
    std::error_code ignored;
    fs::remove(path, ignored);
  }

  StopDelay delay;
  fs::path path;
};

std::error_code replace(const fs::path& target, const Filler& fill) {
  std::error_code ignored;
  const fs::file_status old = fs::status(target, ignored);
  // Renaming would replace even a read-only file, so ask first whether it may be written.
  if (const std::error_code refusal = fs::exists(old) ? put(
                                                            target, [](std::ostream&) {}, std::ios::app)
                                                      : std::error_code()) {
    return refusal;
  }

  const Temporary temporary(target);
  std::error_code error = put(temporary.path, fill, std::ios::trunc);
  if (!error && fs::exists(old)) fs::permissions(temporary.path, old.permissions(), ignored);
  if (!error) error = replaceFile(temporary.path, target);
  return error;
}

[[noreturn]] void failAsTooLarge(const fs::path& path, std::string_view kind, uint64_t limit) {
  throw Error(fmt::format("{}: holds more than {} GiB, which is the limit for a {}", path.string(), limit >> 30, kind));
}

std::string contentsOfPipe(const fs::path& path) {
  std::string bytes;
  const std::error_code error = readPipe(path, limits::kPipeBytes, bytes);
  if (error == std::errc::file_too_large) failAsTooLarge(path, "pipe", limits::kPipeBytes);
  if (error == std::errc::timed_out) throw Error(fmt::format("{}: nothing writes to this pipe", path.string()));
  if (error) fail(path, "read", error);
  return bytes;
}

}  // namespace

std::ifstream openFile(const fs::path& path) {
  std::error_code unknown;  // opening will say why
  if (const fs::file_status status = fs::status(path, unknown); fs::exists(status) && !fs::is_regular_file(status)) {
    const char* kind = fs::is_directory(status) ? "folder"
                       : fs::is_fifo(status)    ? "pipe"
                       : fs::is_socket(status)  ? "socket"
                                                : "device";
    throw Error(fmt::format("{}: is a {}, not a file", path.string(), kind));
  }
  if (fs::file_size(path, unknown) > limits::kFileBytes && !unknown) failAsTooLarge(path, "file", limits::kFileBytes);
  errno = 0;
  std::ifstream file(path, std::ios::binary);
  if (!file) fail(path, "read", lastError());
  return file;
}

std::string readFile(const fs::path& path) {
  std::error_code unknown;
  if (fs::is_fifo(path, unknown)) return contentsOfPipe(path);
  std::ifstream file = openFile(path);
  std::string bytes;
  if (const auto size = fs::file_size(path, unknown); !unknown) bytes.reserve(size);
  std::array<char, 1 << 16> block{};
  while (file.read(block.data(), block.size()).gcount() > 0) {
    bytes.append(block.data(), file.gcount());
    if (bytes.size() > limits::kFileBytes) failAsTooLarge(path, "file", limits::kFileBytes);  // it has grown
  }
  if (file.bad()) fail(path, "read", lastError());
  return bytes;
}

void writeFile(const fs::path& path, const Filler& fill) {
  checkDestination(path);
  const fs::path target = fileToReplace(path);
  const std::error_code error = target.empty() ? put(path, fill, std::ios::app) : replace(target, fill);
  if (error) fail(path, "write", error);
}

void writeFile(const fs::path& path, std::string_view bytes) {
  constexpr size_t kBytesAtOnce = 4 << 20;  // so that Ctrl-C need not wait for a slow disk
  writeFile(path, [&](std::ostream& file) {
    for (size_t done = 0; file && done < bytes.size() && !StopDelay::stopRequested(); done += kBytesAtOnce) {
      file << bytes.substr(done, kBytesAtOnce);
    }
  });
}

void checkDestination(const fs::path& path) {
  std::error_code ignored;
  if (fs::is_directory(path, ignored)) throw Error(fmt::format("{}: is a folder, not a file", path.string()));
  if (path.has_parent_path() && !fs::is_directory(path.parent_path(), ignored)) {
    throw Error(fmt::format("{}: cannot write: there is no folder {}", path.string(), path.parent_path().string()));
  }
}

}  // namespace ringlet::io

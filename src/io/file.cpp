#include "io/file.hpp"

#include <fmt/core.h>

#include <array>
#include <cerrno>
#include <random>

#include "groom/error.hpp"

namespace ringlet::io {
namespace {

namespace fs = std::filesystem;

// Streams report no cause of their own, but leave the system's in errno.
std::error_code lastError() { return {errno != 0 ? errno : EIO, std::generic_category()}; }

[[noreturn]] void fail(const fs::path& path, std::string_view action, std::error_code cause) {
  throw Error(fmt::format("{}: cannot {}: {}", path.string(), action, cause.message()));
}

std::error_code put(const fs::path& path, std::string_view bytes, std::ios::openmode mode) {
  errno = 0;
  std::ofstream file(path, std::ios::binary | mode);
  file.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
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

std::error_code replace(const fs::path& target, std::string_view bytes) {
  std::error_code ignored;
  const fs::file_status old = fs::status(target, ignored);
  // Renaming would replace even a read-only file, so ask first whether it may be written.
  if (const std::error_code refusal = fs::exists(old) ? put(target, {}, std::ios::app) : std::error_code()) {
    return refusal;
  }

  const fs::path temporary = target.parent_path() / fmt::format(".ringlet-{:08x}.tmp", std::random_device{}());
  std::error_code error = put(temporary, bytes, std::ios::trunc);
  if (!error && fs::exists(old)) fs::permissions(temporary, old.permissions(), ignored);
  if (!error) fs::rename(temporary, target, error);
  if (error) fs::remove(temporary, ignored);
  return error;
}

}  // namespace

std::ifstream openFile(const fs::path& path) {
  std::error_code ignored;
  if (fs::is_directory(path, ignored)) throw Error(fmt::format("{}: is a folder, not a file", path.string()));
  errno = 0;
  std::ifstream file(path, std::ios::binary);
  if (!file) fail(path, "read", lastError());
  return file;
}

std::string readFile(const fs::path& path) {
  std::ifstream file = openFile(path);
  std::string bytes;
  std::error_code noSize;  // a pipe has none
  if (const auto size = fs::file_size(path, noSize); !noSize) bytes.reserve(size);
  std::array<char, 1 << 16> block{};
  while (file.read(block.data(), block.size()).gcount() > 0) bytes.append(block.data(), file.gcount());
  if (file.bad()) fail(path, "read", lastError());
  return bytes;
}

void writeFile(const fs::path& path, std::string_view bytes) {
  checkDestination(path);
  const fs::path target = fileToReplace(path);
  const std::error_code error = target.empty() ? put(path, bytes, std::ios::app) : replace(target, bytes);
  if (error) fail(path, "write", error);
}

void checkDestination(const fs::path& path) {
  std::error_code ignored;
  if (fs::is_directory(path, ignored)) throw Error(fmt::format("{}: is a folder, not a file", path.string()));
  if (path.has_parent_path() && !fs::is_directory(path.parent_path(), ignored)) {
    throw Error(fmt::format("{}: cannot write: there is no folder {}", path.string(), path.parent_path().string()));
  }
}

}  // namespace ringlet::io

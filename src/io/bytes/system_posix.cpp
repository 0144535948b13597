#include "io/bytes/system.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <memory>

namespace ringlet::io {
namespace {

std::error_code systemError() { return {errno, std::generic_category()}; }

int64_t nanosecondsOf(timespec time) { return time.tv_sec * 1'000'000'000 + time.tv_nsec; }

}  // namespace

std::vector<std::string> argumentsOf(int count, char** arguments) { return {arguments + 1, arguments + count}; }

std::filesystem::path homeFolder() {
  const char* home = std::getenv("HOME");
  return home ? home : "/";
}

std::error_code replaceFile(const std::filesystem::path& from, const std::filesystem::path& to) {
  std::error_code error;
  std::filesystem::rename(from, to, error);
  return error;
}

bool standardErrorIsTerminal() { return isatty(STDERR_FILENO) != 0; }

std::error_code writeRefusal(const std::filesystem::path& path) {
  return access(path.c_str(), W_OK) == 0 ? std::error_code() : systemError();
}

FileStamp stampOf(const std::filesystem::path& path) {
  struct stat file {};
  if (stat(path.c_str(), &file) != 0) return {};
  return {file.st_size, static_cast<int64_t>(file.st_ino), nanosecondsOf(file.st_mtim), nanosecondsOf(file.st_ctim)};
}

std::error_code readPipe(const std::filesystem::path& path, uint64_t mostBytes, std::string& bytes) {
  constexpr int kMillisecondsForWriter = 2000;
  // A plain open would wait for a writer for ever.
  pollfd pipe{.fd = open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC), .events = POLLIN, .revents = 0};
  if (pipe.fd < 0) return systemError();
  const std::unique_ptr<pollfd, void (*)(pollfd*)> closer(&pipe, [](pollfd* opened) { close(opened->fd); });
  const bool silent = poll(&pipe, 1, kMillisecondsForWriter) == 0;
  // From here on, a read waits for a slow writer, but ends at once if there is none.
  if (fcntl(pipe.fd, F_SETFL, 0) != 0) return systemError();

  std::array<char, 1 << 16> block{};
  while (const ssize_t count = read(pipe.fd, block.data(), block.size())) {
    if (count < 0) return systemError();
    if (bytes.size() + count > mostBytes) return std::make_error_code(std::errc::file_too_large);
    bytes.append(block.data(), count);
  }
  return silent && bytes.empty() ? std::make_error_code(std::errc::timed_out) : std::error_code();
}

void handleSignals() {
  std::signal(SIGXFSZ, SIG_IGN);
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(signal, StopDelay::requestStop) == SIG_IGN) std::signal(signal, SIG_IGN);  // as under nohup
  }
}

}  // namespace ringlet::io

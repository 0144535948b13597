#pragma once

#include <array>
#include <cstdint>
#include <filesystem>
#include <string>
#include <system_error>
#include <vector>

// All that Ringlet needs of the operating system beyond standard C++. See system_posix.cpp and system_windows.cpp.
namespace ringlet::io {

// A program's arguments in UTF-8, without its name.
std::vector<std::string> argumentsOf(int count, char** arguments);

bool standardErrorIsTerminal();

std::filesystem::path homeFolder();

// Renames a file over another, which is never missing meanwhile.
std::error_code replaceFile(const std::filesystem::path& from, const std::filesystem::path& to);

// Why the file or folder may not be written, if there is a reason.
std::error_code writeRefusal(const std::filesystem::path& path);

// Differs whenever a file has been changed or replaced. Zeros for a missing file.
using FileStamp = std::array<int64_t, 4>;
FileStamp stampOf(const std::filesystem::path& path);

// Appends all that comes through a pipe. Gives `timed_out` if nothing opens it for writing within a few seconds, and
// `file_too_large` after `mostBytes`.
std::error_code readPipe(const std::filesystem::path& path, uint64_t mostBytes, std::string& bytes);

// For a program to call once: makes requests to stop, such as Ctrl-C, respect StopDelay, and makes a write beyond the
// process's limit on file size an ordinary error.
void handleSignals();

// While one of these lives, on any thread, a request to stop is only noted. The process ends when the last one dies.
class StopDelay {
 public:
  StopDelay();
  ~StopDelay();
  StopDelay(const StopDelay&) = delete;
  StopDelay& operator=(const StopDelay&) = delete;

  static bool stopRequested();

  // For a signal handler.
  static void requestStop(int signal);
};

}  // namespace ringlet::io

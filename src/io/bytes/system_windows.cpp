#define WIN32_LEAN_AND_MEAN
#define NOMINMAX
#include <windows.h>
// After windows.h, which it needs.
#include <shellapi.h>

#include <csignal>
#include <cstdlib>
#include <memory>

#include "io/bytes/system.hpp"

namespace ringlet::io {
namespace {

int64_t joined(DWORD high, DWORD low) { return static_cast<int64_t>(uint64_t{high} << 32 | low); }

std::string utf8Of(const wchar_t* text) {
  std::string bytes(WideCharToMultiByte(CP_UTF8, 0, text, -1, nullptr, 0, nullptr, nullptr), '\0');
  WideCharToMultiByte(CP_UTF8, 0, text, -1, bytes.data(), static_cast<int>(bytes.size()), nullptr, nullptr);
  bytes.pop_back();
  return bytes;
}

}  // namespace

// Those that main is given have been through the system's code page, which may lack their letters.
std::vector<std::string> argumentsOf(int /*count*/, char** /*arguments*/) {
  int count = 0;
  const std::unique_ptr<wchar_t*, decltype(&LocalFree)> wide(CommandLineToArgvW(GetCommandLineW(), &count), LocalFree);
  std::vector<std::string> arguments;
  for (int i = 1; wide && i < count; ++i) arguments.push_back(utf8Of(wide.get()[i]));
  SetConsoleOutputCP(CP_UTF8);
  return arguments;
}

// Progress is rubbed out by an escape sequence, which a console must be asked to obey.
bool standardErrorIsTerminal() {
  HANDLE console = GetStdHandle(STD_ERROR_HANDLE);
  DWORD mode = 0;
  return GetConsoleMode(console, &mode) && SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

std::filesystem::path homeFolder() {
  const wchar_t* home = _wgetenv(L"USERPROFILE");
  return home ? home : L"C:\\";
}

// Virus scanners and indexers hold a new file open for a moment.
std::error_code replaceFile(const std::filesystem::path& from, const std::filesystem::path& to) {
  constexpr int kTries = 10, kMillisecondsBetween = 50;
  for (int attempt = 1; !MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH);
       ++attempt) {
    const DWORD error = GetLastError();
    if (attempt == kTries || (error != ERROR_SHARING_VIOLATION && error != ERROR_ACCESS_DENIED))
      return {static_cast<int>(error), std::system_category()};
    Sleep(kMillisecondsBetween);
  }
  return {};
}

// A folder's read-only mark does not keep files out of it.
std::error_code writeRefusal(const std::filesystem::path& path) {
  const DWORD attributes = GetFileAttributesW(path.c_str());
  const bool readOnly = (attributes & (FILE_ATTRIBUTE_READONLY | FILE_ATTRIBUTE_DIRECTORY)) == FILE_ATTRIBUTE_READONLY;
  return readOnly ? std::make_error_code(std::errc::permission_denied) : std::error_code();
}

FileStamp stampOf(const std::filesystem::path& path) {
  WIN32_FILE_ATTRIBUTE_DATA file{};
  if (!GetFileAttributesExW(path.c_str(), GetFileExInfoStandard, &file)) return {};
  return {joined(file.nFileSizeHigh, file.nFileSizeLow),
          joined(file.ftCreationTime.dwHighDateTime, file.ftCreationTime.dwLowDateTime),
          joined(file.ftLastWriteTime.dwHighDateTime, file.ftLastWriteTime.dwLowDateTime), 0};
}

// No path on Windows is taken for a pipe.
std::error_code readPipe(const std::filesystem::path& /*path*/, uint64_t /*mostBytes*/, std::string& /*bytes*/) {
  return std::make_error_code(std::errc::not_supported);
}

void handleSignals() {
  for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, StopDelay::requestStop);
}

}  // namespace ringlet::io

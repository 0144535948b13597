#pragma once

#include <sys/types.h>

#include <chrono>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace ringlet::test {

// Polls until the condition holds. The limit only ends a test that has already failed, so it is generous.
bool eventually(const std::function<bool()>& condition, std::chrono::seconds limit = std::chrono::seconds(120));

// A child process that does not outlive this object, nor a test program that crashes.
class Process {
 public:
  // Runs in the log's folder, with both output streams going to the log. `environment` adds NAME=VALUE entries.
  Process(std::vector<std::string> command, std::vector<std::string> environment, std::filesystem::path log);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  std::optional<int> exitCode();  // nothing while it runs; 128 + N after signal N
  std::string output() const;

  // Whether every thread is asleep, and for a second does no more than glance at its files.
  bool staysIdle() const;

 private:
  std::filesystem::path log_;
  pid_t id_;
  std::optional<int> exitCode_;
};

}  // namespace ringlet::test

#include "window/process.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <ctime>
#include <system_error>
#include <thread>

#include "support/files.hpp"

namespace ringlet::test {
namespace {

using namespace std::chrono_literals;

[[noreturn]] void become(std::vector<std::string>& command, std::vector<std::string>& environment,
                         const std::filesystem::path& log) {
  prctl(PR_SET_PDEATHSIG, SIGTERM);
  const int file = open(log.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0600);
  dup2(file, STDOUT_FILENO);
  dup2(file, STDERR_FILENO);
  for (std::string& entry : environment) putenv(entry.data());
  std::vector<char*> arguments;
  arguments.reserve(command.size() + 1);
  for (std::string& word : command) arguments.push_back(word.data());
  arguments.push_back(nullptr);
  if (chdir(log.parent_path().c_str()) == 0) execvp(arguments[0], arguments.data());
  std::perror(arguments[0]);
  _exit(127);
}

std::chrono::nanoseconds processorTime(pid_t id) {
  clockid_t clock;
  timespec time{};
  if (clock_getcpuclockid(id, &clock) == 0) clock_gettime(clock, &time);
  return std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
}

// On a loaded machine, a thread that gets no time may still be waiting for its turn.
bool allThreadsAsleep(pid_t id) {
  std::error_code ignored;
  for (const auto& thread : std::filesystem::directory_iterator(fmt::format("/proc/{}/task", id), ignored)) {
    if (contentsOf(thread.path() / "status").find("(sleeping)") == std::string::npos) return false;
  }
  return true;
}

}  // namespace

bool eventually(const std::function<bool()>& condition, std::chrono::seconds limit) {
  const auto deadline = std::chrono::steady_clock::now() + limit;
  while (!condition()) {
    if (std::chrono::steady_clock::now() > deadline) return false;
    std::this_thread::sleep_for(20ms);
  }
  return true;
}

Process::Process(std::vector<std::string> command, std::vector<std::string> environment, std::filesystem::path log)
    : log_(std::move(log)), id_(fork()) {
  if (id_ < 0) throw std::system_error(errno, std::generic_category(), "fork");
  if (id_ == 0) become(command, environment, log_);
}

Process::~Process() {
  if (exitCode()) return;
  kill(id_, SIGTERM);
  waitpid(id_, nullptr, 0);
}

std::optional<int> Process::exitCode() {
  if (int status = 0; !exitCode_ && waitpid(id_, &status, WNOHANG) == id_) {
    exitCode_ = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
  }
  return exitCode_;
}

std::string Process::output() const { return contentsOf(log_); }

bool Process::staysIdle() const {
  if (!allThreadsAsleep(id_)) return false;
  const auto before = processorTime(id_);
  std::this_thread::sleep_for(1s);
  return allThreadsAsleep(id_) && processorTime(id_) - before < 5ms;
}

}  // namespace ringlet::test

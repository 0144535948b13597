// What is too large is refused, and a write that fails or is interrupted leaves nothing behind.

#include "core/limits.hpp"

#include <fmt/core.h>

#include <csignal>
#include <set>

#include "cli/program.hpp"
#include "io/bytes/file.hpp"
#include "io/bytes/system.hpp"

namespace ringlet::test {
namespace {

class Limits : public Program {
 protected:
  // Has the program started by a shell script, in which it is "$@".
  std::string within(const std::string& script) const {
    return "sh '" + scripts_.write("script", script).string() + "'";
  }
  std::string memoryCap() const { return within("ulimit -v 2000000; exec \"$@\""); }

  void expectOnlyTheOldFile(const std::string& name) const {
    std::set<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator(folder.folder())) {
      names.insert(entry.path().filename());
    }
    for (const char* usual : {"lock.obj", "plate.obj", "stdout", "stderr"}) names.erase(usual);
    EXPECT_THAT(names, testing::ElementsAre(name));
    EXPECT_TRUE(contents(name) == "old");
  }

 private:
  Scratch scripts_;
};

class LimitsOfMemory : public Limits {
  void SetUp() override {
    if (run("--version", memoryCap()).status != 0) GTEST_SKIP() << "a sanitizer needs more address space than the cap";
  }
};

std::string hairClaiming(uint32_t strands, uint32_t pointsEach) {
  return "HAIR" + bytesOf<uint32_t>({strands, strands * pointsEach, 2, pointsEach - 1}) + std::string(108, '\0');
}

TEST_F(LimitsOfMemory, AClaimOfBillionsOfPointsIsRefusedInEveryBinaryFormat) {
  constexpr uint32_t kBillions = 2'000'000'000;
  const std::string shape = "{'descr': '<f4', 'fortran_order': False, 'shape': (100000000, 20, 3), }\n";
  const std::pair<std::string, std::string> files[] = {
      {"a.hair", hairClaiming(100'000'000, 20)},
      {"mono.hair", bytesOf<uint32_t>({100'000'000, kBillions})},
      {"a.bcc", "BCC\x44PL\3\1" + bytesOf<uint64_t>({1, kBillions})},
      {"a.tfx", bytesOf<float>({4}) + bytesOf<uint32_t>({100'000'000, 20, 160})},
      {"a.data", bytesOf<uint32_t>({1, kBillions})},
      {"a.bin", bytesOf<uint32_t>({kBillions, 20})},
      {"a.npy", "\x93NUMPY" + bytesOf<uint16_t>({1, static_cast<uint16_t>(shape.size())}) + shape},
      {"a.ply",
       "ply\nformat binary_little_endian 1.0\nelement vertex 2000000000\n"
       "property float x\nproperty float y\nproperty float z\nend_header\n"}};
  for (const auto& [name, header] : files) {
    folder.write(name, header + std::string(400, '\0'));
    expectFailure(1, "info " + name, name + ":", memoryCap());
  }
}

TEST_F(LimitsOfMemory, FilesThatReallyAreTooLargeAreRefusedUnread) {
  const auto path = folder.write("a.hair", hairClaiming(60'000'000, 20));
  std::filesystem::resize_file(path, limits::kFileBytes);  // a hole, which takes no room on disk
  expectFailure(1, "info a.hair", fmt::format("at most {}", limits::kPoints), memoryCap());
  std::filesystem::resize_file(path, limits::kFileBytes + 1);
  expectFailure(1, "info a.hair", "16 GiB", memoryCap());
}

TEST_F(LimitsOfMemory, RunningOutHarmsNoFile) {
  folder.write("a.hair", "old");
  expectFailure(1, "convert lock.obj --on cpu --strands 9000000 --segments 100 -o a.hair", "out of memory",
                memoryCap());
  expectOnlyTheOldFile("a.hair");
}

TEST_F(Limits, CountsBeyondTheLimitsAreWrongCalls) {
  expectFailure(2, "render -o a.png --strands 1000000000000", std::to_string(limits::kStrands));
  expectFailure(2, "render -o a.png --segments 4097", std::to_string(limits::kSegments));
  expectFailure(2, "render -o a.png --size 16385x1", std::to_string(limits::kPictureSide));
  expectFailure(2, "convert lock.obj -o a.hair --samples 100001", std::to_string(limits::kCount));
}

TEST_F(Limits, WhatIsNoFileIsRefused) {
  expectFailure(1, "info /dev/zero", "is a device");
  expectFailure(1, "info .", "is a folder");
  expectFailure(1, "info pipe", "nothing writes", within("mkfifo pipe; exec \"$@\""));
}

TEST_F(Limits, APipeIsReadToItsEndOrToTheLimit) {
  EXPECT_EQ(run("info /dev/stdin", within("cat lock.obj | \"$@\"")).status, 0);

  FILE* endless = popen("yes", "r");
  std::string bytes;
  EXPECT_EQ(io::readPipe(fmt::format("/dev/fd/{}", fileno(endless)), 1 << 20, bytes), std::errc::file_too_large);
  EXPECT_LE(bytes.size(), 1u << 20);
  pclose(endless);
}

TEST_F(Limits, AFullDiskHarmsNoFile) {
  folder.write("a.hair", "old");
  expectFailure(1, "convert lock.obj --on cpu --strands 1000 -o a.hair", "a.hair: cannot write",
                within("ulimit -f 8; exec \"$@\""));
  expectOnlyTheOldFile("a.hair");
  expectFailure(1, "info lock.obj >/dev/full", "cannot write");
}

TEST_F(Limits, AStopDuringAWriteHarmsNoFile) {
  const auto path = folder.write("a.hair", "old");
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    const auto interruptedWrite = [&] {
      std::signal(signal, SIG_DFL);
      io::handleSignals();
      const io::StopDelay delay;  // so that the signal is sure to be pending in the write
      std::raise(signal);
      EXPECT_ANY_THROW(io::writeFile(path, "new"));
    };
    EXPECT_EXIT(interruptedWrite(), testing::KilledBySignal(signal), "");
    expectOnlyTheOldFile("a.hair");
  }
}

}  // namespace
}  // namespace ringlet::test

// libFuzzer's entry points, for scripts/fuzz. libFuzzer leaves the arguments that start with two dashes to us:
//   fuzzer --seeds=FOLDER             writes each target's seeds to FOLDER/TARGET
//   fuzzer --target=NAME FOLDER|FILE  fuzzes from that corpus, or runs that one input
#include <fmt/core.h>

#include <filesystem>
#include <span>

#include "fuzz/targets.hpp"
#include "io/bytes/file.hpp"

namespace ringlet::fuzz {
namespace {

const Target* chosenTarget = nullptr;

void writeSeeds(const std::filesystem::path& folder) {
  for (const Target& target : targets()) {
    std::filesystem::create_directories(folder / target.name);
    int count = 0;
    for (const std::string& seed : seedsOf(target)) {
      io::writeFile(folder / target.name / fmt::format("seed-{}", ++count), seed);
    }
  }
}

}  // namespace

extern "C" int LLVMFuzzerInitialize(const int* count, char*** arguments) {
  constexpr std::string_view kSeeds = "--seeds=";
  for (const std::string_view argument : std::span(*arguments, *count)) {
    if (argument.starts_with(kSeeds)) {
      writeSeeds(argument.substr(kSeeds.size()));
      std::exit(0);
    }
    for (const Target& target : targets()) {
      if (argument == "--target=" + target.name) chosenTarget = &target;
    }
  }
  if (chosenTarget) return 0;
  fmt::print(stderr, "Give --seeds=FOLDER, or --target= and one of these:\n");
  for (const Target& target : targets()) fmt::print(stderr, "  {}\n", target.name);
  std::exit(2);
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  accepts(*chosenTarget, {reinterpret_cast<const char*>(data), size});
  return 0;
}

}  // namespace ringlet::fuzz

#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ringlet::fuzz {

// Something that must survive any bytes at all.
struct Target {
  std::string name;
  // May throw Error. Anything else is a finding: another exception, a crash, a hang, a sanitizer's report.
  void (*run)(std::string_view bytes, const std::string& name);
};

const std::vector<Target>& targets();

// Runs the target, and returns false if it refused the bytes with an Error.
bool accepts(const Target& target, std::string_view bytes);

// Good inputs to start from, all of our own making.
std::vector<std::string> seedsOf(const Target& target);

}  // namespace ringlet::fuzz

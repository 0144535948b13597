#pragma once

#include <functional>
#include <string>
#include <vector>

namespace ringlet::cli {

// What the arguments after the program's name ask for, ready to run. Throws UsageError.
std::function<void()> parseArguments(std::vector<std::string> arguments);

}  // namespace ringlet::cli

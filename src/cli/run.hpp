#pragma once

#include <string>
#include <vector>

namespace ringlet::cli {

// The whole program, given its arguments in UTF-8 and without its own name. Returns the exit code.
int run(std::vector<std::string> arguments);

}  // namespace ringlet::cli

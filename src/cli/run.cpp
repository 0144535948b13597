#include "cli/run.hpp"

#include <cstdio>
#include <new>

#include "cli/arguments.hpp"
#include "cli/console.hpp"
#include "io/bytes/system.hpp"
#include "ringlet/error.hpp"

namespace ringlet::cli {

int run(std::vector<std::string> arguments) {
  constexpr int kFailure = 1, kWrongCall = 2;
  io::handleSignals();
  try {
    parseArguments(std::move(arguments))();
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) throw Error("cannot write to standard output");
    return 0;
  } catch (const UsageError& error) {
    say(error.what());
    return kWrongCall;
  } catch (const std::bad_alloc&) {
    say("out of memory; try a smaller file, fewer strands or segments, or a smaller picture");
    return kFailure;
  } catch (const std::exception& error) {
    say(error.what());
    return kFailure;
  }
}

}  // namespace ringlet::cli

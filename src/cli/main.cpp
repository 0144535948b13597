#include <cstdio>
#include <new>

#include "cli/arguments.hpp"
#include "cli/console.hpp"
#include "io/bytes/system.hpp"
#include "ringlet/error.hpp"

int main(int argc, char** argv) {
  using namespace ringlet;
  constexpr int kFailure = 1, kWrongCall = 2;
  io::handleSignals();
  try {
    cli::parseArguments({argv + 1, argv + argc})();
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) throw Error("cannot write to standard output");
    return 0;
  } catch (const UsageError& error) {
    cli::say(error.what());
    return kWrongCall;
  } catch (const std::bad_alloc&) {
    cli::say("out of memory; try a smaller file, fewer strands or segments, or a smaller picture");
    return kFailure;
  } catch (const std::exception& error) {
    cli::say(error.what());
    return kFailure;
  }
}

#include "cli/run.hpp"
#include "io/bytes/system.hpp"

#ifdef _WIN32
// On a laptop with two GPUs, these ask for the faster.
extern "C" {
__declspec(dllexport) unsigned long NvOptimusEnablement = 1;
__declspec(dllexport) int AmdPowerXpressRequestHighPerformance = 1;
}
#endif

int main(int argc, char** argv) { return ringlet::cli::run(ringlet::io::argumentsOf(argc, argv)); }

#include <algorithm>

#include "fuzz/targets.hpp"
#include "support/files.hpp"

namespace ringlet::fuzz {
namespace {

// A seed that is refused would leave the fuzzer outside the parser.
TEST(Fuzz, EveryTargetAcceptsItsSeeds) {
  for (const Target& target : targets()) {
    const std::vector<std::string> seeds = seedsOf(target);
    EXPECT_FALSE(seeds.empty()) << target.name;
    for (const std::string& seed : seeds) EXPECT_NO_THROW(target.run(seed, target.name)) << target.name;
  }
}

// Each input that once broke a target is kept as fixtures/fuzz/CAUSE.TARGET.
TEST(Fuzz, PastFindingsStayMended) {
  for (const auto& file : std::filesystem::directory_iterator(test::fixture("fuzz"))) {
    const auto target = std::ranges::find(targets(), file.path().extension().string().substr(1), &Target::name);
    ASSERT_NE(target, targets().end()) << file;
    EXPECT_NO_THROW(accepts(*target, test::contentsOf(file))) << file;
  }
}

}  // namespace
}  // namespace ringlet::fuzz

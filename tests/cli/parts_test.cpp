#include <map>
#include <nlohmann/json.hpp>

#include "cli/program.hpp"

namespace ringlet::test {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;

// eyes.obj has the parts Head, Hair, Eye_L and Eye_R.
class PartFlags : public Program {
 protected:
  PartFlags() { std::filesystem::copy(fixture("odd-files/eyes.obj"), folder / "eyes.obj"); }

  nlohmann::json parts(const std::string& arguments) const {
    return nlohmann::json::parse(succeed("info --json " + arguments))["parts"];
  }

  // "Eye_L solid, Eye_R solid, ...", in the order of the names.
  std::string roles(const std::string& arguments) const {
    std::multimap<std::string, std::string> byName;
    for (const auto& part : parts(arguments)) byName.emplace(part["name"], part["role"]);
    std::string words;
    for (const auto& [name, role] : byName) words.append(words.empty() ? "" : ", ").append(name + ' ').append(role);
    return words;
  }
};

TEST_F(PartFlags, InfoListsTheParts) {
  EXPECT_EQ(roles("eyes.obj"), "Eye_L solid, Eye_R solid, Hair hair, Head solid");
  for (const auto& part : parts("eyes.obj --flip-part hair")) {
    EXPECT_EQ(part["flipped"], part["name"] == "Hair");
    EXPECT_NE(part["reason"], "");
    EXPECT_EQ(part["triangles"] == 72, part["name"].get<std::string>().starts_with("Eye"));
  }
  EXPECT_THAT(succeed("info eyes.obj"), ContainsRegex("\nsolid +72 +0 .* Eye_L\n"));
}

TEST_F(PartFlags, OverruleTheGuess) {
  EXPECT_EQ(roles("--skip 'eye_*' --solid Eye_R --hair Head eyes.obj"),
            "Eye_L skipped, Eye_R solid, Hair hair, Head hair");
  EXPECT_THAT(run("info eyes.obj --hair Beard").err, HasSubstr("Beard"));
  EXPECT_THAT(run("convert --preset hero --strands 1 --solid Head -o a.hair").err, HasSubstr("has no parts"));
  expectFailure(2, "info eyes.obj --hair ''", "--hair");
}

TEST_F(PartFlags, AMeshWithNoHairSuggestsThem) {
  expectFailure(1, "render plate.obj -o a.png", "--hair PATTERN");
  expectFailure(1, "convert eyes.obj --solid '*' -o a.hair", "--hair PATTERN");
}

TEST_F(PartFlags, AGroomsPatternsWinOverTheScenesAndFlagsOverBoth) {
  folder.write("a.toml", "parts.skip = ['Eye_L', 'Head']\n[[groom]]\nfile = 'eyes.obj'\nparts.solid = '=Eye_L'");
  EXPECT_EQ(roles("a.toml"), "Eye_L solid, Eye_R solid, Hair hair, Head skipped");
  EXPECT_EQ(roles("a.toml --hair Eye_L --solid Head"), "Eye_L hair, Eye_R solid, Hair hair, Head solid");
  EXPECT_EQ(parts("a.toml").at(0)["groom"], 0);
}

TEST_F(PartFlags, ANameCannotSteerTheTerminal) {
  folder.write("odd.obj", "o 髪\xc2\x9bm\x1b[2J\n" + contents("plate.obj").substr(sizeof "o Head"));
  const Outcome outcome = run("info odd.obj");
  EXPECT_THAT(outcome.out, HasSubstr("髪\\x9bm"));
  EXPECT_THAT(outcome.out + outcome.err, testing::Not(HasSubstr("\x1b")));
}

}  // namespace
}  // namespace ringlet::test

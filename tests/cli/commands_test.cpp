// What each command makes.

#include <glm/geometric.hpp>
#include <nlohmann/json.hpp>

#include "cli/program.hpp"
#include "groom/strands.hpp"
#include "support/contents.hpp"
#include "support/pictures.hpp"

namespace ringlet::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;

class Commands : public Program {
 protected:
  Image render(const std::string& arguments) const {
    EXPECT_EQ(succeed("render --size 96x64 --accumulate 1 -o out.png " + arguments), "");
    return test::pictureIn(folder / "out.png");
  }

  Strands convert(const std::string& arguments) const {
    EXPECT_EQ(succeed("convert -o out.hair " + arguments), "");
    return test::readContents(folder / "out.hair").strands();
  }
};

double meanAlpha(const Image& image) {
  double sum = 0;
  for (size_t i = 3; i < image.rgba.size(); i += 4) sum += image.rgba[i];
  return sum / (255.0 * image.width * image.height);
}

TEST_F(Commands, RenderShowsAFileInEveryPipelineWithNoOtherOptions) {
  for (const std::string pipeline : {"compute", "tessellation", "lines"}) {
    const Image image = render("lock.obj --strands 2000 --background transparent --pipeline " + pipeline);
    EXPECT_EQ(image.width, 96);
    EXPECT_EQ(image.height, 64);
    EXPECT_THAT(meanAlpha(image), testing::AllOf(testing::Gt(0.02), testing::Lt(0.8))) << pipeline;
  }
}

TEST_F(Commands, RenderRepeatsItselfHoweverANegativeNumberIsWritten) {
  const Image first = render("--strands 500 --eye -1,2,3 --up -y lock.obj");
  EXPECT_EQ(render("--strands=500 --eye=-1,2,3 --set camera.up=-y lock.obj").rgba, first.rgba);
  EXPECT_NE(render("--strands 500 --eye 1,2,3 --up -y lock.obj").rgba, first.rgba);
}

TEST_F(Commands, WithNoCommandAndNoDisplayThereIsAPicture) {
  const Outcome outcome = run("lock.obj --size 32x24 --strands 200");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.err, HasSubstr("no display"));
  EXPECT_EQ(test::pictureIn(folder / "ringlet.png").width, 32);
}

TEST_F(Commands, ConvertGrowsWhatWasAskedForAndKeepsStoredStrands) {
  const Strands grown = convert("lock.obj --strands 50 --segments 6");
  EXPECT_EQ(grown.size(), 50u);
  EXPECT_EQ(grown.points.size(), 50u * 7);
  EXPECT_EQ(convert("out.hair").points, grown.points);
  EXPECT_EQ(convert("out.hair out.hair").size(), 100u);
  EXPECT_NE(convert("lock.obj --strands 50 --segments 6 --seed 1").points, grown.points);
}

TEST_F(Commands, AStrandThatTheCurveCannotTakeIsNamed) {
  folder.write("twist.obj", "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 1 1 1\nl 1 2 3\nl 1 2 3 4\n");
  for (const std::string option : {"--samples", "--segments"}) {
    expectFailure(1, "convert twist.obj --curve kappa -o out.obj " + option + " 4", "twist.obj: strand 2: the curve");
  }
}

TEST_F(Commands, AStyleThatStoredStrandsAreTooCoarseForGetsAWarning) {
  convert("lock.obj --strands 50 --segments 3");
  const std::string command = "convert out.hair -o styled.hair ";
  EXPECT_THAT(run(command + "--style curly").err, HasSubstr("out.hair: its strands have too few points"));
  for (const std::string fine : {"", "--style curly --segments 3", "--set style.clump=1"}) {
    EXPECT_THAT(run(command + fine).err, testing::Not(HasSubstr("warning"))) << fine;
  }
  convert("lock.obj --strands 50 --segments 200");
  EXPECT_THAT(run(command + "--style curly").err, testing::Not(HasSubstr("warning")));
}

TEST_F(Commands, ConvertWritesGuidesOfHairMeshesOnly) {
  EXPECT_EQ(convert("lock.obj --guides").points, test::readContents(folder / "lock.obj").hairMesh().guides.points);
  expectFailure(1, "convert out.hair --guides -o guides.hair", "hair mesh");
}

TEST_F(Commands, ConvertSamplesTheSameCurveWhereverItRuns) {
  const std::string arguments = "lock.obj --strands 20 --segments 5 --samples 4 --on ";
  const Strands cpu = convert(arguments + "cpu");
  ASSERT_EQ(cpu.points.size(), 20u * (5 * 4 + 1));
  for (const std::string on : {"compute", "tessellation"}) {
    const Strands gpu = convert(arguments + on);
    ASSERT_EQ(gpu.starts, cpu.starts) << on;
    float worst = 0;
    for (size_t i = 0; i < cpu.points.size(); ++i) worst = std::max(worst, glm::distance(gpu.points[i], cpu.points[i]));
    EXPECT_LT(worst, 1e-4 * polylineLength(cpu[0])) << on;
  }
}

TEST_F(Commands, InfoTellsTheKindsApart) {
  const json lock = json::parse(succeed("info lock.obj --json"));
  EXPECT_EQ(lock.at("kind"), "hair-mesh");
  EXPECT_GT(lock.at("bundles"), 0);
  for (const char* field : {"format", "root_rule", "bounds", "up", "warnings"}) EXPECT_TRUE(lock.contains(field));
  EXPECT_EQ(json::parse(succeed("info --json plate.obj")).at("kind"), "mesh");

  convert("lock.obj --strands 7 --segments 2");
  const json strands = json::parse(succeed("info out.hair --json"));
  EXPECT_EQ(strands.at("kind"), "strands");
  EXPECT_EQ(strands.at("strands"), 7);
  EXPECT_EQ(strands.at("points"), 21);
  EXPECT_THAT(succeed("info out.hair"), testing::ContainsRegex("points +21\n"));
}

TEST_F(Commands, BenchTimesEveryCombination) {
  const std::string table = succeed(
      "bench lock.obj --size 64x64 --strands 300 --segments 10 --set picture.culling=off --repeat 2 "
      "--curve hybrid,catmull-rom:0.5 --pipeline compute,lines --lod off --json out.json --csv out.csv");
  const json report = json::parse(contents("out.json"));
  EXPECT_THAT(table, HasSubstr(report.at("device").get<std::string>()));
  EXPECT_EQ(report.at("size"), json({64, 64}));
  EXPECT_EQ(report.at("scene").at("segments"), 3000);

  const json& results = report.at("results");
  ASSERT_EQ(results.size(), 4u);
  EXPECT_EQ(results[2].at("curve"), "catmull-rom:0.5");
  for (const json& result : results) {
    EXPECT_GT(result.at("frame_ms").at("min"), 0);
    EXPECT_LE(result.at("frame_ms").at("min"), result.at("frame_ms").at("median"));
    EXPECT_FALSE(result.at("passes_ms").empty());
    EXPECT_EQ(result.at("segments_evaluated"), result.at("pipeline") == "lines" ? 0 : 3000);
  }
  const std::string csv = contents("out.csv");
  EXPECT_EQ(std::count(csv.begin(), csv.end(), '\n'), 5);

  // A case's memory must not depend on what it is compared with.
  const json alone = json::parse(
      succeed("bench lock.obj --size 64x64 --strands 300 --segments 10 --set picture.culling=off --lod off --json -"));
  EXPECT_GT(results[0].at("gpu_bytes"), 0);
  EXPECT_EQ(alone.at("results").at(0).at("gpu_bytes"), results[0].at("gpu_bytes"));
}

TEST_F(Commands, BenchSweepsStrandsAndSizes) {
  std::filesystem::copy(folder / "lock.obj", folder / "<a>.obj");
  const std::string call =
      "bench '<a>.obj' --size 32x32,64x48 --strands 100,300 --segments 10 --set picture.culling=off --repeat 1 "
      "--pipeline compute,lines --lod off --json out.json --csv out.csv --plot out.svg";
  EXPECT_THAT(succeed(call), HasSubstr("ringlet " + call));
  const json report = json::parse(contents("out.json"));
  EXPECT_THAT(report.at("opengl").get<std::string>(), testing::StartsWith("4."));
  const json& results = report.at("results");
  ASSERT_EQ(results.size(), 8u);
  for (size_t i = 0; i < results.size(); i += 2) {
    const json &compute = results[i], &lines = results[i + 1];
    EXPECT_EQ(compute.at("size"), i < 4 ? json({32, 32}) : json({64, 48}));
    EXPECT_EQ(compute.at("strands"), i % 4 == 0 ? 100 : 300);
    EXPECT_EQ(compute.at("segments_evaluated"), compute.at("segments"));
    EXPECT_DOUBLE_EQ(
        compute.at("speed_over_lines").get<double>(),
        lines.at("frame_ms").at("median").get<double>() / compute.at("frame_ms").at("median").get<double>());
  }
  EXPECT_THAT(contents("out.csv"), HasSubstr("\nhybrid,lines,off,64,48,300,3000,"));
  EXPECT_THAT(contents("out.svg"),
              testing::AllOf(HasSubstr("64x48, 300 strands"), HasSubstr("&lt;a"), testing::Not(HasSubstr("<a>"))));
}

TEST_F(Commands, BenchWithNoSceneTimesFiveViewsBesideLines) {
  const json results =
      json::parse(succeed("bench --size 48x32 --strands 200 --segments 8 --repeat 1 --json -")).at("results");
  std::vector<std::string> ours, baselines;
  for (const json& result : results) {
    if (result.at("pipeline") == "lines") baselines.push_back(result.at("view"));
    if (result.at("pipeline") == "compute" && result.at("lod") == "auto") ours.push_back(result.at("view"));
  }
  EXPECT_THAT(ours, testing::ElementsAre("far", "near", "close-up", "stored", "crowd"));
  EXPECT_EQ(baselines, ours);
  EXPECT_EQ(results.back().at("strands"), 100 * 200);
}

TEST_F(Commands, BenchSimulatesHairThatMoves) {
  const json report =
      json::parse(succeed("bench --preset wind --size 32x32 --strands 200 --repeat 1 --lod auto --json -"));
  EXPECT_GT(report.at("results").at(0).at("passes_ms").at("simulate"), 0);
}

TEST_F(Commands, BenchRefusesABadSweepBeforeTimingAnything) {
  expectFailure(2, "bench lock.obj --strands 100,many", "many");
  expectFailure(2, "bench lock.obj --size all", "all");
  expectFailure(2, "bench lock.obj --csv a --plot ./a", "same file");
  expectFailure(1, "bench lock.obj --strands 10,2000000 --segments 100 --pipeline lines", "200000000 segments");
}

TEST_F(Commands, AnAwkwardFileNameStaysText) {
  std::filesystem::copy(folder / "lock.obj", folder / "=a,\"b\xff.obj");
  EXPECT_EQ(json::parse(succeed("info --json =a*")).at("file"), "=a,\"b\uFFFD.obj");
  EXPECT_THAT(succeed("bench =a* --size 16x16 --strands 10 --pipeline lines --repeat 1 --csv -"),
              HasSubstr(",\"'=a,\"\"b\uFFFD.obj\","));
}

TEST_F(Commands, PlotDrawsEveryCurveThatThePointsAllow) {
  folder.write("twist.csv", "x;y;z\n0;0;0\n1;0;0\n1;1,5;0\n1;1;1\n");
  const Outcome outcome = run("plot twist.csv --curve all --closed --size 800x700 -o twist.svg");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.err, testing::HasSubstr("kappa"));
  for (const char* words : {"width=\"800\"", ">hybrid: circular<", ">natural<", ">Drawn in the plane"}) {
    EXPECT_THAT(contents("twist.svg"), testing::HasSubstr(words));
  }
  expectFailure(1, "plot twist.csv --curve kappa -o out.svg", "twist.csv");
  expectFailure(2, "plot twist.csv --curve hybird -o out.svg", "hybird");
  expectFailure(2, "plot twist.csv -o out.png", ".svg");
  folder.write("dot.csv", "1,2\n1,2\n");
  expectFailure(1, "plot dot.csv -o out.svg", "two different points");
}

}  // namespace
}  // namespace ringlet::test

// Files that release 0.1 wrote, or that were written for it, still give the strands that it gave.
#include <glm/geometric.hpp>

#include "cli/program.hpp"
#include "support/contents.hpp"

namespace ringlet::test {
namespace {

// From the output of release 0.1's own `ringlet convert FILE -o out.data`.
struct ReleasedFile {
  std::string name;
  size_t strands, points;
  glm::vec3 first, last, mean;
};

// The weights go round from 1 to 7, so that the order of the points counts too.
glm::vec3 weightedMeanOf(std::span<const glm::vec3> points) {
  glm::dvec4 sum(0);
  for (size_t i = 0; i < points.size(); ++i) sum += static_cast<double>(i % 7 + 1) * glm::dvec4(points[i], 1);
  return sum / sum.w;
}

using ReleasedFiles = Program;

// The folder's strands.usda is not here, since USD was only written.
TEST_F(ReleasedFiles, GiveTheSameStrands) {
  const std::vector<ReleasedFile> files{
      {"layers.obj",
       41000,
       902000,
       {0.03582474, 0.09198672, 0.003820238},
       {0.106334, 0.2767757, -0.08462726},
       {-0.001601134, 0.1699199, -0.008024221}},
      {"saved.toml",
       400,
       18800,
       {0.03582474, 0.09198672, 0.003820237},
       {0.0551761, 0.2213917, 0.02078437},
       {-0.0005078734, 0.1653334, -0.007409827}},
      {"strands.data",
       12,
       96,
       {0.03582474, 0.09198672, 0.003820238},
       {-0.06015541, 0.2454373, -0.03690922},
       {-0.001738876, 0.1651937, -0.007865545}},
      {"strands.hair",
       12,
       96,
       {0.03582474, 0.09198672, 0.003820238},
       {-0.06015541, 0.2454373, -0.03690922},
       {-0.001738876, 0.1651937, -0.007865545}},
      {"strands.npy",
       12,
       96,
       {0.03582474, 0.09198672, 0.003820238},
       {-0.06015541, 0.2454373, -0.03690922},
       {-0.001738876, 0.1651937, -0.007865545}},
      {"strands.obj",
       12,
       96,
       {0.03582474, 0.09198672, 0.003820238},
       {-0.06015541, 0.2454373, -0.03690922},
       {-0.001738876, 0.1651937, -0.007865545}},
      {"strands.ply",
       12,
       96,
       {0.03582474, 0.09198672, 0.003820238},
       {-0.06015541, 0.2454373, -0.03690922},
       {-0.001738876, 0.1651937, -0.007865545}},
      {"typed.toml",
       1000,
       38000,
       {0.06940773, 0.01360596, -0.03103784},
       {0.398655, 0.02460692, 0.00799722},
       {0.246769, 0.001697649, -0.009033137}},
  };
  std::filesystem::copy(fixture("released/0.1"), folder.folder());
  for (const ReleasedFile& file : files) {
    SCOPED_TRACE(file.name);
    succeed("convert " + file.name + " -o out.data");
    const Strands strands = readContents(folder / "out.data").strands();
    EXPECT_EQ(strands.size(), file.strands);
    ASSERT_EQ(strands.points.size(), file.points);
    constexpr float kRounding = 1e-6f;  // the hair is about 0.3 across, and compilers round differently
    EXPECT_LT(glm::distance(strands.points.front(), file.first), kRounding);
    EXPECT_LT(glm::distance(strands.points.back(), file.last), kRounding);
    EXPECT_LT(glm::distance(weightedMeanOf(strands.points), file.mean), kRounding);
  }
}

}  // namespace
}  // namespace ringlet::test

#include <fmt/core.h>
#include <gmock/gmock.h>

#include <numeric>

#include "geometry/point_index.hpp"
#include "import/hair_surface.hpp"
#include "io/formats/obj/obj_parse.hpp"
#include "support/contents.hpp"
#include "support/files.hpp"
#include "support/modeller.hpp"

// Other people's hairstyles and heads.
namespace ringlet {
namespace {

io::ObjFile parsed(const std::filesystem::path& path) {
  io::Source source(path);
  return io::parseObj(source);
}

HairSurface wholeSurfaceOf(const io::ObjFile& file) {
  std::vector<uint32_t> faces(file.faces.size());
  std::iota(faces.begin(), faces.end(), 0);
  return {file.textured, faces, {}};
}

TEST(Hairstyles, GrowWholeAndUprightWithNoOptions) {
  SKIP_WITHOUT_OUTSIDE_DATA();
  for (const std::string name : {"cards/bob02", "cards/braid01", "cards/long01", "cards/ponytail01", "cards/short04",
                                 "hairstyles/assassin-hair", "hairstyles/azura-hair", "hairstyles/elfgirl-hair",
                                 "hairstyles/nmixx-hair", "hairstyles/short01", "hairstyles/survivor-hair"}) {
    SCOPED_TRACE(name);
    const std::filesystem::path path = test::outsideData("data/" + name + ".obj");
    const test::Contents model = test::readContents(path);
    ASSERT_TRUE(model.origin().traced);
    EXPECT_TRUE(model.solid().empty());
    EXPECT_EQ(model.origin().traced->up, name.ends_with("elfgirl-hair") ? glm::vec3(0, 0, 1) : glm::vec3(0, 1, 0));

    const io::ObjFile file = parsed(path);
    const HairSurface surface = wholeSurfaceOf(file);
    const PointIndex strands(test::grownFrom(model.hairMesh(), 4000).points);
    std::vector<uint32_t> near;
    const auto isBare = [&](const SurfacePoint& point) {
      strands.within(surface.space.leave(point.position), 0.02f * surface.space.scale, near);
      return near.empty() && surface.opacityAt(point) > 0.5f;
    };
    EXPECT_LT(std::ranges::count_if(surface.samples, isBare), surface.samples.size() / 20);
  }
}

TEST(Hairstyles, HeadsHaveNoHairEvenWithNoNameToGoBy) {
  SKIP_WITHOUT_OUTSIDE_DATA();
  for (const std::string name : {"heads/LeePerrySmith", "sintel/sintel", "sintel/sintel-eyes",
                                 "hairstyles/assassin-face", "hairstyles/azura-head"}) {
    EXPECT_TRUE(
        test::parseContents(test::contentsOf(test::outsideData("data/" + name + ".obj")), "a.obj").hairMesh().empty())
        << name;
  }
}

// What a hairstyle is meant to be, read off pictures of its mesh. Hair on the head runs from the parting, a line, to
// the goal. If the goal is a tie, the pieces that reach below the head hang from it.
struct Hairdo {
  std::string name;
  glm::vec3 partingFrom, partingTo, goal;
  bool isTied = false;
  float leastRight = 0.95f;  // the share that must grow from the right end

  std::filesystem::path path() const { return test::outsideData("data/cards/" + name + ".obj"); }

  glm::vec3 flowAt(glm::vec3 place, const Box& piece) const {
    constexpr float kBelowHead = 5.5f;
    if (isTied && piece.low.y < kBelowHead) return normalize(place - goal) + glm::vec3(0, -1, 0);
    const glm::vec3 line = partingTo - partingFrom;
    const float along = std::clamp(dot(place - partingFrom, line) / dot(line, line), 0.f, 1.f);
    return normalize(place - partingFrom - along * line) + normalize(goal - place);
  }
};

const Hairdo kHairdos[] = {{"bob02", {0.3, 7.9, 0.3}, {0.3, 7.6, 1.2}, {0, -100, 0}},
                           {"braid01", {0.45, 7.75, 0.9}, {0.45, 7.55, 1.15}, {0, 6, -0.4}, true},
                           {"long01", {0, 7.9, 0}, {0, 7.6, 1.2}, {0, -100, 0}},
                           {"ponytail01", {-0.1, 7.4, 1.25}, {0.1, 7.4, 1.25}, {0, 7.2, -0.6}, true},
                           {"short04", {-0.1, 7.9, 1.35}, {0.1, 7.9, 1.35}, {0, 6.4, -0.2}, false, 0.92f}};

// The direction, from root to tip, of the guide segment whose middle is nearest.
glm::vec3 guideDirectionAt(glm::vec3 place, const Strands& guides) {
  float nearest = std::numeric_limits<float>::max();
  glm::vec3 step(0);
  for (size_t i = 0; i < guides.size(); ++i) {
    const auto guide = guides[i];
    for (size_t j = 1; j < guide.size(); ++j) {
      const glm::vec3 offset = 0.5f * (guide[j - 1] + guide[j]) - place;
      if (dot(offset, offset) >= nearest) continue;
      nearest = dot(offset, offset);
      step = guide[j] - guide[j - 1];
    }
  }
  return normalize(step);
}

TEST(Hairstyles, MakeHumanStylesGrowFromTheRightEnd) {
  SKIP_WITHOUT_OUTSIDE_DATA();
  for (const Hairdo& hairdo : kHairdos) {
    const io::ObjFile file = parsed(hairdo.path());
    const HairSurface surface = wholeSurfaceOf(file);
    const Strands guides = test::readContents(hairdo.path()).hairMesh().guides;
    constexpr size_t kSamples = 1000;
    float right = 0, close = 0;
    for (const auto& [triangle, position] : std::span(surface.samples).first(kSamples)) {
      const Box piece = surface.mesh.pieces[surface.mesh.pieceOf[triangle]].bounds;
      const glm::vec3 place = surface.space.leave(position);
      const glm::vec3 flow = hairdo.flowAt(place, {surface.space.leave(piece.low), surface.space.leave(piece.high)});
      const float cosine =
          dot(normalize(tangentPart(flow, surface.mesh.normals[triangle])), guideDirectionAt(place, guides));
      right += cosine > 0 ? 1.f / kSamples : 0;
      close += cosine > std::cos(test::kTurn / 8) ? 1.f / kSamples : 0;
    }
    fmt::print("{}: {:.1f}% from the right end, {:.1f}% within 45 degrees\n", hairdo.name, 100 * right, 100 * close);
    EXPECT_GE(right, hairdo.leastRight) << hairdo.name;
  }
}

std::string turnedObj(const std::string& text, const glm::mat3& axes) {
  std::istringstream lines(text);
  std::string turned;
  for (std::string line; std::getline(lines, line); turned += line + '\n') {
    if (!line.starts_with("v ")) continue;
    glm::vec3 p;
    std::istringstream(line.substr(2)) >> p.x >> p.y >> p.z;
    p = axes * p;
    line = fmt::format("v {} {} {}", p.x, p.y, p.z);
  }
  return turned;
}

TEST(Hairstyles, MakeHumanStylesStandUpWhicheverAxisThatIs) {
  SKIP_WITHOUT_OUTSIDE_DATA();
  const glm::mat3 turns[] = {{1, 0, 0, 0, 0, 1, 0, -1, 0}, {0, -1, 0, 1, 0, 0, 0, 0, 1}, {-1, 0, 0, 0, -1, 0, 0, 0, 1}};
  for (const Hairdo& hairdo : kHairdos) {
    for (const glm::mat3& axes : turns) {
      const test::Contents model = test::parseContents(turnedObj(test::contentsOf(hairdo.path()), axes), "turned.obj");
      ASSERT_TRUE(model.origin().traced) << hairdo.name;
      EXPECT_EQ(model.origin().traced->up, axes[1]) << hairdo.name;
    }
  }
}

}  // namespace
}  // namespace ringlet

#include "render/passes/map_pass.hpp"

#include "gl/context.hpp"

#include <bit>

#include "groom/growth/grower.hpp"
#include "render/passes/strand_pass.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
namespace {

using namespace shader;

// The number of each groom's first strand, and then that of all the strands.
std::vector<uint32_t> firstStrandsOf(const DrawList& list) {
  std::vector<uint32_t> firsts{0};
  for (const Groom& groom : list.grooms) {
    if (groom.shape->strands > INT32_MAX - firsts.back())
      throw Error("the scene has more strands than a map can number");
    firsts.push_back(firsts.back() + groom.shape->strands);
  }
  return firsts;
}

// Undoes packDirection() of shaders/maps/words.glsl.
glm::vec3 directionOfWord(uint32_t word) {
  const glm::vec2 p =
      glm::vec2(glm::ivec2(word >> 16, word & 0xFFFF) - MAP_DIRECTION_STEPS) / float{MAP_DIRECTION_STEPS};
  const float z = 1 - std::abs(p.x) - std::abs(p.y);
  return glm::normalize(glm::vec3(p - glm::sign(p) * std::max(-z, 0.f), z));
}

// `tangent` is in view space, and `pixel` counts from the bottom left.
float orientationOf(glm::vec3 tangent, glm::vec2 pixel, const Projection& projection) {
  constexpr float kHalfTurn = 180, kRounding = 0.01f;  // so that what is vertical is 0, and never just under 180
  const glm::vec2 onScreen = projection.focalLength * glm::vec2(tangent) -
                             (projection.orthographic ? glm::vec2(0) : (pixel - projection.centre) * tangent.z);
  float degrees = glm::degrees(std::atan2(onScreen.x, -onScreen.y));
  if (degrees < 0) degrees += kHalfTurn;
  return degrees > 0 && degrees < kHalfTurn - kRounding ? degrees : 0;
}

Maps unpackMaps(std::span<const uint32_t> words, const Frame& frame) {
  const glm::ivec2 size = frame.view.size, start = frame.windowStart(), window = frame.windowSize();
  const size_t pixels = static_cast<size_t>(size.x) * size.y;
  Maps maps{.size = size,
            .coverage = std::vector<float>(pixels),
            .depth = std::vector<float>(pixels),
            .tangent = std::vector(pixels, glm::vec3(0)),
            .orientation = std::vector<float>(pixels),
            .strand = std::vector(pixels, -1)};
  const glm::mat3 worldFromView = glm::inverse(glm::mat3(frame.projection.viewFromWorld));
  for (int y = start.y; y < start.y + window.y; ++y) {
    for (int x = start.x; x < start.x + window.x; ++x, words = words.subspan(MAP_WORDS)) {
      const size_t i = static_cast<size_t>(size.y - 1 - y) * size.x + x;
      maps.depth[i] = std::bit_cast<float>(words[MAP_DEPTH]);
      if (words[MAP_STRAND] == NO_STRAND) continue;
      const glm::vec3 tangent = directionOfWord(words[MAP_TANGENT]);
      maps.coverage[i] = std::bit_cast<float>(words[MAP_COVERAGE]);
      maps.tangent[i] = glm::normalize(worldFromView * tangent);
      maps.orientation[i] = orientationOf(tangent, glm::vec2(x, y) + 0.5f, frame.projection);
      maps.strand[i] = static_cast<int32_t>(words[MAP_STRAND]);
    }
  }
  return maps;
}

}  // namespace

std::span<const uint32_t> MapPass::placesOf(const std::shared_ptr<const Shape>& shape) {
  if (!shape->grown()) return shape->storedOrder;
  const auto known = std::ranges::find_if(orders_, [&](const Order& order) { return order.shape.lock() == shape; });
  if (known != orders_.end()) return known->places;
  Order& order = orders_.emplace_back(Order{shape, std::vector<uint32_t>(shape->strands)});
  uint32_t place = 0;
  for (const StrandId id : exportOrder(*shape)) order.places[shape->patches[id.patch].firstStrand + id.index] = place++;
  return order.places;
}

void MapPass::renumber(std::span<int32_t> strands, const DrawList& list, std::span<const uint32_t> firsts) {
  std::erase_if(orders_, [](const Order& order) { return order.shape.expired(); });
  std::vector<std::span<const uint32_t>> places;
  places.reserve(list.grooms.size());
  for (const Groom& groom : list.grooms) places.push_back(placesOf(groom.shape));
  for (int32_t& strand : strands) {
    if (strand < 0) continue;
    const size_t groom = std::ranges::upper_bound(firsts, static_cast<uint32_t>(strand)) - firsts.begin() - 1;
    if (groom >= places.size() || strand - firsts[groom] >= places[groom].size())
      throw Error("the graphics driver drew a strand that is not there");
    strand = static_cast<int32_t>(firsts[groom] + places[groom][strand - firsts[groom]]);
  }
}

Maps MapPass::run(gl::Programs& programs, const DrawList& list, const Frame& frame, const GpuScene& scene,
                  CullPass& cull) {
  const std::vector<uint32_t> firsts = firstStrandsOf(list);
  std::vector<uint32_t> words(size_t{MAP_WORDS} * frame.windowSize().x * frame.windowSize().y);
  words_.reserve(size_t{MAP_WORDS} * frame.view.size.x * frame.view.size.y);
  words_.buffer().fill(NO_STRAND, words.size());
  words_.texture().bindImage(OUTPUT_IMAGE);

  for (const bool writing : {false, true}) {
    for (const BatchWork& work : scene.work()) {
      scene.bind(work);
      const gl::Buffer& launch = cull.run(programs, frame, work, CullPass::Phase::NoCulling);
      variants::Source source = work.batch->source();
      source.held = frame.holds(source.curve);
      programs.use(variants::mapStrands(source));
      std::vector<uint32_t> ofPage(GROOMS_A_PAGE);
      for (uint32_t i = work.firstGroom; i < work.endGroom; ++i)
        ofPage[i % GROOMS_A_PAGE] = firsts[scene.grooms()[i] - list.grooms.data()];
      programs.set<std::span<const uint32_t>>("firstStrands", ofPage);
      programs.set<bool>("writing", writing);
      launchStrands(programs, Pipeline::Compute, work, launch);
    }
  }
  programs.use(variants::finishMaps());
  glDispatchCompute(frame.windowTiles().x, frame.windowTiles().y, 1);

  gl::finish();
  words_.buffer().read<uint32_t>(words);
  Maps maps = unpackMaps(words, frame);
  renumber(maps.strand, list, firsts);
  return maps;
}

}  // namespace ringlet

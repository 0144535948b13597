#include "render/lights.hpp"

#include <glm/gtc/constants.hpp>
#include <glm/gtc/quaternion.hpp>
#include <span>

#include "scene/sky.hpp"

namespace ringlet {
namespace {

static_assert(kMaxLights + kMostSkySuns == shader::MOST_DIRECT_LIGHTS);

// How many lines sample the sky in a real-time frame, suns included.
constexpr size_t kLinesForEvenSky = 3;
constexpr size_t kLinesForMap = 5;
static_assert(shader::MOST_DIRECT_LIGHTS + kLinesForMap <= shader::MOST_LIGHTS);

// A light in world space, with a unit direction.
struct Line {
  Light light;
  float radius = 0;  // of a sun, in radians
  bool samplesSky = false;
};

// Columns: two directions across the light, and the one in which it shines.
glm::mat3 axesOf(glm::vec3 toLight) {
  const glm::vec3 side =
      glm::normalize(glm::cross(std::abs(toLight.y) < 0.9f ? glm::vec3(0, 1, 0) : glm::vec3(1, 0, 0), toLight));
  return {side, glm::cross(toLight, side), -toLight};
}

std::vector<Line> shiningLines(const DrawList& list) {
  constexpr float kSunRadius = glm::radians(3.f);
  std::vector<Line> lines;
  for (const Light& light : list.lights) lines.push_back({light, light.type == Light::Type::Sun ? kSunRadius : 0});
  if (const Environment& environment = list.environment; environment.sky) {
    for (const Sky::Sun& sun : environment.sky->suns) {
      lines.push_back({{environment.worldFromSky * sun.direction, environment.strength * sun.colour}, sun.radius});
    }
  }
  std::erase_if(lines, [](const Line& line) { return line.light.colour == glm::vec3(0); });
  for (Line& line : lines) line.light.direction = glm::normalize(line.light.direction);
  return lines;
}

// How near a direction is to the lines that sample the sky.
float crowdingAt(glm::vec3 direction, std::span<const Line> lines) {
  float sum = 0;
  for (const Line& line : lines) sum += line.samplesSky ? std::pow(glm::dot(direction, line.light.direction), 4.f) : 0;
  return sum;
}

// It points to the upper half of the sky, since a real-time frame knows more of the solids on that side.
Line skyLine(glm::vec3 direction, const DrawList& list) {
  const bool pointsUp = glm::dot(direction, list.environment.worldFromSky[1]) > -0.01f;
  return {.light = {pointsUp ? direction : -direction, glm::vec3(0)}, .samplesSky = true};
}

// A real-time frame samples the sky along its suns, and along steady lines through the gaps between them.
void addSteadyLines(const DrawList& list, std::vector<Line>& lines) {
  for (Line& line : lines) line.samplesSky = line.light.type == Light::Type::Sun;
  const auto sampling = [&] { return static_cast<size_t>(std::ranges::count(lines, true, &Line::samplesSky)); };
  if (sampling() == 0) lines.push_back(skyLine(glm::normalize(list.environment.worldFromSky * glm::vec3(1)), list));
  const glm::mat3 axes = axesOf(std::ranges::find(lines, true, &Line::samplesSky)->light.direction);
  constexpr glm::vec3 kCandidates[] = {{1, 0, 0}, {0, 1, 0},  {1, 1, 1}, {1, -1, 1}, {-1, 1, 1}, {-1, -1, 1},
                                       {1, 1, 0}, {1, -1, 0}, {1, 0, 1}, {-1, 0, 1}, {0, 1, 1},  {0, -1, 1}};
  while (sampling() < (list.environment.sky ? kLinesForMap : kLinesForEvenSky)) {
    glm::vec3 best = axes[0];
    for (const glm::vec3& candidate : kCandidates) {
      constexpr float kTie = 1e-3f;
      const glm::vec3 direction = axes * glm::normalize(candidate);
      if (crowdingAt(direction, lines) < crowdingAt(best, lines) - kTie) best = direction;
    }
    lines.push_back(skyLine(best, list));
  }
}

// Each refinement samples it along three other lines, at right angles. This is Shoemake's even spread of rotations.
void addTurningLines(const DrawList& list, uint32_t index, std::vector<Line>& lines) {
  const float share = spread(index + 1, 0.8191725133961645);
  const glm::vec2 angles =
      glm::two_pi<float>() * glm::vec2(spread(index + 1, 0.6710436067037893), spread(index + 1, 0.5497004779019703));
  const glm::vec2 sizes = glm::sqrt(glm::vec2(share, 1 - share)), sines = sizes * glm::sin(angles),
                  cosines = sizes * glm::cos(angles);
  const glm::mat3 axes = glm::mat3_cast(glm::quat(cosines.x, sines.x, cosines.y, sines.y));
  for (int axis = 0; axis < 3; ++axis) lines.push_back(skyLine(axes[axis], list));
}

// Each frame of a still scene takes another point of each sun's disc, which softens its shadows. With the short history
// of one that moves, that would flicker.
glm::vec3 inDisc(const Line& line, const Sample& sample) {
  const float radius =
      sample.refining || sample.still ? line.radius * std::sqrt(spread(sample.index, 0.7071067811865476)) : 0;
  const float angle = glm::two_pi<float>() * spread(sample.index, 0.3819660112501051);
  return glm::normalize(axesOf(line.light.direction) *
                        glm::vec3(radius * std::cos(angle), radius * std::sin(angle), -1));
}

// The map's mean radiance without its suns, weighted by a function of the cosine from a direction.
template <class Weight>
glm::vec3 skyAbout(const Environment& environment, glm::vec3 direction, Weight weightOf) {
  if (!environment.sky) return glm::vec3(0);
  const glm::vec3 axis = glm::normalize(direction * environment.worldFromSky);
  glm::vec4 sum(0);
  for (const Sky::Cell& cell : environment.sky->cells) {
    sum += cell.share * weightOf(glm::dot(cell.direction, axis)) * glm::vec4(cell.radiance, 1);
  }
  return environment.strength * glm::vec3(sum) / sum.w;
}

// Fills in what each line that samples the sky finds at its two ends.
void sampleSky(const DrawList& list, std::span<const Line> lines, Frame& frame) {
  const float sharpness = frame.sample.refining ? 30 : 7;
  const auto narrow = [&](float cosine) { return std::exp(sharpness * (cosine - 1)); };
  const auto matte = [](float cosine) { return std::max(cosine, 0.f); };
  float shares = 0;
  glm::vec3 found(0);
  for (size_t i = 0; i < lines.size(); ++i) {
    shader::PackedLight& packed = frame.lights[i];
    for (int side = 0; side < 2 && lines[i].samplesSky; ++side) {
      const glm::vec3 direction = side == 0 ? lines[i].light.direction : -lines[i].light.direction;
      packed.direction.w = 1 / crowdingAt(direction, lines);
      packed.sky[side] = {list.ambient + skyAbout(list.environment, direction, narrow), 0};
      packed.skyLit[side] = {list.ambient + skyAbout(list.environment, direction, matte), 0};
      for (const Line& sun : lines) {
        if (sun.light.type == Light::Type::Sun)
          packed.sunsLit[side] += glm::vec4(sun.light.colour, 0) * matte(glm::dot(direction, sun.light.direction));
      }
      shares += packed.direction.w;
      found += packed.direction.w * glm::vec3(packed.sky[side]);
    }
  }

  // So few steady lines may miss a part of the sky, so they share out all of its light.
  const glm::vec3 mean = list.ambient + skyAbout(list.environment, {0, 1, 0}, [](float) { return 1.f; });
  const glm::vec3 gain = frame.sample.refining ? glm::vec3(1) : mean / glm::max(found / shares, 1e-30f);
  for (shader::PackedLight& packed : frame.lights) {
    packed.direction.w /= shares;
    for (glm::vec4& radiance : packed.sky) radiance *= glm::vec4(gain, 0);
  }
  frame.packed.ambient = {mean, 0};
}

glm::vec4 coneOf(const Light& light) {
  if (light.type != Light::Type::Spot) return {1, 0, 0, 0};
  const float radius = glm::radians(light.angle) / 2, outer = std::cos(radius);
  const float slope = 1 / std::max(std::cos(radius * (1 - std::clamp(light.softness, 0.f, 1.f))) - outer, 1e-5f);
  return {-outer * slope, slope, 0, 0};
}

}  // namespace

glm::mat4 lightFromViewOf(glm::vec3 toLightInWorld, const Frame& frame) {
  return glm::transpose(glm::mat3(frame.projection.viewFromWorld) * axesOf(toLightInWorld));
}

void setLights(const DrawList& list, Frame& frame) {
  std::vector<Line> lines = shiningLines(list);
  frame.packed.directLights = lines.size();
  if (frame.sample.refining) {
    addTurningLines(list, frame.sample.index, lines);
  } else {
    addSteadyLines(list, lines);
  }
  frame.packed.lights = lines.size();

  // The first few refinements are shown too, and have not yet seen enough of the sky for sharp lobes.
  constexpr float kFramesToSharpen = 4;
  frame.packed.skyBlur =
      frame.sample.refining ? std::max(1 - static_cast<float>(frame.sample.index) / kFramesToSharpen, 0.f) : 1;

  const glm::mat4& viewFromWorld = frame.projection.viewFromWorld;
  for (const Line& line : lines) {
    const glm::vec3 toLight = inDisc(line, frame.sample);
    const bool isLamp = line.light.type != Light::Type::Sun;
    frame.lights.push_back({.direction = viewFromWorld * glm::vec4(toLight, 0),
                            .colour = {line.light.colour, 0},
                            .position = isLamp ? viewFromWorld * glm::vec4(line.light.position, 1) : glm::vec4(0),
                            .cone = coneOf(line.light),
                            .lightFromView = lightFromViewOf(toLight, frame)});
  }
  sampleSky(list, lines, frame);
}

}  // namespace ringlet

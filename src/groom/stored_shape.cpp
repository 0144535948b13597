#include <algorithm>
#include <array>
#include <cmath>
#include <random>

#include "groom/checks.hpp"
#include "groom/growth/packed.hpp"
#include "groom/spine.hpp"

namespace ringlet {
namespace {

constexpr size_t kPatchesWanted = 1024;
constexpr size_t kLargestPatch = 256;
constexpr uint32_t kGuideSegments = 15;

// A strand as a point in nine dimensions: its root, middle and tip.
struct Entry {
  std::array<float, 9> key;
  uint32_t strand;
};

std::vector<Entry> entriesOf(const Strands& strands) {
  std::vector<Entry> entries;
  entries.reserve(strands.size());
  for (uint32_t i = 0; i < strands.size(); ++i) {
    const auto points = strands[i];
    if (points.empty()) continue;
    const glm::vec3 a = points.front();
    const glm::vec3 b = points[points.size() / 2];
    const glm::vec3 c = points.back();
    entries.push_back({{a.x, a.y, a.z, b.x, b.y, b.z, c.x, c.y, c.z}, i});
  }
  return entries;
}

// Halves the strands along their widest dimension until each group is small enough.
void split(std::span<Entry> entries, size_t largest, std::vector<std::span<Entry>>& groups) {
  if (entries.size() <= largest) {
    if (!entries.empty()) groups.push_back(entries);
    return;
  }
  std::array<float, 9> low = entries[0].key;
  std::array<float, 9> high = low;
  const size_t stride = entries.size() / 64 + 1;
  for (size_t i = 0; i < entries.size(); i += stride) {
    for (size_t k = 0; k < low.size(); ++k) {
      low[k] = std::min(low[k], entries[i].key[k]);
      high[k] = std::max(high[k], entries[i].key[k]);
    }
  }
  size_t widest = 0;
  for (size_t k = 1; k < low.size(); ++k) {
    if (high[k] - low[k] > high[widest] - low[widest]) widest = k;
  }
  const size_t half = entries.size() / 2;
  std::ranges::nth_element(entries, entries.begin() + half, {}, [&](const Entry& entry) { return entry.key[widest]; });
  split(entries.first(half), largest, groups);
  split(entries.subspan(half), largest, groups);
}

uint32_t mostCentral(std::span<const Entry> group) {
  std::array<float, 9> mean{};
  for (const Entry& entry : group) {
    for (size_t k = 0; k < mean.size(); ++k) mean[k] += entry.key[k] / static_cast<float>(group.size());
  }
  const auto distance = [&](const Entry& entry) {
    float sum = 0;
    for (size_t k = 0; k < mean.size(); ++k) sum += (entry.key[k] - mean[k]) * (entry.key[k] - mean[k]);
    return sum;
  };
  return std::ranges::min_element(group, {}, distance)->strand;
}

void addGuide(const Strands& strands, uint32_t index, Shape& shape) {
  const std::span<const glm::vec3> strand = strands[index];
  shape.guideStrands.push_back(index);
  const size_t last = strand.size() - 1;
  const size_t segments = std::clamp<size_t>(last, 1, kGuideSegments);
  std::vector<glm::vec3> guide;
  for (size_t i = 0; i <= segments; ++i) {
    const size_t point = (i * last + segments / 2) / segments;
    guide.push_back(strand[point]);
    shape.guidePoints.push_back(strands.starts[index] + static_cast<uint32_t>(point));
    shape.along.push_back(static_cast<float>(last > 0 ? point : i) / static_cast<float>(std::max<size_t>(last, 1)));
  }
  shape.guides.add(guide);
}

// Adds each stretch of the strand, out to the control points on both sides of it, to that stretch's box.
void addToBounds(std::span<const glm::vec3> points, size_t segments, std::span<Box, shader::STRETCHES> boxes) {
  for (size_t stretch = 0; stretch < boxes.size(); ++stretch) {
    const size_t first = stretch * segments / boxes.size();
    const size_t last = ((stretch + 1) * segments + boxes.size() - 1) / boxes.size();
    Box box = boxes[stretch];
    for (size_t i = first; i < last; ++i) box.add(points[i]);
    box.add(points[last < points.size() ? last : 0]);
    boxes[stretch] = box;
  }
}

float longestSquaredOf(std::span<const glm::vec3> points, bool closed) {
  const auto squared = [](glm::vec3 step) { return glm::dot(step, step); };
  float longest = closed ? squared(points.back() - points.front()) : 0;
  for (size_t i = 1; i < points.size(); ++i) longest = std::max(longest, squared(points[i] - points[i - 1]));
  return longest;
}

// The only pass over every point. It goes in the order of memory, which is much faster than patch by patch.
void measure(const Strands& strands, Shape& shape) {
  shape.storedBounds.resize(shape.patches.size() * shader::STRETCHES);
  float longestSquared = 0;
  for (size_t i = 0; i < strands.size(); ++i) {
    if (strands[i].empty()) continue;
    const auto boxes = std::span(shape.storedBounds).subspan(size_t{shape.patchOfStrand[i]} * shader::STRETCHES);
    addToBounds(strands[i], strands.segments(i), boxes.first<shader::STRETCHES>());
    longestSquared = std::max(longestSquared, longestSquaredOf(strands[i], strands.isClosed(i)));
  }
  for (const Box& box : shape.storedBounds) shape.bounds.add(box);
  shape.longestSegment = std::sqrt(longestSquared);
}

}  // namespace

std::shared_ptr<const Shape> storedShape(Strands given) {
  checkStrands(given);
  auto strands = std::make_shared<const Strands>(std::move(given));
  auto shape = std::make_shared<Shape>();
  std::vector<Entry> entries = entriesOf(*strands);
  std::vector<std::span<Entry>> groups;
  split(entries, std::clamp<size_t>(entries.size() * 3 / (2 * kPatchesWanted), 1, kLargestPatch), groups);

  shape->patchOfStrand.resize(strands->size());
  std::minstd_rand random;
  for (const std::span<Entry> group : groups) {
    // Shuffled here, since std::shuffle differs from one standard library to the next.
    for (size_t i = group.size() - 1; i > 0; --i) std::swap(group[i], group[random() % (i + 1)]);

    const auto index = static_cast<uint32_t>(shape->patches.size());
    Patch patch{.guides = {index, index, index, index},
                .strands = static_cast<uint32_t>(group.size()),
                .fewestSegments = UINT32_MAX,
                .firstStrand = static_cast<uint32_t>(shape->storedOrder.size()),
                .firstLayer = static_cast<uint32_t>(shape->along.size())};
    addGuide(*strands, mostCentral(group), *shape);
    for (const Entry& entry : group) {
      const uint32_t segments = strands->segments(entry.strand);
      patch.segments = std::max(patch.segments, segments);
      patch.fewestSegments = std::min(patch.fewestSegments, segments);
      shape->segments += segments;
      shape->storedOrder.push_back(entry.strand);
      shape->patchOfStrand[entry.strand] = index;
    }
    shape->patches.push_back(patch);
  }
  shape->strands = static_cast<uint32_t>(strands->size());
  measure(*strands, *shape);
  shape->stored = std::move(strands);
  describeSpines(*shape);
  return shape;
}

}  // namespace ringlet

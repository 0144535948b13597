#include "io/formats/hair.hpp"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <limits>

#include "io/bytes/binary.hpp"
#include "io/bytes/text.hpp"
#include "io/formats/writing.hpp"
#include "io/tidy/colours.hpp"

namespace ringlet::io {
namespace {

constexpr uint32_t kHasSegments = 1;
constexpr uint32_t kHasPoints = 2;
constexpr uint32_t kHasThickness = 4;
constexpr uint32_t kHasTransparency = 8;
constexpr uint32_t kHasColours = 16;
constexpr uint32_t kKnownFlags = 31;

constexpr uint32_t kMostSegments = std::numeric_limits<uint16_t>::max();

struct HairHeader {
  std::array<char, 4> magic{'H', 'A', 'I', 'R'};
  uint32_t strands = 0;
  uint32_t points = 0;
  uint32_t flags = 0;
  uint32_t segments = 0;  // this and the next three hold for all strands, unless there is an array
  float thickness = 0;
  float transparency = 0;
  glm::vec3 colour{0};
  std::array<char, 88> text{};

  bool has(uint32_t flag) const { return (flags & flag) != 0; }
};
static_assert(sizeof(HairHeader) == 128);

uint64_t sizeOfArrays(const HairHeader& header) {
  const uint64_t floatsPerPoint =
      3 + header.has(kHasThickness) + header.has(kHasTransparency) + 3 * header.has(kHasColours);
  return sizeof(uint16_t) * header.has(kHasSegments) * header.strands + sizeof(float) * floatsPerPoint * header.points;
}

HairHeader readHairHeader(Source& source) {
  if (lowerCase(source.peek(4)) != "hair") {
    source.fail("the file is cut short, or not .hair: it does not start with HAIR, nor with MonoHair's counts");
  }
  if (source.remaining() < sizeof(HairHeader)) source.fail("the file is cut short within its 128-byte header");
  const auto header = source.read<HairHeader>();
  if (header.strands == 0 || !header.has(kHasPoints)) source.fail("the file holds no strands");
  if (header.strands > header.points) {
    source.fail("the counts disagree: the header has {} strands but only {} points", header.strands, header.points);
  }
  if (sizeOfArrays(header) > source.remaining()) {
    source.fail("the file is cut short: {} strands with {} points need {} bytes, but it has {}", header.strands,
                header.points, sizeof header + sizeOfArrays(header), sizeof header + source.remaining());
  }
  source.checkLimits(header.points, header.strands);
  return header;
}

std::vector<uint32_t> readStarts(Source& source, const HairHeader& header) {
  const auto segments = source.readArray<uint16_t>(header.has(kHasSegments) ? header.strands : 0);
  std::vector<uint32_t> starts(size_t{header.strands} + 1);
  uint64_t total = 0;
  for (size_t i = 0; i < header.strands; ++i) {
    total += uint64_t{segments.empty() ? header.segments : segments[i]} + 1;
    starts[i + 1] = static_cast<uint32_t>(total);
  }
  if (total != header.points) {
    source.fail("the counts disagree: the header has {} points, but its {} strands have {}", header.points,
                header.strands, total);
  }
  return starts;
}

template <class T>
void appendBytes(std::string& bytes, const T* values, size_t count) {
  bytes.append(reinterpret_cast<const char*>(values), count * sizeof(T));
}

// One of the strands' arrays, with the first value of each closed strand repeated at its end.
template <class T>
void appendPerPoint(std::string& bytes, const Strands& strands, std::span<const T> values) {
  if (values.empty()) return;
  for (size_t i = 0; i < strands.size(); ++i) {
    appendBytes(bytes, &values[strands.starts[i]], strands[i].size());
    if (strands.segments(i) == strands[i].size()) appendBytes(bytes, &values[strands.starts[i]], 1);
  }
}

std::vector<uint16_t> segmentCounts(const Strands& strands) {
  std::vector<uint16_t> counts(strands.size());
  for (size_t i = 0; i < strands.size(); ++i) {
    if (strands.segments(i) > kMostSegments) {
      throw Error(fmt::format("strand {} has {} segments, but .hair holds at most {}", i + 1, strands.segments(i),
                              kMostSegments));
    }
    counts[i] = static_cast<uint16_t>(strands.segments(i));
  }
  return counts;
}

}  // namespace

bool looksLikeHair(std::string_view start) {
  // Text may start with the word too, but has no zero byte where the top of the flags would be.
  return lowerCase(std::string(start.substr(0, 4))) == "hair" && start.find('\0') != std::string_view::npos;
}

StrandFile parseHair(Source& source) {
  const HairHeader header = readHairHeader(source);
  StrandFile file;
  file.strands.starts = readStarts(source, header);
  file.strands.points = source.readArray<glm::vec3>(header.points);
  if (header.has(kHasThickness)) file.strands.attributes.set(attr::kWidth, source.readArray<float>(header.points));
  if (header.has(kHasTransparency)) source.skip(sizeof(float) * header.points);
  if (header.has(kHasColours)) file.strands.attributes.set(attr::kColour, source.readArray<glm::vec3>(header.points));
  if (!header.has(~kKnownFlags)) warnOfTrailingBytes(source, file);

  if (std::isfinite(header.thickness) && header.thickness > 0) file.claims.width = header.thickness;
  glm::vec3 colour = header.colour;
  rescaleByteColours({&colour, 1});
  if (!glm::any(glm::isnan(colour))) file.claims.colour = glm::clamp(colour, 0.0f, 1.0f);
  return file;
}

Encoded writeHair(const Strands& strands, const WriteOptions& options) {
  const std::vector<uint16_t> segments = segmentCounts(strands);
  const uint64_t points = totalSegments(strands) + strands.size();
  if (points > std::numeric_limits<uint32_t>::max())
    throw Error(fmt::format("{} points are too many for .hair", points));

  HairHeader header{.strands = static_cast<uint32_t>(strands.size()),
                    .points = static_cast<uint32_t>(points),
                    .flags = kHasSegments | kHasPoints | (strands.widths().empty() ? 0 : kHasThickness) |
                             (strands.colours().empty() ? 0 : kHasColours),
                    .segments = segments.empty() ? 0U : segments.front(),
                    .thickness = options.width,
                    .colour = options.colour};
  noteOf(options).copy(header.text.data(), header.text.size() - 1);

  Encoded file;
  file.bytes.reserve(sizeof header + sizeOfArrays(header));
  appendBytes(file.bytes, &header, 1);
  appendBytes(file.bytes, segments.data(), segments.size());
  appendPerPoint(file.bytes, strands, std::span(strands.points));
  appendPerPoint(file.bytes, strands, strands.widths());
  appendPerPoint(file.bytes, strands, strands.colours());
  warnOfLoops(file, ".hair", strands);
  warnOfOtherAttributes(file, ".hair", strands);
  return file;
}

}  // namespace ringlet::io

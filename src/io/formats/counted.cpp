#include "io/formats/counted.hpp"

#include "io/bytes/binary.hpp"
#include "io/formats/writing.hpp"

namespace ringlet::io {
namespace {

constexpr uint32_t kDataFloats = 3;
constexpr uint32_t kBinFloats = 7;

// The 32-bit count that lies so far ahead, or 0 past the end of the file.
uint64_t countAhead(Source& source, uint64_t ahead) {
  const std::string bytes = source.peek(sizeof(uint32_t), ahead);
  return bytes.size() == sizeof(uint32_t) ? load<uint32_t>(bytes.data()) : 0;
}

uint64_t monoHairSize(uint64_t strands, uint64_t points) { return 8 + 2 * strands + sizeof(glm::vec3) * points; }

// Hops from count to count. A wrong guess at the layout soon lands on a float, which as a count is 0 or enormous.
bool countsAddUp(Source& source, uint32_t floatsPerPoint) {
  constexpr uint64_t kEnoughHops = 64;
  const uint64_t strands = countAhead(source, 0);
  uint64_t ahead = sizeof(int32_t);
  for (uint64_t i = 0; i < std::min(strands, kEnoughHops); ++i) {
    const uint64_t count = countAhead(source, ahead);
    ahead += sizeof(int32_t) + count * floatsPerPoint * sizeof(float);
    if (count == 0 || ahead > source.remaining()) return false;
  }
  return strands > kEnoughHops || (strands > 0 && ahead == source.remaining());
}

StrandFile parseCounted(Source& source, uint32_t floatsPerPoint) {
  const auto strands = source.read<int32_t>();
  if (strands < 0 || static_cast<uint64_t>(strands) > source.remaining() / sizeof(int32_t)) {
    source.fail("the file is cut short, or of another format: byte 0 counts {} strands, but only {} bytes follow",
                strands, source.remaining());
  }
  StrandFile file;
  file.strands.points.reserve(source.remaining() / (floatsPerPoint * sizeof(float)));
  for (int32_t i = 0; i < strands; ++i) {
    if (source.remaining() < sizeof(int32_t)) {
      source.fail("the file is cut short: it ends at byte {}, after {} of its {} strands", source.offset(), i, strands);
    }
    appendStrand(source, source.read<int32_t>(), floatsPerPoint, file.strands);
  }
  // With no magic number, this is the only sign of a misread file.
  if (source.remaining() > 0) {
    source.fail("the counts disagree: its {} strands end at byte {}, but {} more bytes follow", strands,
                source.offset(), source.remaining());
  }
  return file;
}

}  // namespace

bool addsUpAsMonoHair(Source& source) {
  const uint64_t strands = countAhead(source, 0);
  const uint64_t points = countAhead(source, 4);
  if (strands == 0 || points == 0 || monoHairSize(strands, 0) > source.remaining()) return false;
  if (monoHairSize(strands, points) == source.remaining()) return true;

  // One that was cut short is still known by its counts, and gets a better message for it.
  const std::string counts = source.peek(2 * strands, 8);
  uint64_t total = 0;
  for (size_t i = 0; i < counts.size(); i += 2) total += load<uint16_t>(&counts[i]);
  return total == points;
}

StrandFile parseMonoHair(Source& source) {
  const auto strands = source.read<uint32_t>();
  const auto points = source.read<uint32_t>();
  if (const uint64_t size = source.offset() + source.remaining(); monoHairSize(strands, points) > size) {
    source.fail("the file is cut short: {} strands with {} points need {} bytes, but it has {}", strands, points,
                monoHairSize(strands, points), size);
  }
  StrandFile file;
  uint64_t total = 0;
  for (const uint16_t count : source.readArray<uint16_t>(strands)) {
    total += count;
    file.strands.starts.push_back(static_cast<uint32_t>(total));
  }
  if (total != points) {
    source.fail("the counts disagree: the header has {} points, but its {} strands have {}", points, strands, total);
  }
  file.strands.points = source.readArray<glm::vec3>(points);
  warnOfTrailingBytes(source, file);
  return file;
}

bool addsUpAsData(Source& source) { return countsAddUp(source, kDataFloats); }
StrandFile parseData(Source& source) { return parseCounted(source, kDataFloats); }

bool addsUpAsBin(Source& source) { return countsAddUp(source, kBinFloats); }
StrandFile parseBin(Source& source) { return parseCounted(source, kBinFloats); }

Encoded writeData(const Strands& strands, const WriteOptions& options) {
  Encoded file;
  store(file.bytes, static_cast<int32_t>(strands.size()));
  for (size_t i = 0; i < strands.size(); ++i) {
    store(file.bytes, static_cast<int32_t>(strands[i].size() + loops(strands, i)));
    storeOpened(file.bytes, strands, i);
  }
  warnOfAllButPoints(file, ".data", strands, options);
  return file;
}

}  // namespace ringlet::io

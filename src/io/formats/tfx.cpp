#include "io/formats/tfx.hpp"

#include <cstring>
#include <glm/vec4.hpp>

#include "io/bytes/binary.hpp"
#include "io/bytes/text.hpp"
#include "io/bytes/words.hpp"

namespace ringlet::io {
namespace {

struct TfxHeader {
  float version = 0;
  uint32_t strands = 0;
  uint32_t pointsPerStrand = 0;
  uint32_t positionsAt = 0;  // in version 4
};

// What follows that in version 4. An offset of 0 means that there is no such array.
struct TfxOffsets {
  uint32_t strandUvs = 0;
  uint32_t pointUvs = 0;
  uint32_t thicknesses = 0;  // one a strand
  uint32_t colours = 0;      // RGBA, one a point
};
constexpr uint64_t kVersion3OffsetAt = 144;

TfxHeader readTfxHeader(std::string_view start) {
  TfxHeader header;
  std::memcpy(static_cast<void*>(&header), start.data(), std::min(start.size(), sizeof header));
  return header;
}

bool hasBinaryVersion(const TfxHeader& header) { return header.version >= 3 && header.version < 5; }

bool isText(std::string_view start) {
  const std::string text = lowerCase(decodeText(start));
  return text.find("numstrands") != std::string::npos || text.find("numverts") != std::string::npos;
}

// An array that lies anywhere ahead. None if the header names none, or the exporter left it all zeros.
template <class T>
std::vector<T> peekTfxArray(Source& source, uint32_t offset, size_t count, std::string_view name, StrandFile& file) {
  if (offset == 0) return {};
  const std::string bytes = offset < source.offset() ? "" : source.peek(count * sizeof(T), offset - source.offset());
  if (bytes.size() < count * sizeof(T)) {
    file.warnings.push_back(fmt::format("ignored the {}, which do not fit in the file at byte {}", name, offset));
    return {};
  }
  if (bytes.find_first_not_of('\0') == std::string::npos) return {};
  std::vector<T> values(count);
  std::memcpy(static_cast<void*>(values.data()), bytes.data(), bytes.size());
  return values;
}

void addTfxAttributes(Source& source, const TfxHeader& header, const TfxOffsets& offsets, StrandFile& file) {
  Strands& strands = file.strands;
  std::vector<float> widths;
  for (const float width : peekTfxArray<float>(source, offsets.thicknesses, header.strands, "thicknesses", file)) {
    widths.insert(widths.end(), header.pointsPerStrand, width);
  }
  strands.attributes.set(attr::kWidth, std::move(widths));
  const auto colours = peekTfxArray<glm::vec4>(source, offsets.colours, strands.starts.back(), "colours", file);
  strands.attributes.set(attr::kColour, std::vector<glm::vec3>(colours.begin(), colours.end()));
}

StrandFile readBinary(Source& source) {
  auto header = source.read<TfxHeader>();
  if (!hasBinaryVersion(header)) source.fail("not a TressFX file of version 2, 3 or 4");
  const bool hasMass = header.version >= 4;
  TfxOffsets offsets;
  if (hasMass && header.positionsAt >= sizeof header + sizeof offsets) offsets = source.read<TfxOffsets>();
  if (!hasMass) {
    source.skip(kVersion3OffsetAt - sizeof header);
    header.positionsAt = source.read<uint32_t>();
  }
  const uint64_t points = uint64_t{header.strands} * header.pointsPerStrand;
  if (points == 0) source.fail("the file holds no strands");
  if (header.positionsAt < source.offset()) {
    source.fail("the positions are said to start at byte {}, inside the header", header.positionsAt);
  }
  const uint64_t gap = header.positionsAt - source.offset();
  const uint64_t room = source.remaining() - std::min(gap, source.remaining());
  if (points > room / (hasMass ? sizeof(glm::vec4) : sizeof(glm::vec3))) {
    source.fail("the file is cut short: {} strands of {} points do not fit in the {} bytes after byte {}",
                header.strands, header.pointsPerStrand, room, header.positionsAt);
  }

  StrandFile file;
  file.strands.starts = evenStarts(source, header.strands, header.pointsPerStrand);
  addTfxAttributes(source, header, offsets, file);
  source.skip(gap);
  appendPoints(source, points, hasMass ? 4 : 3, file.strands.points);
  return file;
}

// The rest of a line "strand 0 numVerts 16 texcoord 0.5 0.5", and the points that follow it.
void readTextStrand(Words& words, Strands& strands) {
  if (words.bytesLeft() == 0) words.fail("the file is cut short: the last strand has no points");
  words.count();
  if (lowerCase(std::string(words.word())) != "numverts") words.fail("a strand's number must be followed by numVerts");
  const uint32_t count = words.count();
  for (uint32_t i = 0; i < count; ++i) {
    if (!words.nextLine()) words.fail("the file is cut short: the last strand has {} of its {} points", i, count);
    if (words.restOfLine().starts_with("strand")) {
      words.fail("the counts disagree: the strand before has {} of its {} points", i, count);
    }
    strands.points.push_back({words.number<float>(), words.number<float>(), words.number<float>()});
  }
  strands.starts.push_back(static_cast<uint32_t>(strands.points.size()));
}

StrandFile readText(Source& source) {
  StrandFile file;
  std::optional<uint32_t> declared;
  Words words(source);
  while (words.nextLine()) {
    const std::string key = lowerCase(std::string(words.word()));
    if (key == "strand") {
      readTextStrand(words, file.strands);
    } else if (key == "numstrands") {
      declared = words.count();
    } else if (!file.strands.empty()) {
      words.fail("the counts disagree: a new strand should start here, not \"{:.40}\"", key);
    }
  }
  if (declared && *declared != file.strands.size()) {
    words.fail("the counts disagree: numStrands is {}, but the file ends after {}", *declared, file.strands.size());
  }
  return file;
}

}  // namespace

bool looksLikeTfx(std::string_view start) {
  const TfxHeader header = readTfxHeader(start);
  // Four letters can pass for the version, but not for a count this small.
  return (hasBinaryVersion(header) && header.pointsPerStrand - 1 < 65536) || isText(start);
}

StrandFile parseTfx(Source& source) { return isText(source.peek(4096)) ? readText(source) : readBinary(source); }

}  // namespace ringlet::io

#include "io/tfx.hpp"

#include <cstring>
#include <glm/vec4.hpp>

#include "io/binary.hpp"
#include "io/text.hpp"
#include "io/words.hpp"

namespace ringlet::io {
namespace {

struct TfxHeader {
  float version = 0;
  uint32_t strands = 0;
  uint32_t pointsPerStrand = 0;
  uint32_t positionsAt = 0;  // in version 4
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

Model readBinary(Source& source) {
  auto header = source.read<TfxHeader>();
  if (!hasBinaryVersion(header)) source.fail("not a TressFX file of version 2, 3 or 4");
  const bool hasMass = header.version >= 4;
  if (!hasMass) {
    source.skip(kVersion3OffsetAt - sizeof header);
    header.positionsAt = source.read<uint32_t>();
  }
  const uint64_t points = uint64_t{header.strands} * header.pointsPerStrand;
  if (points == 0) source.fail("the file holds no strands");
  if (header.positionsAt < source.offset()) {
    source.fail("the positions are said to start at byte {}, inside the header", header.positionsAt);
  }
  source.skip(header.positionsAt - source.offset());
  if (points > source.remaining() / (hasMass ? sizeof(glm::vec4) : sizeof(glm::vec3))) {
    source.fail("the file is cut short: {} strands of {} points do not fit in the {} bytes after byte {}",
                header.strands, header.pointsPerStrand, source.remaining(), source.offset());
  }

  Model model;
  model.strands.starts = evenStarts(source, header.strands, header.pointsPerStrand);
  appendPoints(source, points, hasMass ? 4 : 3, model.strands.points);
  return model;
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

Model readText(Source& source) {
  Model model;
  std::optional<uint32_t> declared;
  Words words(source);
  while (words.nextLine()) {
    const std::string key = lowerCase(std::string(words.word()));
    if (key == "strand") {
      readTextStrand(words, model.strands);
    } else if (key == "numstrands") {
      declared = words.count();
    } else if (!model.strands.empty()) {
      words.fail("the counts disagree: a new strand should start here, not \"{:.40}\"", key);
    }
  }
  if (declared && *declared != model.strands.size()) {
    words.fail("the counts disagree: numStrands is {}, but the file ends after {}", *declared, model.strands.size());
  }
  return model;
}

}  // namespace

bool looksLikeTfx(std::string_view start) {
  const TfxHeader header = readTfxHeader(start);
  // Four letters can pass for the version, but not for a count this small.
  return (hasBinaryVersion(header) && header.pointsPerStrand - 1 < 65536) || isText(start);
}

Model readTfx(Source& source) { return isText(source.peek(4096)) ? readText(source) : readBinary(source); }

}  // namespace ringlet::io

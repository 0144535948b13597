#include "io/formats/bcc.hpp"

#include <array>

#include "io/bytes/binary.hpp"
#include "io/bytes/text.hpp"

namespace ringlet::io {
namespace {

constexpr uint8_t kFourByteNumbers = 0x44;  // the size of an integer, then of a float

struct BccHeader {
  std::array<char, 3> magic;
  uint8_t numberSizes;
  std::array<char, 2> basis;
  uint8_t dimensions;
  uint8_t up;
  uint64_t curves;
  uint64_t points;
  std::array<char, 40> text;
};
static_assert(sizeof(BccHeader) == 64);

BccHeader readBccHeader(Source& source) {
  if (source.peek(3) != "BCC") source.fail("not a .bcc file: it does not start with BCC");
  const auto header = source.read<BccHeader>();
  if (header.numberSizes != kFourByteNumbers) {
    source.fail("byte 3 is {:#04x}, but only 4-byte numbers (0x44) are read", header.numberSizes);
  }
  if (header.dimensions != 3) source.fail("byte 6 says {} dimensions, but strands have 3", header.dimensions);
  const uint64_t room = source.remaining() / sizeof(float);
  if (header.curves > room || header.points > (room - header.curves) / 3) {
    source.fail("the file is cut short: {} curves with {} points do not fit in the {} bytes after the header",
                header.curves, header.points, source.remaining());
  }
  source.checkLimits(header.points, header.curves);
  return header;
}

void readBasis(const BccHeader& header, StrandFile& file) {
  const std::string_view code(header.basis.data(), header.basis.size());
  file.claims.basis = code == "C0" ? "catmull-rom:0" : code == "BS" ? "b-spline" : code == "PL" ? "linear" : "";
  if (file.claims.basis.empty())
    file.warnings.push_back(fmt::format("ignored the unknown basis \"{}\"", decodeText(code)));
}

}  // namespace

bool looksLikeBcc(std::string_view start) { return start.starts_with("BCC") && start.find('\0') != start.npos; }

StrandFile parseBcc(Source& source) {
  const BccHeader header = readBccHeader(source);
  StrandFile file;
  Strands& strands = file.strands;
  strands.points.reserve(header.points);
  for (uint64_t i = 0; i < header.curves; ++i) {
    const int64_t count = source.read<int32_t>();
    appendStrand(source, std::abs(count), 3, strands);
    strands.closed.push_back(count < 0);
  }
  if (strands.points.size() != header.points) {
    source.fail("the counts disagree: the header has {} points, but its {} curves have {}", header.points,
                header.curves, strands.points.size());
  }
  warnOfTrailingBytes(source, file);
  readBasis(header, file);
  if (header.up == 1 || header.up == 2) file.claims.up.emplace(0)[header.up] = 1;
  return file;
}

}  // namespace ringlet::io

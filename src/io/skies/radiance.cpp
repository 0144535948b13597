// Radiance's RGBE pictures. stb reads these too, but takes a file that is cut short for a whole one, or never returns.

#include <algorithm>
#include <cmath>
#include <glm/ext/vector_uint4_sized.hpp>
#include <sstream>

#include "io/skies/skies.hpp"
#include "io/skies/sky_rows.hpp"

namespace ringlet::io {
namespace {

class RadianceReader {
 public:
  explicit RadianceReader(Source& source) : source_(source), bytes_(source.rest()) {}

  SkyMap read() {
    for (std::string_view text = line(); !text.empty(); text = line()) {
      if (text.starts_with("FORMAT=32-bit_rle_xyze"))
        source_.fail("its colours are XYZ; save it as RGBE, or as OpenEXR");
    }
    std::istringstream words{std::string(line())};
    std::string down, across;
    int64_t height = 0, width = 0;
    if (!(words >> down >> height >> across >> width) || (down != "-Y" && down != "+Y") ||
        (across != "+X" && across != "-X")) {
      source_.fail("the line after its header should give the size, as in '-Y 512 +X 1024'");
    }
    SkyRows rows(source_, width, height);
    std::vector<glm::u8vec4> packed(width);
    std::vector<glm::vec3> row(width);
    for (row_ = 1; row_ <= height; ++row_) {
      readRow(packed);
      std::ranges::transform(packed, row.begin(), [](glm::u8vec4 rgbe) {
        return rgbe.a == 0 ? glm::vec3(0) : glm::vec3(rgbe) * std::ldexp(1.f, rgbe.a - 136);
      });
      if (across == "-X") std::ranges::reverse(row);
      rows.add(static_cast<int>(down == "-Y" ? row_ - 1 : height - row_), row);
    }
    return rows.take();
  }

 private:
  std::string_view line() {
    const size_t end = bytes_.find('\n');
    if (end == std::string_view::npos) source_.fail("the file is cut short, in its header");
    const std::string_view text = bytes_.substr(0, end);
    bytes_.remove_prefix(end + 1);
    return text.ends_with('\r') ? text.substr(0, end - 1) : text;
  }

  uint8_t byte() {
    if (bytes_.empty()) source_.fail("the file is cut short, in row {}", row_);
    const auto value = static_cast<uint8_t>(bytes_.front());
    bytes_.remove_prefix(1);
    return value;
  }

  glm::u8vec4 texel() { return {byte(), byte(), byte(), byte()}; }

  void checkRun(size_t length, size_t room) const {
    if (length == 0 || length > room)
      source_.fail("row {} is damaged: a run of {} where {} pixels are left", row_, length, room);
  }

  // A row is whole texels, or else each channel in runs.
  void readRow(std::span<glm::u8vec4> row) {
    row[0] = texel();
    if (row[0].r != 2 || row[0].g != 2 || row[0].b * 256U + row[0].a != row.size() || row.size() < 8) {
      for (glm::u8vec4& each : row.subspan(1)) each = texel();
      return;
    }
    for (int channel = 0; channel < 4; ++channel) {
      for (size_t x = 0; x < row.size();) {
        const uint8_t code = byte();
        const bool repeats = code > 128;
        const size_t length = repeats ? code - 128 : code;
        checkRun(length, row.size() - x);
        for (size_t i = 0; i < length; ++i, ++x) row[x][channel] = repeats && i > 0 ? row[x - 1][channel] : byte();
      }
    }
  }

  Source& source_;
  std::string_view bytes_;
  int64_t row_ = 0;  // from 1
};

}  // namespace

SkyMap readRadiance(Source& source) { return RadianceReader(source).read(); }

}  // namespace ringlet::io

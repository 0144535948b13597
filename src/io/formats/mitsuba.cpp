#include "io/formats/mitsuba.hpp"

#include <fmt/format.h>

#include "io/bytes/text.hpp"
#include "io/bytes/words.hpp"
#include "io/formats/writing.hpp"

namespace ringlet::io {

bool looksLikeMitsuba(std::string_view start) {
  const std::string decoded = decodeText(start);
  std::string_view text = decoded;
  std::string_view line;
  while ((line.empty() || line.starts_with('#')) && !text.empty()) line = takeLine(text);
  for (int i = 0; i < 4; ++i) {
    if (!parseNumber<float>(takeWord(line))) return false;
  }
  return line.empty();
}

StrandFile parseMitsuba(Source& source) {
  const std::string decoded = decodeText(source.rest());
  StrandFile file;
  Strands& strands = file.strands;
  std::vector<float> widths;
  const auto endStrand = [&] {
    if (strands.points.size() > strands.starts.back())
      strands.starts.push_back(static_cast<uint32_t>(strands.points.size()));
  };
  std::string_view text = decoded;
  for (uint64_t number = 1; !text.empty(); ++number) {
    std::string_view line = takeLine(text);
    if (line.empty()) endStrand();
    if (line.empty() || line.starts_with('#')) continue;
    glm::vec4 row;
    for (int i = 0; i < 4; ++i) {
      const std::string_view word = takeWord(line);
      const std::optional<float> value = parseNumber<float>(word);
      if (!value) {
        throw Error(fmt::format(
            "{}:{}: a point of a Mitsuba curve is X Y Z RADIUS, but {}", source.name(), number,
            word.empty() ? fmt::format("this line has {} numbers", i) : fmt::format("'{:.40}' is no number", word)));
      }
      row[i] = *value;
    }
    strands.points.emplace_back(row);
    widths.push_back(2 * row.w);
    if (number % 100'000 == 0) source.report(decoded.size() - text.size(), decoded.size());
  }
  endStrand();
  strands.attributes.set(attr::kWidth, std::move(widths));
  return file;
}

Encoded writeMitsuba(const Strands& strands, const WriteOptions& options) {
  constexpr size_t kFewestForSpline = 4;
  const std::span<const float> widths = strands.widths();
  if (widths.empty() && !(options.width > 0))
    throw Error("Mitsuba's curves need a radius, and these strands have no width");
  Encoded file;
  size_t lone = 0, stubby = 0;
  for (size_t i = 0; i < strands.size(); ++i) {
    const size_t count = strands[i].size(), rows = count + loops(strands, i);
    lone += rows < 2;
    stubby += rows >= 2 && rows < kFewestForSpline;
    if (rows < 2) continue;
    if (!file.bytes.empty()) file.bytes += '\n';
    for (size_t row = 0; row < rows; ++row) {
      const size_t point = strands.starts[i] + row % count;
      const glm::vec3 p = strands.points[point];
      fmt::format_to(std::back_inserter(file.bytes), "{} {} {} {}\n", p.x, p.y, p.z,
                     (widths.empty() ? options.width : widths[point]) / 2);
    }
  }
  if (file.bytes.empty()) throw Error("a Mitsuba curve needs two points, and no strand has them");
  if (lone > 0) {
    file.warnings.push_back(
        fmt::format("a Mitsuba curve needs two points, so {} of {} strands are left out", lone, strands.size()));
  }
  if (stubby > 0) {
    file.warnings.push_back(
        fmt::format("{} strands have under four points, so load this as a linearcurve, not a bsplinecurve", stubby));
  }
  warnOfLoops(file, ".txt", strands);
  warnOfAllButWidths(file, ".txt", strands, options);
  return file;
}

}  // namespace ringlet::io

#include "io/bytes/binary.hpp"

namespace ringlet::io {

std::vector<uint32_t> evenStarts(const Source& source, uint64_t strands, uint64_t pointsPerStrand) {
  source.checkLimits(strands * pointsPerStrand, strands);
  std::vector<uint32_t> starts(strands + 1);
  for (uint64_t i = 0; i <= strands; ++i) starts[i] = static_cast<uint32_t>(i * pointsPerStrand);
  return starts;
}

void appendPoints(Source& source, uint64_t count, uint32_t floatsPerPoint, std::vector<glm::vec3>& points) {
  constexpr uint64_t kPointsAtOnce = 65536;
  source.checkLimits(points.size() + count);
  for (uint64_t done = 0; done < count; done += kPointsAtOnce) {
    const auto floats =
        source.readArray<float>(static_cast<uint32_t>(std::min(count - done, kPointsAtOnce)) * floatsPerPoint);
    for (size_t i = 0; i < floats.size(); i += floatsPerPoint)
      points.emplace_back(floats[i], floats[i + 1], floats[i + 2]);
  }
}

void appendStrand(Source& source, int64_t count, uint32_t floatsPerPoint, Strands& strands) {
  const uint64_t place = source.offset() - sizeof(int32_t);
  if (count < 0) source.fail("strand {} at byte {} has {} points", strands.size() + 1, place, count);
  if (static_cast<uint64_t>(count) * floatsPerPoint * sizeof(float) > source.remaining()) {
    source.fail("the file is cut short: strand {} at byte {} has {} points, but only {} bytes remain",
                strands.size() + 1, place, count, source.remaining());
  }
  appendPoints(source, static_cast<uint64_t>(count), floatsPerPoint, strands.points);
  strands.starts.push_back(static_cast<uint32_t>(strands.points.size()));
}

}  // namespace ringlet::io

#include "io/skies/skies.hpp"

#include "ringlet/files.hpp"

namespace ringlet {

SkyMap io::readSkyMap(Source& source) {
  const std::string start = source.peek(32);
  if (start.starts_with("v/1\x01")) return readOpenExr(source);
  if (start.starts_with("#?")) return readRadiance(source);
  if (start.starts_with("version https://git-lfs")) source.fail("this is a Git LFS pointer, not the picture itself");
  source.fail("{}; an environment is an OpenEXR (.exr) or Radiance (.hdr) picture",
              start.empty() ? "the file is empty" : "unknown format");
}

SkyMap readSkyMap(const std::filesystem::path& path) {
  io::Source source(path);
  return io::readSkyMap(source);
}

}  // namespace ringlet

#include "io/write.hpp"

#include <algorithm>
#include <cmath>

#include "io/bytes/file.hpp"
#include "io/bytes/system.hpp"
#include "io/formats/formats.hpp"

namespace ringlet {
namespace {

void checkForWriting(const Strands& strands, const WriteOptions& options) {
  strands.check();
  const auto empty = std::ranges::adjacent_find(strands.starts);
  if (empty != strands.starts.end()) {
    throw Error(fmt::format("strand {} has no points", empty - strands.starts.begin() + 1));
  }
  // It goes into a comment, which a line break would end.
  if (options.basis.find_first_of("\r\n") != std::string::npos) throw Error("the basis has a line break in it");
}

}  // namespace

std::vector<std::string> writeStrands(const std::filesystem::path& path, const Strands& strands,
                                      const WriteOptions& options) {
  const io::Format& format = io::formatToWrite(path);
  const std::string prefix = path.string() + ": ";
  io::Encoded encoded;
  try {
    checkForWriting(strands, options);
    if (strands.empty()) throw Error("there are no strands to write");
    encoded = format.write(strands, options);
  } catch (const Error& error) {
    throw Error(prefix + error.what());
  }
  io::writeFile(path, encoded.bytes);
  for (std::string& warning : encoded.warnings) warning.insert(0, prefix);
  return std::move(encoded.warnings);
}

void writeStrandFrames(const std::filesystem::path& path, const StrandFrames& frames, const WriteOptions& options) {
  const io::Format& format = io::formatToWrite(path);
  if (!format.stream) throw UsageError(fmt::format("{}: only an Alembic file, .abc, holds frames", path.string()));
  if (!(frames.fps > 0) || !std::isfinite(frames.fps + frames.start)) {
    throw UsageError("the frame rate must be more than 0, and it and the start must be finite");
  }
  bool fetching = false;  // errors from the caller's own function pass through as they are
  StrandFrames checked = frames;
  checked.strandsAt = [&](size_t frame) {
    if (io::StopDelay::stopRequested()) throw Error("interrupted");
    fetching = true;
    Strands strands = frames.strandsAt(frame);
    fetching = false;
    checkForWriting(strands, options);
    return strands;
  };
  io::writeFile(path, [&](std::ostream& stream) {
    try {
      format.stream(stream, checked, options);
    } catch (const Error& error) {
      if (fetching) throw;
      throw Error(fmt::format("{}: {}", path.string(), error.what()));
    }
  });
}

bool io::holdsFrames(const std::filesystem::path& path) { return formatToWrite(path).stream != nullptr; }

void io::checkWritable(const std::filesystem::path& path) {
  formatToWrite(path);
  checkDestination(path);
}

}  // namespace ringlet

#include "io/write.hpp"

#include <algorithm>

#include "io/bytes/file.hpp"
#include "io/formats/formats.hpp"

namespace ringlet {
namespace {

void checkForWriting(const Strands& strands, const WriteOptions& options) {
  strands.check();
  if (strands.empty()) throw Error("there are no strands to write");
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
    encoded = format.write(strands, options);
  } catch (const Error& error) {
    throw Error(prefix + error.what());
  }
  io::writeFile(path, encoded.bytes);
  for (std::string& warning : encoded.warnings) warning.insert(0, prefix);
  return std::move(encoded.warnings);
}

void io::checkWritable(const std::filesystem::path& path) {
  formatToWrite(path);
  checkDestination(path);
}

}  // namespace ringlet

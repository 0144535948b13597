#include "io/write.hpp"

#include "io/bytes/file.hpp"
#include "io/formats/formats.hpp"

namespace ringlet::io {

std::vector<std::string> writeStrands(const std::filesystem::path& path, const Strands& strands,
                                      const WriteOptions& options) {
  const Format& format = formatToWrite(path);
  const std::string prefix = path.string() + ": ";
  Encoded encoded;
  try {
    encoded = format.write(strands, options);
  } catch (const Error& error) {
    throw Error(prefix + error.what());
  }
  writeFile(path, encoded.bytes);
  for (std::string& warning : encoded.warnings) warning.insert(0, prefix);
  return std::move(encoded.warnings);
}

void checkWritable(const std::filesystem::path& path) {
  formatToWrite(path);
  checkDestination(path);
}

}  // namespace ringlet::io

#include "io/read.hpp"

#include <algorithm>

#include "import/strands_on_heads.hpp"
#include "io/formats/formats.hpp"
#include "io/nodes/nodes.hpp"

namespace ringlet {
namespace io {
namespace {

Reading sceneFrom(Source source, const ReadOptions& options) {
  if (std::ranges::count(options.heads, nullptr) > 0) throw UsageError("ReadOptions::heads holds a null mesh");
  const Format& format = formatToRead(source);
  source.onProgress(options.progress);
  Reading reading = format.read(source, options);
  reading.format = format.extension;
  if (reading.scene.nodes.empty()) {
    source.fail("{}", reading.parts.empty() ? "the file holds no strands" : "every part of the file is skipped");
  }
  if (const std::vector<Placed<Groom>> grooms = placed<Groom>(reading.scene); !grooms.empty()) {
    if (auto far = describeFarHeads(pathsOf(*grooms.front().shape), headsOf(options))) {
      reading.warnings.push_back(*std::move(far));
    }
  }
  for (std::string& warning : reading.warnings) warning.insert(0, source.name() + ": ");
  return reading;
}

Mesh meshFrom(Source source) {
  const Format& format = formatToRead(source);
  Mesh mesh = format.readMesh ? format.readMesh(source) : Mesh{};
  if (mesh.empty()) source.fail("the file has no faces, so it is no solid mesh");
  return mesh;
}

}  // namespace

Mesh readMesh(const std::filesystem::path& path) { return meshFrom(Source(path)); }

Mesh parseMesh(std::string_view bytes, const std::string& name) { return meshFrom(Source(bytes, name)); }

}  // namespace io

Reading readScene(const std::filesystem::path& path, const ReadOptions& options) {
  return io::sceneFrom(io::Source(path), options);
}

Reading parseScene(std::string_view bytes, const std::string& name, const ReadOptions& options) {
  return io::sceneFrom(io::Source(bytes, name), options);
}

}  // namespace ringlet

#include "io/read.hpp"

#include <algorithm>
#include <cmath>

#include "io/export.hpp"
#include "io/formats.hpp"
#include "io/loose_points.hpp"
#include "io/obj.hpp"

namespace ringlet::io {
namespace {

bool isFinite(float value) { return std::isfinite(value); }
bool isFinite(glm::vec3 v) { return isFinite(v.x) && isFinite(v.y) && isFinite(v.z); }

bool isFinite(const Strands& strands, size_t strand) {
  const auto allFinite = [&](const auto& values) {
    return values.empty() ||
           std::all_of(values.begin() + strands.starts[strand], values.begin() + strands.starts[strand + 1],
                       [](auto value) { return isFinite(value); });
  };
  return allFinite(strands.points) && allFinite(strands.widths) && allFinite(strands.colours);
}

void dropEmptyStrands(Model& model) {
  const size_t count = model.strands.size();
  std::vector<uint32_t> kept;
  for (uint32_t i = 0; i < count; ++i) {
    if (!model.strands[i].empty()) kept.push_back(i);
  }
  if (kept.size() == count) return;
  model.warnings.push_back(fmt::format("dropped {} of {} strands for having no points", count - kept.size(), count));
  model.strands = select(model.strands, kept);
}

// Simulations and neural reconstructions often leave a few such strands in an otherwise good file.
void dropNonFiniteStrands(Model& model, const Source& source) {
  const size_t count = model.strands.size();
  std::vector<uint32_t> kept;
  for (uint32_t i = 0; i < count; ++i) {
    if (isFinite(model.strands, i)) kept.push_back(i);
  }
  if (kept.size() == count) return;
  if (kept.empty() && model.hairMesh.empty()) source.fail("every strand has NaN or infinite values");
  model.warnings.push_back(
      fmt::format("dropped {} of {} strands for NaN or infinite values", count - kept.size(), count));
  model.strands = select(model.strands, kept);
}

bool areAllBald(const Strands& strands) {
  for (size_t i = 0; i < strands.size(); ++i) {
    if (!isBald(strands[i])) return false;
  }
  return true;
}

Model modelFrom(Source source, const ReadOptions& options) {
  const Format& format = formatToRead(source);
  const std::string start = source.peek(256);
  source.onProgress(options.progress);
  Model model = format.readModel == readObjModel ? readObjOnHeads(source, options.heads) : format.readModel(source);
  model.format = format.extension;
  readNote(start, model);
  if (model.strands.empty() && !model.strands.points.empty()) divideLoosePoints(model, options.stride, source);
  if (model.strands.points.empty() && model.hairMesh.empty() && model.head.empty())
    source.fail("the file holds no strands");
  source.checkLimits(model.strands.points.size(), model.strands.size());
  dropEmptyStrands(model);
  dropNonFiniteStrands(model, source);
  if (!model.strands.empty() && areAllBald(model.strands)) {
    model.warnings.emplace_back("every strand is a single point, so none can be seen");
  }
  if (options.flip) {
    flip(model.strands);
    flip(model.hairMesh.guides);
    if (!model.rootRule.empty()) model.rootRule += ", flipped";
  }
  for (std::string& warning : model.warnings) warning.insert(0, source.name() + ": ");
  return model;
}

Mesh meshFrom(Source source) {
  const Format& format = formatToRead(source);
  Mesh mesh = format.readMesh ? format.readMesh(source) : Mesh{};
  if (mesh.empty()) source.fail("the file has no faces, so it is no solid mesh");
  return mesh;
}

}  // namespace

Model readModel(const std::filesystem::path& path, const ReadOptions& options) {
  return modelFrom(Source(path), options);
}

Model parseModel(std::string_view bytes, const std::string& name, const ReadOptions& options) {
  return modelFrom(Source(bytes, name), options);
}

Mesh readMesh(const std::filesystem::path& path) { return meshFrom(Source(path)); }

Mesh parseMesh(std::string_view bytes, const std::string& name) { return meshFrom(Source(bytes, name)); }

}  // namespace ringlet::io

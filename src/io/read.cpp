#include "io/read.hpp"

#include <algorithm>
#include <cmath>

#include "groom/origin.hpp"
#include "import/part_choices.hpp"
#include "import/strands_on_heads.hpp"
#include "io/formats/formats.hpp"
#include "io/formats/obj/obj.hpp"
#include "io/formats/writing.hpp"
#include "io/tidy/colours.hpp"
#include "io/tidy/loose_points.hpp"
#include "io/tidy/padding.hpp"
#include "io/tidy/strand_parts.hpp"

namespace ringlet::io {
namespace {

bool isFinite(float value) { return std::isfinite(value); }
bool isFinite(glm::vec3 v) { return isFinite(v.x) && isFinite(v.y) && isFinite(v.z); }

// Only what is drawn counts. Other attributes may well use NaN for "unknown".
bool isFinite(const Strands& strands, size_t strand) {
  const auto allFinite = [&](const auto& values) {
    return values.empty() ||
           std::all_of(values.begin() + strands.starts[strand], values.begin() + strands.starts[strand + 1],
                       [](auto value) { return isFinite(value); });
  };
  return allFinite(strands.points) && allFinite(strands.widths()) && allFinite(strands.colours());
}

void dropEmptyStrands(Model& model) {
  const size_t count = model.strands.size();
  if (const size_t dropped = keepStrands(model.strands, [&](size_t i) { return !model.strands[i].empty(); })) {
    model.warnings.push_back(fmt::format("dropped {} of {} strands for having no points", dropped, count));
  }
}

// Simulations and neural reconstructions often leave a few such strands in an otherwise good file.
void dropNonFiniteStrands(Model& model, const Source& source) {
  const size_t count = model.strands.size();
  const size_t dropped = keepStrands(model.strands, [&](size_t i) { return isFinite(model.strands, i); });
  if (dropped == 0) return;
  if (dropped == count && model.hairMesh.empty()) source.fail("every strand has NaN or infinite values");
  model.warnings.push_back(fmt::format("dropped {} of {} strands for NaN or infinite values", dropped, count));
}

bool areAllBald(const Strands& strands) {
  for (size_t i = 0; i < strands.size(); ++i) {
    if (!isBald(strands[i])) return false;
  }
  return true;
}

// Any format but OBJ, which has names for its parts and says where each strand ends.
Model readUnnamed(Source& source, const Format& format, const ReadOptions& options) {
  Model model = format.readModel(source);
  if (model.strands.empty() && !model.strands.points.empty()) divideLoosePoints(model, options.stride, source);
  if (format.extension != "ply") dropPadding(model);
  if (!model.strands.points.empty()) addStrandParts(model, options.parts);
  if (model.head.empty()) return model;

  Part part{.name = "faces", .role = PartRole::Solid, .reason = "its format", .triangles = model.head.triangles.size()};
  if (chosenRole(options.parts, {&part.name, 1}) == PartRole::Skipped) {
    part.role = PartRole::Skipped;
    part.reason = "asked for";
    model.head = {};
  }
  model.parts.push_back(std::move(part));
  return model;
}

void tidyStrands(Model& model, const Source& source) {
  source.checkLimits(model.strands.points.size(), model.strands.size());
  dropEmptyStrands(model);
  dropNonFiniteStrands(model, source);
  countStrandsOfParts(model);
  rescaleByteColours(model.strands.attributes.edit(attr::kColour));
  if (!model.strands.empty() && areAllBald(model.strands)) {
    model.warnings.emplace_back("every strand is a single point, so none can be seen");
  }
}

// --flip swaps the file's order, with no guess. A flipped part is the other way round from how it would be shown.
void orient(Model& model, std::vector<const Mesh*> solids, bool flipAll) {
  solids.push_back(&model.head);
  if (flipAll) {
    flip(model.strands);
    flip(model.hairMesh.guides);
    if (!model.rootRule.empty()) model.rootRule += ", flipped";
  } else if (const size_t turned = turnTipFirstStrands(model.strands, solids)) {
    model.warnings.push_back(fmt::format("turned {} of {} strands, whose tips were on a solid and whose roots were not",
                                         turned, model.strands.size()));
  }
  flipStrandParts(model);
}

Model modelFrom(Source source, const ReadOptions& options) {
  const Format& format = formatToRead(source);
  const std::string start = source.peek(256);
  source.onProgress(options.progress);
  Model model = format.readModel == readObjModel ? readObjWith(source, options) : readUnnamed(source, format, options);
  model.format = format.extension;
  readNote(start, model);
  if (model.strands.points.empty() && model.hairMesh.empty() && model.head.empty()) {
    source.fail("{}", model.parts.empty() ? "the file holds no strands" : "every part of the file is skipped");
  }
  tidyStrands(model, source);

  std::vector<const Mesh*> heads;
  heads.reserve(options.heads.size());
  for (const auto& head : options.heads) heads.push_back(head.get());
  orient(model, heads, options.flip);
  if (auto far = describeFarHeads(model.hairMesh.empty() ? model.strands : model.hairMesh.guides, heads)) {
    model.warnings.push_back(*std::move(far));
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

Reading readingOf(Model model, const std::string& name) try {
  Reading reading{{}, model.format, std::move(model.parts), model.up, std::move(model.warnings)};
  const Origin origin{.file = name, .basis = model.basis, .width = model.width};
  if (!model.hairMesh.empty()) {
    Origin grown = origin;
    grown.rootRule = model.rootRule;
    grown.traced = model.traced;
    grown.exact = model.hasExplicitLayers;
    reading.scene.add({"hair mesh", groomAsRead(model.hairMesh, grown, model.colour)});
  }
  if (!model.strands.empty())
    reading.scene.add({"strands", groomAsRead(std::move(model.strands), origin, model.colour)});
  if (!model.head.empty()) reading.scene.add({"solids", Solid{std::make_shared<Mesh>(std::move(model.head))}});
  return reading;
} catch (const Error& error) {
  throw Error(name + ": " + error.what());
}

Model readModel(const std::filesystem::path& path, const ReadOptions& options) {
  return modelFrom(Source(path), options);
}

Model parseModel(std::string_view bytes, const std::string& name, const ReadOptions& options) {
  return modelFrom(Source(bytes, name), options);
}

Mesh readMesh(const std::filesystem::path& path) { return meshFrom(Source(path)); }

Mesh parseMesh(std::string_view bytes, const std::string& name) { return meshFrom(Source(bytes, name)); }

}  // namespace ringlet::io

namespace ringlet {

Reading readScene(const std::filesystem::path& path, const ReadOptions& options) {
  return io::readingOf(io::readModel(path, options), path.string());
}

Reading parseScene(std::string_view bytes, const std::string& name, const ReadOptions& options) {
  return io::readingOf(io::parseModel(bytes, name, options), name);
}

}  // namespace ringlet

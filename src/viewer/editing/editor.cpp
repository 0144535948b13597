#include "viewer/editing/editor.hpp"

#include <algorithm>
#include <glm/matrix.hpp>
#include <map>
#include <set>
#include <utility>

#include "io/formats/obj/obj_layers.hpp"

namespace ringlet::viewer {
namespace {

constexpr size_t kMostUndoSteps = 200;  // each holds a whole mesh
constexpr std::string_view kEditedSuffix = "-edited";

// Guides that share a vertex hold copies of it, so a vertex is known by its coordinates.
using Coordinates = std::array<float, 3>;
Coordinates coordinatesOf(glm::vec3 point) { return {point.x, point.y, point.z}; }

std::set<Coordinates> layerAround(const HairMesh& mesh, uint32_t point) {
  const Strands& guides = mesh.guides;
  const uint32_t layer = point - *std::prev(std::ranges::upper_bound(guides.starts, point));
  std::multimap<Coordinates, const Bundle*> bundlesAt;
  for (const Bundle& bundle : mesh.bundles) {
    if (layer >= guides[bundle[0]].size()) continue;
    for (const uint32_t guide : bundle) bundlesAt.emplace(coordinatesOf(guides[guide][layer]), &bundle);
  }

  std::set<Coordinates> found;
  for (std::vector open{coordinatesOf(guides.points[point])}; !open.empty();) {
    const Coordinates vertex = open.back();
    open.pop_back();
    if (!found.insert(vertex).second) continue;
    for (auto [at, end] = bundlesAt.equal_range(vertex); at != end; ++at) {
      for (const uint32_t guide : *at->second) open.push_back(coordinatesOf(guides[guide][layer]));
    }
  }
  return found;
}

std::filesystem::file_time_type timeWritten(const std::filesystem::path& path) {
  std::error_code missing;
  return std::filesystem::last_write_time(path, missing);
}

}  // namespace

std::vector<uint32_t> grippedPoints(const HairMesh& mesh, uint32_t point, Grip grip) {
  const std::vector<glm::vec3>& points = mesh.guides.points;
  const auto vertices = grip == Grip::Layer ? layerAround(mesh, point) : std::set{coordinatesOf(points[point])};
  std::vector<uint32_t> gripped;
  for (uint32_t i = 0; i < points.size(); ++i) {
    if (vertices.contains(coordinatesOf(points[i]))) gripped.push_back(i);
  }
  return gripped;
}

bool Editor::follow(const Document& document) {
  const std::vector<HairSource>& hair = document.sources.hair;
  if (std::ranges::equal(meshes_, hair, {}, {}, &HairSource::mesh)) return false;
  *this = Editor();
  for (const HairSource& source : hair) meshes_.push_back(source.mesh);
  saved_ = meshes_;
  written_.resize(hair.size());
  return true;
}

void Editor::beginDrag(const Vertex& vertex, Grip grip) {
  const MeshPointer& mesh = meshes_.at(vertex.hair);
  drag_ = Drag{vertex, grippedPoints(*mesh, vertex.point, grip), mesh};
}

void Editor::drag(Document& document, glm::vec2 pixels) {
  if (!drag_ || std::exchange(drag_->pixels, pixels) == pixels) return;
  const Vertex& vertex = drag_->vertex;
  if (pixels == glm::vec2(0)) return show(document, vertex.hair, drag_->before);

  const Projection projection(document.view.camera, document.view.size);
  const glm::vec3 start = vertex.worldFromMesh * glm::vec4(drag_->before->guides.points[vertex.point], 1);
  const glm::vec3 end = projection.pointAt(projection.spotOf(start) + glm::vec3(pixels, 0));
  const glm::vec3 shift = glm::inverse(glm::mat3(vertex.worldFromMesh)) * (end - start);
  auto moved = std::make_shared<HairMesh>(*drag_->before);
  for (const uint32_t point : drag_->points) moved->guides.points[point] += shift;
  show(document, vertex.hair, std::move(moved));
}

void Editor::endDrag() {
  const std::optional<Drag> drag = std::exchange(drag_, std::nullopt);
  if (!drag || meshes_[drag->vertex.hair] == drag->before) return;
  if (done_.size() == kMostUndoSteps) done_.erase(done_.begin());
  done_.push_back({drag->vertex.hair, drag->before});
  undone_.clear();
}

void Editor::cancelDrag(Document& document) {
  drag(document, {0, 0});
  endDrag();
}

void Editor::undo(Document& document) {
  if (canUndo()) travel(document, done_, undone_);
}

void Editor::redo(Document& document) {
  if (canRedo()) travel(document, undone_, done_);
}

std::optional<size_t> Editor::hairToSave() const {
  auto mesh = std::ranges::mismatch(meshes_, saved_).in1;
  if (mesh == meshes_.end()) mesh = std::ranges::find_if(meshes_, [](const MeshPointer& m) { return m != nullptr; });
  return mesh == meshes_.end() ? std::nullopt : std::optional<size_t>(mesh - meshes_.begin());
}

std::filesystem::path Editor::suggestedPath(const Document& document, size_t hair) const {
  if (!written_.at(hair).path.empty()) return written_[hair].path;
  std::filesystem::path path = document.sources.hair[hair].name;
  std::string stem = path.stem().string();
  if (!stem.ends_with(kEditedSuffix)) stem += kEditedSuffix;
  return path.replace_filename(stem + ".obj");
}

bool Editor::wouldOverwrite(size_t hair, const std::filesystem::path& path) const {
  std::error_code unreadable;  // saving will then say what is wrong
  const Written& last = written_.at(hair);
  return std::filesystem::exists(path, unreadable) && (path != last.path || timeWritten(path) != last.time);
}

void Editor::save(const Document& document, size_t hair, const std::filesystem::path& path) {
  const Sources& sources = document.sources;
  std::shared_ptr<const Mesh> head = sources.hair.at(hair).head;
  if (!sources.preset.empty() && sources.instances.empty() && !sources.heads.empty()) head = sources.heads.front();
  io::writeHairMesh(path, *meshes_[hair], head ? *head : Mesh{});
  saved_[hair] = meshes_[hair];
  written_[hair] = {path, timeWritten(path)};
}

void Editor::show(Document& document, size_t hair, MeshPointer mesh) {
  replaceHairMesh(document, hair, std::move(mesh));
  meshes_[hair] = document.sources.hair[hair].mesh;
}

void Editor::travel(Document& document, std::vector<Step>& from, std::vector<Step>& to) {
  const Step step = std::move(from.back());
  from.pop_back();
  to.push_back({step.hair, meshes_[step.hair]});
  show(document, step.hair, step.mesh);
}

}  // namespace ringlet::viewer

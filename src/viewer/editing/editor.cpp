#include "viewer/editing/editor.hpp"

#include <algorithm>
#include <glm/matrix.hpp>
#include <map>
#include <set>
#include <utility>

#include "groom/shape.hpp"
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

// The solid that came in the same file as the hair, or in the same preset.
Mesh headOf(const Loaded& loaded, NodeId hair) {
  const bool isOnePreset = !loaded.preset.empty() && loaded.scopes.empty();
  for (const Placed<Solid>& solid : placed<Solid>(loaded.scene)) {
    const std::optional<NodeId> file = loaded.scene.nodes[solid.node].parent;
    if (isOnePreset || file == loaded.scene.nodes[hair].parent) return *solid.mesh;
  }
  return {};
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
  std::map<NodeId, ShapePointer> meshes;
  for (const Placed<Groom>& groom : distinctGrooms(document.loaded)) {
    if (groom.shape->grown()) meshes[groom.node] = groom.shape;
  }
  if (meshes == meshes_) return false;
  *this = Editor();
  saved_ = meshes_ = meshes;
  return true;
}

void Editor::beginDrag(const Vertex& vertex, Grip grip) {
  const ShapePointer& mesh = meshes_.at(vertex.hair);
  drag_ = Drag{vertex, grippedPoints(hairMeshOf(*mesh).value_or(HairMesh{}), vertex.point, grip), mesh};
}

void Editor::drag(Document& document, glm::vec2 pixels) {
  if (!drag_ || std::exchange(drag_->pixels, pixels) == pixels) return;
  const Vertex& vertex = drag_->vertex;
  if (pixels == glm::vec2(0)) return show(document, vertex.hair, drag_->before);

  const Projection projection(document.shown.lookAt, document.shown.view.size);
  const glm::vec3 start = vertex.worldFromMesh * glm::vec4(drag_->before->guides.points[vertex.point], 1);
  const glm::vec3 end = projection.pointAt(projection.spotOf(start) + glm::vec3(pixels, 0));
  const glm::vec3 shift = glm::inverse(glm::mat3(vertex.worldFromMesh)) * (end - start);
  const Shape& before = *drag_->before;
  HairMesh moved = hairMeshOf(before).value_or(HairMesh{});
  for (const uint32_t point : drag_->points) moved.guides.points[point] += shift;
  show(document, vertex.hair, grownShape(moved, before.strands, before.patches.front().segments));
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

std::optional<NodeId> Editor::hairToSave() const {
  if (meshes_.empty()) return std::nullopt;
  const auto edited = std::ranges::mismatch(meshes_, saved_).in1;
  return (edited == meshes_.end() ? meshes_.begin() : edited)->first;
}

std::filesystem::path Editor::suggestedPath(const Document& document, NodeId hair) const {
  if (written_.contains(hair)) return written_.at(hair).path;
  std::filesystem::path path = document.loaded.scene.get<Groom>(hair).origin->file;
  std::string stem = path.stem().string();
  if (!stem.ends_with(kEditedSuffix)) stem += kEditedSuffix;
  return path.replace_filename(stem + ".obj");
}

bool Editor::wouldOverwrite(NodeId hair, const std::filesystem::path& path) const {
  std::error_code unreadable;  // saving will then say what is wrong
  const Written last = written_.contains(hair) ? written_.at(hair) : Written{};
  return std::filesystem::exists(path, unreadable) && (path != last.path || timeWritten(path) != last.time);
}

void Editor::save(const Document& document, NodeId hair, const std::filesystem::path& path) {
  io::writeHairMesh(path, editedMesh(document, hair), headOf(document.loaded, hair));
  saved_[hair] = meshes_[hair];
  written_[hair] = {path, timeWritten(path)};
}

void Editor::show(Document& document, NodeId hair, ShapePointer mesh) {
  replaceShape(document, hair, mesh);
  meshes_[hair] = std::move(mesh);
}

void Editor::travel(Document& document, std::vector<Step>& from, std::vector<Step>& to) {
  const Step step = std::move(from.back());
  from.pop_back();
  to.push_back({step.hair, meshes_[step.hair]});
  show(document, step.hair, step.mesh);
}

}  // namespace ringlet::viewer

#include "io/formats/obj/obj_parse.hpp"

#include <tiny_obj_loader.h>

#include <algorithm>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vector_relational.hpp>
#include <istream>
#include <numeric>
#include <utility>

#include "core/limits.hpp"
#include "io/bytes/text.hpp"
#include "io/formats/obj/obj_text.hpp"
#include "io/tidy/colours.hpp"

namespace ringlet::io {
namespace {

constexpr glm::vec3 kNoColour(-1);

// UVs or normals. They are only hints, so an index that names none is passed over.
template <class Value>
class CornerValues {
 public:
  void add(Value value) { values_.push_back(value); }
  void addCorner(int index) {
    indices_.push_back(static_cast<uint32_t>(index < 0 ? std::ssize(values_) + index : index - 1));
  }

  bool isGiven(size_t corner) const { return indices_[corner] < values_.size(); }

  // One a corner, or none if no corner has one.
  std::vector<Value> ofCorners() const {
    std::vector<Value> values;
    for (size_t corner = 0; corner < indices_.size(); ++corner) {
      if (!isGiven(corner)) continue;
      values.resize(indices_.size(), Value(0));
      values[corner] = values_[indices_[corner]];
    }
    return values;
  }

 private:
  std::vector<Value> values_;
  std::vector<uint32_t> indices_;
};

// Collects what tinyobjloader reports.
class Collector {
 public:
  Collector(const ObjText& text, const Source& source) : text_(text), source_(source), size_(text.bytesLeft()) {}

  void addVertex(glm::vec3 position) {
    reportProgress();
    if (const auto colour = text_.colour()) {
      colours_.resize(file_.textured.surface.positions.size(), kNoColour);
      colours_.push_back(*colour);
    }
    if (text_.weight() != 1) {
      weights_.resize(file_.textured.surface.positions.size(), 1);
      weights_.push_back(text_.weight());
    }
    file_.textured.surface.positions.push_back(position);
  }

  void addUv(glm::vec2 uv) { uvs_.add(uv); }
  void addNormal(glm::vec3 normal) { normals_.add(normal); }

  void addElement(std::span<const tinyobj::index_t> indices) {
    reportProgress();
    vertices_.clear();
    for (const tinyobj::index_t& index : indices) vertices_.push_back(resolve(index.vertex_index));
    const auto names = static_cast<uint32_t>(file_.names.size() - 1);
    namesInUse_ = true;
    const Element element = text_.element();
    if (element == Element::Curve) {
      curveControls_.add(vertices_);
      curveControls_.groups.push_back(names);
    } else if (element == Element::Points) {
      for (const uint32_t& vertex : vertices_) addPolyline({&vertex, 1}, names);
    } else if (element == Element::Polyline || vertices_.size() == 2) {  // some exporters know only faces
      addPolyline(vertices_, names);
    } else if (file_.textured.surface.add(vertices_)) {
      file_.faces.push_back({text_.line(), names});
      addCorners(indices);
    }
  }

  // The names for the elements to come, starting as those in force.
  ObjNames& nextNames() {
    if (std::exchange(namesInUse_, false)) file_.names.push_back(file_.names.back());
    return file_.names.back();
  }

  ObjFile finish() && {
    const std::vector<glm::vec3>& positions = file_.textured.surface.positions;
    for (const EarlyUse& use : earlyUses_) {
      if (use.index <= positions.size()) continue;
      text_.fail(use.line,
                 fmt::format("{} uses vertex {}, but the file has {}", use.element, use.index, positions.size()));
    }
    for (uint32_t face = 0; face < file_.textured.surface.size(); ++face) {
      for (const uint32_t vertex : file_.textured.surface[face]) {
        if (glm::all(glm::lessThanEqual(glm::abs(positions[vertex]), glm::vec3(limits::kCoordinate)))) continue;
        const std::string fault = glm::any(glm::isinf(positions[vertex]))
                                      ? "NaN or infinite"
                                      : fmt::format("farther out than the limit of {:g}", limits::kCoordinate);
        text_.fail(file_.faces[face].line, fmt::format("face uses vertex {}, which is {}", vertex + 1, fault));
      }
    }
    finishCurves();
    finishCorners();
    finishColours();
    return std::move(file_);
  }

 private:
  using Element = ObjText::Element;

  // A vertex used before it is defined, which is wrong only if it never is.
  struct EarlyUse {
    uint32_t index;
    uint32_t line;
    std::string_view element;
  };

  void reportProgress() const {
    if (text_.line() % 65536 == 0) source_.report(size_ - text_.bytesLeft(), size_);
  }

  void addPolyline(std::span<const uint32_t> vertices, uint32_t names) {
    file_.polylines.add(vertices);
    file_.polylines.groups.push_back(names);
  }

  // Adds a polyline of new vertices along the curve. False if it makes no sense.
  bool addCurve(uint32_t curve) {
    std::vector<glm::vec3>& positions = file_.textured.surface.positions;
    std::vector<glm::vec4> controls;
    for (const uint32_t vertex : curveControls_[curve]) {
      controls.emplace_back(positions[vertex], vertex < weights_.size() ? weights_[vertex] : 1);
    }
    const std::vector<glm::vec3> points = sampleNurbs(text_.curves()[curve], controls);
    if (points.empty()) return false;
    source_.checkLimits(positions.size() + points.size());
    vertices_.resize(points.size());
    std::iota(vertices_.begin(), vertices_.end(), static_cast<uint32_t>(positions.size()));
    const bool isLoop = glm::distance(points.front(), points.back()) < 1e-5f * polylineLength(points);
    if (isLoop) vertices_.back() = vertices_.front();
    positions.insert(positions.end(), points.begin(), points.end());
    addPolyline(vertices_, curveControls_.groups[curve]);
    return true;
  }

  void finishCurves() {
    uint32_t unread = text_.firstSurface();
    for (uint32_t curve = 0; curve < curveControls_.size(); ++curve) {
      if (!addCurve(curve) && unread == 0) unread = text_.curves()[curve].line;
    }
    if (unread == 0) return;
    const std::string why = fmt::format(
        "NURBS, as at line {}, are read only if they are B-spline or Bezier curves whose degree, knots and points "
        "agree; export them as a mesh",
        unread);
    if (file_.faces.empty() && file_.polylines.size() == 0) source_.fail("{}", why);
    file_.warnings.push_back(why);
  }

  void finishColours() {
    if (colours_.empty()) return;
    colours_.resize(file_.textured.surface.positions.size(), kNoColour);
    const auto hasColour = [&](uint32_t vertex) { return colours_[vertex] != kNoColour; };
    const bool linesHaveColours = std::ranges::all_of(file_.polylines.vertices, hasColour);
    const bool facesHaveColours = std::ranges::all_of(file_.textured.surface.corners, hasColour);
    rescaleByteColours(colours_);
    for (glm::vec3& colour : colours_) colour = glm::clamp(colour, 0.0f, 1.0f);

    if (linesHaveColours) file_.colours = colours_;
    // Exporters write white all over a mesh that nobody painted.
    const auto isWhite = [&](uint32_t vertex) { return colours_[vertex] == glm::vec3(1); };
    if (facesHaveColours && !std::ranges::all_of(file_.textured.surface.corners, isWhite))
      file_.textured.colours = colours_;
  }

  uint32_t resolve(int index) {
    const auto count = static_cast<int64_t>(file_.textured.surface.positions.size());
    const std::string_view element = text_.element() == Element::Face ? "face" : "line";
    if (index == 0) text_.fail(text_.line(), fmt::format("{} uses vertex 0, but OBJ counts from 1", element));
    if (index < -count) {
      text_.fail(text_.line(), fmt::format("{} uses vertex {}, but only {} come before it", element, index, count));
    }
    if (index > count && (earlyUses_.empty() || static_cast<uint32_t>(index) > earlyUses_.back().index)) {
      earlyUses_.push_back({static_cast<uint32_t>(index), text_.line(), element});
    }
    return static_cast<uint32_t>(index < 0 ? count + index : index - 1);
  }

  // Surface::add has left out each corner that the next one repeats.
  void addCorners(std::span<const tinyobj::index_t> indices) {
    for (size_t i = 0; i < indices.size(); ++i) {
      if (vertices_[i] == vertices_[(i + 1) % indices.size()]) continue;
      uvs_.addCorner(indices[i].texcoord_index);
      normals_.addCorner(indices[i].normal_index);
    }
  }

  void finishCorners() {
    TexturedSurface& textured = file_.textured;
    textured.uvs = uvs_.ofCorners();
    textured.normals = normals_.ofCorners();
    if (textured.uvs.empty()) return;
    Surface& surface = textured.surface;
    surface.uvs.resize(surface.positions.size());
    for (size_t corner = 0; corner < surface.corners.size(); ++corner) {
      if (uvs_.isGiven(corner)) surface.uvs[surface.corners[corner]] = textured.uvs[corner];
    }
  }

  const ObjText& text_;
  const Source& source_;
  size_t size_;
  ObjFile file_;
  CornerValues<glm::vec2> uvs_;
  CornerValues<glm::vec3> normals_;
  std::vector<glm::vec3> colours_;
  std::vector<float> weights_;
  Polylines curveControls_;
  bool namesInUse_ = false;
  std::vector<uint32_t> vertices_;
  std::vector<EarlyUse> earlyUses_;
};

Collector& collectorAt(void* address) { return *static_cast<Collector*>(address); }

tinyobj::callback_t collectorCallbacks() {
  tinyobj::callback_t callbacks;
  callbacks.vertex_cb = [](void* to, float x, float y, float z, float) { collectorAt(to).addVertex({x, y, z}); };
  callbacks.texcoord_cb = [](void* to, float u, float v, float) { collectorAt(to).addUv({u, v}); };
  callbacks.normal_cb = [](void* to, float x, float y, float z) { collectorAt(to).addNormal({x, y, z}); };
  callbacks.index_cb = [](void* to, tinyobj::index_t* indices, int count) {
    collectorAt(to).addElement({indices, static_cast<size_t>(count)});
  };
  // Blender names no material for an object that has none, so the last object's must not carry over.
  callbacks.object_cb = [](void* to, const char* name) { collectorAt(to).nextNames() = {.object = name}; };
  callbacks.usemtl_cb = [](void* to, const char* name, int) { collectorAt(to).nextNames().material = name; };
  callbacks.group_cb = [](void* to, const char** names, int count) {
    std::string& groups = collectorAt(to).nextNames().groups;
    groups.clear();
    for (int i = 0; i < count; ++i) groups.append(i > 0 ? " " : "").append(names[i]);
  };
  return callbacks;
}

}  // namespace

ObjFile parseObj(Source& source) {
  const std::string decoded = decodeText(source.rest());
  ObjText text(decoded, source.name());
  Collector collector(text, source);
  std::istream stream(&text);
  stream.exceptions(std::ios::badbit);  // or the stream would swallow ObjText's errors
  tinyobj::LoadObjWithCallback(stream, collectorCallbacks(), &collector);
  ObjFile file = std::move(collector).finish();
  addMaterials(file, text.libraries(), source.path());
  return file;
}

}  // namespace ringlet::io

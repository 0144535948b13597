#pragma once

#include <sstream>

#include "io/formats/alembic/archive_writer.hpp"
#include "support/files.hpp"

namespace ringlet::test {

// Builds Alembic files as other programs write them. Every property has a sample each 1/24 s, from that time on.
class AlembicFile {
 public:
  using Object = io::abc::ObjectToWrite;
  using Compound = io::abc::PropertyToWrite;

  Object top;

  static Object& add(Object& parent, const std::string& name, const std::string& schema) {
    return parent.children.emplace_back(Object{name, "schema=AbcGeom_" + schema});
  }

  // Appends a sample of `extent` numbers a value.
  template <class T>
  void put(Compound& owner, const std::string& name, uint32_t extent, const std::vector<T>& values,
           const std::string& metadata = {}, bool scalar = false) {
    using enum io::abc::Pod;
    using enum io::abc::Property::Kind;
    const auto pod = std::is_same_v<T, float>    ? F32
                     : std::is_same_v<T, double> ? F64
                     : sizeof(T) == 4            ? I32
                     : sizeof(T) == 2            ? I16
                                                 : U8;
    writer_.addSample(owner.child({name, metadata, scalar ? Scalar : Array, {}, pod, extent, 0, 0, 0, 1}),
                      bytesOf(values));
  }

  // `type` is the degree (0 cubic, 1 linear), whether it is periodic, and the basis (1 Bezier, 2 B-spline).
  Compound& curves(Object& parent, const std::string& name, const std::vector<int32_t>& counts,
                   const std::vector<float>& points, std::array<uint8_t, 3> type = {1, 0, 0}) {
    Compound& geometry = add(parent, name, "Curve_v2").properties.compound(".geom");
    put(geometry, "P", 3, points);
    put(geometry, "nVertices", 1, counts);
    put<uint8_t>(geometry, "curveBasisAndType", 4, {type[0], type[1], type[2], 0}, "", true);
    return geometry;
  }

  // `samples` are the values of the operations at each time.
  Object& transform(Object& parent, const std::string& name, const std::vector<uint8_t>& operations,
                    const std::vector<std::vector<double>>& samples) {
    Object& object = add(parent, name, "Xform_v3");
    Compound& schema = object.properties.compound(".xform");
    put(schema, ".ops", operations.size(), operations, "", true);
    for (const std::vector<double>& values : samples) put(schema, ".vals", values.size(), values, "", true);
    return object;
  }

  void instance(Object& parent, const std::string& name, const std::string& path) {
    Object& standIn = parent.children.emplace_back(Object{name, "isInstance=1"});
    writer_.addSample(
        standIn.properties.child({".instanceSource", "", io::abc::Property::Kind::Scalar, {}, io::abc::Pod::String}),
        path + '\0');
  }

  std::string bytes() {
    writer_.finish(top, "", {1. / 24, {1. / 24}}, 1);
    return stream_.str();
  }

 private:
  std::ostringstream stream_;
  io::abc::ArchiveWriter writer_{stream_};
};

// A little of everything: a turning transform over NURBS with attributes, Bezier curves, an instance and a mesh.
inline std::string variedAlembic() {
  AlembicFile file;
  auto& head = file.transform(file.top, "Head", {0x10, 0x50}, {{0, 1, 0, 0}, {0, 2, 0, 90}});
  auto& nurbs = file.curves(head, "Hair", {4}, {0, 0, 0, 1, 0, 0, 1, 0, 1, 0, 0, 1}, {0, 0, 2});
  file.put<float>(nurbs, ".knots", 1, {0, 0, 0, 0, 1, 1, 1, 1});
  file.put<float>(nurbs, "width", 1, {0.04f, 0.02f});
  file.put<float>(nurbs.compound(".arbGeomParams"), "groom_color", 3, {1, 0.5f, 0});
  file.curves(head, "Fringe", {4}, {0, 0, 0, 0, 1, 0, 1, 1, 0, 1, 0, 0}, {0, 0, 1});
  file.instance(file.top, "Twin", "/Head");
  auto& mesh = AlembicFile::add(file.top, "Skull", "PolyMesh_v1").properties.compound(".geom");
  file.put<float>(mesh, "P", 3, {5, 0, 0, 6, 0, 0, 5, 1, 0});
  file.put<int32_t>(mesh, ".faceCounts", 1, {3});
  file.put<int32_t>(mesh, ".faceIndices", 1, {0, 2, 1});
  return file.bytes();
}

}  // namespace ringlet::test

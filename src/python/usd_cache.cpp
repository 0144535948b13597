#include "python/usd_cache.hpp"

#include <fmt/core.h>
#include <nanobind/stl/string.h>

#include "python/arrays.hpp"

namespace ringlet::python {
namespace {

io::Parameter parameterOf(nb::handle packed) {
  Attribute attribute = attributeOf(packed);
  const auto hint = attribute.scope == Per::Point ? io::Parameter::Hint::PerVertex : io::Parameter::Hint::PerCurve;
  return {std::move(attribute), hint};
}

io::CachedObject objectOf(nb::handle geometry) {
  return {nb::cast<std::string>(geometry.attr("name")), nb::cast<std::string>(geometry.attr("path")),
          matrixOf(geometry.attr("matrix")), valuesOf<glm::vec3>(geometry.attr("points")),
          valuesOf<int32_t>(geometry.attr("counts"))};
}

io::CachedCurves curvesOf(nb::handle curves) {
  io::CachedCurves result{
      objectOf(curves.attr("geometry")),
      {static_cast<io::Degree>(nb::cast<int>(curves.attr("degree"))),
       static_cast<io::Basis>(nb::cast<int>(curves.attr("basis"))), nb::cast<bool>(curves.attr("closed")),
       nb::cast<bool>(curves.attr("phantom_ends")), valuesOf<float>(curves.attr("knots")),
       valuesOf<float>(curves.attr("weights")), valuesOf<int32_t>(curves.attr("orders"))}};
  for (const nb::handle primvar : curves.attr("primvars")) result.parameters.push_back(parameterOf(primvar));
  return result;
}

io::CachedMesh meshOf(nb::handle mesh) {
  io::CachedMesh result{objectOf(mesh.attr("geometry")), valuesOf<int32_t>(mesh.attr("indices")),
                        nb::cast<bool>(mesh.attr("clockwise"))};
  if (!mesh.attr("uvs").is_none()) result.uvs = parameterOf(mesh.attr("uvs"));
  for (const nb::handle set : mesh.attr("face_sets"))
    result.faceSets.emplace_back(nb::cast<std::string>(set[0]), valuesOf<int32_t>(set[1]));
  return result;
}

class UsdCache : public io::Cache {
 public:
  explicit UsdCache(const std::filesystem::path& path) : name_(path.string()) {
    inPython([&] {
      const nb::object layer =
          nb::module_::import_("ringlet._usd").attr("UsdFile")(nb::bytes(name_.data(), name_.size()));
      duration = nb::cast<double>(layer.attr("duration"));
      claims.up = nb::cast<bool>(layer.attr("z_is_up")) ? glm::vec3(0, 0, 1) : glm::vec3(0, 1, 0);
      claims.metresPerUnit = nb::cast<float>(layer.attr("metres_per_unit"));
      file_ = layer;
    });
  }

  ~UsdCache() override {
    const nb::handle file = file_.release();
    if (!nb::is_alive()) return;
    const nb::gil_scoped_acquire gil;
    file.dec_ref();
  }

  std::vector<io::CachedCurves> curvesAt(double seconds, bool hiddenToo) const override {
    std::vector<io::CachedCurves> all;
    inPython([&] {
      for (const nb::handle curves : file_.attr("curves_at")(seconds, hiddenToo)) all.push_back(curvesOf(curves));
    });
    return all;
  }

  std::vector<io::CachedMesh> meshesAt(double seconds) const override {
    std::vector<io::CachedMesh> all;
    inPython([&] {
      for (const nb::handle mesh : file_.attr("meshes_at")(seconds)) all.push_back(meshOf(mesh));
    });
    return all;
  }

 private:
  template <class Work>
  void inPython(Work work) const {
    const nb::gil_scoped_acquire gil;
    try {
      work();
    } catch (const nb::python_error& error) {
      if (!error.matches(PyExc_Exception)) throw;
      throw Error(fmt::format("{}: {}", name_, nb::str(error.value()).c_str()));
    }
  }

  std::string name_;
  nb::object file_;
};

}  // namespace

std::shared_ptr<const io::Cache> openUsd(const std::filesystem::path& path) { return std::make_shared<UsdCache>(path); }

}  // namespace ringlet::python

// ringlet._core. ringlet/_core.pyi says what each name takes and gives, and the package has checked it all.

#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>

#include "app/build/guess.hpp"
#include "app/build/presets.hpp"
#include "cli/run.hpp"
#include "io/formats/usd.hpp"
#include "io/pictures/png.hpp"
#include "python/arrays.hpp"
#include "python/device.hpp"
#include "python/stage.hpp"
#include "python/usd_cache.hpp"

namespace ringlet::python {
namespace {

using Size = std::optional<std::pair<int, int>>;

std::optional<glm::ivec2> sizeOf(const Size& size) {
  return size ? std::optional(glm::ivec2(size->first, size->second)) : std::nullopt;
}

template <class Work>
auto withoutGil(Work work) {
  const nb::gil_scoped_release released;
  return work();
}

void translate(const std::exception_ptr& thrown, void* /*payload*/) {
  const auto raise = [](const char* type, const std::exception& error) {
    PyErr_SetObject(nb::module_::import_("ringlet._errors").attr(type).ptr(), textOf(error.what()).ptr());
  };
  try {
    std::rethrow_exception(thrown);
  } catch (const UsageError& error) {
    raise("UsageError", error);
  } catch (const DeviceError& error) {
    raise("DeviceError", error);
  } catch (const Error& error) {
    raise("Error", error);
  }
}

InMemory hairOf(nb::handle hair) {
  if (hair.is_none()) return {};
  if (nb::isinstance<nb::bytes>(hair)) return bytesOf(hair);
  io::StrandFile file{strandsOf(hair[0])};
  const WriteOptions claims = claimsOf(hair[1]);
  file.claims.basis = claims.basis;
  if (claims.up != glm::vec3(0)) file.claims.up = claims.up;
  if (claims.width > 0) file.claims.width = claims.width;
  if (claims.colour.x >= 0) file.claims.colour = claims.colour;
  if (claims.metresPerUnit > 0) file.claims.metresPerUnit = claims.metresPerUnit;
  return file;
}

WriteOptions writeOptionsOf(nb::handle packed) {
  WriteOptions options = claimsOf(packed);
  if (options.colour.x < 0) options.colour = WriteOptions{}.colour;
  if (options.metresPerUnit <= 0) options.metresPerUnit = WriteOptions{}.metresPerUnit;
  return options;
}

void bindStage(nb::module_& module) {
  nb::class_<Moment>(module, "Moment").def_prop_ro("size", [](const Moment& moment) {
    return std::pair(moment.view.size.x, moment.view.size.y);
  });
  nb::class_<Stage>(module, "Stage")
      .def(
          "__init__",
          [](Stage* stage, const nb::list& settings, nb::handle hair) {
            std::vector<Assignment> assignments;
            for (const nb::handle each : settings) assignments.push_back(assignmentOf(bytesOf(each)));
            InMemory given = hairOf(hair);
            withoutGil([&] { new (stage) Stage(std::move(assignments), std::move(given)); });
          },
          nb::arg(), nb::arg().none())
      .def("warnings", [](const Stage& stage) { return textsOf(stage.warnings()); })
      .def(
          "export",
          [](Stage& stage, std::optional<double> time, bool guides) {
            Export exported = withoutGil([&] { return stage.exportAt(time, {.guides = guides}); });
            return nb::make_tuple(packed(std::move(exported.strands)), packed(exported.options),
                                  textsOf(exported.warnings));
          },
          nb::arg().none(), nb::arg())
      .def(
          "moment",
          [](Stage& stage, double time, nb::handle lens, const Size& size) {
            const auto camera = lens.is_none() ? std::nullopt : std::optional(pinholeOf(lens));
            return withoutGil([&] { return stage.momentAt(time, camera, sizeOf(size)); });
          },
          nb::arg(), nb::arg().none(), nb::arg().none())
      .def("movable_counts", [](Stage& stage) { return arrayOf(withoutGil([&] { return stage.movableCounts(); })); })
      .def("move", [](Stage& stage, nb::handle array) {
        std::vector<glm::vec3> points = valuesOf<glm::vec3>(array);
        withoutGil([&] { stage.move(std::move(points)); });
      });
}

std::vector<size_t> shapeOf(const Moment& moment) {
  return {static_cast<size_t>(moment.view.size.y), static_cast<size_t>(moment.view.size.x)};
}

void bindDevice(nb::module_& module) {
  nb::class_<Device>(module, "Device")
      .def(nb::init<size_t>(), nb::call_guard<nb::gil_scoped_release>())
      .def("draw",
           [](Device& device, const Moment& moment, uint32_t averaged) {
             Device::Drawn drawn = withoutGil([&] { return device.draw(moment, averaged); });
             const std::vector<size_t> shape = shapeOf(moment);
             return nb::make_tuple(arrayOf(std::move(drawn.picture.rgba), {shape[0], shape[1], 4}),
                                   arrayOf(std::move(drawn.colour), shape));
           })
      .def("draw_maps", [](Device& device, const Moment& moment) {
        Maps maps = withoutGil([&] { return device.drawMaps(moment); });
        nb::dict all;
        const auto add = [&](const char* name, auto& values) {
          all[name] = arrayOf(std::move(values), shapeOf(moment));
        };
        add("coverage", maps.coverage);
        add("depth", maps.depth);
        add("tangent", maps.tangent);
        add("orientation", maps.orientation);
        add("strand", maps.strand);
        return all;
      });
  module.def("devices", [] {
    nb::list all;
    for (const gl::Device& each : withoutGil(Device::all))
      all.append(nb::make_tuple(textOf(each.name), textOf(each.version), each.software));
    return all;
  });
  module.def("note_fork", Device::noteFork);
}

void bindStrands(nb::module_& module) {
  module.def("sample_curves", [](nb::handle given, const std::string& curve, uint32_t samples) {
    const Strands strands = strandsOf(given);
    return packed(withoutGil([&] { return sampleCurves(strands, curveNamed(curve), samples); }));
  });
  module.def("simplified", [](nb::handle given, const std::string& curve, float tolerance) {
    const Strands strands = strandsOf(given);
    return packed(withoutGil([&] { return simplified(strands, curveNamed(curve), tolerance); }));
  });
  module.def("write_strands", [](nb::handle name, nb::handle given, nb::handle claims) {
    const std::string path = bytesOf(name);
    const Strands strands = strandsOf(given);
    WriteOptions options = writeOptionsOf(claims);
    if (options.width <= 0) options.width = guessWidth(boundsOf(strands.points), strands.size());
    return textsOf(withoutGil([&] { return writeStrands(path, strands, options); }));
  });
  module.def("write_frames", [](nb::handle name, size_t count, double fps, nb::handle frameAt, nb::handle claims) {
    const std::string path = bytesOf(name);
    const WriteOptions options = writeOptionsOf(claims);
    const auto strandsAt = [&](size_t frame) {
      const nb::gil_scoped_acquire gil;
      return strandsOf(frameAt(frame));
    };
    withoutGil([&] { writeStrandFrames(path, {count, 0, fps, strandsAt}, options); });
  });
}

void bindPictures(nb::module_& module) {
  module.def("check_lens", [](nb::handle lens) { pinholeOf(lens); });
  module.def(
      "read_cameras",
      [](nb::handle name, const Size& size) {
        const std::string path = bytesOf(name);
        const CameraFile file = withoutGil([&] { return readCameras(path, sizeOf(size)); });
        nb::list shots;
        for (const CameraFile::Shot& shot : file.shots)
          shots.append(nb::make_tuple(textOf(shot.image), packed(shot.camera)));
        return nb::make_tuple(shots, textsOf(file.warnings));
      },
      nb::arg(), nb::arg().none());
  module.def("encode_png", [](int width, int height, nb::handle pixels) {
    const Image image{width, height, valuesOf<uint8_t>(pixels)};
    const std::string png = withoutGil([&] { return io::encodePng(image); });
    return nb::bytes(png.data(), png.size());
  });
  module.def("write_png", [](nb::handle name, int width, int height, nb::handle pixels) {
    const std::string path = bytesOf(name);
    const Image image{width, height, valuesOf<uint8_t>(pixels)};
    withoutGil([&] { io::writePng(path, image); });
  });
  module.def("write_maps", [](nb::handle name, int width, int height, nb::handle given) {
    const std::string path = bytesOf(name);
    const Maps maps{{width, height},
                    valuesOf<glm::vec4>(given["colour"]),
                    valuesOf<float>(given["coverage"]),
                    valuesOf<float>(given["depth"]),
                    valuesOf<glm::vec3>(given["tangent"]),
                    valuesOf<float>(given["orientation"]),
                    valuesOf<int32_t>(given["strand"])};
    withoutGil([&] { writeMaps(path, maps); });
  });
}

template <class Names>
nb::list namesOf(const Names& names) {
  nb::list all;
  for (const auto& name : names) all.append(textOf(name));
  return all;
}

void bind(nb::module_& module) {
  nb::set_leak_warnings(false);  // objects may outlive the interpreter in a notebook or a daemon thread
  nb::register_exception_translator(translate);
  module.attr("version") = RINGLET_VERSION;
  module.attr("converged") = Renderer::kConverged;
  module.attr("presets") = namesOf(presetNames());
  std::vector<std::string_view> curves;
  for (const curve::Family& family : curve::families()) curves.push_back(family.name);
  module.attr("curves") = namesOf(curves);
  module.def("use_usd", [] { io::setUsdOpener(openUsd); });
  module.def("run", [](const nb::list& given) {
    std::vector<std::string> arguments;
    for (const nb::handle each : given) arguments.push_back(bytesOf(each));
    return withoutGil([&] { return cli::run(std::move(arguments)); });
  });
  bindStage(module);
  bindDevice(module);
  bindStrands(module);
  bindPictures(module);
}

}  // namespace
}  // namespace ringlet::python

NB_MODULE(_core, module) { ringlet::python::bind(module); }  // NOLINT(performance-unnecessary-value-param)

#include "io/pictures/maps.hpp"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfOutputFile.h>
#include <ImfStdIO.h>
#include <fmt/core.h>
#include <zip.h>

#include "io/bytes/file.hpp"
#include "io/bytes/text.hpp"
#include "io/formats/numpy.hpp"
#include "ringlet/files.hpp"

namespace ringlet {
namespace io {
namespace {

// One map, as values of four bytes.
struct MapLayer {
  template <class T>
  MapLayer(const char* mapName, const std::vector<T>& values, std::vector<std::string> channelNames)
      : name(mapName),
        channels(std::move(channelNames)),
        isWhole(std::is_integral_v<T>),
        bytes(reinterpret_cast<const char*>(values.data()), values.size() * sizeof(T)) {}

  std::string name;
  std::vector<std::string> channels;  // as OpenEXR names them
  bool isWhole;
  std::string_view bytes;
};

std::vector<MapLayer> layersOfMaps(const Maps& maps) {
  return {{"colour", maps.colour, {"R", "G", "B", "A"}},
          {"coverage", maps.coverage, {"coverage"}},
          {"depth", maps.depth, {"depth"}},
          {"tangent", maps.tangent, {"tangent.X", "tangent.Y", "tangent.Z"}},
          {"orientation", maps.orientation, {"orientation"}},
          {"strand", maps.strand, {"strand"}}};
}

std::string encodeNpz(const Maps& maps) {
  constexpr zip_uint32_t kFastest = 1;
  constexpr zip_uint16_t kFirstDate = 33;  // 1 January 1980, so that the same maps give the same bytes
  const std::unique_ptr<zip_source_t, decltype(&zip_source_free)> memory(
      zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
  zip_source_keep(memory.get());
  std::unique_ptr<zip_t, decltype(&zip_discard)> archive(zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr),
                                                         zip_discard);
  if (!archive) throw std::bad_alloc();
  const std::vector<MapLayer> layers = layersOfMaps(maps);
  std::vector<std::string> arrays;  // which libzip reads only when the archive is closed
  arrays.reserve(layers.size());
  for (const MapLayer& layer : layers) {
    const std::string depth = layer.channels.size() > 1 ? fmt::format(", {}", layer.channels.size()) : "";
    const std::string& array = arrays.emplace_back(
        npyHeaderOf(layer.isWhole ? "<i4" : "<f4", fmt::format("{}, {}{}", maps.size.y, maps.size.x, depth))
            .append(layer.bytes));
    const zip_int64_t index = zip_file_add(archive.get(), (layer.name + ".npy").c_str(),
                                           zip_source_buffer(archive.get(), array.data(), array.size(), 0), 0);
    if (index < 0) throw std::bad_alloc();
    zip_set_file_compression(archive.get(), index, ZIP_CM_DEFLATE, kFastest);
    zip_file_set_dostime(archive.get(), index, 0, kFirstDate, 0);
  }
  zip_stat_t packed;
  if (zip_close(archive.get()) != 0) throw std::bad_alloc();
  std::ignore = archive.release();
  if (zip_source_stat(memory.get(), &packed) != 0 || zip_source_open(memory.get()) != 0) throw std::bad_alloc();
  std::string bytes(packed.size, '\0');
  zip_source_read(memory.get(), bytes.data(), bytes.size());
  return bytes;
}

// OpenEXR has no signed integers, so strands' numbers are floats.
std::string encodeExr(const Maps& maps) {
  const std::vector<float> strands(maps.strand.begin(), maps.strand.end());
  Imf::Header header(maps.size.x, maps.size.y);
  Imf::FrameBuffer slices;
  for (const MapLayer& layer : layersOfMaps(maps)) {
    const char* first = layer.isWhole ? reinterpret_cast<const char*>(strands.data()) : layer.bytes.data();
    const size_t stride = layer.channels.size() * sizeof(float);
    for (const std::string& channel : layer.channels) {
      header.channels().insert(channel, Imf::Channel(Imf::FLOAT));
      slices.insert(channel, Imf::Slice(Imf::FLOAT, const_cast<char*>(first), stride, stride * maps.size.x));
      first += sizeof(float);
    }
  }
  Imf::StdOSStream stream;
  {
    Imf::OutputFile file(stream, header);
    file.setFrameBuffer(slices);
    file.writePixels(maps.size.y);
  }
  return stream.str();
}

}  // namespace

bool holdsMaps(const std::filesystem::path& path) {
  const std::string extension = lowerCase(path.extension().string());
  return extension == ".npz" || extension == ".exr";
}

}  // namespace io

void writeMaps(const std::filesystem::path& path, const Maps& maps) {
  if (!io::holdsMaps(path)) throw UsageError(path.string() + ": maps are written as .npz or .exr");
  const size_t pixels = maps.size.x > 0 && maps.size.y > 0 ? static_cast<size_t>(maps.size.x) * maps.size.y : 0;
  for (const io::MapLayer& layer : io::layersOfMaps(maps)) {
    if (pixels > 0 && layer.bytes.size() == pixels * layer.channels.size() * sizeof(float)) continue;
    throw UsageError(fmt::format("{}: the map '{}' lacks a value for each of {}x{} pixels", path.string(), layer.name,
                                 maps.size.x, maps.size.y));
  }
  io::writeFile(path, io::lowerCase(path.extension().string()) == ".npz" ? io::encodeNpz(maps) : io::encodeExr(maps));
}

}  // namespace ringlet

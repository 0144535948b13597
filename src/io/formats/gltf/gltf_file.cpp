#include "io/formats/gltf/gltf_file.hpp"

#include <algorithm>

#include "io/bytes/binary.hpp"
#include "io/bytes/file.hpp"
#include "io/bytes/text.hpp"
#include "io/formats/gltf/gltf.hpp"
#include "io/models/model_pictures.hpp"

namespace ringlet::io {
namespace {

constexpr size_t kGlbHeaderSize = 20;  // with that of the first chunk, which is the JSON

// tinygltf reads nested JSON by recursion.
void checkNesting(const Source& source, std::string_view json) {
  constexpr int kDeepest = 200;
  int depth = 0;
  bool inText = false;
  for (size_t i = 0; i < json.size(); ++i) {
    if (json[i] == '"') inText = !inText;
    if (inText && json[i] == '\\') ++i;
    if (inText) continue;
    depth += (json[i] == '[' || json[i] == '{') - (json[i] == ']' || json[i] == '}');
    if (depth > kDeepest) source.fail("its JSON is nested over {} deep at byte {}", kDeepest, i);
  }
}

std::string_view jsonOfGlb(const Source& source, std::string_view bytes) {
  if (bytes.size() < kGlbHeaderSize) source.fail("the file is cut short within its header");
  if (const auto version = load<uint32_t>(&bytes[4]); version != 2) {
    source.fail("this is glTF {}, and Ringlet reads only glTF 2", version);
  }
  const uint64_t length = load<uint32_t>(&bytes[8]);
  if (length > bytes.size())
    source.fail("the file is cut short: its header says {} bytes, but it has {}", length, bytes.size());
  for (uint64_t chunk = 12; chunk + 8 <= std::max<uint64_t>(length, kGlbHeaderSize);
       chunk += 8 + uint64_t{load<uint32_t>(&bytes[chunk])}) {
    if (const auto size = load<uint32_t>(&bytes[chunk]); chunk + 8 + size > length) {
      source.fail("the file is damaged: the chunk at byte {} claims {} bytes, but the file has {}", chunk, size,
                  length);
    }
  }
  return bytes.substr(kGlbHeaderSize, load<uint32_t>(&bytes[12]));
}

// Those that change no geometry and no colour map can be passed over.
bool isHarmless(std::string_view extension) {
  constexpr std::string_view kStarts[] = {"KHR_materials_",        "KHR_lights_",           "EXT_lights_", "KHR_xmp",
                                          "KHR_texture_transform", "KHR_mesh_quantization", "VRM"};
  return std::ranges::any_of(kStarts, [&](std::string_view start) { return extension.starts_with(start); });
}

// Gives tinygltf the files beside the model. Pictures are left for later, since most are of no use to us.
struct BufferFiles {
  const Source& source;
  FileFinder finder;
  std::string url;  // the first that was asked for

  std::optional<std::filesystem::path> find(const std::string& name) {
    const std::string extension = lowerCase(std::filesystem::path(name).extension().string());
    if (std::ranges::count(kPictureExtensions, extension) > 0) return std::nullopt;
    if (isUrl(name) && url.empty()) url = name;
    if (isUrl(name) || source.path().empty()) return std::nullopt;
    const auto found = finder.find(name, std::array{source.path().parent_path()}, {});
    return found.empty() ? std::nullopt : std::optional(found.front());
  }

  // A template, since tinygltf 2.8 has one more callback.
  template <class Callbacks>
  Callbacks callbacks() {
    Callbacks all{};
    all.user_data = this;
    all.ExpandFilePath = [](const std::string& name, void*) { return name; };
    all.FileExists = [](const std::string& name, void* self) { return of(self).find(name).has_value(); };
    all.ReadWholeFile = [](std::vector<unsigned char>* out, std::string*, const std::string& name, void* self) {
      const std::string bytes = readFile(of(self).find(name).value_or(""));
      out->assign(bytes.begin(), bytes.end());
      return true;
    };
    all.WriteWholeFile = [](std::string*, const std::string&, const std::vector<unsigned char>&, void*) {
      return false;
    };
    if constexpr (requires { all.GetFileSizeInBytes; }) {
      all.GetFileSizeInBytes = [](size_t* size, std::string*, const std::string& name, void* self) {
        *size = std::filesystem::file_size(of(self).find(name).value_or(""));
        return true;
      };
    }
    return all;
  }

  static BufferFiles& of(void* self) { return *static_cast<BufferFiles*>(self); }
};

// Keeps a picture that is embedded as text, still encoded.
bool keepEncoded(tinygltf::Image* image, int, std::string*, std::string*, int, int, const unsigned char* bytes,
                 int size, void*) {
  if (image->bufferView < 0) image->image.assign(bytes, bytes + size);
  return true;
}

std::string firstLineOf(const std::string& text) {
  return asUtf8(text.substr(0, std::min<size_t>(text.find('\n'), 300)));
}

size_t sizeOfComponent(const Source& source, int type) {
  const int size = tinygltf::GetComponentSizeInBytes(type);
  if (size < 1 || size > 4) source.fail("an accessor has the unknown component type {}", type);
  return size;
}

template <class Number>
Number componentAt(const char* bytes, int type, bool normalised) {
  const auto as = [&]<class T>(T) {
    const T value = load<T>(bytes);
    if (normalised && std::is_floating_point_v<Number>) {
      return static_cast<Number>(std::max(static_cast<double>(value) / std::numeric_limits<T>::max(), -1.));
    }
    return static_cast<Number>(value);
  };
  switch (type) {
    case TINYGLTF_COMPONENT_TYPE_BYTE: return as(int8_t{});
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE: return as(uint8_t{});
    case TINYGLTF_COMPONENT_TYPE_SHORT: return as(int16_t{});
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT: return as(uint16_t{});
    case TINYGLTF_COMPONENT_TYPE_FLOAT: {
      const auto value = load<float>(bytes);
      return std::is_floating_point_v<Number> || (value >= 0 && value < 1e9f) ? static_cast<Number>(value)
                                                                              : Number(UINT32_MAX);
    }
    default: return as(uint32_t{});
  }
}

// Some values in a buffer view.
struct Run {
  int view;
  uint64_t offset, count, width;
  int type;
  bool normalised;
};

template <class Number>
std::vector<Number> numbersOf(const GltfFile& file, int accessor, const Run& run) {
  const std::string_view bytes = file.bytesOfView(run.view);
  const uint64_t size = sizeOfComponent(file.source, run.type);
  const uint64_t stride = std::max<uint64_t>(file.model.bufferViews[run.view].byteStride, size * run.width);
  const bool fits = run.offset <= bytes.size() && run.count <= bytes.size() &&
                    (run.count == 0 || run.offset + (run.count - 1) * stride + size * run.width <= bytes.size());
  if (!fits) {
    file.source.fail("accessor {} has {} values from byte {}, but its buffer view has only {} bytes", accessor,
                     run.count, run.offset, bytes.size());
  }
  std::vector<Number> numbers(run.count * run.width);
  for (size_t i = 0; i < numbers.size(); ++i) {
    numbers[i] = componentAt<Number>(&bytes[run.offset + i / run.width * stride + i % run.width * size], run.type,
                                     run.normalised);
  }
  return numbers;
}

}  // namespace

GltfFile::GltfFile(Source& from) : source(from), bytes_(from.size()) {
  if (from.size() > INT32_MAX) source.fail("holds more than 2 GiB, which is the limit for glTF");
  const std::string_view bytes = from.rest();
  const bool binary = looksLikeGlb(bytes);
  const std::string json = binary ? std::string(jsonOfGlb(source, bytes)) : decodeText(bytes);
  checkNesting(source, json);

  BufferFiles files{source};
  tinygltf::TinyGLTF loader;
  loader.SetFsCallbacks(files.callbacks<tinygltf::FsCallbacks>());
  loader.SetImageLoader(keepEncoded, nullptr);
  std::string error, unheard;
  bool loaded = false;
  try {
    loaded = binary ? loader.LoadBinaryFromMemory(&model, &error, &unheard,
                                                  reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size())
                    : loader.LoadASCIIFromString(&model, &error, &unheard, json.data(), json.size(), "");
  } catch (const std::logic_error&) {
    error = "a buffer or a picture is empty";
  }
  for (const std::string& extension : model.extensionsRequired) {
    if (isHarmless(extension)) continue;
    source.fail("it requires the extension {:.100}, which Ringlet cannot decode; export it again without that",
                extension);
  }
  if (!loaded && !files.url.empty()) {
    source.fail("it refers to {:.200}, and Ringlet downloads nothing; export it again as one .glb", files.url);
  }
  if (!loaded) source.fail("not a readable glTF file: {}", firstLineOf(error));
  for (const tinygltf::Buffer& buffer : model.buffers) bytes_ += buffer.data.size();
}

std::string_view GltfFile::bytesOfView(int index) const {
  const tinygltf::BufferView& view = item(model.bufferViews, index, "buffer view");
  const std::vector<unsigned char>& data = item(model.buffers, view.buffer, "buffer").data;
  if (view.byteOffset > data.size() || view.byteLength > data.size() - view.byteOffset) {
    source.fail("buffer view {} has {} bytes from byte {}, but its buffer has only {}", index, view.byteLength,
                view.byteOffset, data.size());
  }
  return {reinterpret_cast<const char*>(data.data()) + view.byteOffset, view.byteLength};
}

template <class Number>
std::vector<Number> GltfFile::numbers(int index, size_t width) const {
  constexpr uint64_t kMostNumbersPerByte = 200, kAlwaysAllowed = 20'000'000;
  const tinygltf::Accessor& accessor = item(model.accessors, index, "accessor");
  if (const int own = tinygltf::GetNumComponentsInType(accessor.type); own != static_cast<int>(width)) {
    source.fail("accessor {} has {} numbers in each value, where {} are needed", index, own, width);
  }
  if (accessor.count > bytes_)
    source.fail("accessor {} claims {} values, but the file has only {} bytes", index, accessor.count, bytes_);
  numbersRead_ += accessor.count * width;
  if (numbersRead_ > kAlwaysAllowed + kMostNumbersPerByte * bytes_) {
    source.fail("its meshes are repeated into over {} numbers, far more than its {} bytes can mean", numbersRead_,
                bytes_);
  }
  Run run{accessor.bufferView, accessor.byteOffset, accessor.count, width, accessor.componentType, accessor.normalized};
  std::vector<Number> all =
      run.view < 0 ? std::vector<Number>(run.count * width) : numbersOf<Number>(*this, index, run);
  if (!accessor.sparse.isSparse) return all;

  const auto& sparse = accessor.sparse;
  run = {sparse.values.bufferView,
         static_cast<uint64_t>(sparse.values.byteOffset),
         static_cast<uint64_t>(sparse.count),
         width,
         run.type,
         run.normalised};
  const std::vector<Number> values = numbersOf<Number>(*this, index, run);
  const std::vector<uint32_t> places =
      numbersOf<uint32_t>(*this, index,
                          {sparse.indices.bufferView, static_cast<uint64_t>(sparse.indices.byteOffset), run.count, 1,
                           sparse.indices.componentType, false});
  for (size_t i = 0; i < places.size(); ++i) {
    if (places[i] >= accessor.count)
      source.fail("accessor {} replaces value {}, but has {}", index, places[i], accessor.count);
    std::copy_n(&values[i * width], width, &all[places[i] * width]);
  }
  return all;
}

template std::vector<float> GltfFile::numbers(int, size_t) const;
template std::vector<uint32_t> GltfFile::numbers(int, size_t) const;

}  // namespace ringlet::io

#include "io/formats/numpy.hpp"

#include <fmt/format.h>
#include <zip.h>

#include <charconv>
#include <glm/packing.hpp>
#include <memory>

#include "core/limits.hpp"
#include "io/bytes/binary.hpp"
#include "io/bytes/text.hpp"
#include "io/formats/writing.hpp"

namespace ringlet::io {
namespace {

constexpr std::string_view kMagic = "\x93NUMPY";

struct NpyHeader {
  std::string type;  // as "<f4": the byte order, the kind and the size
  bool fortranOrder = false;
  std::vector<uint64_t> shape;

  bool holdsFloats() const {
    return type.size() == 3 && (type.ends_with("f2") || type.ends_with("f4") || type.ends_with("f8"));
  }
  bool holdsStrands() const { return holdsFloats() && shape.size() >= 3 && shape.back() == 3; }
};

// The header is a Python dictionary. This is its text from the value of a key onwards.
std::string_view valueOf(const Source& source, std::string_view dictionary, std::string_view key) {
  const size_t value = dictionary.find_first_not_of(": ", dictionary.find(':', dictionary.find(key)));
  if (value == std::string_view::npos) source.fail("the array's header has no {}", key);
  return dictionary.substr(value);
}

std::vector<uint64_t> parseShape(const Source& source, std::string_view text) {
  text = text.substr(0, text.find(')'));
  std::vector<uint64_t> shape;
  // Python 2 wrote (2L, 3L).
  for (size_t at = 0; (at = text.find_first_not_of("(, L", at)) != std::string_view::npos;) {
    const auto [end, error] = std::from_chars(&text[at], text.data() + text.size(), shape.emplace_back());
    if (error != std::errc()) source.fail("the array's shape {:.60}) is not a list of counts", decodeText(text));
    at = static_cast<size_t>(end - text.data());
  }
  constexpr size_t kMostAxes = 64;  // as in NumPy
  if (shape.size() > kMostAxes) source.fail("the array has {} axes", shape.size());
  while (shape.size() > 3 && shape.front() == 1) shape.erase(shape.begin());  // a network's batch of one
  return shape;
}

NpyHeader readNpyHeader(Source& source) {
  if (!looksLikeNpy(source.peek(kMagic.size()))) source.fail("not a .npy file: it does not start with NUMPY");
  source.skip(kMagic.size());
  const uint8_t version = source.read<std::array<uint8_t, 2>>().front();
  const auto text = source.readArray<char>(version == 1 ? source.read<uint16_t>() : source.read<uint32_t>());
  const std::string_view dictionary(text.data(), text.size());
  const std::string_view type = valueOf(source, dictionary, "descr").substr(1);
  return {.type = decodeText(type.substr(0, type.find_first_of("'\""))),
          .fortranOrder = valueOf(source, dictionary, "fortran_order").starts_with("True"),
          .shape = parseShape(source, valueOf(source, dictionary, "shape"))};
}

float loadFloat(const char* bytes, size_t size, bool bigEndian) {
  if (size == 2) return glm::unpackHalf2x16(load<uint16_t>(bytes, bigEndian)).x;
  return size == 4 ? load<float>(bytes, bigEndian) : static_cast<float>(load<double>(bytes, bigEndian));
}

// Where the element that comes so far into an array in Fortran's order would be in C's.
uint64_t rowMajorPlace(uint64_t index, std::span<const uint64_t> shape) {
  uint64_t place = 0;
  for (const uint64_t extent : shape) {
    place = place * extent + index % extent;
    index /= extent;
  }
  return place;
}

using Archive = std::unique_ptr<zip_t, decltype(&zip_discard)>;

Archive openArchive(Source& source) {
  const std::string_view bytes = source.rest();
  zip_source_t* buffer = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
  Archive archive(zip_open_from_source(buffer, ZIP_RDONLY, nullptr), zip_discard);
  if (archive) return archive;
  zip_source_free(buffer);
  source.fail("the file is cut short, or no zip archive: the list of arrays at its end is missing or damaged");
}

// Up to `most` bytes of an entry. Memory grows with what is unpacked, not with what the archive claims.
std::string unpack(const Source& source, zip_t* archive, const zip_stat_t& entry, uint64_t most) {
  const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen_index(archive, entry.index, 0), zip_fclose);
  if (!file) source.fail("cannot unpack {}: {}", entry.name, zip_strerror(archive));
  std::string bytes;
  std::vector<char> part(std::min<uint64_t>(most, 1 << 20));
  while (bytes.size() < most) {
    const int64_t count = zip_fread(file.get(), part.data(), part.size());
    if (count < 0) source.fail("cannot unpack {}: {}", entry.name, zip_file_strerror(file.get()));
    if (count == 0) break;
    bytes.append(part.data(), static_cast<size_t>(count));
    if (bytes.size() > part.size()) source.report(bytes.size(), most);
  }
  return bytes;
}

// 0 unless it could be strands.
size_t strandAxesOf(const Source& source, zip_t* archive, const zip_stat_t& entry) {
  const std::string start = unpack(source, archive, entry, 1 << 16);
  Source array(start, source.name() + ": " + entry.name);
  if (!looksLikeNpy(start)) return 0;
  const NpyHeader header = readNpyHeader(array);
  return header.holdsStrands() ? header.shape.size() : 0;
}

std::vector<zip_stat_t> strandArrays(const Source& source, zip_t* archive) {
  zip_stat_t entry;
  if (zip_stat(archive, "positions.npy", 0, &entry) == 0) return {entry};
  std::vector<zip_stat_t> arrays, grids;
  std::vector<std::string_view> names;
  for (uint64_t i = 0; zip_stat_index(archive, i, 0, &entry) == 0; ++i) {
    names.emplace_back(entry.name);
    if (const size_t axes = strandAxesOf(source, archive, entry); axes > 0)
      (axes == 3 ? arrays : grids).push_back(entry);
  }
  if (arrays.empty()) arrays = grids;
  if (arrays.empty()) {
    source.fail("no array is named positions or holds floats shaped (strands, points, 3); the archive has: {:.200}",
                fmt::format("{}", fmt::join(names, ", ")));
  }
  return arrays;
}

}  // namespace

bool looksLikeNpy(std::string_view start) { return start.starts_with(kMagic); }

StrandFile parseNpy(Source& source) {
  const NpyHeader header = readNpyHeader(source);
  const auto& shape = header.shape;
  if (!header.holdsFloats()) source.fail("the array's type is '{:.20}', not float16, float32 or float64", header.type);
  if (shape.size() < 2 || shape.back() != 3) {
    source.fail("the array's shape is ({}), not (strands, points, 3)", fmt::join(shape, ", "));
  }
  if (std::ranges::count(shape, 0) > 0) source.fail("the file holds no strands");
  const auto size = static_cast<size_t>(header.type.back() - '0');
  uint64_t floats = 1;
  for (const uint64_t extent : shape) {
    if (extent > source.remaining() / size / floats) {
      source.fail("the file is cut short: an array of shape ({}) does not fit in the {} bytes after its header",
                  fmt::join(shape, ", "), source.remaining());
    }
    floats *= extent;
  }

  StrandFile file;
  std::vector<glm::vec3>& points = file.strands.points;
  const uint64_t length = shape[shape.size() - 2];
  if (shape.size() > 2) file.strands.starts = evenStarts(source, floats / 3 / length, length);
  points.resize(floats / 3);
  constexpr uint64_t kFloatsAtOnce = 1 << 16;
  for (uint64_t i = 0; i < 3 * points.size();) {
    const auto part =
        source.readArray<char>(static_cast<uint32_t>(std::min(3 * points.size() - i, kFloatsAtOnce) * size));
    for (size_t at = 0; at < part.size(); at += size, ++i) {
      const uint64_t place = header.fortranOrder ? rowMajorPlace(i, shape) : i;
      points[place / 3][static_cast<int>(place % 3)] = loadFloat(&part[at], size, header.type.front() == '>');
    }
  }
  warnOfTrailingBytes(source, file);
  return file;
}

std::string npyHeaderOf(std::string_view type, std::string_view shape) {
  constexpr size_t kHeaderLength = 118;  // the values then start at byte 128: NumPy aligns them to 64
  const std::string dictionary = fmt::format("{{'descr': '{}', 'fortran_order': False, 'shape': ({}), }}", type, shape);
  std::string header(kMagic);
  store(header, std::array<uint8_t, 4>{1, 0, kHeaderLength, 0});  // version 1.0, and a 16-bit length
  return header + fmt::format("{:{}}\n", dictionary, kHeaderLength - 1);
}

Encoded writeNpy(const Strands& strands, const WriteOptions& options) {
  const auto lengthOf = [&](size_t i) { return strands[i].size() + loops(strands, i); };
  const size_t length = strands.empty() ? 0 : lengthOf(0);
  for (size_t i = 1; i < strands.size(); ++i) {
    if (lengthOf(i) == length) continue;
    throw Error(
        fmt::format(".npy needs strands of one length, but strand 1 has {} points and strand {} has {}; "
                    "resample them with --segments, or write .data",
                    length, i + 1, lengthOf(i)));
  }
  Encoded file{.bytes = npyHeaderOf("<f4", fmt::format("{}, {}, 3", strands.size(), length))};
  for (size_t i = 0; i < strands.size(); ++i) storeOpened(file.bytes, strands, i);
  warnOfAllButPoints(file, ".npy", strands, options);
  return file;
}

bool looksLikeNpz(std::string_view start) { return start.starts_with("PK\3\4"); }

StrandFile parseNpz(Source& source) {
  const Archive archive = openArchive(source);
  const std::vector<zip_stat_t> arrays = strandArrays(source, archive.get());
  const zip_stat_t& entry = arrays.front();
  if (entry.size > limits::kUnpackedBytes) {
    source.fail("{} unpacks to {} bytes, and the limit is {}; unzip it and open the .npy", entry.name, entry.size,
                limits::kUnpackedBytes);
  }
  const std::string bytes = unpack(source, archive.get(), entry, entry.size + 1);  // the checksum is tested at the end
  Source array(bytes, source.name() + ": " + entry.name);
  StrandFile file = parseNpy(array);
  if (arrays.size() > 1) {
    file.warnings.push_back(
        fmt::format("read {}, the first of {} arrays that could be strands", entry.name, arrays.size()));
  }
  return file;
}

}  // namespace ringlet::io

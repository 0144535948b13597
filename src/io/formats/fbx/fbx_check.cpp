#include "io/formats/fbx/fbx_check.hpp"

#include <stb/stb_image.h>

#include <algorithm>
#include <charconv>
#include <climits>
#include <map>
#include <set>
#include <utility>

#include "io/bytes/binary.hpp"
#include "io/bytes/words.hpp"

namespace ringlet::io {
namespace {

constexpr int kDeepestRecords = 64;

// What is checked of a file, however it is written. Objects go by their numbers.
struct Outline {
  int64_t version = 0;
  std::set<int64_t> nodes, meshes;
  std::multimap<int64_t, int64_t> parents;  // of any object
  std::map<int64_t, uint64_t> vertices;     // how many a mesh or a blend shape has
  std::map<int64_t, uint32_t> lastVertex;   // the highest that a bone or a blend shape moves

  void noteArray(int64_t object, std::string_view name, uint64_t count) {
    if (name == "Vertices") vertices[object] = count / 3;
    if (name == "PolygonVertexIndex" && count > 0) meshes.insert(object);
  }
  void noteIndex(int64_t object, int64_t index) {
    lastVertex[object] = std::max(lastVertex[object], static_cast<uint32_t>(index));
  }
};

// A record is its end, its number of properties and their size, its name, its properties, and then its own records.
class BinaryRecords {
 public:
  BinaryRecords(const Source& source, std::string_view bytes) : source_(source), bytes_(bytes) {}

  Outline check() {
    constexpr uint32_t kFirstWideVersion = 7500;
    if (take(23).back() != 0) source_.fail("a big-endian FBX file cannot be read; save it again, or as text");
    outline_.version = number<uint32_t>();
    wide_ = outline_.version >= kFirstWideVersion;
    while (checkRecord(0)) {
    }
    return std::move(outline_);
  }

 private:
  std::string_view take(uint64_t size) {
    if (size > bytes_.size() - place_) {
      source_.fail("the file is cut short: {} more bytes are needed at byte {}, but {} remain", size, place_,
                   bytes_.size() - place_);
    }
    place_ += size;
    return bytes_.substr(place_ - size, size);
  }

  template <class T>
  T number() {
    return load<T>(take(sizeof(T)).data());
  }

  uint64_t word() { return wide_ ? number<uint64_t>() : number<uint32_t>(); }

  // What is kept of a record's properties.
  struct Properties {
    std::string_view record;
    std::vector<int64_t> ids;
    std::string_view firstText;
  };

  void checkArray(uint64_t itemSize, std::string_view record) {
    constexpr uint64_t kBestDeflation = 1032;
    const uint64_t start = place_, count = number<uint32_t>();
    const bool packed = number<uint32_t>() != 0;
    const std::string_view bytes = take(number<uint32_t>());
    if (count * itemSize > std::min<uint64_t>(bytes.size() * (packed ? kBestDeflation : 1), INT_MAX)) {
      source_.fail("the file is damaged: the array at byte {} claims {} values, but has {} bytes", start, count,
                   bytes.size());
    }
    outline_.noteArray(object_, record, count);
    if (record != "Indexes" || itemSize != sizeof(int32_t) || count == 0) return;
    std::string indices(packed ? std::string(count * itemSize, '\0') : bytes);
    if (packed && stbi_zlib_decode_buffer(indices.data(), static_cast<int>(indices.size()), bytes.data(),
                                          static_cast<int>(std::min<size_t>(bytes.size(), INT_MAX))) < 0) {
      source_.fail("the file is damaged: the array at byte {} cannot be unpacked", start);
    }
    for (uint64_t i = 0; i < count; ++i) outline_.noteIndex(object_, load<int32_t>(&indices[i * itemSize]));
  }

  void checkProperty(Properties& properties) {
    switch (const char type = number<char>()) {
      case 'L': return properties.ids.push_back(number<int64_t>());
      case 'C': take(1); return;
      case 'Y': take(2); return;
      case 'I':
      case 'F': take(4); return;
      case 'D': take(8); return;
      case 'S':
      case 'R':
        if (const std::string_view text = take(number<uint32_t>()); properties.firstText.empty())
          properties.firstText = text;
        return;
      case 'b':
      case 'c': return checkArray(1, properties.record);
      case 'i':
      case 'f': return checkArray(4, properties.record);
      case 'l':
      case 'd': return checkArray(8, properties.record);
      default: source_.fail("the file is damaged: byte {} is {}, which is no type of property", place_ - 1, int{type});
    }
  }

  // False for the empty record that ends a list.
  bool checkRecord(int depth) {
    const uint64_t start = place_, end = word(), count = word();
    word();
    const std::string_view name = take(number<uint8_t>());
    if (end == 0) return false;
    if (end > bytes_.size() || end < place_) {
      source_.fail("the file is cut short or damaged: the record at byte {} ends at byte {}, and the file at {}", start,
                   end, bytes_.size());
    }
    if (depth > kDeepestRecords) source_.fail("records are nested over {} deep at byte {}", kDeepestRecords, start);
    Properties properties{name};
    for (uint64_t i = 0; i < count; ++i) checkProperty(properties);
    const std::vector<int64_t>& ids = properties.ids;
    if (depth == 1 && !ids.empty()) object_ = ids[0];
    if (name == "Model" && !ids.empty()) outline_.nodes.insert(ids[0]);
    if (name == "C" && properties.firstText == "OO" && ids.size() == 2) outline_.parents.emplace(ids[0], ids[1]);
    while (place_ < end && checkRecord(depth + 1)) {
    }
    if (place_ != end) source_.fail("the file is damaged: the record at byte {} does not end at byte {}", start, end);
    return true;
  }

  const Source& source_;
  std::string_view bytes_;
  uint64_t place_ = 0;
  bool wide_ = false;
  int64_t object_ = 0;  // whose records these are
  Outline outline_;
};

// The whole number after the next of this sign, which the line is left at.
int64_t takeNumberAfter(char sign, std::string_view& line) {
  line.remove_prefix(std::min(line.find(sign), line.size()));
  line.remove_prefix(std::min(line.find_first_not_of(" \t", 1), line.size()));
  int64_t number = 0;
  std::from_chars(line.data(), line.data() + line.size(), number);
  return number;
}

Outline checkText(const Source& source, std::string_view text) {
  const uint64_t size = text.size();
  Outline outline;
  int64_t object = 0;  // whose lines these are
  bool inIndices = false;
  int depth = 0;
  for (uint64_t number = 1; !text.empty(); ++number) {
    std::string_view line = takeLine(text);
    if (line.starts_with(';')) continue;
    const bool startsObject = depth == 1;
    bool quoted = false;
    for (size_t i = 0; i < line.size(); ++i) {
      quoted ^= line[i] == '"';
      if (quoted) continue;
      depth += (line[i] == '{') - (line[i] == '}');
      if (depth > kDeepestRecords) source.fail("records are nested over {} deep at line {}", kDeepestRecords, number);
      std::string_view rest = line.substr(i);
      if (line[i] == '*' && static_cast<uint64_t>(takeNumberAfter('*', rest)) > size) {
        source.fail("the array at line {} claims more values than the file has bytes", number);
      }
    }
    const std::string_view name = line.substr(0, line.find(':'));
    inIndices &= !line.starts_with('}');
    if (inIndices) {
      const std::string numbers = ',' + std::string(line.substr(line.find(':') + 1));
      for (std::string_view rest = numbers; !rest.empty();) outline.noteIndex(object, takeNumberAfter(',', rest));
    } else if (name == "C" && line.find("\"OO\"") != std::string_view::npos) {
      const int64_t child = takeNumberAfter(',', line);
      outline.parents.emplace(child, takeNumberAfter(',', line));
    } else if (name == "FBXVersion") {
      outline.version = takeNumberAfter(':', line);
    } else if (startsObject) {
      object = takeNumberAfter(':', line);
      if (name == "Model") outline.nodes.insert(object);
    } else {
      inIndices = name == "Indexes" && line.ends_with('{');
      outline.noteArray(object, name, takeNumberAfter('*', line));
    }
  }
  if (depth > 0) source.fail("the file is cut short: it ends inside {} open braces", depth);
  return outline;
}

void checkTree(const Source& source, const Outline& outline) {
  constexpr int kDeepestNodes = 500;
  std::map<int64_t, int64_t> parents;
  for (const auto& [child, parent] : outline.parents) {
    if (!outline.nodes.contains(child) || (parent != 0 && !outline.nodes.contains(parent))) continue;
    const auto [entry, isNew] = parents.try_emplace(child, parent);
    if (!isNew && entry->second != parent) source.fail("node {} has two parents, or is in a cycle", child);
  }
  for (const int64_t node : outline.nodes) {
    int depth = 0;
    for (auto link = parents.find(node); link != parents.end(); link = parents.find(link->second)) {
      if (++depth > kDeepestNodes)
        source.fail("the nodes above node {} form a cycle, or are over {}", node, kDeepestNodes);
    }
  }
}

// A bone's weights are two objects below their mesh, and a blend shape three.
void checkDeformers(const Source& source, const Outline& outline) {
  constexpr int kFarthestMesh = 3;
  for (const auto& [deformer, last] : outline.lastVertex) {
    std::set<int64_t> above{deformer};
    for (int step = 0; step < kFarthestMesh; ++step) {
      for (const int64_t object : std::exchange(above, {})) {
        for (auto [link, end] = outline.parents.equal_range(object); link != end; ++link) above.insert(link->second);
      }
      for (const int64_t mesh : above) {
        const auto vertices = outline.vertices.find(mesh);
        if (!outline.meshes.contains(mesh) || vertices == outline.vertices.end() || last < vertices->second) continue;
        source.fail("deformer {} moves vertex {}, but its mesh has {}, counted from 0", deformer, last,
                    vertices->second);
      }
    }
  }
}

size_t nodesWithMeshes(const Outline& outline) {
  std::set<int64_t> nodes;
  for (const auto& [child, parent] : outline.parents) {
    if (outline.meshes.contains(child) && outline.nodes.contains(parent) && outline.parents.contains(parent))
      nodes.insert(parent);
  }
  return nodes.size();
}

}  // namespace

size_t checkFbx(const Source& source, std::string_view bytes) {
  constexpr int64_t kOldestVersion = 7100;
  const Outline outline =
      bytes.starts_with(kBinaryFbxMagic) ? BinaryRecords(source, bytes).check() : checkText(source, bytes);
  if (outline.version > 0 && outline.version < kOldestVersion) {
    source.fail("it is FBX version {}, and only {} (FBX 2011) and later can be read; export it again in a later one",
                outline.version, kOldestVersion);
  }
  checkTree(source, outline);
  checkDeformers(source, outline);
  return nodesWithMeshes(outline);
}

}  // namespace ringlet::io

#include "io/formats/fbx/fbx_check.hpp"

#include <algorithm>
#include <charconv>
#include <map>
#include <set>

#include "io/bytes/binary.hpp"
#include "io/bytes/words.hpp"

namespace ringlet::io {
namespace {

constexpr int kDeepestRecords = 64;

// Which of a file's objects are nodes, and which are connected to which.
struct Connections {
  std::set<int64_t> nodes;
  std::vector<std::pair<int64_t, int64_t>> links;  // the child first
};

// A record is its end, its number of properties and their size, its name, its properties, and then its own records.
class BinaryRecords {
 public:
  BinaryRecords(const Source& source, std::string_view bytes) : source_(source), bytes_(bytes) {}

  Connections check() {
    constexpr uint32_t kFirstWideVersion = 7500;
    take(23);
    wide_ = number<uint32_t>() >= kFirstWideVersion;
    while (checkRecord(0)) {
    }
    return std::move(connections_);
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

  void checkArray(uint64_t itemSize) {
    constexpr uint64_t kBestDeflation = 1032;
    const uint64_t start = place_, count = number<uint32_t>();
    const bool packed = number<uint32_t>() != 0;
    const uint64_t size = take(number<uint32_t>()).size();
    if (count * itemSize > size * (packed ? kBestDeflation : 1)) {
      source_.fail("the file is damaged: the array at byte {} claims {} values, but has {} bytes", start, count, size);
    }
  }

  // Appends it if it is an object's number.
  void checkProperty(std::vector<int64_t>& ids) {
    switch (const char type = number<char>()) {
      case 'L': return ids.push_back(number<int64_t>());
      case 'C': take(1); return;
      case 'Y': take(2); return;
      case 'I':
      case 'F': take(4); return;
      case 'D': take(8); return;
      case 'S':
      case 'R': take(number<uint32_t>()); return;
      case 'b':
      case 'c': return checkArray(1);
      case 'i':
      case 'f': return checkArray(4);
      case 'l':
      case 'd': return checkArray(8);
      default: source_.fail("the file is damaged: byte {} is {}, which is no type of property", place_ - 1, int{type});
    }
  }

  // False for the empty record that ends a list.
  bool checkRecord(int depth) {
    const uint64_t start = place_, end = word(), properties = word();
    word();
    const std::string_view name = take(number<uint8_t>());
    if (end == 0) return false;
    if (end > bytes_.size() || end < place_) {
      source_.fail("the file is cut short or damaged: the record at byte {} ends at byte {}, and the file at {}", start,
                   end, bytes_.size());
    }
    if (depth > kDeepestRecords) source_.fail("records are nested over {} deep at byte {}", kDeepestRecords, start);
    std::vector<int64_t> ids;
    for (uint64_t i = 0; i < properties; ++i) checkProperty(ids);
    if (name == "Model" && !ids.empty()) connections_.nodes.insert(ids[0]);
    if (name == "C" && ids.size() == 2) connections_.links.emplace_back(ids[0], ids[1]);
    while (place_ < end && checkRecord(depth + 1)) {
    }
    if (place_ != end) source_.fail("the file is damaged: the record at byte {} does not end at byte {}", start, end);
    return true;
  }

  const Source& source_;
  std::string_view bytes_;
  uint64_t place_ = 0;
  bool wide_ = false;
  Connections connections_;
};

// The whole number after the next of this sign, which the line is left at.
int64_t takeNumberAfter(char sign, std::string_view& line) {
  line.remove_prefix(std::min(line.find(sign), line.size()));
  line.remove_prefix(std::min(line.find_first_not_of(" \t", 1), line.size()));
  int64_t number = 0;
  std::from_chars(line.data(), line.data() + line.size(), number);
  return number;
}

Connections checkText(const Source& source, std::string_view text) {
  const uint64_t size = text.size();
  Connections connections;
  int depth = 0;
  for (uint64_t number = 1; !text.empty(); ++number) {
    std::string_view line = takeLine(text);
    if (line.starts_with(';')) continue;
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
    if (line.starts_with("Model:")) connections.nodes.insert(takeNumberAfter(':', line));
    if (!line.starts_with("C:")) continue;
    const int64_t child = takeNumberAfter(',', line);
    connections.links.emplace_back(child, takeNumberAfter(',', line));
  }
  if (depth > 0) source.fail("the file is cut short: it ends inside {} open braces", depth);
  return connections;
}

void checkTree(const Source& source, const Connections& connections) {
  constexpr int kDeepestNodes = 500;
  std::map<int64_t, int64_t> parents;
  for (const auto& [child, parent] : connections.links) {
    if (!connections.nodes.contains(child) || (parent != 0 && !connections.nodes.contains(parent))) continue;
    const auto [entry, isNew] = parents.try_emplace(child, parent);
    if (!isNew && entry->second != parent) source.fail("node {} has two parents, or is in a cycle", child);
  }
  for (const int64_t node : connections.nodes) {
    int depth = 0;
    for (auto link = parents.find(node); link != parents.end(); link = parents.find(link->second)) {
      if (++depth > kDeepestNodes)
        source.fail("the nodes above node {} form a cycle, or are over {}", node, kDeepestNodes);
    }
  }
}

}  // namespace

void checkFbx(const Source& source, std::string_view bytes) {
  checkTree(source,
            bytes.starts_with(kBinaryFbxMagic) ? BinaryRecords(source, bytes).check() : checkText(source, bytes));
}

}  // namespace ringlet::io

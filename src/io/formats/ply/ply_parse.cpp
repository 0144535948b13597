#include "io/formats/ply/ply_parse.hpp"

#include <cmath>

#include "io/bytes/binary.hpp"
#include "io/bytes/text.hpp"

namespace ringlet::io {
namespace {

constexpr size_t kText = std::string_view::npos;

// A keyword counts only at the start of a line, since a comment may hold any word.
size_t binaryBodyAt(std::string_view bytes) {
  bool isBinary = false;
  for (size_t at = 0; at < bytes.size();) {
    const size_t end = std::min(bytes.find_first_of("\r\n", at), bytes.size());
    std::string_view line = bytes.substr(at, end - at);
    const std::string_view keyword = takeWord(line);
    if (keyword == "format") isBinary = line.starts_with("binary_");
    if (keyword == "end_header") return isBinary ? std::min(bytes.find('\n', end), bytes.size() - 1) + 1 : kText;
    at = end + 1;
  }
  return kText;
}

PlyType typeNamed(std::string_view name, const Words& words) {
  struct Row {
    std::string_view name, sizedName;
    PlyType type;
  };
  constexpr std::array<Row, 10> kTypes{{{"char", "int8", {1, false, true}},
                                        {"uchar", "uint8", {1}},
                                        {"short", "int16", {2, false, true}},
                                        {"ushort", "uint16", {2}},
                                        {"int", "int32", {4, false, true}},
                                        {"uint", "uint32", {4}},
                                        {"long", "int64", {8, false, true}},
                                        {"ulong", "uint64", {8}},
                                        {"float", "float32", {4, true}},
                                        {"double", "float64", {8, true}}}};
  for (const Row& row : kTypes) {
    if (name == row.name || name == row.sizedName) return row.type;
  }
  words.fail("\"{:.40}\" is not a type of PLY", name);
}

PlyProperty readProperty(Words& words) {
  PlyProperty property;
  std::string_view type = words.word();
  if (type == "list") {
    property.countType = typeNamed(words.word(), words);
    type = words.word();
  }
  property.type = typeNamed(type, words);
  property.spelling = words.word();
  property.name = lowerCase(property.spelling);
  return property;
}

template <class Signed>
double loadInteger(const char* bytes, PlyType type, bool bigEndian) {
  return type.isSigned ? static_cast<double>(load<Signed>(bytes, bigEndian))
                       : static_cast<double>(load<std::make_unsigned_t<Signed>>(bytes, bigEndian));
}

double loadValue(const char* bytes, PlyType type, bool bigEndian) {
  if (type.isFloat) return type.size == 4 ? load<float>(bytes, bigEndian) : load<double>(bytes, bigEndian);
  if (type.size == 1) return loadInteger<int8_t>(bytes, type, bigEndian);
  if (type.size == 2) return loadInteger<int16_t>(bytes, type, bigEndian);
  return type.size == 4 ? loadInteger<int32_t>(bytes, type, bigEndian) : loadInteger<int64_t>(bytes, type, bigEndian);
}

}  // namespace

std::optional<size_t> PlyElement::find(std::initializer_list<std::string_view> names, bool isList) const {
  for (size_t i = 0; i < properties.size(); ++i) {
    if (properties[i].countType.has_value() == isList && std::ranges::count(names, properties[i].name) > 0) return i;
  }
  return std::nullopt;
}

PlyParser::PlyParser(Source& source)
    : source_(source),
      bytes_(source.rest()),
      bodyAt_(binaryBodyAt(bytes_)),
      words_(bytes_.substr(0, bodyAt_), source),
      at_(bodyAt_) {
  readHeader();
  checkCounts();
  std::erase_if(elements_, [](const PlyElement& element) { return element.count == 0 || element.properties.empty(); });
}

void PlyParser::readHeader() {
  if (!words_.nextLine() || lowerCase(std::string(words_.word())) != "ply") {
    source_.fail("not a PLY file: it does not start with ply");
  }
  while (words_.nextLine()) {
    const std::string_view keyword = words_.word();
    if (keyword == "end_header") return words_.skipLine();
    if (words_.bytesLeft() == 0) break;
    if (keyword == "format") {
      const std::string_view format = words_.word();
      bigEndian_ = format == "binary_big_endian";
      if (!bigEndian_ && format != "binary_little_endian" && format != "ascii") {
        words_.fail("\"{:.40}\" is not a format of PLY", format);
      }
    } else if (keyword == "element") {
      elements_.push_back({.name = lowerCase(std::string(words_.word())), .count = words_.count()});
    } else if (keyword == "property") {
      if (elements_.empty()) words_.fail("a property comes before any element");
      elements_.back().properties.push_back(readProperty(words_));
    } else if (keyword == "comment") {
      comments_.emplace_back(words_.restOfLine());
    }
  }
  words_.fail("the file is cut short: its header has no end_header");
}

void PlyParser::checkCounts() const {
  const bool isText = bodyAt_ == kText;
  uint64_t room = isText ? words_.bytesLeft() + 1 : bytes_.size() - bodyAt_;
  for (const PlyElement& element : elements_) {
    uint64_t least = 0;  // in text, a digit and a blank for each value
    for (const PlyProperty& property : element.properties) {
      least += (isText ? 2 : property.countType.value_or(property.type).size) * element.count;
    }
    if (least > room) {
      source_.fail("the file is cut short: element {} has {} rows, which need at least {} bytes, but {} remain",
                   element.name, element.count, least, room);
    }
    room -= least;
  }
}

double PlyParser::readValue(PlyType type) {
  if (bodyAt_ == kText) {
    if (words_.restOfLine().empty()) {
      noteUnevenLine();
      if (!words_.nextLine()) fail("the file is cut short within this row");
    }
    // Rounding to a double first could give another float.
    return type.isFloat && type.size == 4 ? words_.number<float>() : words_.number<double>();
  }
  if (type.size > bytes_.size() - at_) fail("the file is cut short within this row");
  at_ += type.size;
  return loadValue(&bytes_[at_ - type.size], type, bigEndian_);
}

const PlyRow& PlyParser::readRow(const PlyElement& element, uint32_t index) {
  rowAt_ = at_;
  if (bodyAt_ == kText && !hasMoreText()) {
    fail(fmt::format("the file is cut short: element {} has {} of its {} rows", element.name, index, element.count));
  }
  if (bodyAt_ != kText && index % 65536 == 65535) source_.report(at_, bytes_.size());
  row_.resize(element.properties.size());
  for (size_t i = 0; i < row_.size(); ++i) {
    const PlyProperty& property = element.properties[i];
    const double count = property.countType ? readValue(*property.countType) : 1;
    if (!(count >= 0) || count != std::floor(count)) fail(fmt::format("a list cannot have {} entries", count));
    row_[i].clear();
    while (static_cast<double>(row_[i].size()) < count) row_[i].push_back(readValue(property.type));
  }
  if (!words_.restOfLine().empty()) noteUnevenLine();
  return row_;
}

bool PlyParser::hasMoreText() { return !words_.restOfLine().empty() || words_.nextLine(); }

// Rows may share lines or span them. But if the counts turn out wrong, this is the likely place of the fault.
void PlyParser::noteUnevenLine() {
  if (firstUnevenLine_ == 0) firstUnevenLine_ = words_.lineNumber();
}

void PlyParser::finish() {
  const bool more = bodyAt_ == kText ? hasMoreText() : bytes_.find_first_not_of("\r\n", at_) != kText;
  rowAt_ = at_;
  if (more) fail("the counts disagree: there are more rows than the header says");
}

void PlyParser::fail(std::string_view why) const {
  if (firstUnevenLine_ > 0) words_.fail("{}; line {} is the first that is not one row", why, firstUnevenLine_);
  if (bodyAt_ == kText) words_.fail("{}", why);
  source_.fail("byte {}: {}", rowAt_, why);
}

}  // namespace ringlet::io

#pragma once

#include <optional>
#include <span>

#include "io/bytes/words.hpp"

namespace ringlet::io {

struct PlyType {
  size_t size = 0;
  bool isFloat = false;
  bool isSigned = false;
};

struct PlyProperty {
  std::string name;      // in lower case
  std::string spelling;  // as the file has it
  PlyType type;
  std::optional<PlyType> countType;  // if it is a list
};

struct PlyElement {
  std::string name;
  uint32_t count = 0;
  std::vector<PlyProperty> properties;

  // The first property that has one of the names, and is a list or not as asked.
  std::optional<size_t> find(std::initializer_list<std::string_view> names, bool isList = false) const;
};

// The values of each property of a row: one, unless it is a list.
using PlyRow = std::vector<std::vector<double>>;

// The rows of a PLY file, in ASCII or either byte order, whatever they stand for. Every failure throws Error.
class PlyParser {
 public:
  // Reads the header, and checks its counts against the file's size.
  explicit PlyParser(Source& source);

  std::span<const PlyElement> elements() const { return elements_; }
  // The text after each `comment` of the header.
  std::span<const std::string> comments() const { return comments_; }
  // Call this for each row of each element, in order, and then finish(). The row lasts until the next call.
  const PlyRow& readRow(const PlyElement& element, uint32_t index);
  void finish();

  // With the line or the byte of the last row.
  [[noreturn]] void fail(std::string_view why) const;

 private:
  void readHeader();
  void checkCounts() const;
  double readValue(PlyType type);
  bool hasMoreText();
  void noteUnevenLine();

  Source& source_;
  std::string_view bytes_;
  size_t bodyAt_;  // where the binary rows start, or npos if the rows are text
  Words words_;    // the header, and the rows if they are text
  bool bigEndian_ = false;
  size_t at_ = 0;
  size_t rowAt_ = 0;
  uint64_t firstUnevenLine_ = 0;
  std::vector<PlyElement> elements_;
  std::vector<std::string> comments_;
  PlyRow row_;
};

}  // namespace ringlet::io

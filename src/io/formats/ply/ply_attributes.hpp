#pragma once

#include "groom/strands.hpp"
#include "io/formats/ply/ply_parse.hpp"

// Attributes as the properties of a PLY file's vertex and strand elements. A vector is NAME_x, NAME_y and so on, and a
// label is a line of the header: "comment label NAME TEXT". Bytes that a header cannot hold are written as %XX.
namespace ringlet::io {

// Widths and colours, which any element may have, under several names. Either may be empty.
struct PlyLook {
  std::vector<float> widths;
  std::vector<glm::vec3> colours;

  // Sets those that the attributes do not have yet.
  void moveInto(Attributes& attributes);
};

class PlyLookReader {
 public:
  explicit PlyLookReader(const PlyElement& element);

  void append(const PlyRow& row, size_t times, PlyLook& look) const;

 private:
  std::optional<size_t> width_, red_, green_, blue_;
  float toDiameter_;
  float white_ = 1;
};

// Collects the properties of an element that mean nothing else to Ringlet.
class PlyAttributeReader {
 public:
  PlyAttributeReader(const PlyElement& element, Per scope);

  void append(const PlyRow& row);

  // An attribute whose name is taken gets the element's before it, as in "vertex_id".
  void finish(std::span<const std::string> comments, Attributes& attributes, std::vector<std::string>& warnings);

 private:
  struct Column {
    size_t firstProperty;
    Attribute attribute;
    bool fits = true;  // false once an integer has not
  };

  std::string element_;
  std::vector<Column> columns_;
  bool hasTooMany_ = false;
};

// The strands must outlive it.
class PlyAttributeWriter {
 public:
  explicit PlyAttributeWriter(const Strands& strands);

  // Lines of the header.
  const std::string& comments() const { return comments_; }
  const std::string& properties(Per scope) const { return elements_[scope == Per::Point].properties; }

  // The bytes of all rows together.
  size_t size() const { return size_; }

  void appendRow(std::string& bytes, Per scope, size_t row) const {
    for (const Column& column : elements_[scope == Per::Point].columns) {
      bytes.append(column.bytes + row * column.size, column.size);
    }
  }

 private:
  struct Column {
    const char* bytes;
    size_t size;  // of one value
  };
  struct Element {
    std::string properties;
    std::vector<Column> columns;
  };

  template <class T>
  void add(Per scope, std::span<const T> values, std::string_view type, std::span<const std::string> names);
  void addColours(std::span<const glm::vec3> colours);
  void addNamed(const Attribute& attribute);

  std::string comments_;
  size_t size_ = 0;
  std::array<Element, 2> elements_;
  std::vector<glm::vec<3, uint8_t>> byteColours_;
};

}  // namespace ringlet::io

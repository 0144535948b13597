#pragma once

#include <glm/vec3.hpp>
#include <optional>
#include <streambuf>
#include <string>
#include <string_view>

#include "io/formats/nurbs.hpp"
#include "io/formats/obj/obj_materials.hpp"

namespace ringlet::io {

// OBJ text as people save it, served one plain statement at a time: continuations joined, comments gone, numbers
// checked and respelt. tinyobjloader reads bad numbers as 0 and counts no lines; reading through this, its callbacks
// can ask which line they are on. A malformed statement throws Error.
class ObjText : public std::streambuf {
 public:
  // `text` is from decodeText, and must outlive this.
  ObjText(std::string_view text, std::string name) : rest_(text), name_(std::move(name)) {}

  // Where the current statement starts, counted from 1.
  uint32_t line() const { return statementLine_; }
  // tinyobjloader has a callback for faces alone, so every element is served as one.
  enum class Element { Face, Polyline, Points, Curve };
  Element element() const { return element_; }
  // Of the current vertex. tinyobjloader's callback has no room for them.
  std::optional<glm::vec3> colour() const { return colour_; }
  float weight() const { return weight_; }
  // One for each Element::Curve so far. The last may still lack its parameters.
  std::span<const NurbsCurve> curves() const { return curves_; }
  // The line of the first free-form surface so far, or 0. They are not served.
  uint32_t firstSurface() const { return firstSurface_; }
  // The `mtllib` statements so far. They are not served either.
  std::span<const ObjLibrary> libraries() const { return libraries_; }
  size_t bytesLeft() const { return rest_.size(); }

  // Throws Error: "bob.obj:212: why".
  [[noreturn]] void fail(uint32_t line, std::string_view why) const;

 protected:
  int_type underflow() override;

 private:
  void takeLine();
  std::string_view takeWord();
  std::string_view takeContinuedWord();
  void rewriteStatement();
  void rewriteVertex();
  std::optional<float> takeNumber();
  void rewriteHint(std::string_view keyword, int axes);
  void rewriteElement(Element element);
  void rewriteFreeForm(std::string_view keyword);
  void appendCoordinate(std::string_view word);

  std::string_view rest_;   // the text after the current line
  std::string_view words_;  // what is left of the current line
  std::string name_;
  std::string statement_;
  std::vector<ObjLibrary> libraries_;
  uint32_t linesTaken_ = 0;
  uint32_t statementLine_ = 0;
  uint32_t firstSurface_ = 0;
  NurbsCurve nextCurve_;  // the basis and degree in force
  std::vector<NurbsCurve> curves_;
  bool isInCurve_ = false;
  Element element_ = Element::Face;
  float weight_ = 1;
  std::optional<glm::vec3> colour_;
};

}  // namespace ringlet::io

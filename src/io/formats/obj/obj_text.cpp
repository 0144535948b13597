#include "io/formats/obj/obj_text.hpp"

#include <fast_float/fast_float.h>
#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "io/bytes/text.hpp"
#include "io/bytes/words.hpp"
#include "ringlet/error.hpp"

namespace ringlet::io {
namespace {

bool parsesAsFloat(std::string_view word, float& value) {
  const auto [end, error] = fast_float::from_chars(word.data(), word.data() + word.size(), value);
  return error != std::errc::invalid_argument && end == word.data() + word.size();
}

bool parsesAsIndex(std::string_view word) {
  int index = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), index);
  return error == std::errc() && end == word.data() + word.size();
}

// Enough of a word to recognise it by, since a damaged file may have megabytes with no blank.
std::string quoted(std::string_view word) { return fmt::format("\"{:.40}\"", word); }

}  // namespace

void ObjText::fail(uint32_t line, std::string_view why) const {
  throw Error(fmt::format("{}:{}: {}", name_, line, why));
}

ObjText::int_type ObjText::underflow() {
  statement_.clear();
  while (statement_.empty()) {
    if (rest_.empty()) return traits_type::eof();
    takeLine();
    statementLine_ = linesTaken_;
    rewriteStatement();
  }
  statement_ += '\n';
  setg(statement_.data(), statement_.data(), statement_.data() + statement_.size());
  return traits_type::to_int_type(statement_.front());
}

void ObjText::takeLine() {
  words_ = io::takeLine(rest_);
  ++linesTaken_;
}

// Empty at the end of the line, or at a comment.
std::string_view ObjText::takeWord() {
  if (words_.starts_with('#')) words_ = {};
  return io::takeWord(words_);
}

// Only lists of numbers continue after a backslash. A comment or a name may end in one: a Windows folder does, and so
// do some characters of Shift JIS.
std::string_view ObjText::takeContinuedWord() {
  std::string_view word = takeWord();
  while (words_.empty() && word.ends_with('\\')) {
    word.remove_suffix(1);
    takeLine();
    if (!word.empty()) break;
    word = takeWord();
  }
  return word;
}

void ObjText::rewriteStatement() {
  const std::string_view keyword = takeWord();
  if (keyword == "v") {
    rewriteVertex();
  } else if (keyword == "vt" || keyword == "vn") {
    rewriteHint(keyword, keyword == "vt" ? 2 : 3);
  } else if (keyword == "f" || keyword == "l" || keyword == "p") {
    rewriteElement(keyword == "f" ? Element::Face : keyword == "l" ? Element::Polyline : Element::Points);
  } else if (keyword == "o" || keyword == "g" || keyword == "usemtl") {
    statement_.append(keyword).append(" ").append(nameIn(words_));
  } else if (keyword == "mtllib") {
    libraries_.push_back({std::string(words_), line()});
  } else {
    rewriteFreeForm(keyword);
  }
}

// A curve's basis and degree come before it, and its parameters after.
void ObjText::rewriteFreeForm(std::string_view keyword) {
  using enum NurbsCurve::Basis;
  if (keyword == "cstype") {
    std::string_view basis = takeWord();
    nextCurve_.isRational = basis == "rat";
    if (nextCurve_.isRational) basis = takeWord();
    nextCurve_.basis = basis == "bspline" ? BSpline : basis == "bezier" ? Bezier : Other;
  } else if (keyword == "deg") {
    nextCurve_.degree = static_cast<size_t>(std::clamp(takeNumber().value_or(0), 0.0f, 1e6f));
  } else if (keyword == "curv") {
    NurbsCurve curve = nextCurve_;
    curve.line = line();
    curve.from = takeNumber().value_or(0);
    curve.to = takeNumber().value_or(0);
    rewriteElement(Element::Curve);
    isInCurve_ = !statement_.empty();
    if (isInCurve_) curves_.push_back(std::move(curve));
  } else if (keyword == "parm" && isInCurve_ && takeWord() == "u") {
    while (const std::optional<float> parameter = takeNumber()) curves_.back().parameters.push_back(*parameter);
  } else if (keyword == "end" || keyword == "curv2" || keyword == "surf") {
    isInCurve_ = false;
    if (keyword == "surf" && firstSurface_ == 0) firstSurface_ = line();
  }
}

void ObjText::rewriteVertex() {
  statement_ += 'v';
  for (int axis = 0; axis < 3; ++axis) {
    const std::string_view word = takeContinuedWord();
    if (word.empty()) fail(line(), fmt::format("a vertex needs 3 coordinates, but this has {}", axis));
    appendCoordinate(word);
  }
  // Three more numbers are a colour. One alone is a weight, which only free-form curves use.
  const std::optional<float> first = takeNumber();
  const std::optional<float> second = takeNumber();
  const std::optional<float> third = takeNumber();
  colour_ = first && second && third ? std::optional(glm::vec3(*first, *second, *third)) : std::nullopt;
  weight_ = first && !second ? *first : 1;
}

// Nothing unless the next word is a finite number.
std::optional<float> ObjText::takeNumber() {
  const std::string_view word = takeContinuedWord();
  const std::optional<float> value = word.empty() ? std::nullopt : parseNumber<float>(word);
  return value && std::isfinite(*value) ? value : std::nullopt;
}

// UVs and normals are only hints, so a number that is missing or malformed is 0, and no reason to refuse the file.
void ObjText::rewriteHint(std::string_view keyword, int axes) {
  statement_ += keyword;
  for (int axis = 0; axis < axes; ++axis) {
    const std::string word = respellNumber(takeContinuedWord());
    float value = 0;
    statement_.append(" ").append(parsesAsFloat(word, value) && std::isfinite(value) ? word : "0");
  }
}

void ObjText::appendCoordinate(std::string_view word) {
  float value = 0;
  std::string respelt;
  if (!parsesAsFloat(word, value)) {
    respelt = respellNumber(word);
    if (!parsesAsFloat(respelt, value)) fail(line(), fmt::format("the coordinate {} is not a number", quoted(word)));
    word = respelt;
  }
  statement_ += ' ';
  statement_ += std::isfinite(value) ? word : "1e99";  // overflows a float, where "nan" would be read as 0
}

// Of v/vt/vn, a malformed UV or normal is served as 0, which names none.
void ObjText::rewriteElement(Element element) {
  element_ = element;
  statement_ += 'f';
  size_t count = 0;
  for (auto word = takeContinuedWord(); !word.empty(); word = takeContinuedWord(), ++count) {
    if (const size_t comment = word.find('#'); comment != std::string_view::npos) {
      word = word.substr(0, comment);
      words_ = {};
    }
    const std::string_view number = word.substr(0, word.find('/')).substr(word.starts_with('+') ? 1 : 0);
    if (!parsesAsIndex(number)) fail(line(), fmt::format("{} is not the number of a vertex", quoted(word)));
    statement_ += ' ';
    statement_ += number;
    for (int hint = 0; hint < 2 && word.find('/') != std::string_view::npos; ++hint) {
      word.remove_prefix(word.find('/') + 1);
      const std::string_view index = word.substr(0, word.find('/'));
      statement_.append("/").append(parsesAsIndex(index) ? index : "0");
    }
  }
  if (count == 0) statement_.clear();
}

}  // namespace ringlet::io

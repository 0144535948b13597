#include "io/words.hpp"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <cmath>

#include "io/text.hpp"

namespace ringlet::io {
namespace {

// The length of the blank at the front, or 0. Control characters and no-break spaces count.
size_t blankLength(std::string_view text) {
  return static_cast<unsigned char>(text.front()) <= ' ' ? 1 : text.starts_with("\xC2\xA0") ? 2 : 0;
}

template <class T>
bool parses(std::string_view word, T& value) {
  const auto [end, error] = fast_float::from_chars(word.data(), word.data() + word.size(), value);
  return error != std::errc::invalid_argument && end == word.data() + word.size();
}

}  // namespace

Words::Words(Source& source) : Words(source.rest(), source) {}

Words::Words(std::string_view bytes, Source& source) : source_(source), text_(decodeText(bytes)), rest_(text_) {}

bool Words::nextLine() {
  line_ = {};
  while (line_.empty() && !rest_.empty()) {
    line_ = rest_.substr(0, rest_.find('\n'));
    rest_.remove_prefix(std::min(line_.size() + 1, rest_.size()));
    if (++lineNumber_ % 65536 == 0) source_.report(text_.size() - rest_.size(), text_.size());
    skipBlanks();
  }
  return !line_.empty();
}

void Words::skipBlanks() {
  while (!line_.empty() && blankLength(line_) > 0) line_.remove_prefix(blankLength(line_));
  if (line_.starts_with('#')) line_ = {};
}

std::string_view Words::word() {
  size_t length = 0;
  while (length < line_.size() && blankLength(line_.substr(length)) == 0) ++length;
  const std::string_view word = line_.substr(0, length);
  line_.remove_prefix(length);
  skipBlanks();
  return word;
}

template <class T>
T Words::number() {
  const std::string_view text = word();
  if (text.empty())
    fail("{}", rest_.empty() ? "the file is cut short within this line" : "the line has too few numbers");
  T value = 0;
  if (!parses(text, value) && !parses(respellNumber(text), value)) fail("\"{:.40}\" is not a number", text);
  return value;
}
template float Words::number<float>();
template double Words::number<double>();

uint32_t Words::count() {
  const auto value = number<double>();
  if (!(value >= 0 && value <= UINT32_MAX) || value != std::floor(value)) fail("{} is not a count", value);
  return static_cast<uint32_t>(value);
}

void Words::endLine() {
  if (!line_.empty()) fail("the line should end before \"{:.40}\"", word());
}

}  // namespace ringlet::io

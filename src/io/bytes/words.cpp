#include "io/bytes/words.hpp"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <cmath>

#include "io/bytes/text.hpp"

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

void dropBlanks(std::string_view& text) {
  while (!text.empty() && blankLength(text) > 0) text.remove_prefix(blankLength(text));
}

}  // namespace

std::string_view takeLine(std::string_view& text) {
  std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  dropBlanks(line);
  while (!line.empty() && static_cast<unsigned char>(line.back()) <= ' ') line.remove_suffix(1);
  return line;
}

std::string_view takeWord(std::string_view& line) {
  dropBlanks(line);
  size_t length = 0;
  while (length < line.size() && blankLength(line.substr(length)) == 0) ++length;
  const std::string_view word = line.substr(0, length);
  line.remove_prefix(length);
  dropBlanks(line);
  return word;
}

template <class T>
std::optional<T> parseNumber(std::string_view word) {
  T value = 0;
  if (parses(word, value) || parses(respellNumber(word), value)) return value;
  return std::nullopt;
}
template std::optional<float> parseNumber(std::string_view);
template std::optional<double> parseNumber(std::string_view);

std::string nameIn(std::string_view line) {
  std::string name;
  for (std::string_view word = takeWord(line); !word.empty(); word = takeWord(line)) {
    if (word.starts_with('#') && (word.size() == 1 || word[1] < '0' || word[1] > '9')) break;
    name.append(name.empty() ? "" : " ").append(word);
  }
  return name;
}

std::string fileNameIn(std::string_view line) {
  line = line.substr(0, std::min(line.find(" # "), line.find("\t#")));
  line = takeLine(line);
  const bool isQuoted =
      line.size() > 1 && (line.front() == '"' || line.front() == '\'') && line.find(line.front(), 1) == line.size() - 1;
  return std::string(isQuoted ? line.substr(1, line.size() - 2) : line);
}

std::vector<std::string> fileNamesIn(std::string_view line, std::string_view extension) {
  std::vector<std::string> names;
  for (dropBlanks(line); !line.empty() && !line.starts_with('#');) {
    const std::string_view start = line;
    for (bool ended = false; !ended && !line.empty();) {
      const std::string word = lowerCase(std::string(takeWord(line)));
      ended = word.ends_with(extension) || word.ends_with('"');
    }
    names.push_back(fileNameIn(start.substr(0, start.size() - line.size())));
  }
  return names;
}

Words::Words(Source& source) : Words(source.rest(), source) {}

Words::Words(std::string_view bytes, Source& source) : source_(source), text_(decodeText(bytes)), rest_(text_) {}

bool Words::nextLine() {
  line_ = {};
  while (line_.empty() && !rest_.empty()) {
    line_ = takeLine(rest_);
    if (++lineNumber_ % 65536 == 0) source_.report(text_.size() - rest_.size(), text_.size());
    skipComment();
  }
  return !line_.empty();
}

void Words::skipComment() {
  if (line_.starts_with('#')) line_ = {};
}

std::string_view Words::word() {
  const std::string_view word = takeWord(line_);
  skipComment();
  return word;
}

template <class T>
T Words::number() {
  const std::string_view text = word();
  if (text.empty())
    fail("{}", rest_.empty() ? "the file is cut short within this line" : "the line has too few numbers");
  const std::optional<T> value = parseNumber<T>(text);
  if (!value) fail("\"{:.40}\" is not a number", text);
  return *value;
}
template float Words::number<float>();
template double Words::number<double>();

uint32_t Words::count() {
  const auto value = number<double>();
  if (!(value >= 0 && value <= UINT32_MAX) || value != std::floor(value)) fail("{} is not a count", value);
  return static_cast<uint32_t>(value);
}

}  // namespace ringlet::io

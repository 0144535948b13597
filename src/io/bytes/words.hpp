#pragma once

#include <optional>

#include "io/bytes/source.hpp"

namespace ringlet::io {

// These take from the front of decoded text. Control characters are blanks, since exporters leave NULs and DOS's
// end-of-file mark behind; so are the no-break spaces of text pasted from a web page.
std::string_view takeLine(std::string_view& text);  // without blanks at either end
std::string_view takeWord(std::string_view& line);  // and the blanks round it

// In any spelling that respellNumber knows. T is float or double.
template <class T>
std::optional<T> parseNumber(std::string_view word);

// The words of a line up to its comment, one space apart. 3ds Max's "Material #25" has no comment.
std::string nameIn(std::string_view line);
// A line as the name of one file, without its quotes or its comment.
std::string fileNameIn(std::string_view line);
// A line as the names of several files, each of which is in quotes or ends in the extension.
std::vector<std::string> fileNamesIn(std::string_view line, std::string_view extension);

// The rest of a text file, a line and then a word at a time. It is decoded as decodeText does, and numbers may have a
// plus sign or a decimal comma.
class Words {
 public:
  explicit Words(Source& source);
  // Of some bytes that come from the source, such as its header.
  Words(std::string_view bytes, Source& source);
  Words(const Words&) = delete;
  Words& operator=(const Words&) = delete;

  // Moves to the next line that has a word and is no # comment. False at the end of the text.
  bool nextLine();
  // The line's next word, or nothing at its end.
  std::string_view word();
  // What is left of the line, without taking it.
  std::string_view restOfLine() const { return line_; }
  void skipLine() { line_ = {}; }
  uint64_t lineNumber() const { return lineNumber_; }
  size_t bytesLeft() const { return rest_.size(); }

  // These throw Error if the line's next word is anything else. T is float or double.
  template <class T>
  T number();
  uint32_t count();

  // Throws Error: "bob.ply:212: why".
  template <class... Args>
  [[noreturn]] void fail(fmt::format_string<Args...> format, Args&&... args) const {
    throw Error(
        fmt::format("{}:{}: {}", source_.name(), lineNumber_, fmt::format(format, std::forward<Args>(args)...)));
  }

 private:
  void skipComment();

  Source& source_;
  std::string text_;
  std::string_view rest_;  // the text after the current line
  std::string_view line_;  // starts with a word, unless it is empty
  uint64_t lineNumber_ = 0;
};

}  // namespace ringlet::io

#include "io/bytes/text.hpp"

#include <fmt/core.h>
#include <utf8.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <iterator>

namespace ringlet::io {
namespace {

using namespace std::string_view_literals;

constexpr char32_t kReplacement = 0xFFFD;
constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

struct Encoding {
  size_t unitSize = 1;
  bool bigEndian = false;
};

Encoding detectEncoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return {4, false};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return {4, true};
  if (bytes.starts_with("\xFF\xFE")) return {2, false};
  if (bytes.starts_with("\xFE\xFF")) return {2, true};

  // With no mark, the zero bytes of ASCII characters give wide text away.
  const std::string_view sample = bytes.substr(0, 1024);
  std::array<size_t, 4> zeros{};
  for (size_t i = 0; i < sample.size(); ++i) zeros[i % 4] += sample[i] == '\0';
  const auto mostlyZero = [&](size_t column) { return zeros[column] * 8 > sample.size(); };
  if (mostlyZero(1) && mostlyZero(2)) return {4, mostlyZero(0)};
  if (mostlyZero(1) && mostlyZero(3)) return {2, false};
  if (mostlyZero(0) && mostlyZero(2)) return {2, true};
  return {};
}

// Code units of UTF-16 or UTF-32, in the machine's byte order.
std::u32string unitsOf(std::string_view bytes, Encoding encoding) {
  std::u32string units(bytes.size() / encoding.unitSize, 0);
  for (size_t i = 0; i < units.size() * encoding.unitSize; ++i) {
    const size_t place = i % encoding.unitSize;
    const size_t shift = 8 * (encoding.bigEndian ? encoding.unitSize - 1 - place : place);
    units[i / encoding.unitSize] |= char32_t{static_cast<uint8_t>(bytes[i])} << shift;
  }
  return units;
}

// What is no character, such as half of a surrogate pair, becomes the replacement character.
std::string fromWide(std::string_view bytes, Encoding encoding) {
  const std::u32string units = unitsOf(bytes, encoding);
  std::string text;
  text.reserve(units.size());
  const auto out = std::back_inserter(text);
  for (auto unit = units.begin(); unit != units.end(); ++unit) {
    const bool isPair = *unit >> 10 == 0xD800 >> 10 && unit + 1 != units.end() && unit[1] >> 10 == 0xDC00 >> 10;
    if (isPair) {
      utf8::utf16to8(unit, unit + 2, out);
      ++unit;
    } else {
      const bool isCharacter = *unit <= 0x10FFFF && *unit >> 11 != 0xD800 >> 11;
      utf8::append(isCharacter ? *unit : kReplacement, out);
    }
  }
  return text;
}

char32_t fromWindows1252(uint8_t byte) {
  constexpr std::u16string_view kFrom0x80 = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  static_assert(kFrom0x80.size() == 0x20);
  return byte < 0xA0 ? kFrom0x80[byte - 0x80] : byte;
}

// With \n for every line ending, and no byte-order mark anywhere, since files get joined.
std::string withPlainLines(std::string text) {
  if (text.find('\r') == std::string::npos && text.find(kUtf8Mark) == std::string::npos) return text;
  size_t size = 0;
  for (std::string_view rest = text; !rest.empty();) {
    if (rest.starts_with(kUtf8Mark)) {
      rest.remove_prefix(kUtf8Mark.size());
      continue;
    }
    const char first = rest.front();
    rest.remove_prefix(rest.starts_with("\r\r\n") ? 3
                       : rest.starts_with("\r\n") ? 2
                                                  : 1);  // CRLF may be converted twice
    text[size++] = first == '\r' ? '\n' : first;
  }
  text.resize(size);
  return text;
}

}  // namespace

std::string asUtf8(std::string_view bytes) {
  std::string text;
  text.reserve(bytes.size());
  for (auto first = bytes.begin(); first != bytes.end();) {
    // Skipping ASCII first is much faster than validating it.
    const auto wide = std::find_if(first, bytes.end(), [](char c) { return (c & 0x80) != 0; });
    const auto ascii = std::find_if(wide, bytes.end(), [](char c) { return (c & 0x80) == 0; });
    text.append(first, wide);
    for (first = wide; first != ascii;) {
      const auto invalid = utf8::find_invalid(first, ascii);
      text.append(first, invalid);
      first = invalid;
      if (first != ascii) utf8::append(fromWindows1252(static_cast<uint8_t>(*first++)), std::back_inserter(text));
    }
  }
  return text;
}

std::string decodeText(std::string_view bytes) {
  const Encoding encoding = detectEncoding(bytes);
  return withPlainLines(encoding.unitSize == 1 ? asUtf8(bytes) : fromWide(bytes, encoding));
}

std::string respellNumber(std::string_view word) {
  constexpr std::string_view kMinusSign = "\xE2\x88\x92";
  if (word.find(".#") != std::string_view::npos) return "nan";  // Visual C++ prints 1.#QNAN and -1.#IND
  word = word.substr(0, word.find('#'));                        // a comment with no space before it
  if (word.starts_with('+')) word.remove_prefix(1);
  if (word.ends_with(',')) word.remove_suffix(1);
  std::string plain(word);
  if (plain.starts_with(kMinusSign)) plain.replace(0, kMinusSign.size(), 1, '-');
  std::ranges::replace(plain, ',', '.');
  return plain;
}

std::string percentCode(char c) { return fmt::format("%{:02X}", static_cast<uint8_t>(c)); }

std::string percentEncoded(std::string_view text, bool (*isPlain)(char)) {
  std::string word;
  for (const char c : text) word += c != '%' && isPlain(c) ? std::string(1, c) : percentCode(c);
  return word;
}

std::string percentDecoded(std::string_view word) {
  std::string text;
  for (size_t i = 0; i < word.size(); ++i) {
    uint8_t byte = 0;
    const char* digits = word.data() + i + 1;
    const bool isCode =
        word[i] == '%' && i + 2 < word.size() && std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
    text += isCode ? static_cast<char>(byte) : word[i];
    if (isCode) i += 2;
  }
  return asUtf8(text);
}

std::string lowerCase(std::string text) {
  for (char& c : text) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return text;
}

}  // namespace ringlet::io

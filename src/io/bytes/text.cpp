#include "io/bytes/text.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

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

void appendUtf8(std::string& text, char32_t code) {
  if (code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) code = kReplacement;
  constexpr std::array<char32_t, 4> kLeads{0x00, 0xC0, 0xE0, 0xF0};
  const int trailing = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  text += static_cast<char>(kLeads[trailing] | code >> 6 * trailing);
  for (int i = trailing - 1; i >= 0; --i) text += static_cast<char>(0x80 | (code >> 6 * i & 0x3F));
}

std::string fromWide(std::string_view bytes, Encoding encoding) {
  const size_t count = bytes.size() / encoding.unitSize;
  const auto unit = [&](size_t index) {
    char32_t value = 0;
    for (size_t i = 0; i < encoding.unitSize; ++i) {
      const size_t byte = encoding.bigEndian ? i : encoding.unitSize - 1 - i;
      value = value << 8 | static_cast<uint8_t>(bytes[index * encoding.unitSize + byte]);
    }
    return value;
  };
  std::string text;
  text.reserve(count);
  for (size_t i = 0; i < count; ++i) {
    char32_t code = unit(i);
    const bool surrogatePair = code >> 10 == 0xD800 >> 10 && i + 1 < count && unit(i + 1) >> 10 == 0xDC00 >> 10;
    if (surrogatePair) code = 0x10000 + ((code & 0x3FF) << 10 | (unit(++i) & 0x3FF));
    appendUtf8(text, code);
  }
  return text;
}

// The length of the multi-byte character at the front, or 0 if it is not well-formed UTF-8 (Unicode, table 3-7).
size_t sequenceLength(std::string_view bytes) {
  const auto lead = static_cast<uint8_t>(bytes[0]);
  const auto length = static_cast<size_t>(std::countl_one(lead));
  if (lead < 0xC2 || lead > 0xF4 || length > bytes.size()) return 0;
  char32_t code = lead & (0x7F >> length);
  for (const char byte : bytes.substr(1, length - 1)) {
    if ((byte & 0xC0) != 0x80) return 0;
    code = code << 6 | (byte & 0x3F);
  }
  constexpr std::array<char32_t, 3> kSmallest{0x80, 0x800, 0x10000};
  return code >= kSmallest[length - 2] && code <= 0x10FFFF && (code < 0xD800 || code >= 0xE000) ? length : 0;
}

char32_t fromWindows1252(uint8_t byte) {
  constexpr std::u16string_view kFrom0x80 = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  static_assert(kFrom0x80.size() == 0x20);
  return byte < 0xA0 ? kFrom0x80[byte - 0x80] : byte;
}

// Appends the line ending or the character beyond ASCII at the front, and returns how many bytes it took up.
size_t appendSpecial(std::string& text, std::string_view bytes) {
  for (const std::string_view ending : {"\r\r\n"sv, "\r\n"sv, "\r"sv}) {  // the first is CRLF converted twice
    if (!bytes.starts_with(ending)) continue;
    text += '\n';
    return ending.size();
  }
  if (bytes.starts_with(kUtf8Mark)) return kUtf8Mark.size();  // anywhere, since files get joined
  if (const size_t length = sequenceLength(bytes); length > 0) {
    text += bytes.substr(0, length);
    return length;
  }
  appendUtf8(text, fromWindows1252(static_cast<uint8_t>(bytes.front())));
  return 1;
}

std::string fromNarrow(std::string_view bytes) {
  const auto isSpecial = [](char c) { return c == '\r' || (c & 0x80) != 0; };
  std::string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    const size_t plain = std::ranges::find_if(bytes, isSpecial) - bytes.begin();
    text += bytes.substr(0, plain);
    bytes.remove_prefix(plain);
    if (!bytes.empty()) bytes.remove_prefix(appendSpecial(text, bytes));
  }
  return text;
}

}  // namespace

std::string decodeText(std::string_view bytes) {
  const Encoding encoding = detectEncoding(bytes);
  return encoding.unitSize == 1 ? fromNarrow(bytes) : fromNarrow(fromWide(bytes, encoding));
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

std::string lowerCase(std::string text) {
  for (char& c : text) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return text;
}

}  // namespace ringlet::io

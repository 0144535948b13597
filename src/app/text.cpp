#include "app/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numeric>
#include <utility>

#include "io/bytes/text.hpp"

namespace ringlet {
namespace {

std::string_view trim(std::string_view text) {
  while (text.starts_with(' ')) text.remove_prefix(1);
  while (text.ends_with(' ')) text.remove_suffix(1);
  return text;
}

// Levenshtein's distance, one row at a time.
size_t editDistance(std::string_view a, std::string_view b) {
  std::vector<size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), size_t{0});
  for (const char letter : a) {
    size_t diagonal = row[0]++;
    for (size_t j = 1; j < row.size(); ++j) {
      const size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
      diagonal = std::exchange(row[j], std::min({replaced, row[j] + 1, row[j - 1] + 1}));
    }
  }
  return row.back();
}

}  // namespace

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  for (;;) {
    const size_t end = text.find(separator);
    pieces.push_back(trim(text.substr(0, end)));
    if (end == std::string_view::npos) return pieces;
    text.remove_prefix(end + 1);
  }
}

std::optional<std::vector<double>> parseNumbers(std::string_view text, char separator) {
  std::vector<double> numbers;
  for (std::string_view piece : split(text, separator)) {
    if (piece.starts_with('+')) piece.remove_prefix(1);
    double number = 0;
    const char* last = piece.data() + piece.size();
    const auto [end, error] = std::from_chars(piece.data(), last, number);
    if (error != std::errc{} || end != last || !std::isfinite(number)) return std::nullopt;
    numbers.push_back(number);
  }
  return numbers;
}

std::string_view nearest(std::string_view word, std::span<const std::string_view> candidates) {
  return *std::ranges::min_element(candidates, {}, [&](std::string_view other) { return editDistance(word, other); });
}

std::string listOf(std::span<const std::string_view> alternatives) {
  std::string list;
  for (size_t i = 0; i < alternatives.size(); ++i) {
    if (i > 0) list += i + 1 == alternatives.size() ? " or " : ", ";
    list += alternatives[i];
  }
  return list;
}

std::string counted(uint64_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string printable(std::string_view name) {
  const std::string text = io::decodeText(name);
  std::string shown;
  for (size_t i = 0; i < text.size(); ++i) {
    // UTF-8 spells the second set of control characters, U+0080 to U+009F, as 0xC2 and then the character's number.
    const bool secondSet = text[i] == '\xC2' && static_cast<unsigned char>(text[i + 1]) < 0xA0;
    if (secondSet) ++i;
    const auto byte = static_cast<unsigned char>(text[i]);
    shown += secondSet || byte < ' ' || byte == 0x7F ? fmt::format("\\x{:02x}", byte) : std::string(1, text[i]);
  }
  return shown;
}

}  // namespace ringlet

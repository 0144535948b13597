#include "import/glob.hpp"

#include <optional>

namespace ringlet {
namespace {

// One number for each character, in the order of their code points, with ASCII letters in lower case.
std::u32string foldedCharacters(std::string_view text) {
  std::u32string characters;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if ((byte & 0xC0u) == 0x80u && !characters.empty() && characters.back() >= 0xC0u) {
      characters.back() = characters.back() << 8u | byte;
    } else {
      characters.push_back(c >= 'A' && c <= 'Z' ? byte - 'A' + 'a' : byte);
    }
  }
  return characters;
}

bool isInSet(std::u32string_view set, char32_t character) {
  for (size_t i = 0; i < set.size(); ++i) {
    const char32_t first = set[i];
    if (i + 2 < set.size() && set[i + 1] == '-') i += 2;
    if (character >= first && character <= set[i]) return true;
  }
  return false;
}

// The length of the pattern's first element, if the character fits it.
std::optional<size_t> fittingElement(std::u32string_view pattern, char32_t character) {
  const auto lengthIf = [](bool fits, size_t length) { return fits ? std::optional(length) : std::nullopt; };
  if (pattern.empty()) return std::nullopt;
  if (pattern[0] == '\\' && pattern.size() > 1) return lengthIf(pattern[1] == character, 2);
  if (pattern[0] == '[') {
    const size_t first = pattern.starts_with(U"[!") ? 2 : 1;
    if (const size_t end = pattern.find(']', first + 1); end != std::u32string_view::npos) {
      return lengthIf(isInSet(pattern.substr(first, end - first), character) == (first == 1), end + 1);
    }
  }
  return lengthIf(pattern[0] == '?' || pattern[0] == character, 1);
}

}  // namespace

bool matchesGlob(std::string_view pattern, std::string_view name) {
  const std::u32string elements = foldedCharacters(pattern), characters = foldedCharacters(name);
  // Only the last star is ever given more to swallow, which keeps the cost quadratic at worst.
  std::optional<std::pair<size_t, size_t>> afterStar;
  size_t element = 0, character = 0;
  while (character < characters.size()) {
    const std::u32string_view rest = std::u32string_view(elements).substr(element);
    if (rest.starts_with('*')) {
      afterStar = {++element, character};
    } else if (const auto length = fittingElement(rest, characters[character])) {
      element += *length;
      ++character;
    } else if (afterStar) {
      element = afterStar->first;
      character = ++afterStar->second;
    } else {
      return false;
    }
  }
  return elements.find_first_not_of('*', element) == std::u32string::npos;
}

std::string globFor(std::string_view name) {
  std::string pattern;
  for (const char c : name) {
    if (c == '*' || c == '?' || c == '[' || c == '\\') pattern += '\\';
    pattern += c;
  }
  return pattern;
}

}  // namespace ringlet

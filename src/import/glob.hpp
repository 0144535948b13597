#pragma once

#include <string>
#include <string_view>

namespace ringlet {

// Whether a whole name fits a pattern of *, ?, [abc], [a-c] and [!abc], in which a backslash makes the next character
// plain. Both are UTF-8. The case of ASCII letters is ignored.
bool matchesGlob(std::string_view pattern, std::string_view name);

// The pattern that fits this name alone.
std::string globFor(std::string_view name);

}  // namespace ringlet

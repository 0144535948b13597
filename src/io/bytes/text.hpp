#pragma once

#include <string>
#include <string_view>

namespace ringlet::io {

// Text as people save it, as UTF-8 with \n line endings and no byte-order mark. Reads UTF-8, and UTF-16 or UTF-32 in
// either byte order, marked or not. Other bytes are taken as asUtf8 takes them.
std::string decodeText(std::string_view bytes);

// A byte that is not UTF-8 is taken as Windows-1252: a name in another code page comes out misspelt, but distinct and
// valid.
std::string asUtf8(std::string_view bytes);

// A number as a locale or a word processor may spell it, in C's spelling.
std::string respellNumber(std::string_view word);

// A byte as %XX; text with that for each % and each byte that is not plain; and the text again.
std::string percentCode(char c);
std::string percentEncoded(std::string_view text, bool (*isPlain)(char));
std::string percentDecoded(std::string_view word);

// With A to Z in lower case, whatever the locale.
std::string lowerCase(std::string text);

}  // namespace ringlet::io

#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// Reading what users type, and wording what they are shown.
namespace ringlet {

// The pieces between separators, without the spaces round them. Never empty.
std::vector<std::string_view> split(std::string_view text, char separator);

// Nothing unless every piece is a finite number.
std::optional<std::vector<double>> parseNumbers(std::string_view text, char separator);

// The candidate that the fewest slips of the finger would turn into `word`. There must be at least one.
std::string_view nearest(std::string_view word, std::span<const std::string_view> candidates);

// "a, b or c"
std::string listOf(std::span<const std::string_view> alternatives);

// "1 strand", "2 strands"
std::string counted(uint64_t count, std::string_view noun);

// A name from a file as valid UTF-8 on one line, with an escape such as \x1b for each character that a terminal obeys.
std::string printable(std::string_view name);

}  // namespace ringlet

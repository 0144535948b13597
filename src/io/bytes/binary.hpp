#pragma once

#include <algorithm>
#include <array>
#include <cstring>

#include "groom/strands.hpp"
#include "io/bytes/source.hpp"

// What the binary formats share.
namespace ringlet::io {

// The number that lies at `bytes`, however it is aligned.
template <class T>
T load(const char* bytes, bool bigEndian = false) {
  std::array<char, sizeof(T)> copy{};
  std::memcpy(copy.data(), bytes, sizeof(T));
  if (bigEndian) std::ranges::reverse(copy);
  return std::bit_cast<T>(copy);
}

template <class T>
void store(std::string& bytes, const T& value) {
  bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
}

// Strands::starts for strands that are all as long. The caller has checked the counts against the file's size.
std::vector<uint32_t> evenStarts(const Source& source, uint64_t strands, uint64_t pointsPerStrand);

// Reads `count` points of so many floats each, xyz first.
void appendPoints(Source& source, uint64_t count, uint32_t floatsPerPoint, std::vector<glm::vec3>& points);

// Reads one more strand, whose count was the four bytes before. Throws Error with its place if that cannot be right.
void appendStrand(Source& source, int64_t count, uint32_t floatsPerPoint, Strands& strands);

}  // namespace ringlet::io

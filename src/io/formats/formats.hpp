#pragma once

#include <span>

#include "groom/strands.hpp"
#include "io/bytes/source.hpp"
#include "ringlet/files.hpp"

namespace ringlet::io {

struct Encoded {
  std::string bytes;
  std::vector<std::string> warnings;
};

// One file format. A new one is a file of these functions and a row in formats.cpp. Any may be null.
// Warnings, and a writer's errors, leave the file's name for the caller to add.
struct Format {
  std::string_view extension;                  // in lower case, with no dot; also the format's name
  bool (*recognises)(std::string_view start);  // from the first few kilobytes
  Reading (*read)(Source&, const ReadOptions&);
  Mesh (*readMesh)(Source&);
  Encoded (*write)(const Strands&, const WriteOptions&);
  bool (*addsUp)(Source&) = nullptr;  // recognises a format that has only counts, by peeking at them
  void (*stream)(std::ostream&, const StrandFrames&, const WriteOptions&) = nullptr;  // writes frames as they come
};

// With their dots: of the formats that hair is read from, that solids are read from, and that strands are written to.
std::vector<std::string> hairExtensions();
std::vector<std::string> meshExtensions();
std::vector<std::string> writtenExtensions();

// By content, then by extension. Throws Error if neither tells.
const Format& formatToRead(Source& source);

// By extension. Throws UsageError if no writer has it.
const Format& formatToWrite(const std::filesystem::path& path);

}  // namespace ringlet::io

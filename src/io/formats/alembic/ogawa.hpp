#pragma once

#include "io/bytes/source.hpp"

// Ogawa, the container of an Alembic file: a tree of groups, whose leaves are blocks of data.
namespace ringlet::io::abc {

constexpr std::string_view kOgawaMagic = "Ogawa";

// Where a group's child lies in the file, with this bit set if it is data. Either kind is empty at byte 0.
using Link = uint64_t;
constexpr Link kDataBit = uint64_t{1} << 63;

// Some bytes that are known to lie within the file.
struct Extent {
  uint64_t start = 0, size = 0;
};

// These check every place and count against the file's size, and throw Error.
Link rootOf(Source& source);
std::vector<Link> childrenOf(Source& source, Link group);
Link childOf(Source& source, Link group, uint64_t index);
Extent extentOf(Source& source, Link data);
std::string bytesAt(Source& source, Extent extent);

}  // namespace ringlet::io::abc

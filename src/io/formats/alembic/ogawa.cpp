#include "io/formats/alembic/ogawa.hpp"

namespace ringlet::io::abc {
namespace {

// Groups and data both start with a count. This reads it, and leaves the source at the first item.
uint64_t countAt(Source& source, uint64_t place, uint64_t itemSize, std::string_view kind, std::string_view items) {
  if (place == 0) return 0;
  if (place > source.size() - sizeof(uint64_t)) {
    source.fail("the file is cut short or damaged: {} is said to lie at byte {}, but the file has {}", kind, place,
                source.size());
  }
  source.seek(place);
  const auto count = source.read<uint64_t>();
  if (count > source.remaining() / itemSize) {
    source.fail("the file is cut short or damaged: {} at byte {} claims {} {}, but only {} bytes remain", kind, place,
                count, items, source.remaining());
  }
  return count;
}

uint64_t childCountOf(Source& source, Link group) {
  if (group & kDataBit) source.fail("the file is damaged: byte {} should start a group, not data", group & ~kDataBit);
  return countAt(source, group, sizeof(Link), "a group", "children");
}

}  // namespace

Link rootOf(Source& source) {
  constexpr size_t kHeaderSize = 16;
  source.seek(0);
  const std::string header = source.peek(kHeaderSize);
  if (header.starts_with("\x89HDF")) {
    source.fail(
        "this is HDF5, in which Alembic files were written before 2013, and Ringlet reads only Ogawa; convert it with "
        "Alembic's `abcconvert -toOgawa OLD.abc NEW.abc`, or export it again as Ogawa");
  }
  if (!header.starts_with(kOgawaMagic)) source.fail("not an Alembic file: it does not start with Ogawa");
  if (header.size() < kHeaderSize) source.fail("the file is cut short within its 16-byte header");
  if (header[kOgawaMagic.size()] == 0) source.fail("the file is unfinished: its writer has not closed it");
  source.skip(kHeaderSize - sizeof(Link));
  return source.read<Link>();
}

std::vector<Link> childrenOf(Source& source, Link group) {
  std::vector<Link> children(childCountOf(source, group));
  source.copyTo(children.data(), children.size() * sizeof(Link));
  return children;
}

Link childOf(Source& source, Link group, uint64_t index) {
  if (const uint64_t count = childCountOf(source, group); index >= count) {
    source.fail("the file is damaged: child {} of the group at byte {} is needed, but it has {}", index, group, count);
  }
  source.skip(index * sizeof(Link));
  return source.read<Link>();
}

Extent extentOf(Source& source, Link data) {
  if (!(data & kDataBit)) source.fail("the file is damaged: byte {} should start data, not a group", data);
  const uint64_t place = data & ~kDataBit, size = countAt(source, place, 1, "data", "bytes");
  return {place + sizeof size, size};
}

std::string bytesAt(Source& source, Extent extent) {
  std::string bytes(extent.size, '\0');
  source.seek(extent.start);
  source.copyTo(bytes.data(), bytes.size());
  return bytes;
}

}  // namespace ringlet::io::abc

#include "io/formats/alembic/archive_writer.hpp"

#include <algorithm>

#include "io/bytes/binary.hpp"

namespace ringlet::io::abc {
namespace {

constexpr uint32_t kLibraryVersion = 10800;  // that of Alembic 1.8, whose layout this is

// Readers only compare digests, to tell whether two samples are the same, so any good hash will do.
std::array<uint64_t, 2> digestOf(std::string_view bytes) {
  const std::hash<std::string_view> hash;
  return {hash(bytes.substr(0, bytes.size() / 2)), hash(bytes.substr(bytes.size() / 2)) + bytes.size()};
}

void storeText(std::string& bytes, const std::string& text) {
  store(bytes, static_cast<uint32_t>(text.size()));
  bytes += text;
}

// Every integer takes four bytes, and all metadata is inline.
void storeHeader(std::string& bytes, const PropertyToWrite& property) {
  const Property& p = property.header;
  uint32_t word = static_cast<uint32_t>(p.kind) | 2 << header::kWidthShift | kInlineMetadata << header::kMetadataShift;
  const bool hasSamples = p.kind != Property::Kind::Compound;
  if (hasSamples) {
    word |= static_cast<uint32_t>(p.pod) << header::kPodShift | p.extent << header::kExtentShift |
            (p.sampling != 0 ? header::kHasSampling : 0) | (property.sameLengths ? header::kSameLengths : 0) |
            (p.changes() ? header::kHasChanges : header::kConstant);
  }
  store(bytes, word);
  if (hasSamples) store(bytes, p.samples);
  if (p.changes()) store(bytes, std::array{p.firstChanged, p.lastChanged});
  if (p.sampling != 0) store(bytes, p.sampling);
  storeText(bytes, p.name);
  storeText(bytes, p.metadata);
}

template <class T>
std::string_view viewOf(const T& value) {
  return {reinterpret_cast<const char*>(&value), sizeof value};
}

}  // namespace

PropertyToWrite& PropertyToWrite::child(Property wanted) {
  const auto found = std::ranges::find_if(children, [&](const auto& each) { return each.header.name == wanted.name; });
  return found != children.end() ? *found : children.emplace_back(PropertyToWrite{.header = std::move(wanted)});
}

ArchiveWriter::ArchiveWriter(std::ostream& stream) : stream_(stream) {
  constexpr std::array<char, 16> kUnfinished{'O', 'g', 'a', 'w', 'a', 0, 0, 1};
  stream_.write(kUnfinished.data(), kUnfinished.size());
  size_ = kUnfinished.size();
}

Link ArchiveWriter::put(uint64_t count, std::initializer_list<std::string_view> parts) {
  if (count == 0) return 0;
  const Link place = size_;
  stream_ << viewOf(count);
  size_ += sizeof count;
  for (const std::string_view part : parts) {
    stream_ << part;
    size_ += part.size();
  }
  return place;
}

Link ArchiveWriter::putData(std::string_view bytes, std::string_view more) {
  return put(bytes.size() + more.size(), {bytes, more}) | kDataBit;
}

Link ArchiveWriter::putGroup(const std::vector<Link>& links) {
  return put(links.size(), {{reinterpret_cast<const char*>(links.data()), links.size() * sizeof(Link)}});
}

void ArchiveWriter::repeatSample(PropertyToWrite& property) {
  ++property.header.samples;
  property.links.push_back(property.links.back());
  if (!property.textCounts.empty()) property.textCounts.push_back(property.textCounts.back());
}

void ArchiveWriter::addSample(PropertyToWrite& property, std::string_view bytes) {
  const std::array<uint64_t, 2> digest = digestOf(bytes);
  if (property.header.samples > 0 && digest == property.lastDigest) return repeatSample(property);
  const uint32_t index = property.header.samples++;
  if (property.header.pod == Pod::String) property.textCounts.push_back(std::ranges::count(bytes, '\0'));
  property.links.push_back(putData(viewOf(digest), bytes));
  property.lastDigest = digest;
  property.sameLengths &= std::exchange(property.lastSize, bytes.size()) == bytes.size() || index == 0;
  if (!property.header.changes()) property.header.firstChanged = index;
  property.header.lastChanged = index;
}

Link ArchiveWriter::putProperty(const PropertyToWrite& property) {
  const Property& p = property.header;
  std::vector<Link> links;
  for (uint32_t i = 0; i < p.samples && i <= p.lastChanged; i = std::max(i + 1, p.firstChanged)) {
    links.push_back(property.links[i]);
    if (p.kind != Property::Kind::Array) continue;
    // The size of an array of numbers tells how many it holds, but that of texts does not.
    links.push_back(p.pod == Pod::String ? putData(viewOf(property.textCounts[i])) : kDataBit);
  }
  std::string headers;
  for (const PropertyToWrite& child : property.children) {
    links.push_back(putProperty(child));
    storeHeader(headers, child);
  }
  if (!headers.empty()) links.push_back(putData(headers));
  return putGroup(links);
}

Link ArchiveWriter::putObject(const ObjectToWrite& object) {
  std::vector<Link> links{putProperty(object.properties)};
  std::string headers;
  for (const ObjectToWrite& child : object.children) {
    links.push_back(putObject(child));
    storeText(headers, child.name);
    store(headers, static_cast<uint8_t>(kInlineMetadata));
    storeText(headers, child.metadata);
  }
  // Programs tell repeated objects by these two hashes, so no two objects may have the same.
  const std::array<uint64_t, 4> hashes{size_, 0, size_, 1};
  static_assert(sizeof hashes == kHashesSize);
  links.push_back(putData(headers, viewOf(hashes)));
  return putGroup(links);
}

void ArchiveWriter::finish(const ObjectToWrite& top, const std::string& metadata, const TimeSampling& sampling,
                           uint32_t samples) {
  std::string samplings;
  for (const auto& [each, count] : {std::pair(TimeSampling{}, 1U), std::pair(sampling, samples)}) {
    store(samplings, count);
    store(samplings, each.cycle);
    store(samplings, static_cast<uint32_t>(each.times.size()));
    for (const double time : each.times) store(samplings, time);
  }
  const Link root = putGroup({putData(viewOf(uint32_t{0})), putData(viewOf(kLibraryVersion)), putObject(top),
                              putData(metadata), putData(samplings), kDataBit});
  stream_.seekp(kOgawaMagic.size());
  stream_ << std::string_view("\xff\0\1", 3) << viewOf(root);
}

}  // namespace ringlet::io::abc

#include "io/formats/alembic/archive.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace ringlet::io::abc {
namespace {

// Takes numbers and texts from the front of one block of data.
class Fields {
 public:
  Fields(Source& source, Extent extent) : source_(source), start_(extent.start), bytes_(bytesAt(source, extent)) {}

  size_t left() const { return bytes_.size() - taken_; }
  uint64_t place() const { return start_ + taken_; }

  std::string text(size_t size) {
    if (size > left()) {
      source_.fail("the file is damaged: a header needs {} bytes at byte {}, but has {}", size, place(), left());
    }
    taken_ += size;
    return bytes_.substr(taken_ - size, size);
  }

  template <class T = uint32_t>
  T number(size_t size = sizeof(T)) {
    T value = 0;
    std::memcpy(&value, text(size).data(), size);
    return value;
  }

 private:
  Source& source_;
  uint64_t start_;
  std::string bytes_;
  size_t taken_ = 0;
};

class ArchiveReader {
 public:
  explicit ArchiveReader(Source& source) : source_(source), unread_(source.size()) {}

  Archive read() {
    enum { kTop = 2, kMetadata, kSamplings, kMetadataTable, kChildren };
    const Link root = rootOf(source_);
    const std::vector<Link> links = enter(root);
    if (links.size() < kChildren) source_.fail("not an Alembic file: its root has {} children, not 6", links.size());
    archive_.metadata = bytesAt(source_, extentOf(source_, links[kMetadata]));
    for (Fields fields = fieldsOf(links[kSamplings]); fields.left() > 0;) readSampling(fields);
    if (archive_.samplings.empty()) archive_.samplings.emplace_back();
    for (Fields fields = fieldsOf(links[kMetadataTable]); fields.left() > 0 && table_.size() < kInlineMetadata;) {
      table_.push_back(fields.text(fields.number(1)));
    }
    readObject(links[kTop], archive_.top);
    return std::move(archive_);
  }

 private:
  // No two objects of a sound file share a group or a header, so together these are smaller than the file.
  void spend(uint64_t bytes, uint64_t place) {
    if (bytes > unread_) source_.fail("the file is damaged: many objects share what lies at byte {}", place);
    unread_ -= bytes;
  }

  Fields fieldsOf(Link data) {
    const Extent extent = extentOf(source_, data);
    spend(extent.size, extent.start);
    return {source_, extent};
  }

  // The caller pops `ancestors_` when it has read the children.
  std::vector<Link> enter(Link group) {
    constexpr size_t kDeepest = 256;
    if (group != 0 && std::ranges::count(ancestors_, group) > 0) {
      source_.fail("the file is damaged: the group at byte {} holds itself, in a cycle", group);
    }
    if (ancestors_.size() == kDeepest) source_.fail("objects are nested over {} deep at byte {}", kDeepest, group);
    ancestors_.push_back(group);
    std::vector<Link> links = childrenOf(source_, group);
    spend(links.size() * sizeof(Link), group);
    return links;
  }

  void readSampling(Fields& fields) {
    const uint64_t place = fields.place();
    fields.number();  // the most samples that any property has
    TimeSampling sampling{.cycle = fields.number<double>(), .times = {}};
    for (uint32_t left = fields.number(); left > 0; --left) sampling.times.push_back(fields.number<double>());
    const auto isTime = [](double seconds) { return std::abs(seconds) < 1e12; };
    if (sampling.times.empty() || !std::ranges::all_of(sampling.times, isTime) || !(sampling.cycle > 0)) {
      source_.fail("the file is damaged: the time sampling at byte {} has no valid times", place);
    }
    if (!isTime(sampling.cycle)) sampling.cycle = 0;  // a huge cycle marks a plain list of times
    archive_.samplings.push_back(std::move(sampling));
  }

  std::string metadataOf(uint32_t number, Fields& fields, size_t width) const {
    if (number == kInlineMetadata) return fields.text(fields.number(width));
    if (number >= table_.size()) {
      source_.fail("the file is damaged: the header before byte {} uses metadata {}, but the file has {}",
                   fields.place(), number, table_.size() - 1);
    }
    return table_[number];
  }

  void readSampleCounts(Property& property, uint32_t word, Fields& fields, size_t width) const {
    property.samples = fields.number(width);
    if (word & header::kHasChanges) {
      property.firstChanged = fields.number(width);
      property.lastChanged = fields.number(width);
    } else if (!(word & header::kConstant) && property.samples > 1) {
      property.firstChanged = 1;
      property.lastChanged = property.samples - 1;
    }
    if (word & header::kHasSampling) property.sampling = fields.number(width);
    if (property.sampling >= archive_.samplings.size() || property.firstChanged > property.lastChanged ||
        property.pod > Pod::WideString) {
      source_.fail("the file is damaged: the property before byte {} has no valid type or times", fields.place());
    }
  }

  Property readHeader(Fields& fields) const {
    const uint32_t word = fields.number();
    const size_t width = std::min(1U << (word >> header::kWidthShift & 3), 4U);
    Property property{.kind = static_cast<Property::Kind>(std::min(word & header::kKindMask, 2U)),
                      .pod = static_cast<Pod>(word >> header::kPodShift & 15),
                      .extent = word >> header::kExtentShift & 255};
    if (property.kind != Property::Kind::Compound) readSampleCounts(property, word, fields, width);
    property.name = fields.text(fields.number(width));
    property.metadata = metadataOf(word >> header::kMetadataShift & 255, fields, width);
    return property;
  }

  Link linkTo(const std::string& name, const std::vector<Link>& links, size_t index) const {
    if (index + 1 >= links.size()) {
      source_.fail("the file is damaged: the group at byte {} lacks its child '{:.100}'", ancestors_.back(), name);
    }
    return links[index];
  }

  void readCompound(Link group, Property& compound) {
    const std::vector<Link> links = enter(group);
    for (Fields fields = fieldsOf(links.empty() ? kDataBit : links.back()); fields.left() > 0;) {
      Property& child = compound.children.emplace_back(readHeader(fields));
      child.group = linkTo(child.name, links, compound.children.size() - 1);
      if (child.kind == Property::Kind::Compound) readCompound(child.group, child);
    }
    ancestors_.pop_back();
  }

  void readObject(Link group, Object& object) {
    const std::vector<Link> links = enter(group);
    if (!links.empty() && !(links.front() & kDataBit)) readCompound(links.front(), object.properties);
    for (Fields fields = fieldsOf(links.size() < 2 ? kDataBit : links.back()); fields.left() > kHashesSize;) {
      Object& child = object.children.emplace_back();
      child.name = fields.text(fields.number());
      child.metadata = metadataOf(fields.number(1), fields, sizeof(uint32_t));
      readObject(linkTo(child.name, links, object.children.size()), child);
    }
    ancestors_.pop_back();
  }

  Source& source_;
  uint64_t unread_;
  std::vector<Link> ancestors_;
  std::vector<std::string> table_{""};
  Archive archive_;
};

}  // namespace

double TimeSampling::timeOf(uint32_t sample) const {
  if (cycle == 0) return times[std::min<size_t>(sample, times.size() - 1)];
  const size_t cycles = sample / times.size();
  return times[sample % times.size()] + static_cast<double>(cycles) * cycle;
}

const Property* Property::find(std::string_view childName) const {
  const auto found = std::ranges::find(children, childName, &Property::name);
  return found != children.end() && (found->kind == Kind::Compound || found->samples > 0) ? &*found : nullptr;
}

Archive readArchive(Source& source) { return ArchiveReader(source).read(); }

std::string_view valueOf(std::string_view metadata, std::string_view key) {
  for (size_t first = 0, end = 0; first < metadata.size(); first = end + 1) {
    end = std::min(metadata.find(';', first), metadata.size());
    const std::string_view entry = metadata.substr(first, end - first);
    if (entry.starts_with(key) && entry.substr(key.size()).starts_with('=')) return entry.substr(key.size() + 1);
  }
  return {};
}

}  // namespace ringlet::io::abc

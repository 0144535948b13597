#pragma once

#include <array>
#include <list>
#include <ostream>

#include "io/formats/alembic/archive.hpp"

// Writes an Alembic file front to back: samples as they come, and the tree that finds them at the end.
namespace ringlet::io::abc {

struct PropertyToWrite {
  // Its children stay empty, and `samples` and the range of changes are kept up by ArchiveWriter::addSample.
  Property header;
  std::list<PropertyToWrite> children;

  std::vector<Link> links;           // of each sample
  std::vector<uint64_t> textCounts;  // likewise, if they are texts
  std::array<uint64_t, 2> lastDigest{};
  uint64_t lastSize = 0;
  bool sameLengths = true;

  // The child of that name, which is added if it is new.
  PropertyToWrite& child(Property wanted);
  PropertyToWrite& compound(std::string name, std::string metadata = {}) {
    return child({.name = std::move(name), .metadata = std::move(metadata)});
  }
};

struct ObjectToWrite {
  std::string name, metadata;
  PropertyToWrite properties;
  std::list<ObjectToWrite> children;
};

class ArchiveWriter {
 public:
  // The stream must be able to seek. The caller checks its state.
  explicit ArchiveWriter(std::ostream& stream);

  // A sample that is the same as the one before takes no room.
  void addSample(PropertyToWrite& property, std::string_view bytes);
  static void repeatSample(PropertyToWrite& property);

  // `sampling` is number 1. Number 0 is always one sample a second, from time 0.
  void finish(const ObjectToWrite& top, const std::string& metadata, const TimeSampling& sampling, uint32_t samples);

 private:
  Link put(uint64_t count, std::initializer_list<std::string_view> parts);
  Link putData(std::string_view bytes, std::string_view more = {});
  Link putGroup(const std::vector<Link>& links);
  Link putProperty(const PropertyToWrite& property);
  Link putObject(const ObjectToWrite& object);

  std::ostream& stream_;
  uint64_t size_ = 0;
};

}  // namespace ringlet::io::abc

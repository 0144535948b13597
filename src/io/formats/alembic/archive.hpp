#pragma once

#include "io/formats/alembic/ogawa.hpp"

// The objects and properties of an Alembic file, without their samples.
namespace ringlet::io::abc {

// The types of plain data, in the order of their numbers in a file.
enum class Pod : uint8_t { Bool, U8, I8, U16, I16, U32, I32, U64, I64, F16, F32, F64, String, WideString };

// The fields of the word that starts a property's header.
namespace header {
constexpr uint32_t kKindMask = 3, kWidthShift = 2, kPodShift = 4, kExtentShift = 12, kMetadataShift = 20;
constexpr uint32_t kHasSampling = 1 << 8, kHasChanges = 1 << 9, kSameLengths = 1 << 10, kConstant = 1 << 11;
}  // namespace header

constexpr uint32_t kInlineMetadata = 255;  // in place of a number in the file's table of metadata
constexpr size_t kDigestSize = 16;         // before each sample
constexpr size_t kHashesSize = 32;         // after the headers of an object's children

struct TimeSampling {
  double cycle = 1;  // seconds after which the times repeat
  std::vector<double> times{0};

  double timeOf(uint32_t sample) const;
};

struct Property {
  enum class Kind { Compound, Scalar, Array };

  std::string name, metadata;
  Kind kind = Kind::Compound;
  std::vector<Property> children;

  Pod pod = Pod::F32;
  uint32_t extent = 1;  // numbers in each value
  uint32_t samples = 0;
  uint32_t firstChanged = 0, lastChanged = 0;  // only the first sample, and these and those between, are stored
  uint32_t sampling = 0;                       // a place in Archive::samplings
  Link group = 0;

  // A child that is a compound or has samples; or null.
  const Property* find(std::string_view childName) const;
  bool changes() const { return lastChanged > 0; }
};

struct Object {
  std::string name, metadata;
  Property properties;
  std::vector<Object> children;
};

struct Archive {
  std::string metadata;
  std::vector<TimeSampling> samplings;
  Object top;
};

// Throws Error for a damaged file, in time and memory that are in proportion to its size.
Archive readArchive(Source& source);

// Metadata is "key=value;key=value". Empty if the key is not there.
std::string_view valueOf(std::string_view metadata, std::string_view key);

}  // namespace ringlet::io::abc

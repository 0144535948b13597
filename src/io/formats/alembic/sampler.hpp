#pragma once

#include <optional>

#include "io/formats/alembic/archive.hpp"
#include "ringlet/attributes.hpp"

namespace ringlet::io::abc {

// The two samples on either side of a time.
struct Bracket {
  uint32_t before = 0, after = 0;
  double share = 0;  // of the way from one to the other; 0 if they are the same, or hold the same values
};

// Reads properties as they are at one time. Every function throws Error for a damaged sample.
struct Sampler {
  Source& source;
  const Archive& archive;
  double time;  // on the file's own clock

  Bracket bracketOf(const Property& property) const;

  // A sample's numbers, whatever type the file has for them. T is int32_t, float, double or a vector of floats.
  template <class T>
  std::vector<T> read(const Property& property, uint32_t sample) const;

  // The latest sample of a compound's child. Empty if there is no such child.
  template <class T>
  std::vector<T> read(const Property& compound, std::string_view name) const {
    const Property* child = compound.find(name);
    return child ? read<T>(*child, bracketOf(*child).before) : std::vector<T>();
  }

  std::vector<std::string> readTexts(const Property& compound, std::string_view name) const;

  // A geometry's points, blended between two samples if those have the same `topology`.
  std::vector<glm::vec3> readPoints(const Property& geometry, std::string_view topology) const;

  // A geometry parameter, with any indices resolved and its scope still to be told. Texts become labelled integers.
  // Nothing if it is empty, or of a type that no attribute has.
  std::optional<Attribute> readParameter(const Property& compound, std::string_view name) const;
};

}  // namespace ringlet::io::abc

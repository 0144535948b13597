#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>

#include <glm/mat4x4.hpp>
#include <memory>

#include "ringlet/files.hpp"

// Between NumPy's arrays and Ringlet's values. All of it needs the GIL.
namespace ringlet::python {

namespace nb = nanobind;

template <class T>
struct Lanes {
  using Scalar = T;
  static constexpr size_t kCount = 1;
};

template <int N>
struct Lanes<glm::vec<N, float>> {
  using Scalar = float;
  static constexpr size_t kCount = N;
};

// An array that owns the values. Vectors add a last axis.
template <class T>
nb::object arrayOf(std::vector<T> values, std::vector<size_t> shape = {}) {
  if (shape.empty()) shape = {values.size()};
  if (Lanes<T>::kCount > 1) shape.push_back(Lanes<T>::kCount);
  auto* kept = new std::vector<T>(std::move(values));
  const nb::capsule owner(kept, [](void* pointer) noexcept { delete static_cast<std::vector<T>*>(pointer); });
  return nb::cast(nb::ndarray<nb::numpy, typename Lanes<T>::Scalar>(kept->data(), shape.size(), shape.data(), owner));
}

// A copy of an array's numbers, whatever its shape.
template <class T>
std::vector<T> valuesOf(nb::handle object) {
  const auto array = nb::cast<nb::ndarray<const typename Lanes<T>::Scalar, nb::c_contig, nb::device::cpu>>(object);
  const auto* first = reinterpret_cast<const T*>(array.data());
  return {first, first + array.size() / Lanes<T>::kCount};
}

// Whatever encoding a file used, this gives a str.
nb::object textOf(std::string_view text);
nb::list textsOf(std::span<const std::string> texts);
std::string bytesOf(nb::handle bytes);

// From and to 16 numbers, row by row.
glm::dmat4 matrixOf(nb::handle object);
nb::object arrayOf(const glm::mat4& matrix);

// These take and give the PackedAttribute, PackedStrands, Claims and Lens of _core.pyi.
Attribute attributeOf(nb::handle packed);
Strands strandsOf(nb::handle packed);
nb::tuple packed(Strands strands);
WriteOptions claimsOf(nb::handle packed);
nb::tuple packed(const WriteOptions& claims);
Pinhole pinholeOf(nb::handle packed);
nb::tuple packed(const Pinhole& pinhole);

}  // namespace ringlet::python

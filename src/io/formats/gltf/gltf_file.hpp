#pragma once

#include <tiny_gltf.h>

#include <array>

#include "io/bytes/source.hpp"

namespace ringlet::io {

// A glTF file as tinygltf has parsed it. That library leaves indices and ranges unchecked, so all access goes through
// here, and throws Error.
class GltfFile {
 public:
  // Reads the buffers too, but never from a URL. Refuses a file that requires an extension which we cannot decode.
  explicit GltfFile(Source& from);

  const Source& source;
  tinygltf::Model model;

  // `kind` is for the message: "accessor".
  template <class T>
  const T& item(const std::vector<T>& all, int index, std::string_view kind) const {
    if (index < 0 || index >= std::ssize(all)) {
      source.fail("{} {} is used, but the file has {}, counted from 0", kind, index, all.size());
    }
    return all[index];
  }

  std::string_view bytesOfView(int index) const;

  // An accessor's values, one after another, with any sparse ones in place. Each must have `width` numbers. Number is
  // float or uint32_t.
  template <class Number>
  std::vector<Number> numbers(int index, size_t width) const;

  // T is a vector or a matrix of floats.
  template <class T>
  std::vector<T> values(int accessor) const {
    const std::vector<float> floats = numbers<float>(accessor, sizeof(T) / sizeof(std::array<float, 1>));
    const auto* first = reinterpret_cast<const T*>(floats.data());
    return {first, first + floats.size() * sizeof(float) / sizeof(T)};
  }

 private:
  uint64_t bytes_ = 0;                // of the file and its buffers
  mutable uint64_t numbersRead_ = 0;  // many nodes may share one accessor, and a small file must not take all memory
};

}  // namespace ringlet::io

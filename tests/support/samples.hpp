#pragma once

#include <fmt/core.h>

#include <algorithm>

#include "support/files.hpp"

// The same strands in every format, made by hand.
namespace ringlet::test {

// What the hand-made files below hold: two strands of four points, whose coordinates count up in quarters.
inline std::vector<float> quarters(size_t padding = 0) {
  std::vector<float> floats;
  for (int i = 0; i < 24; ++i) {
    floats.push_back(static_cast<float>(i) / 4);
    if (i % 3 == 2) floats.resize(floats.size() + padding);
  }
  return floats;
}

inline std::string quartersAsText(int first, int end) {
  std::string text;
  for (int i = first; i < end; ++i) text += fmt::format("{} {} {}\n", 0.75 * i, 0.75 * i + 0.25, 0.75 * i + 0.5);
  return text;
}

inline std::string npy(std::string_view type, std::string_view order, std::string_view shape, const std::string& data) {
  const std::string header = fmt::format("{{'descr': '{}', 'fortran_order': {}, 'shape': {}, }}\n", type, order, shape);
  return "\x93NUMPY" + bytesOf<uint16_t>({1, static_cast<uint16_t>(header.size())}) + header + data;
}

inline std::string ply(std::string_view format, std::string_view more, const std::string& rows, size_t vertices = 8) {
  return fmt::format(
      "ply\nformat {} 1.0\nelement vertex {}\nproperty float x\nproperty float y\nproperty float z\n"
      "{}end_header\n{}",
      format, vertices, more, rows);
}
constexpr std::string_view kSixEdges = "element edge 6\nproperty int vertex1\nproperty int vertex2\n";

inline std::string swapped(std::string bytes, int size) {
  for (auto at = bytes.begin(); at != bytes.end(); at += size) std::reverse(at, at + size);
  return bytes;
}

struct Sample {
  std::string format;
  std::string bytes;
};

inline std::vector<Sample> samples() {
  const std::string xyz = bytesOf(quarters());
  const auto counted = [](const std::string& points, int count) {
    const std::string prefix = bytesOf<int>({count});
    return prefix + points.substr(0, points.size() / 2) + prefix + points.substr(points.size() / 2);
  };
  std::vector<double> byColumn(24);
  for (size_t i = 0; i < 24; ++i) byColumn[i % 3 * 8 + i / 3 % 4 * 2 + i / 12] = quarters()[i];
  const std::string edges = bytesOf<int>({0, 1, 1, 2, 2, 3, 4, 5, 5, 6, 6, 7});
  return {
      {"hair", bytesOf<uint32_t>({2, 8}) + bytesOf<uint16_t>({4, 4}) + xyz},
      {"data", bytesOf<int>({2}) + counted(xyz, 4)},
      {"bin", bytesOf<int>({2}) + counted(bytesOf(quarters(4)), 4)},
      {"bcc", "BCCDC0\3\2" + bytesOf<uint64_t>({2, 8, 0, 0, 0, 0, 0}) + counted(xyz, -4)},
      {"tfx", bytesOf<float>({4}) + bytesOf<int>({2, 4, 160}) + std::string(144, '\0') + bytesOf(quarters(1))},
      {"tfx", bytesOf<float>({3}) + bytesOf<int>({2, 4}) + std::string(132, '\0') + bytesOf<int>({152, 0}) + xyz},
      {"tfx", "version 2.0\nnumStrands 2\nstrand 0 numVerts 4 texcoord 0 0\n" + quartersAsText(0, 4) +
                  "strand 1 numVerts 4 texcoord 0 0\n" + quartersAsText(4, 8)},
      {"npy", npy("<f4", "False", "(2, 4, 3)", xyz)},
      {"npy", npy(">f8", "True", "(2, 4, 3)", swapped(bytesOf(byColumn), 8))},
      {"npz", contentsOf(fixture("strands.npz"))},  // from numpy.savez_compressed
      {"ply", ply("ascii", kSixEdges, quartersAsText(0, 8) + "1 2\n0 1\n3 2\n4 5\n5 6\n6 7\n")},
      {"ply", ply("binary_big_endian", kSixEdges, swapped(xyz + edges, 4))},
      {"ply",
       ply("binary_little_endian", "element strand 2\nproperty ushort nsegs\n", xyz + bytesOf<uint16_t>({3, 3}))},
  };
}

}  // namespace ringlet::test

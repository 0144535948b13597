#pragma once

#include <cstdint>

// The most that Ringlet accepts, as docs/limits.md states it. Limits that follow from a layout on the GPU are beside
// that layout.
namespace ringlet::limits {

constexpr uint64_t kFileBytes = uint64_t{16} << 30;     // room for kPoints in a binary format
constexpr uint64_t kPipeBytes = uint64_t{1} << 30;      // lower, as an endless pipe is only found out by reading it
constexpr uint64_t kUnpackedBytes = uint64_t{2} << 30;  // of one array in an archive

constexpr uint64_t kPoints = 1'000'000'000;  // held in memory at once
constexpr int kStrands = 100'000'000;
constexpr int kAttributes = 256;     // read from one element of a file
constexpr int kSegments = 4096;      // of a strand that is grown or resampled
constexpr int kCount = 100'000;      // samples a segment, frames averaged or frames timed
constexpr int kPictureSide = 16384;  // in pixels; the largest texture that OpenGL 4.5 promises

constexpr uint64_t kTexturePixels = uint64_t{8192} * 8192;      // 256 MiB once decoded
constexpr uint64_t kTexturePixelsOfModel = 8 * kTexturePixels;  // no more are read once this is reached
constexpr uint64_t kTextureBytes = uint64_t{512} << 20;         // room for kTexturePixels, uncompressed
constexpr uint64_t kMaterialLibraryBytes = uint64_t{64} << 20;

constexpr int kSkyWidth = 16384;     // in a file
constexpr int kKeptSkyWidth = 4096;  // a wider one is averaged down as it is read

constexpr float kCoordinate = 1e15f;  // of hair; much farther out, a squared distance overflows a float

}  // namespace ringlet::limits

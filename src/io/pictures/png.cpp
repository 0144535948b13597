#include "io/pictures/png.hpp"

#include <fmt/core.h>
#include <png.h>

#include <cassert>

#include "io/bytes/file.hpp"
#include "ringlet/error.hpp"

namespace ringlet::io {
namespace {

// A whole chunk, with its length and checksum, and its place: just after the header.
constexpr std::string_view kSoftwareChunk("\0\0\0\x10tEXtSoftware\0Ringlet\xA0\x63\x01\x07", 28);
constexpr size_t kSoftwareOffset = 33;

}  // namespace

std::string encodePng(const Image& image) {
  assert(image.rgba.size() == size_t{4} * image.width * image.height);
  png_image png{.version = PNG_IMAGE_VERSION,
                .width = static_cast<png_uint_32>(image.width),
                .height = static_cast<png_uint_32>(image.height),
                .format = PNG_FORMAT_RGBA,
                .flags = PNG_IMAGE_FLAG_FAST};
  png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(png);
  std::string bytes(size, '\0');
  if (!png_image_write_to_memory(&png, bytes.data(), &size, 0, image.rgba.data(), 0, nullptr)) {
    throw Error(fmt::format("cannot make a PNG: {}", png.message));
  }
  bytes.resize(size);
  return bytes.insert(kSoftwareOffset, kSoftwareChunk);
}

void writePng(const std::filesystem::path& path, const Image& image) { writeFile(path, encodePng(image)); }

bool isOurPng(const std::filesystem::path& path) {
  std::string start(kSoftwareOffset + kSoftwareChunk.size(), '\0');
  std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
  return start.ends_with(kSoftwareChunk);
}

}  // namespace ringlet::io

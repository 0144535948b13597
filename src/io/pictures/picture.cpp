#include "io/pictures/picture.hpp"

#include <stb/stb_image.h>

#include <memory>
#include <optional>

#include "core/limits.hpp"

namespace ringlet::io {
namespace {

struct PictureHeader {
  std::string_view format;
  uint64_t width = 0;
  uint64_t height = 0;
  double leastBitsPerPixel = 0;  // at the format's best compression
  uint64_t bytes = 0;            // before the pixels, if known
};

const stbi_uc* stbBytes(std::string_view bytes) { return reinterpret_cast<const stbi_uc*>(bytes.data()); }

PictureHeader headerByStb(std::string_view bytes, PictureHeader header) {
  int width = 0;
  int height = 0;
  stbi_info_from_memory(stbBytes(bytes), static_cast<int>(bytes.size()), &width, &height, nullptr);
  header.width = std::abs(int64_t{width});
  header.height = std::abs(int64_t{height});  // negative in a BMP that starts at the top
  return header;
}

// Only these four formats reach stb, whose other decoders have seen less use. It will not tell the size of a huge PNG.
std::optional<PictureHeader> pictureHeader(std::string_view bytes) {
  constexpr size_t kShortest = 19;  // a TGA of one grey pixel
  if (bytes.size() < kShortest) return std::nullopt;
  const auto at = [&](size_t i) -> uint64_t { return i < bytes.size() ? static_cast<uint8_t>(bytes[i]) : 0; };
  const auto big32 = [&](size_t i) { return at(i) << 24 | at(i + 1) << 16 | at(i + 2) << 8 | at(i + 3); };
  const auto little16 = [&](size_t i) { return at(i) | at(i + 1) << 8; };

  if (bytes.starts_with("\x89PNG")) return PictureHeader{"PNG", big32(16), big32(20), 1.0 / 1032};
  if (bytes.starts_with("\xFF\xD8\xFF")) return headerByStb(bytes, {.format = "JPEG", .leastBitsPerPixel = 1.0 / 1024});
  if (bytes.starts_with("BM")) return headerByStb(bytes, {.format = "BMP", .leastBitsPerPixel = 1});

  // A TGA has no magic number. Its kind is 1 to 3, and 8 more if it is stored in runs of up to 128 pixels.
  const uint64_t kind = at(2) & ~uint64_t{8};
  if (at(1) > 1 || kind < 1 || kind > 3) return std::nullopt;
  const uint64_t storedBits = (at(16) + 7) / 8 * 8;
  return PictureHeader{"TGA", little16(12), little16(14), static_cast<double>(storedBits) / (kind == at(2) ? 1 : 128),
                       18 + at(0)};
}

void checkPictureSize(const PictureHeader& header, uint64_t fileBytes, const Source& source) {
  const uint64_t pixels = header.width * header.height;
  if (pixels == 0) source.fail("not a readable {}: its header is damaged, or of a rare kind", header.format);
  if (std::max(header.width, header.height) > uint64_t{limits::kPictureSide} || pixels > limits::kTexturePixels) {
    source.fail("{}x{} pixels are beyond the limit for a texture: {} a side and {} in all", header.width, header.height,
                limits::kPictureSide, limits::kTexturePixels);
  }
  const auto leastBytes = static_cast<uint64_t>(static_cast<double>(pixels) * header.leastBitsPerPixel / 8);
  if (fileBytes < header.bytes + leastBytes) {
    source.fail("the file is too short for a {} of {}x{} pixels", header.format, header.width, header.height);
  }
}

}  // namespace

Image readPicture(Source& source) {
  if (source.remaining() > limits::kTextureBytes) {
    source.fail("holds more than {} MiB, which is the limit for a texture", limits::kTextureBytes >> 20);
  }
  const std::string_view bytes = source.rest();
  if (bytes.starts_with("version https://git-lfs")) source.fail("this is a Git LFS pointer, not the picture itself");
  const std::optional<PictureHeader> header = pictureHeader(bytes);
  if (!header) source.fail("not a PNG, JPEG, TGA or BMP picture");
  checkPictureSize(*header, bytes.size(), source);

  Image image;
  const std::unique_ptr<stbi_uc, decltype(&stbi_image_free)> pixels(
      stbi_load_from_memory(stbBytes(bytes), static_cast<int>(bytes.size()), &image.width, &image.height, nullptr, 4),
      stbi_image_free);
  if (!pixels) source.fail("not a readable {}: it is damaged or cut short", header->format);
  image.rgba.assign(pixels.get(), pixels.get() + size_t{4} * image.width * image.height);
  return image;
}

}  // namespace ringlet::io

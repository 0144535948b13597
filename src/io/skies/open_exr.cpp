#include <Iex.h>
#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfIO.h>
#include <ImfInputFile.h>
#include <ImfRgbaFile.h>
#include <ImfXdr.h>

#include <algorithm>
#include <array>
#include <optional>

#include "io/skies/skies.hpp"
#include "io/skies/sky_rows.hpp"

namespace ringlet::io {
namespace {

class MemoryStream : public Imf::IStream {
 public:
  explicit MemoryStream(std::string_view bytes) : Imf::IStream(""), bytes_(bytes) {}

  bool read(char* destination, int count) override {
    if (count < 0 || offset_ > bytes_.size() || static_cast<size_t>(count) > bytes_.size() - offset_) {
      throw Iex::InputExc("Unexpected end of file.");
    }
    offset_ += bytes_.copy(destination, count, offset_);
    return offset_ < bytes_.size();
  }

  uint64_t tellg() override { return offset_; }
  void seekg(uint64_t offset) override { offset_ = offset; }

 private:
  std::string_view bytes_;
  uint64_t offset_ = 0;
};

// Read alone, since opening a whole file sets memory aside for whatever size it claims.
Imf::Header headerOf(MemoryStream stream) {
  int version = 0;
  stream.seekg(4);
  Imf::Xdr::read<Imf::StreamIO>(stream, version);
  Imf::Header header;
  header.readFrom(stream, version);
  return header;
}

// Of the plain channels, or else of the first layer that has colours.
std::optional<std::array<std::string, 3>> colourChannels(const Imf::ChannelList& channels) {
  std::set<std::string> layers;
  channels.layers(layers);
  layers.insert("");
  for (const std::string& layer : layers) {
    const std::string prefix = layer.empty() ? "" : layer + '.';
    if (channels.findChannel(prefix + 'R')) return {{prefix + 'R', prefix + 'G', prefix + 'B'}};
  }
  return std::nullopt;
}

// In full floats, since a sun can be brighter than a half float holds.
void readColours(MemoryStream stream, const std::array<std::string, 3>& names, const Imath::Box2i& window,
                 SkyRows& rows) {
  Imf::InputFile file(stream);
  std::vector<glm::vec3> row(window.size().x + 1);
  for (int y = window.min.y; y <= window.max.y; ++y) {
    Imf::FrameBuffer buffer;
    for (int i = 0; i < 3; ++i) {
      buffer.insert(names[i],
                    Imf::Slice::Make(Imf::FLOAT, &row[0][i], {window.min.x, y}, std::ssize(row), 1, sizeof row[0]));
    }
    file.setFrameBuffer(buffer);
    file.readPixels(y);
    rows.add(y - window.min.y, row);
  }
}

// Luminance, with or without chroma.
void readLuminance(MemoryStream stream, const Imath::Box2i& window, SkyRows& rows) {
  Imf::RgbaInputFile file(stream);
  std::vector<Imf::Rgba> halves(window.size().x + 1);
  std::vector<glm::vec3> row(halves.size());
  file.setFrameBuffer(halves.data() - window.min.x, 1, 0);
  for (int y = window.min.y; y <= window.max.y; ++y) {
    file.readPixels(y);
    std::ranges::transform(halves, row.begin(),
                           [](const Imf::Rgba& texel) { return glm::vec3(texel.r, texel.g, texel.b); });
    rows.add(y - window.min.y, row);
  }
}

}  // namespace

SkyMap readOpenExr(Source& source) try {
  const std::string_view bytes = source.rest();
  const Imf::Header header = headerOf(MemoryStream(bytes));
  const Imath::Box2i& window = header.dataWindow();
  SkyRows rows(source, int64_t{window.max.x} - window.min.x + 1, int64_t{window.max.y} - window.min.y + 1);
  if (const auto names = colourChannels(header.channels())) {
    readColours(MemoryStream(bytes), *names, window, rows);
  } else if (header.channels().findChannel("Y")) {
    readLuminance(MemoryStream(bytes), window, rows);
  } else {
    source.fail("this OpenEXR picture has no R, G and B channels, and no Y");
  }
  return rows.take();
} catch (const Iex::BaseExc& error) {
  source.fail("not a readable OpenEXR picture: it is damaged or cut short ({})", error.what());
}

}  // namespace ringlet::io

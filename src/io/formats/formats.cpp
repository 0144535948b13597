#include "io/formats/formats.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "io/bytes/text.hpp"
#include "io/formats/alembic/alembic.hpp"
#include "io/formats/bcc.hpp"
#include "io/formats/counted.hpp"
#include "io/formats/fbx/fbx.hpp"
#include "io/formats/gltf/gltf.hpp"
#include "io/formats/hair.hpp"
#include "io/formats/mitsuba.hpp"
#include "io/formats/numpy.hpp"
#include "io/formats/obj/obj.hpp"
#include "io/formats/ply/ply.hpp"
#include "io/formats/text_writers.hpp"
#include "io/formats/tfx.hpp"
#include "io/formats/usd.hpp"

namespace ringlet::io {
namespace {

template <StrandFile (*parse)(Source&)>
Reading readStrands(Source& source, const ReadOptions& options) {
  return readStrandFile(source, options, parse);
}

template <Character (*parse)(Source&)>
constexpr Format characterFormat(std::string_view extension, bool (*recognises)(std::string_view)) {
  return {extension, recognises,
          [](Source& source, const ReadOptions& options) { return readingOf(parse(source), source, options); },
          [](Source& source) { return meshOf(parse(source), source); }, nullptr};
}

// Formats with a magic number come before those that can only be guessed.
constexpr std::array kFormats{
    Format{"hair", looksLikeHair, readStrands<parseHair>, nullptr, writeHair},
    Format{"bcc", looksLikeBcc, readStrands<parseBcc>, nullptr, nullptr},
    Format{"npy", looksLikeNpy, readStrands<parseNpy>, nullptr, writeNpy},
    Format{"usda", looksLikeUsda, readUsd, readUsdMesh, writeUsda},
    Format{"usdc", looksLikeUsdc, readUsd, readUsdMesh, nullptr},
    Format{"usdz", looksLikeUsdz, readUsd, readUsdMesh, nullptr},
    Format{"npz", looksLikeNpz, readStrands<parseNpz>, nullptr, nullptr},
    Format{"ply", looksLikePly, readPly, readPlyMesh, writePly},
    Format{"abc", looksLikeAlembic, readAlembic, readAlembicMesh, writeAlembic, nullptr, streamAlembic},
    characterFormat<parseGltf>("vrm", looksLikeVrm),
    characterFormat<parseGltf>("glb", looksLikeGlb),
    characterFormat<parseGltf>("gltf", looksLikeGltf),
    characterFormat<parseFbx>("fbx", looksLikeFbx),
    Format{"obj", looksLikeObj, readObj, readObjMesh, writeObjPolylines},
    Format{"tfx", looksLikeTfx, readStrands<parseTfx>, nullptr, nullptr},
    Format{"txt", looksLikeMitsuba, readStrands<parseMitsuba>, nullptr, writeMitsuba},
    Format{"data", nullptr, readStrands<parseData>, nullptr, writeData, addsUpAsData},
    Format{"bin", nullptr, readStrands<parseBin>, nullptr, nullptr, addsUpAsBin},
    Format{"hair", nullptr, readStrands<parseMonoHair>, nullptr, nullptr, addsUpAsMonoHair},
    Format{"usd", nullptr, readUsd, readUsdMesh, nullptr},
};

bool hasExtension(const std::filesystem::path& path, const Format& format) {
  return lowerCase(path.extension().string()) == fmt::format(".{}", format.extension);
}

template <class Function>
std::vector<std::string> extensionsWith(Function Format::*function) {
  std::vector<std::string> extensions;
  for (const Format& format : kFormats) {
    const std::string extension = fmt::format(".{}", format.extension);
    if (format.*function && std::ranges::count(extensions, extension) == 0) extensions.push_back(extension);
  }
  return extensions;
}

}  // namespace

std::vector<std::string> hairExtensions() { return extensionsWith(&Format::read); }
std::vector<std::string> meshExtensions() { return extensionsWith(&Format::readMesh); }
std::vector<std::string> writtenExtensions() { return extensionsWith(&Format::write); }

const Format& formatToRead(Source& source) {
  const std::string start = source.peek(4096);
  if (start.empty()) source.fail("the file is empty");
  if (start.starts_with("version https://git-lfs")) {
    source.fail("this is a Git LFS pointer, not the file itself; fetch that with `git lfs pull`");
  }
  for (const Format& format : kFormats) {
    if (format.recognises && format.recognises(start)) return format;
    if (format.addsUp && format.addsUp(source)) return format;
  }
  for (const Format& format : kFormats) {
    // Nearly anything may be called .txt.
    if (format.read && hasExtension(source.name(), format) && format.extension != "txt") return format;
  }
  source.fail("not in a format that Ringlet reads ({})", fmt::join(hairExtensions(), ", "));
}

const Format& formatToWrite(const std::filesystem::path& path) {
  for (const Format& format : kFormats) {
    if (format.write && hasExtension(path, format)) return format;
  }
  throw UsageError(fmt::format("{}: the extension names no format that Ringlet writes ({})", path.string(),
                               fmt::join(writtenExtensions(), ", ")));
}

}  // namespace ringlet::io

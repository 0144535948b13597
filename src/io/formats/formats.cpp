#include "io/formats/formats.hpp"

#include <array>

#include "io/bytes/text.hpp"
#include "io/formats/bcc.hpp"
#include "io/formats/counted.hpp"
#include "io/formats/hair.hpp"
#include "io/formats/numpy.hpp"
#include "io/formats/obj/obj.hpp"
#include "io/formats/ply/ply.hpp"
#include "io/formats/text_writers.hpp"
#include "io/formats/tfx.hpp"

namespace ringlet::io {
namespace {

template <StrandFile (*parse)(Source&)>
Reading readStrands(Source& source, const ReadOptions& options) {
  return readStrandFile(source, options, parse);
}

// Formats with a magic number come before those that can only be guessed.
constexpr std::array kFormats{
    Format{"hair", looksLikeHair, readStrands<parseHair>, nullptr, writeHair},
    Format{"bcc", looksLikeBcc, readStrands<parseBcc>, nullptr, nullptr},
    Format{"npy", looksLikeNpy, readStrands<parseNpy>, nullptr, writeNpy},
    Format{"npz", looksLikeNpz, readStrands<parseNpz>, nullptr, nullptr},
    Format{"ply", looksLikePly, readPly, readPlyMesh, writePly},
    Format{"obj", looksLikeObj, readObj, readObjMesh, writeObjPolylines},
    Format{"tfx", looksLikeTfx, readStrands<parseTfx>, nullptr, nullptr},
    Format{"data", nullptr, readStrands<parseData>, nullptr, writeData, addsUpAsData},
    Format{"bin", nullptr, readStrands<parseBin>, nullptr, nullptr, addsUpAsBin},
    Format{"hair", nullptr, readStrands<parseMonoHair>, nullptr, nullptr, addsUpAsMonoHair},
    Format{"usda", nullptr, nullptr, nullptr, writeUsda},
};

bool hasExtension(const std::filesystem::path& path, const Format& format) {
  return lowerCase(path.extension().string()) == fmt::format(".{}", format.extension);
}

// ".hair, .obj": the formats that have the given function.
template <class Function>
std::string extensionsWith(Function Format::*function) {
  std::string list;
  for (const Format& format : kFormats) {
    if (!(format.*function) || list.find(format.extension) != std::string::npos) continue;
    list += fmt::format("{}.{}", list.empty() ? "" : ", ", format.extension);
  }
  return list;
}

}  // namespace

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
    if (format.read && hasExtension(source.name(), format)) return format;
  }
  source.fail("not in a format that Ringlet reads ({})", extensionsWith(&Format::read));
}

const Format& formatToWrite(const std::filesystem::path& path) {
  for (const Format& format : kFormats) {
    if (format.write && hasExtension(path, format)) return format;
  }
  throw UsageError(fmt::format("{}: the extension names no format that Ringlet writes ({})", path.string(),
                               extensionsWith(&Format::write)));
}

}  // namespace ringlet::io

#include "io/formats/usd.hpp"

#include <atomic>

#include "io/bytes/binary.hpp"

namespace ringlet::io {
namespace {

std::atomic<UsdOpener> usdOpener = nullptr;

std::shared_ptr<const Cache> openUsd(const Source& source) {
  const UsdOpener open = usdOpener;
  if (!open) {
    source.fail(
        "USD is read by Ringlet's Python package with its extra `usd`, which gives this command too: pip install "
        "'.[usd]' in Ringlet's source, or its wheel as 'ringlet[usd]'");
  }
  if (!source.isOnDisk()) source.fail("USD is read only from a file on disk");
  return open(source.path());
}

}  // namespace

void setUsdOpener(UsdOpener opener) { usdOpener = opener; }

bool looksLikeUsda(std::string_view start) {
  return start.starts_with("#usda") || start.starts_with("\xEF\xBB\xBF#usda");
}
bool looksLikeUsdc(std::string_view start) { return start.starts_with("PXR-USDC"); }

// A zip whose first file is a layer.
bool looksLikeUsdz(std::string_view start) {
  constexpr size_t kNameLength = 26, kName = 30;
  return start.starts_with("PK\3\4") && start.size() > kName &&
         start.substr(kName, load<uint16_t>(&start[kNameLength])).find(".usd") != std::string_view::npos;
}

Reading readUsd(Source& source, const ReadOptions& options) { return readCache(openUsd(source), source, options); }
Mesh readUsdMesh(Source& source) { return meshOf(*openUsd(source), source); }

}  // namespace ringlet::io

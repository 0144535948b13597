#pragma once

#include "io/caches/cache.hpp"

namespace ringlet::python {

// Through ringlet._usd, for io::setUsdOpener. Any thread may call it and use the result, with or without the GIL.
std::shared_ptr<const io::Cache> openUsd(const std::filesystem::path& path);

}  // namespace ringlet::python
